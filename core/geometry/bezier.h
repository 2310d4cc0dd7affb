#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <span>
#include <vector>

namespace batten {

/// A cubic Bézier curve, for s from 0 to 1. A plane curve has z = 0.
struct Bezier {
    std::array<Vec3, 4> points;

    bool operator==(const Bezier&) const = default;
};

/// The cubic from `start` to `end` with the given derivatives in s.
inline Bezier hermite(Vec3 start, Vec3 startDerivative, Vec3 end, Vec3 endDerivative) {
    return {{start, start + startDerivative * (1.0 / 3), end - endDerivative * (1.0 / 3), end}};
}

/// Exact at both ends.
inline Vec3 pointAt(const Bezier& curve, double s) {
    const auto& [a, b, c, d] = curve.points;
    const double r = 1 - s;
    return (r * r * r) * a + (3 * r * r * s) * b + (3 * r * s * s) * c + (s * s * s) * d;
}

inline Vec3 derivativeAt(const Bezier& curve, double s) {
    const auto& [a, b, c, d] = curve.points;
    const double r = 1 - s;
    return (3 * r * r) * (b - a) + (6 * r * s) * (c - b) + (3 * s * s) * (d - c);
}

inline Vec3 secondDerivativeAt(const Bezier& curve, double s) {
    const auto& [a, b, c, d] = curve.points;
    return (6 * (1 - s)) * ((c - b) - (b - a)) + (6 * s) * ((d - c) - (c - b));
}

/// The curvature times the binormal, so z is a plane curve's signed curvature, positive when it
/// turns left. Zero where the curve stands still.
Vec3 curvatureAt(const Bezier& curve, double s);

/// The stretch from s = `from` to s = `to`.
Bezier part(const Bezier& curve, double from, double to);

/// To within `accuracy`, as a fraction of the length.
double arcLength(const Bezier& curve, double accuracy = 1e-10);

struct NearestPoint {
    double s = 0;
    double distance = 0;
};

NearestPoint nearestPoint(const Bezier& curve, Vec3 point);

/// How many equal steps in s keep every chord within `tolerance` of the curve.
std::size_t chordCount(const Bezier& curve, double tolerance);

/// A polyline within `tolerance` of pieces that lie end to end, with both of their ends.
std::vector<Vec3> flatten(std::span<const Bezier> pieces, double tolerance);

} // namespace batten
