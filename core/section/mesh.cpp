#include "core/section/mesh.h"

#include "core/geometry/polygon_integrals.h"
#include "core/numerics/disjoint_sets.h"

#include <algorithm>
#include <utility>

namespace batten::section {

std::vector<int> twinsOf(std::span<const int> corners, int sides) {
    const Mesh shape{.sides = sides};
    std::vector<std::pair<std::pair<int, int>, int>> byEnds;
    byEnds.reserve(corners.size());
    for (int side = 0; side < std::ssize(corners); ++side) {
        byEnds.emplace_back(std::minmax(corners[side], corners[shape.next(side)]), side);
    }
    std::sort(byEnds.begin(), byEnds.end());
    std::vector<int> twins(corners.size(), -1);
    for (std::size_t i = 1; i < byEnds.size(); ++i) {
        if (byEnds[i - 1].first == byEnds[i].first) {
            twins[byEnds[i - 1].second] = byEnds[i].second;
            twins[byEnds[i].second] = byEnds[i - 1].second;
        }
    }
    return twins;
}

void connect(Mesh& mesh) {
    mesh.twins = twinsOf(mesh.corners, mesh.sides);
    DisjointSets fans(mesh.corners.size());
    for (int side = 0; side < std::ssize(mesh.corners); ++side) {
        if (mesh.twins[side] >= 0) {
            fans.join(side, mesh.next(mesh.twins[side]));
        }
    }
    std::vector<Vec2> points;
    std::vector<char> drawn;
    std::vector<int> numbers(mesh.corners.size(), -1);
    for (int corner = 0; corner < std::ssize(mesh.corners); ++corner) {
        int& number = numbers[fans.find(corner)];
        if (number < 0) {
            number = static_cast<int>(points.size());
            points.push_back(mesh.at(corner));
            drawn.push_back(mesh.drawn[mesh.corners[corner]]);
        }
        mesh.corners[corner] = number;
    }
    mesh.points = std::move(points);
    mesh.drawn = std::move(drawn);
}

Topology topologyOf(const Mesh& mesh) {
    DisjointSets joined(mesh.cells());
    std::vector<int> leaving(mesh.points.size(), -1);
    for (int side = 0; side < std::ssize(mesh.corners); ++side) {
        if (mesh.twins[side] < 0) {
            leaving[mesh.corners[side]] = side;
        } else {
            joined.join(mesh.twins[side] / mesh.sides, side / mesh.sides);
        }
    }
    Topology topology;
    std::vector<int> numbers(mesh.cells(), -1);
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        int& number = numbers[joined.find(cell)];
        number = number < 0 ? topology.parts++ : number;
        topology.partOf.push_back(number);
    }
    for (int start = 0; start < std::ssize(leaving); ++start) {
        Loop loop;
        Ring ring;
        for (int point = start; leaving[point] >= 0;) {
            loop.sides.push_back(std::exchange(leaving[point], -1));
            ring.push_back(mesh.points[point]);
            point = mesh.corners[mesh.next(loop.sides.back())];
        }
        if (!ring.empty()) {
            loop.part = topology.partOf[loop.sides.front() / mesh.sides];
            loop.area = signedArea(ring);
            topology.loops.push_back(std::move(loop));
        }
    }
    return topology;
}

} // namespace batten::section
