#pragma once

#include "core/solid/mesh.h"

namespace batten::solid {

/// The shear stress of free torsion in a hollow cross-section, up to a factor. A torque spread in
/// this way goes round the walls, and does not push the section out of shape.
class ShearFlow {
public:
    /// Of a piece at `x`.
    ShearFlow(const Piece& piece, double x);

    /// Whether the section encloses a hole. Only then is there a flow.
    bool isHollow() const { return !warping_.empty(); }

    /// At u and v on a tile, in the pattern's axes, counter-clockwise.
    Vec2 at(int tile, double u, double v) const;

private:
    void solve(std::size_t vertices);

    std::vector<Quad> quads_;
    std::vector<std::array<int, 4>> corners_;
    std::vector<double> warping_;
};

} // namespace batten::solid
