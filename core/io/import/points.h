#pragma once

#include "core/io/import/import.h"

#include <limits>

// The clean-up that lists of points get, whatever file they came from.
namespace batten::io::importing {

/// Points closer than this fraction of their curve's size are the same point.
inline constexpr double samePoint = 1e-10;

struct Extent {
    static constexpr double far = std::numeric_limits<double>::infinity();
    Vec3 low{far, far, far};
    Vec3 high = -low;

    void add(Vec3 p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
    }
    /// The diagonal; 0 with no points.
    double size() const { return low.x <= high.x ? norm(high - low) : 0; }
};

Extent extentOf(std::span<const Vec3> points);

/// Merges repeated points, closes curves that return to their start, and notices or mends a
/// scrambled order. Removes curves of one point.
void tidyPoints(std::vector<ImportedCurve>& curves, ImportResult& result, const Progress& progress);

/// Makes the curves plane if one of X, Y and Z is the same throughout.
void dropConstantAxis(ImportResult& result);

} // namespace batten::io::importing
