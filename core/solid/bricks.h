#pragma once

#include "core/solid/model.h"

namespace batten::solid {

/// Twenty nodes in the order that CalculiX, Abaqus and VTK share: corners, then mid-edges.
struct Brick {
    std::array<int, 20> nodes{};
    int cell = 0; ///< The cell of the model's mesh that it lies in.
    int material = 0;
};

struct Freedom {
    int node = 0;
    int axis = 0;

    auto operator<=>(const Freedom&) const = default;
};

/// Σ factor·displacement.
using Combination = std::map<Freedom, double>;

/// A displacement that follows others, none of which is the subject of an earlier equation.
struct Equation {
    Freedom subject;
    Combination value;
};

struct BrickSpring {
    Combination motion;
    double stiffness = 0;
    double rest = 0;
    double x = 0;
};

/// A model's cells divided into quadratic bricks, for other programs.
class Bricks {
public:
    /// `fineness` scales how many bricks there are in each direction. Keeps a reference to the
    /// model. Throws Error if there would be too many.
    explicit Bricks(const Model& model, double fineness = 1);

    const std::vector<Vec3>& nodes() const { return nodes_; }
    const std::vector<Brick>& bricks() const { return bricks_; }

    /// The nodes of the cross-section at a cut.
    std::vector<int> nodesAt(double x) const;

    /// The consistent nodal forces of a load.
    Combination forcesOf(const Load& load) const;
    Combination forcesOf(const Case& loadCase) const;

    struct Constraints {
        Combination held;                ///< Displacements that the supports prescribe.
        std::vector<Equation> equations; ///< Join the two sides of each step, and hold means.
        std::vector<BrickSpring> springs;
    };

    Constraints constraints() const;

private:
    /// For each node on the smaller side of a step, its interpolation on the other.
    std::map<int, std::map<int, double>> tiesAt(int rightSlice) const;

    const Model& model_;
    Mesh mesh_; ///< With one brick for each tile of each slice.
    std::vector<std::size_t> firstBrick_;
    std::vector<Vec3> nodes_;
    std::vector<Brick> bricks_;
    LoadSpreader spreader_;
};

} // namespace batten::solid
