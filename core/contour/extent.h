#pragma once

#include "core/contour/contour.h"

namespace batten::contour {

/// The box around a contour's points.
struct Extent {
    Vec3 low;
    Vec3 high;

    double diagonal() const { return norm(high - low); }

    void add(Vec3 p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
    }
};

/// The contour must have a point.
inline Extent extentOf(const Contour& contour) {
    Extent box{contour.points.front().position, contour.points.front().position};
    for (const Point& point : contour.points) {
        box.add(point.position);
    }
    return box;
}

} // namespace batten::contour
