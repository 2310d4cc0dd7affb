#pragma once

#include "core/solid/model.h"

namespace batten::solid {

/// A flat face that joins two cells, or on which a support holds one.
struct Face {
    std::array<int, 2> cells{}; ///< The second is −1 at a support.
    Vec3 normal;                ///< Out of the first cell.
    std::vector<std::array<Vec3, 4>> quads;
    Components components{true, true, true};
    double settlement = 0;

    /// Exact for the product of two polynomials of this degree.
    std::vector<WeightedPoint> points(int degree) const;
};

/// Throws Error if the cells do not form one body.
std::vector<Face> facesOf(const Model& model);

} // namespace batten::solid
