#pragma once

#include "core/section/element.h"
#include "core/section/mesh.h"

#include <functional>
#include <memory>

// The function Φ that minimises ∫ ½(hx Φx² + hy Φy²) − ΩΦ over a mesh. Torsion, shear and steady
// heat flow are all of this form.
namespace batten::section {

class SparseSolver;

struct Medium {
    double hx = 1;
    double hy = 1;
    double source = 0; ///< Ω
};

/// What holds on one loop of the boundary.
struct Boundary {
    enum class Kind {
        Insulated,
        Fixed,   ///< Φ is `value`.
        Floating ///< Φ is an unknown constant, and `value` flows in.
    };
    Kind kind = Kind::Insulated;
    double value = 0;
};

/// In a part with no fixed boundary, Φ is zero at one node.
struct PotentialProblem {
    std::vector<Medium> media;        ///< For each region.
    std::vector<Boundary> boundaries; ///< For each loop of the topology.
    /// Of Hermite rectangles. With none, the normal slope is free to jump between media.
    std::optional<Continuity> continuity;
};

/// A mesh with its element.
struct Discretisation {
    const Mesh& mesh;
    const ReferenceElement& element;
    Topology topology = topologyOf(mesh);
};

/// A function on a mesh, by the factors of each cell's shape functions.
class Potential {
public:
    Potential() = default;
    Potential(const ReferenceElement& element, std::vector<ShapeValues> factors);

    double value(int cell, const Sample& sample) const {
        return levels_[cell] + weighted(cell, sample.value);
    }
    Vec2 gradient(int cell, const CellMap& map, const Sample& sample) const {
        return map.gradient(weighted(cell, sample.du), weighted(cell, sample.dv));
    }
    Potential& operator+=(const Potential& other);

private:
    double weighted(int cell, const ShapeValues& shapes) const {
        double sum = 0;
        for (int i = 0; i < maxShapes; ++i) {
            sum += factors_[cell][i] * shapes[i];
        }
        return sum;
    }

    /// The value at each cell's first corner is kept apart, so that it cannot swamp the gradient.
    std::vector<double> levels_;
    std::vector<ShapeValues> factors_;
};

/// A load that does the work ∫ source·Φ + flux·∇Φ.
struct LoadDensity {
    double source = 0;
    Vec2 flux;
};

using Load = std::function<LoadDensity(int cell, const CellMap& map, const Sample& sample)>;

/// A linear condition Σ factor·unknown = 0.
using Condition = std::vector<std::pair<int, double>>;

/// Keeps the factorisation, for several loads. The discretisation must outlive it.
class PotentialSolver {
public:
    /// Throws Error if the system is singular.
    PotentialSolver(const Discretisation& space, PotentialProblem problem);
    ~PotentialSolver();

    int unknowns() const { return unknowns_; }

    /// Under the problem's own sources and boundary values.
    Potential solve() const;

    /// Under `load` alone.
    Potential solve(const Load& load) const;

private:
    void number();
    void factorise();
    std::span<const int> slotsOf(int cell) const {
        const std::size_t outer = space_.element.outer();
        return std::span(slots_).subspan(cell * outer, outer);
    }
    ShapeMatrix stiffness(int cell) const;
    Potential solveFor(std::vector<ShapeValues> loads, bool withBoundaryValues) const;
    std::vector<double> minimise(std::vector<double> load) const;

    const Discretisation& space_;
    PotentialProblem problem_;
    /// For each outer shape of each cell: its unknown, or −1 − the index of its fixed value.
    std::vector<int> slots_;
    std::vector<double> fixedValues_;
    std::vector<std::pair<int, double>> inflows_;
    int unknowns_ = 0;
    std::vector<Condition> conditions_;
    std::vector<ShapeValues> centreRows_; ///< Of the stiffness, for condensation.
    std::unique_ptr<SparseSolver> solver_;
};

} // namespace batten::section
