#include "core/section/corners.h"

#include "core/geometry/polygon_drawing.h"

#include <algorithm>
#include <numbers>

namespace batten::section {
namespace {

constexpr double sharpTurn = 20 * std::numbers::pi / 180;
constexpr double straightTurn = 1e-9;

/// The vertices at which a loop turns.
Ring turningPoints(const Mesh& mesh, const Loop& loop) {
    Ring drawn;
    for (const int side : loop.sides) {
        if (mesh.drawn[mesh.corners[side]] != 0) {
            drawn.push_back(mesh.at(side));
        }
    }
    Ring turning;
    for (std::size_t i = 0, n = drawn.size(); i < n; ++i) {
        if (std::abs(turnAt(drawn[(i + n - 1) % n], drawn[i], drawn[(i + 1) % n])) > straightTurn) {
            turning.push_back(drawn[i]);
        }
    }
    return turning;
}

} // namespace

InnerCorners innerCorners(const Mesh& mesh, const Topology& topology) {
    std::vector<double> areas(topology.parts);
    std::vector<double> perimeters(topology.parts);
    for (const Loop& loop : topology.loops) {
        areas[loop.part] += loop.area;
        for (const int side : loop.sides) {
            perimeters[loop.part] += norm(mesh.at(mesh.next(side)) - mesh.at(side));
        }
    }
    InnerCorners corners;
    for (const Loop& loop : topology.loops) {
        const double halfWall = areas[loop.part] / perimeters[loop.part];
        const Ring ring = turningPoints(mesh, loop);
        for (std::size_t i = 0, n = ring.size(); i < n; ++i) {
            const Vec2 before = ring[(i + n - 1) % n];
            const Vec2 after = ring[(i + 1) % n];
            const double turn = -turnAt(before, ring[i], after);
            const auto [shorter, longer] =
                std::minmax({norm(ring[i] - before), norm(after - ring[i])});
            if (turn > sharpTurn) {
                corners.sharp.push_back({ring[i], std::min(halfWall, 0.4 * longer)});
            } else if (turn > 0) {
                corners.gentle.push_back({ring[i], std::min(halfWall, 0.2 * shorter)});
            }
        }
    }
    return corners;
}

} // namespace batten::section
