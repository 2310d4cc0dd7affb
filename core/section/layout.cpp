#include "core/section/layout.h"

#include "core/base/text.h"
#include "core/geometry/polygon_integrals.h"
#include "core/section/mesh.h"
#include "core/section/weld.h"

#include <map>
#include <utility>

namespace batten::section {
namespace {

/// One edge of one ring, with the ring's region on its left.
struct RingEdge {
    int from;
    int to;
    const WeldedRing* ring;

    std::pair<int, int> key() const { return std::minmax(from, to); }
};

/// A segment, and a ring that it belongs to.
struct Border {
    Segment segment;
    const WeldedRing* ring;
};

std::vector<RingEdge> edgesOf(const Welded& welded) {
    std::vector<RingEdge> edges;
    for (const WeldedRing& ring : welded.rings) {
        for (std::size_t i = 0; i < ring.vertices.size(); ++i) {
            edges.push_back(
                {ring.vertices[i], ring.vertices[(i + 1) % ring.vertices.size()], &ring});
        }
    }
    return edges;
}

[[noreturn]] void refuseOverlap(Vec2 point, int a, int b) {
    refuseAt(point, text("regions ", std::min(a, b) + 1, " and ", std::max(a, b) + 1, " overlap"));
}

[[noreturn]] void refuseCrossing(Vec2 point, const WeldedRing& a, const WeldedRing& b) {
    if (a.region != b.region) {
        refuseAt(point, text("regions ", a.region + 1, " and ", b.region + 1,
                             " overlap: their outlines cross"));
    }
    if (&a == &b) {
        refuseAt(point, a.name() + " crosses itself");
    }
    refuseAt(point, a.isHole() ? text(b.name(), " overlaps hole ", a.hole + 1, ", which it crosses")
                               : b.name() + " crosses the outline and runs outside it");
}

void checkCrossings(const Welded& welded) {
    const std::vector<RingEdge> edges = edgesOf(welded);
    const std::vector<Vec2>& points = welded.points;
    std::vector<Box> boxes;
    boxes.reserve(edges.size());
    for (const RingEdge& edge : edges) {
        boxes.push_back(boxAround(points[edge.from], points[edge.to]));
    }
    const BoxTree tree(boxes);
    const auto opposite = [](double p, double q) { return (p < 0 && q > 0) || (p > 0 && q < 0); };
    for (int i = 0; i < std::ssize(edges); ++i) {
        const Vec2 a = points[edges[i].from];
        const Vec2 b = points[edges[i].to];
        tree.forEachMeeting(boxes[i], [&](int j) {
            const Vec2 c = points[edges[j].from];
            const Vec2 d = points[edges[j].to];
            if (j <= i || a == c || a == d || b == c || b == d) {
                return;
            }
            const double atC = cross(b - a, c - a);
            const double atD = cross(b - a, d - a);
            if (opposite(atC, atD) && opposite(cross(d - c, a - c), cross(d - c, b - c))) {
                refuseCrossing(c + atC / (atC - atD) * (d - c), *edges[i].ring, *edges[j].ring);
            }
        });
    }
}

/// Turns each ring so that its region is on its left, and gives the regions those rings.
void orient(Welded& welded, std::vector<Region>& regions) {
    const double size = welded.box.size();
    for (WeldedRing& ring : welded.rings) {
        Ring points;
        for (const int vertex : ring.vertices) {
            points.push_back(welded.points[vertex]);
        }
        const double area = signedArea(points);
        if (std::abs(area) <= roundingTolerance * size * boxOf(points).size()) {
            refuseAt(points.front(),
                     ring.name() + " encloses no area, or crosses itself; it starts");
        }
        if ((area < 0) != ring.isHole()) {
            std::ranges::reverse(ring.vertices);
            std::ranges::reverse(points);
        }
        Polygon& polygon = regions[ring.region].polygon;
        (ring.isHole() ? polygon.holes[ring.hole] : polygon.outline) = std::move(points);
    }
}

/// Refuses a ring that has `found` (a region, or −1) beside it where it should not.
[[noreturn]] void refuseMisplaced(Vec2 point, const WeldedRing& ring, int found) {
    if (ring.isHole()) {
        refuseAt(point, ring.name() + " lies outside its region, or overlaps another hole,");
    }
    if (found >= 0 && found != ring.region) {
        refuseOverlap(point, found, ring.region);
    }
    refuseAt(point, ring.name() + " crosses itself");
}

/// Joins the ring edges between two vertices, which come in order of region, into one border.
/// Those that a region runs both ways cancel; gives nothing if all do.
std::optional<Border> joinEdges(std::span<const RingEdge> edges, Vec2 middle) {
    const auto [from, to] = edges.front().key();
    Border border{{from, to}, nullptr};
    int net = 0;
    for (std::size_t i = 0; i < edges.size(); ++i) {
        const WeldedRing& ring = *edges[i].ring;
        net += edges[i].from == from ? 1 : -1;
        if (net == 0 || (i + 1 < edges.size() && edges[i + 1].ring->region == ring.region)) {
            continue;
        }
        int& side = net > 0 ? border.segment.left : border.segment.right;
        if (side >= 0 || std::abs(net) > 1) {
            refuseMisplaced(middle, ring, side);
        }
        side = ring.region;
        border.ring = &ring;
        net = 0;
    }
    return border.ring != nullptr ? std::optional(border) : std::nullopt;
}

std::vector<Border> bordersOf(const Welded& welded, Warnings& warnings) {
    std::vector<RingEdge> edges = edgesOf(welded);
    std::stable_sort(edges.begin(), edges.end(),
                     [](const RingEdge& a, const RingEdge& b) { return a.key() < b.key(); });
    std::vector<Border> borders;
    for (auto first = edges.begin(); first != edges.end();) {
        const auto last = std::find_if(first, edges.end(),
                                       [&](const RingEdge& e) { return e.key() != first->key(); });
        const Vec2 middle = (welded.points[first->from] + welded.points[first->to]) / 2;
        if (const std::optional<Border> border = joinEdges({first, last}, middle)) {
            borders.push_back(*border);
        } else if (warnings.empty() && first->ring == (last - 1)->ring) {
            warnings.push_back(text(first->ring->name(), " runs back along itself at ",
                                    pointText(middle),
                                    "; the two sides count as joined, so leave a gap for a slit"));
        }
        first = last;
    }
    return borders;
}

/// Walks in from outside, and checks that each border has on its near side what it says it has.
void checkNesting(const Layout& layout, std::span<const Border> borders) {
    const Triangulation plane = triangulatePlane(layout.points, layout.segments);
    const std::vector<int> twins = twinsOf(plane.corners, 3);
    std::map<std::pair<int, int>, const Border*> between;
    for (const Border& border : borders) {
        between[std::minmax(border.segment.from, border.segment.to)] = &border;
    }
    struct Step {
        int triangle;
        int region;
    };
    const int outermost = static_cast<int>(std::ranges::find(twins, -1) - twins.begin()) / 3;
    std::vector<Step> here{{outermost, -1}};
    std::vector<Step> beyond;
    std::vector<char> seen(twins.size() / 3);
    while (!here.empty() || !beyond.empty()) {
        std::vector<Step>& waiting = here.empty() ? beyond : here;
        const auto [triangle, region] = waiting.back();
        waiting.pop_back();
        if (std::exchange(seen[triangle], 1) != 0) {
            continue;
        }
        for (int side = 3 * triangle; side < 3 * triangle + 3; ++side) {
            const int twin = twins[side];
            if (twin >= 0 && plane.onSegment[side] == 0) {
                here.push_back({twin / 3, region});
            } else if (twin >= 0) {
                const Border& border =
                    *between.at(std::minmax(plane.corners[side], plane.corners[twin]));
                const auto [from, to, left, right] = border.segment;
                const bool onLeft = plane.corners[side] == from;
                if ((onLeft ? left : right) != region) {
                    refuseMisplaced(layout.toDrawing((layout.points[from] + layout.points[to]) / 2),
                                    *border.ring, region);
                }
                beyond.push_back({twin / 3, onLeft ? right : left});
            }
        }
    }
}

} // namespace

std::string pointText(Vec2 point) {
    return text('(', point.x, ", ", point.y, ')');
}

void refuseAt(Vec2 point, const std::string& problem) {
    throw Error(text(problem, " at ", pointText(point)), {.point = std::array{point.x, point.y}});
}

Layout layOut(std::span<const Region> regions) {
    Welded welded = weld(regions);
    checkCrossings(welded);
    Layout layout{.regions = {regions.begin(), regions.end()},
                  .origin = welded.box.centre(),
                  .scale = std::ldexp(1.0, std::ilogb(welded.box.size()))};
    orient(welded, layout.regions);

    std::vector<Border> borders = bordersOf(welded, layout.warnings);
    std::vector<int> numbers(welded.points.size(), -1);
    std::vector<char> hasBorder(regions.size() + 1);
    for (Border& border : borders) {
        for (int* vertex : {&border.segment.from, &border.segment.to}) {
            if (numbers[*vertex] < 0) {
                numbers[*vertex] = static_cast<int>(layout.points.size());
                layout.points.push_back((welded.points[*vertex] - layout.origin) / layout.scale);
            }
            *vertex = numbers[*vertex];
        }
        layout.segments.push_back(border.segment);
        hasBorder[border.segment.left + 1] = hasBorder[border.segment.right + 1] = 1;
    }
    for (std::size_t region = 0; region < regions.size(); ++region) {
        if (hasBorder[region + 1] == 0) {
            refuseAt(regions[region].polygon.outline.front(),
                     text("the holes of region ", region + 1, " leave it no area"));
        }
    }
    checkNesting(layout, borders);
    return layout;
}

} // namespace batten::section
