#include "core/geometry/polygon_drawing.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/polygon_integrals.h"

#include <numbers>

namespace batten {
namespace {

constexpr double widestChordAngle = std::numbers::pi / 24;

/// Lengths that differ by less than this fraction of the whole are equal.
constexpr double chainTolerance = 1e-9;

/// Vertices with their radii, none of them repeated.
struct Chain {
    std::vector<Vec2> points;
    std::vector<double> radii;
    bool closed;

    std::size_t size() const { return points.size(); }
    std::size_t legs() const { return closed ? size() : size() - 1; }
    std::size_t after(std::size_t i) const { return (i + 1) % size(); }
    Vec2 leg(std::size_t i) const { return points[after(i)] - points[i]; }
    double turn(std::size_t i) const {
        const bool end = !closed && (i == 0 || i + 1 == size());
        return end ? 0 : turnAt(points[(i + size() - 1) % size()], points[i], points[after(i)]);
    }
};

[[noreturn]] void refuseNear(Vec2 point, const std::string& problem) {
    throw Error(text(problem, " at (", point.x, ", ", point.y, ')'),
                {.point = std::array{point.x, point.y}});
}

Chain chainOf(std::span<const Vec2> points, std::span<const double> radii, bool closed) {
    const double tolerance = chainTolerance * boxOf(points).size();
    Chain chain{.closed = closed};
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double radius = i < radii.size() ? radii[i] : 0;
        if (!(radius >= 0)) {
            refuseNear(points[i], "a radius is negative");
        }
        if (i > 0 && norm(points[i] - chain.points.back()) <= tolerance) {
            chain.radii.back() = std::max(chain.radii.back(), radius);
        } else {
            chain.points.push_back(points[i]);
            chain.radii.push_back(radius);
        }
    }
    if (closed && chain.size() > 1 && norm(chain.points.back() - points.front()) <= tolerance) {
        chain.points.pop_back();
        chain.radii.pop_back();
    }
    return chain;
}

Vec2 leftOf(Vec2 direction) {
    return Vec2{-direction.y, direction.x} / norm(direction);
}

/// The arc that leaves `start` along `direction` and turns by `turn`, without its ends.
void appendArc(std::vector<Vec2>& chain, Vec2 start, Vec2 direction, double radius, double turn) {
    const double sweep = std::abs(turn);
    const int chords = std::max(2, static_cast<int>(std::ceil(sweep / widestChordAngle - 1e-6)));
    const double step = sweep / chords;
    // The vertices stand at k radii, so that the fan of triangles has the sector's area:
    // (2k + (chords − 2)k²) sin(step) = sweep.
    const double ratio = sweep / std::sin(step);
    const double k = ratio / (1 + std::sqrt(1 + (chords - 2) * ratio));
    const Vec2 along = direction / norm(direction);
    const Vec2 inward = std::copysign(1.0, turn) * leftOf(direction);
    for (int i = 1; i < chords; ++i) {
        chain.push_back(start + radius * (k * std::sin(i * step) * along +
                                          (1 - k * std::cos(i * step)) * inward));
    }
}

/// One face of a sheet, `offset` to the left of its centre line.
std::vector<Vec2> faceOf(const Chain& line, double offset) {
    std::vector<Vec2> points;
    std::vector<double> radii;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Vec2 leg = line.leg(i < line.legs() ? i : i - 1);
        const double turn = line.turn(i);
        points.push_back(line.points[i] +
                         offset * (leftOf(leg) + std::tan(turn / 2) / norm(leg) * leg));
        const double radius = line.radii[i] - (turn > 0 ? offset : -offset);
        radii.push_back(line.radii[i] > 0 ? std::max(radius, 0.0) : 0);
    }
    for (std::size_t i = 0; i < line.legs(); ++i) {
        if (!(dot(points[line.after(i)] - points[i], line.leg(i)) > 0)) {
            refuseNear(line.points[i] + line.leg(i) / 2,
                       "the sheet is too thick for the bends of its leg");
        }
    }
    return filleted(points, radii, line.closed);
}

/// Whether `inner` lies within `outer`, with which it may share vertices and edges.
bool liesWithin(const Ring& inner, const Ring& outer) {
    // Just inside the middle of the longest edge is clear of both outlines.
    std::size_t longest = 0;
    const auto edge = [&](std::size_t i) { return inner[(i + 1) % inner.size()] - inner[i]; };
    for (std::size_t i = 1; i < inner.size(); ++i) {
        longest = dot(edge(i), edge(i)) > dot(edge(longest), edge(longest)) ? i : longest;
    }
    const Vec2 side = edge(longest);
    const double inward = std::copysign(1e-5, signedArea(inner));
    return contains(outer, inner[longest] + side / 2 + inward * Vec2{-side.y, side.x});
}

} // namespace

