#pragma once

#include "core/contour/contour.h"

namespace batten::contour {

/// The box around a contour's points.
struct Extent {
    Vec3 low;
    Vec3 high;

    double diagonal() const { return norm(high - low); }
};

/// The contour must have a point.
inline Extent extentOf(const Contour& contour) {
    Extent box{contour.points.front().position, contour.points.front().position};
    for (const Point& point : contour.points) {
        const Vec3& p = point.position;
        box.low = {std::min(box.low.x, p.x), std::min(box.low.y, p.y), std::min(box.low.z, p.z)};
        box.high = {std::max(box.high.x, p.x), std::max(box.high.y, p.y),
                    std::max(box.high.z, p.z)};
    }
    return box;
}

} // namespace batten::contour
