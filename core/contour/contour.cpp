#include "core/contour/contour.h"

#include "core/base/text.h"

namespace batten::contour {
namespace {

bool inRange(Vec3 v) {
    return std::abs(v.x) <= maxCoordinate && std::abs(v.y) <= maxCoordinate &&
           std::abs(v.z) <= maxCoordinate;
}

void validatePoints(const Contour& contour) {
    const bool bySpan = contour.stiffnessAt == StiffnessAt::Spans;
    const std::size_t withStiffness = bySpan ? contour.spanCount() : contour.points.size();
    std::size_t number = 0;
    for (const Point& point : contour.points) {
        ++number;
        if (!inRange(point.position)) {
            throw Error(text("point ", number, " has a coordinate beyond ±", maxCoordinate));
        }
        if (number <= withStiffness &&
            !(point.stiffness >= minStiffness && point.stiffness <= maxStiffness)) {
            throw Error(text("the stiffness of ", bySpan ? "span " : "point ", number, " is ",
                             point.stiffness, "; it must be positive, from ", minStiffness, " to ",
                             maxStiffness),
                        placeOf(point));
        }
    }
}

} // namespace

SharedList<Point> pointsAt(std::span<const Vec3> positions, std::span<const std::size_t> corners) {
    std::vector<Point> points;
    points.reserve(positions.size());
    for (const Vec3& position : positions) {
        points.push_back({position});
    }
    for (const std::size_t corner : corners) {
        points.at(corner).corner = true;
    }
    return points;
}

Place placeOf(const Point& point) {
    return {.point = {{point.position.x, point.position.y}}};
}

void validate(const Contour& contour) {
    const std::size_t count = contour.points.size();
    if (count < (contour.closed ? 3U : 2U)) {
        throw Error(text(contour.closed ? "a closed contour needs at least three points"
                                        : "a contour needs at least two points",
                         "; this one has ", count));
    }
    if (count > maxPoints) {
        throw Error(text("the contour has ", count, " points; the limit is ", maxPoints));
    }
    if (!(contour.tolerance >= 0 && std::isfinite(contour.tolerance))) {
        throw Error(text("the tolerance is ", contour.tolerance, "; it must be zero or more"));
    }
    if (!inRange(contour.start.value) || !inRange(contour.end.value)) {
        throw Error(text("the value at the ", inRange(contour.start.value) ? "end" : "start",
                         " is beyond ±", maxCoordinate));
    }
    validatePoints(contour);
}

} // namespace batten::contour
