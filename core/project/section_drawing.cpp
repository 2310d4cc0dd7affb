#include "core/project/section_drawing.h"

#include "core/base/text.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/polygon_drawing.h"
#include "core/geometry/polygon_integrals.h"

namespace batten {
namespace {

double turnOf(std::span<const Vec2> ring, std::size_t i) {
    const std::size_t n = ring.size();
    return turnAt(ring[(i + n - 1) % n], ring[i], ring[(i + 1) % n]);
}

/// Whether a corner is the outside of a bend, with an inner corner one wall inward of it each way.
bool outsideOfBend(const Ring& ring, std::size_t i, const Ring& innerCorners, double wall) {
    const Vec2 back = ring[(i + ring.size() - 1) % ring.size()] - ring[i];
    const Vec2 ahead = ring[(i + 1) % ring.size()] - ring[i];
    const Vec2 inside = ring[i] + wall * (back / norm(back) + ahead / norm(ahead));
    return std::min(norm(back), norm(ahead)) > 1.001 * wall &&
           std::ranges::any_of(innerCorners,
                               [&](Vec2 p) { return norm(p - inside) < 1e-6 * wall; });
}

/// The largest radius at a vertex that leaves its neighbours half of each edge, or what they use.
double roomForRadius(const SectionLoop& loop, std::size_t i) {
    const std::size_t n = loop.points.size();
    const auto lean = [&](std::size_t k) { return std::tan(std::abs(turnOf(loop.points, k)) / 2); };
    double room = std::numeric_limits<double>::max();
    for (const std::size_t other : {(i + n - 1) % n, (i + 1) % n}) {
        const double length = norm(loop.points[other] - loop.points[i]);
        room = std::min({room, length / 2, length - loop.radii[other] * lean(other)});
    }
    return std::max(room, 0.0) / lean(i);
}

/// `wall` is the thickness if the loop is a sheet's centre line. Returns whether it found a corner.
/// A corner that only two regions together make is left: rounding either would part them.
bool filletLoop(SectionLoop& loop, bool isHole, bool closed, double wall, const BoxTree& corners,
                double radius) {
    const bool materialOnLeft = (signedArea(loop.points) > 0) != isHole;
    const std::size_t n = loop.points.size();
    const double tolerance = 1e-6 * boxOf(loop.points).size();
    bool found = false;
    for (std::size_t i = closed ? 0 : 1; i + (closed ? 0 : 1) < n; ++i) {
        const double turn = turnOf(loop.points, i);
        const double mitre = wall / 2 / std::cos(turn / 2);
        bool sharp = false;
        corners.forEachMeeting(boxAround(loop.points[i], loop.points[i], mitre + tolerance),
                               [&sharp](int) { sharp = true; });
        if (sharp && std::abs(turn) > 1e-6 && (wall > 0 || (turn < 0) == materialOnLeft)) {
            loop.radii.resize(n);
            loop.radii[i] = std::min(radius + wall / 2, roomForRadius(loop, i));
            found = true;
        }
    }
    return found;
}

} // namespace

SectionRegion regionOf(const SectionShape& shape) {
    validate(shape.shape);
    if (!(shape.innerRadius >= 0 && shape.outerRadius >= 0)) {
        throw Error("a corner radius cannot be negative");
    }
    const Polygon polygon = outlineOf(shape.shape);
    std::vector<SectionLoop> loops{{polygon.outline}};
    for (const Ring& hole : polygon.holes) {
        loops.push_back({hole});
    }
    const ShapeKind kind = shape.shape.kind;
    if (kind != ShapeKind::Round && kind != ShapeKind::Tube &&
        shape.innerRadius + shape.outerRadius > 0) {
        Ring innerCorners;
        for (SectionLoop& loop : loops) {
            loop.radii.resize(loop.points.size());
            for (std::size_t i = 0; i < loop.points.size(); ++i) {
                if (turnOf(loop.points, i) < 0) {
                    innerCorners.push_back(loop.points[i]);
                    loop.radii[i] = shape.innerRadius;
                }
            }
        }
        for (std::size_t i = 0; i < polygon.outline.size(); ++i) {
            if (turnOf(polygon.outline, i) > 0 &&
                (kind == ShapeKind::Rectangle ||
                 outsideOfBend(polygon.outline, i, innerCorners, shape.shape[Size::Thickness]))) {
                loops.front().radii[i] = shape.outerRadius;
            }
        }
    }
    return {.outline = loops.front(), .holes = {loops.begin() + 1, loops.end()}};
}

Shape typicalShape(ShapeKind kind, double height) {
    const bool hat = kind == ShapeKind::Hat || kind == ShapeKind::ClosedHat;
    const double width = kind == ShapeKind::Channel ? 3 * height / 8 : height / 2;
    const std::array<double, sizeNames.size()> usual{height, hat ? height : width, height / 40,
                                                     height, height / 4};
    Shape shape{kind};
    for (const Size size : sizesOf(kind)) {
        shape[size] = usual[static_cast<std::size_t>(size)];
    }
    return shape;
}

bool fits(const Shape& shape) {
    try {
        validate(shape);
        return true;
    } catch (const Error&) {
        return false;
    }
}

std::vector<SectionRegion> nestedRegions(std::vector<Ring> rings) {
    std::size_t vertices = 0;
    for (const Ring& ring : rings) {
        vertices += ring.size();
    }
    if (vertices > section::maxVertices) {
        throw Error(text("the drawing has ", vertices, " vertices, and a section can have at most ",
                         section::maxVertices));
    }
    std::vector<SectionRegion> regions;
    for (Polygon& polygon : nestRings(std::move(rings))) {
        regions.push_back({.outline = {std::move(polygon.outline)}});
        for (Ring& hole : polygon.holes) {
            regions.back().holes.push_back({std::move(hole)});
        }
    }
    if (regions.size() > section::maxRegions) {
        throw Error(text("a section can have at most ", section::maxRegions, " regions"));
    }
    return regions;
}

void convertToRegions(SectionStudy& study) {
    if (study.shape) {
        study.regions.push_back(regionOf(*study.shape));
        study.shape.reset();
    }
}

void scaleDrawing(SectionStudy& study, double factor) {
    const auto scale = [factor](SectionLoop& loop) {
        std::ranges::for_each(loop.points, [factor](Vec2& point) { point = factor * point; });
        std::ranges::for_each(loop.radii, [factor](double& radius) { radius *= factor; });
    };
    for (SectionRegion& region : study.regions) {
        scale(region.outline);
        std::ranges::for_each(region.holes, scale);
        if (region.thickness) {
            *region.thickness *= factor;
        }
    }
    if (study.shape) {
        std::ranges::for_each(study.shape->shape.sizes, [factor](double& size) { size *= factor; });
        study.shape->innerRadius *= factor;
        study.shape->outerRadius *= factor;
    }
}

bool filletCorners(SectionStudy& study, std::span<const section::SharpCorner> corners,
                   double radius) {
    if (study.shape) {
        double room = radius;
        const Polygon polygon = outlineOf(study.shape->shape);
        for (std::size_t loop = 0; loop <= polygon.holes.size(); ++loop) {
            const Ring& ring = loop == 0 ? polygon.outline : polygon.holes[loop - 1];
            const SectionLoop sharp{ring, std::vector<double>(ring.size())};
            for (std::size_t i = 0; i < ring.size(); ++i) {
                room = turnOf(ring, i) < 0 ? std::min(room, roomForRadius(sharp, i)) : room;
            }
        }
        study.shape->innerRadius = room;
        return true;
    }
    std::vector<Box> boxes;
    boxes.reserve(corners.size());
    for (const section::SharpCorner& corner : corners) {
        boxes.push_back({corner.point, corner.point});
    }
    const BoxTree tree(boxes);
    bool found = false;
    for (SectionRegion& region : study.regions) {
        found |= filletLoop(region.outline, false, !region.thickness || region.closed,
                            region.thickness.value_or(0), tree, radius);
        for (SectionLoop& hole : region.holes) {
            found |= filletLoop(hole, true, true, 0, tree, radius);
        }
    }
    return found;
}

} // namespace batten
