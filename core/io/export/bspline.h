#pragma once

#include "core/geometry/bezier.h"

namespace batten::io::exporting {

/// A cubic B-spline with clamped ends, and four more knots than controls.
struct BSpline {
    std::vector<double> knots;
    std::vector<Vec3> controls;
};

/// The same curve as pieces that lie end to end. A knot stands once where the pieces meet with
/// continuous second derivatives, twice where only the tangent is, and three times at a corner, so
/// that CAD programs see how smooth the curve is.
BSpline joinedSpline(std::span<const Bezier> pieces);

} // namespace batten::io::exporting
