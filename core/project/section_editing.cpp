#include "core/project/section_editing.h"

#include "core/base/text.h"
#include "core/geometry/polygon_drawing.h"
#include "core/geometry/polygon_integrals.h"
#include "core/project/section_drawing.h"

#include <algorithm>
#include <ranges>

namespace batten {
namespace {

/// The region whose material lies along every edge of what was drawn.
std::optional<int> regionAround(const SectionStudy& study, const SectionRegion& drawn,
                                const Project& project) {
    const auto outlineOrNone = [&](const SectionRegion& region) {
        try {
            return polygonOf(region, study.unit, project);
        } catch (const Error&) {
            return Polygon{};
        }
    };
    const Ring ring = outlineOrNone(drawn).outline;
    const double offset = std::copysign(1e-6, signedArea(ring));
    std::vector<Vec2> probes;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 side = ring[(i + 1) % ring.size()] - ring[i];
        // Just inside the ring, so that a notch along a region's edge counts as within it.
        const Vec2 inward = offset * Vec2{-side.y, side.x};
        for (const double along : {0.01, 0.5, 0.99}) {
            probes.push_back(ring[i] + along * side + inward);
        }
    }
    for (int index = 0; !probes.empty() && index < std::ssize(study.regions); ++index) {
        const Polygon polygon = outlineOrNone(study.regions[index]);
        if (std::ranges::all_of(probes, [&](Vec2 probe) { return contains(polygon, probe); })) {
            return index;
        }
    }
    return std::nullopt;
}

} // namespace

SectionLoop loopOf(SectionCircle circle) {
    const Vec2 a = circle.centre - Vec2{circle.radius, circle.radius};
    const Vec2 b = circle.centre + Vec2{circle.radius, circle.radius};
    return {{a, {b.x, a.y}, b, {a.x, b.y}}, std::vector(4, circle.radius)};
}

std::optional<SectionCircle> circleOf(const SectionLoop& loop) {
    if (loop.points.size() != 4 || loop.radii.empty() || !(loop.radii.front() > 0)) {
        return std::nullopt;
    }
    const SectionCircle circle{(loop.points[0] + loop.points[2]) / 2, loop.radii.front()};
    const SectionLoop round = loopOf(circle);
    const auto near = [&](Vec2 a, Vec2 b) { return norm(a - b) <= 1e-9 * circle.radius; };
    return loop.radii == round.radii && std::ranges::equal(loop.points, round.points, near)
               ? std::optional(circle)
               : std::nullopt;
}

void setCircle(SectionLoop& loop, SectionCircle circle) {
    const Extras extras = loop.extras;
    loop = loopOf(circle);
    loop.extras = extras;
}

bool exists(const SectionStudy& study, SectionPlace place) {
    return !study.shape && place.region >= 0 && place.region < std::ssize(study.regions) &&
           place.loop <= std::ssize(study.regions[place.region].holes) &&
           place.vertex < std::ssize(loopAt(study, place).points);
}

const SectionLoop& loopAt(const SectionStudy& study, SectionPlace place) {
    const SectionRegion& region = study.regions[place.region];
    return place.loop == 0 ? region.outline : region.holes[place.loop - 1];
}

SectionLoop& loopAt(SectionStudy& study, SectionPlace place) {
    SectionRegion& region = study.regions[place.region];
    return place.loop == 0 ? region.outline : region.holes[place.loop - 1];
}

bool isClosed(const SectionStudy& study, SectionPlace place) {
    const SectionRegion& region = study.regions[place.region];
    return place.loop > 0 || !region.thickness || region.closed;
}

std::array<Vec2, 2> edgeAt(const SectionStudy& study, SectionPlace place) {
    const std::vector<Vec2>& points = loopAt(study, place).points;
    const bool last = place.vertex + 1 == std::ssize(points);
    const int afterLast = isClosed(study, place) ? 0 : place.vertex;
    return {points[place.vertex], points[last ? afterLast : place.vertex + 1]};
}

std::vector<SectionPlace> verticesOf(const SectionStudy& study, SectionPlace within) {
    if (within.vertex >= 0) {
        return {within};
    }
    std::vector<SectionPlace> vertices;
    for (int region = 0; region < std::ssize(study.regions); ++region) {
        for (int loop = 0; loop <= std::ssize(study.regions[region].holes); ++loop) {
            const bool wanted = within.region < 0 || (within.region == region &&
                                                      (within.loop == 0 || within.loop == loop));
            const auto count = wanted ? std::ssize(loopAt(study, {region, loop}).points) : 0;
            for (int vertex = 0; vertex < count; ++vertex) {
                vertices.push_back({region, loop, vertex});
            }
        }
    }
    return vertices;
}

std::vector<SectionPlace> withCoincident(const SectionStudy& study,
                                         std::span<const SectionPlace> vertices) {
    const auto pointAt = [&](SectionPlace place) {
        return loopAt(study, place).points[place.vertex];
    };
    std::vector<SectionPlace> all = verticesOf(study);
    std::erase_if(all, [&](SectionPlace place) {
        return std::ranges::find(vertices, pointAt(place), pointAt) == vertices.end();
    });
    return all;
}

void moveVertices(SectionStudy& study, std::span<const SectionPlace> vertices, Vec2 from, Vec2 to) {
    for (const SectionPlace place : vertices) {
        Vec2& point = loopAt(study, place).points[place.vertex];
        point = {from.x == to.x ? point.x : point.x - from.x + to.x,
                 from.y == to.y ? point.y : point.y - from.y + to.y};
    }
}

void insertVertex(SectionStudy& study, SectionPlace place, Vec2 point) {
    SectionLoop& loop = loopAt(study, place);
    loop.points.insert(loop.points.begin() + place.vertex, point);
    if (!loop.radii.empty()) {
        loop.radii.insert(loop.radii.begin() + place.vertex, 0);
    }
}

void removeVertices(SectionStudy& study, SectionPlace loop, std::span<const int> indices) {
    SectionLoop& edited = loopAt(study, loop);
    const std::size_t fewest = isClosed(study, loop) ? 3 : 2;
    if (edited.points.size() < fewest + indices.size()) {
        throw Error(text("it needs at least ", fewest, " vertices"));
    }
    for (const auto index : std::views::reverse(indices)) {
        edited.points.erase(edited.points.begin() + index);
        if (!edited.radii.empty()) {
            edited.radii.erase(edited.radii.begin() + index);
        }
    }
}

void removeAt(SectionStudy& study, SectionPlace place) {
    std::vector<SectionLoop>& holes = study.regions[place.region].holes;
    if (place.vertex >= 0) {
        removeVertices(study, place, {&place.vertex, 1});
    } else if (place.loop > 0) {
        holes.erase(holes.begin() + place.loop - 1);
    } else {
        study.regions.erase(study.regions.begin() + place.region);
    }
}

SectionPlace addDrawn(SectionStudy& study, SectionRegion drawn, const Project& project) {
    convertToRegions(study);
    if (const auto around = drawn.thickness ? std::nullopt : regionAround(study, drawn, project)) {
        std::vector<SectionLoop>& holes = study.regions[*around].holes;
        holes.push_back(std::move(drawn.outline));
        return {*around, static_cast<int>(holes.size())};
    }
    if (study.regions.size() >= section::maxRegions) {
        throw Error(text("a section can have at most ", section::maxRegions, " regions"));
    }
    study.regions.push_back(std::move(drawn));
    return {static_cast<int>(study.regions.size()) - 1};
}

} // namespace batten