double turnAt(Vec2 a, Vec2 b, Vec2 c) {
    return std::atan2(cross(b - a, c - b), dot(b - a, c - b));
}

Vec2 nearestOnSegment(Vec2 point, Vec2 a, Vec2 b) {
    const Vec2 along = b - a;
    return a == b ? a : a + std::clamp(dot(point - a, along) / dot(along, along), 0.0, 1.0) * along;
}

bool contains(std::span<const Vec2> ring, Vec2 point) {
    bool inside = false;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 a = ring[i];
        const Vec2 b = ring[(i + 1) % ring.size()];
        if ((a.y > point.y) != (b.y > point.y) && (cross(b - a, point - a) > 0) == (b.y > a.y)) {
            inside = !inside;
        }
    }
    return inside;
}

bool contains(const Polygon& polygon, Vec2 point) {
    return contains(polygon.outline, point) &&
           std::ranges::none_of(polygon.holes, [=](const Ring& r) { return contains(r, point); });
}

std::vector<Polygon> nestRings(std::vector<Ring> rings) {
    std::erase_if(rings, [](const Ring& ring) { return ring.empty(); });
    std::vector<std::pair<double, int>> largestFirst;
    largestFirst.reserve(rings.size());
    for (const Ring& ring : rings) {
        largestFirst.emplace_back(-std::abs(signedArea(ring)), largestFirst.size());
    }
    std::sort(largestFirst.begin(), largestFirst.end());

    struct Placed {
        const Ring* ring;
        Box box;
        int outlineOf; ///< −1 for a hole.
    };
    std::vector<Placed> placed;
    std::vector<Polygon> polygons;
    for (const auto& [area, index] : largestFirst) {
        const Ring& ring = rings[index];
        const Box box = boxOf(ring);
        const auto parent = std::find_if(placed.rbegin(), placed.rend(), [&](const Placed& other) {
            return other.box.meets(box) && liesWithin(ring, *other.ring);
        });
        const bool isHole = parent != placed.rend() && parent->outlineOf >= 0;
        if (isHole) {
            polygons[parent->outlineOf].holes.push_back(ring);
        } else {
            polygons.push_back({ring, {}});
        }
        placed.push_back({&ring, box, isHole ? -1 : static_cast<int>(polygons.size()) - 1});
    }
    return polygons;
}

std::vector<Vec2> filleted(std::span<const Vec2> points, std::span<const double> radii,
                           bool closed) {
    if (points.size() < 3 || std::ranges::all_of(radii, [](double r) { return r == 0; })) {
        return {points.begin(), points.end()};
    }
    const Chain chain = chainOf(points, radii, closed);
    std::vector<double> setback(chain.size());
    for (std::size_t i = 0; i < chain.size(); ++i) {
        setback[i] = chain.radii[i] * std::tan(std::abs(chain.turn(i)) / 2);
    }
    for (std::size_t i = 0; i < chain.legs(); ++i) {
        const std::size_t next = chain.after(i);
        if (setback[i] + setback[next] > norm(chain.leg(i)) * (1 + chainTolerance)) {
            const std::size_t larger = setback[i] > setback[next] ? i : next;
            refuseNear(chain.points[larger],
                       text("a radius of ", chain.radii[larger], " does not fit the corner"));
        }
    }
    std::vector<Vec2> result;
    for (std::size_t i = 0; i < chain.size(); ++i) {
        const Vec2 corner = chain.points[i];
        if (setback[i] <= chainTolerance * chain.radii[i]) {
            result.push_back(corner);
            continue;
        }
        const Vec2 before = chain.leg((i + chain.size() - 1) % chain.size());
        const Vec2 start = corner - setback[i] / norm(before) * before;
        result.push_back(start);
        appendArc(result, start, before, chain.radii[i], chain.turn(i));
        result.push_back(corner + setback[i] / norm(chain.leg(i)) * chain.leg(i));
    }
    return result;
}

Polygon thickened(std::span<const Vec2> line, std::span<const double> radii, bool closed,
                  double thickness) {
    if (!(thickness > 0)) {
        throw Error("a sheet's thickness must be above zero");
    }
    const Chain chain = chainOf(line, radii, closed);
    if (chain.size() < (closed ? 3 : 2)) {
        throw Error(text("a centre line needs at least ", closed ? 3 : 2, " distinct points"));
    }
    for (std::size_t i = 0; i < chain.size(); ++i) {
        if (std::numbers::pi - std::abs(chain.turn(i)) < 1e-6) {
            refuseNear(chain.points[i], "the centre line doubles back on itself");
        }
    }
    Ring left = faceOf(chain, thickness / 2);
    Ring right = faceOf(chain, -thickness / 2);
    if (!closed) {
        right.insert(right.end(), left.rbegin(), left.rend());
        return {right, {}};
    }
    return signedArea(chain.points) > 0 ? Polygon{right, {left}} : Polygon{left, {right}};
}

} // namespace batten
