#include "core/section/nodes.h"

#include "core/numerics/disjoint_sets.h"

namespace batten::section {
namespace {

/// Every side of a Hermite rectangle starts with slopes of its own, which is all that a continuous
/// Φ needs. This joins them where the true solution is smooth, and states the conditions.
class HermiteJoints {
public:
    HermiteJoints(const Discretisation& space, const PotentialProblem& problem, Nodes& nodes)
        : mesh_(space.mesh), element_(space.element), problem_(problem), nodes_(nodes),
          joined_(nodes.count) {}

    void run() {
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            for (const int side : {right, top}) {
                if (const int neighbour = across(cell, side); neighbour >= 0) {
                    joinSlopes(cell, neighbour, side, side - 1, 1);
                    joinSlopes(cell, neighbour, side, (side + 1) % 4, 0);
                    if (problem_.continuity == Continuity::Midsides) {
                        matchAtMidside(cell, neighbour, side);
                    }
                }
            }
        }
        for (int& node : nodes_.ofShape) {
            node = joined_.find(node);
        }
        for (Condition& condition : nodes_.conditions) {
            for (auto& [node, factor] : condition) {
                node = joined_.find(node);
            }
        }
    }

private:
    static constexpr int right = 1;
    static constexpr int top = 2;

    int across(int cell, int side) const {
        const int twin = mesh_.twins[4 * cell + side];
        return twin < 0 ? -1 : twin / 4;
    }

    int nodeAt(int cell, int shape) const { return nodes_.ofShape[maxShapes * cell + shape]; }

    /// Across a side that faces `facing`; 0 in the void.
    double conductivity(int cell, int facing) const {
        if (cell < 0 || problem_.continuity == Continuity::Midsides) {
            return cell < 0 ? 0 : 1;
        }
        const Medium& medium = problem_.media[mesh_.regions[cell]];
        return facing == right ? medium.hx : medium.hy;
    }

    /// The slopes of `side` in two cells, which meet at its `end` in the first.
    void joinSlopes(int first, int second, int facing, int side, int end) {
        const int a = nodeAt(first, 4 + 2 * side + end);
        const int b = nodeAt(second, 5 + 2 * side - end);
        const double hA = conductivity(first, facing);
        const double hB = conductivity(second, facing);
        const double beyondA = conductivity(across(first, side), facing);
        const double beyondB = conductivity(across(second, side), facing);
        // Unless the cells beyond the side ask for the same ratio, the point is singular.
        if (std::abs(hA * beyondB - hB * beyondA) > 1e-12 * hA * beyondB) {
            return;
        }
        if (hA == hB) {
            joined_.join(a, b);
        } else if (problem_.continuity && (end == 1 || beyondA == 0)) {
            nodes_.conditions.push_back({{a, hA}, {b, -hB}});
        }
    }

    void matchAtMidside(int first, int second, int facing) {
        Condition& condition = nodes_.conditions.emplace_back();
        for (const int cell : {first, second}) {
            const Sample& sample = midsides_[2 * (facing - right) + (cell == first ? 0 : 1)];
            const CellMap map = mesh_.map(cell);
            const ShapeValues scales = shapeScales(element_, map);
            for (int shape = 0; shape < maxShapes; ++shape) {
                const Vec2 slope = scales[shape] * map.gradient(sample.du[shape], sample.dv[shape]);
                const double normal = facing == right ? slope.x : slope.y;
                condition.emplace_back(nodeAt(cell, shape), cell == first ? normal : -normal);
            }
        }
    }

    const Mesh& mesh_;
    const ReferenceElement& element_;
    const PotentialProblem& problem_;
    Nodes& nodes_;
    DisjointSets joined_;
    std::array<Sample, 4> midsides_{element_.sample({1, 0.5}), element_.sample({0, 0.5}),
                                    element_.sample({0.5, 1}), element_.sample({0.5, 0})};
};

} // namespace

Nodes nodesOf(const Discretisation& space, const PotentialProblem& problem) {
    const Mesh& mesh = space.mesh;
    const int perSide = space.element.perSide;
    const int outer = space.element.outer();
    const auto firstOn = [&](int side) {
        return side / mesh.sides * outer + mesh.sides + side % mesh.sides * perSide;
    };
    Nodes nodes{.count = static_cast<int>(mesh.points.size()),
                .ofShape = std::vector<int>(mesh.regions.size() * outer)};
    for (int side = 0; side < std::ssize(mesh.corners); ++side) {
        nodes.ofShape[side / mesh.sides * outer + side % mesh.sides] = mesh.corners[side];
        const int twin = mesh.twins[side];
        for (int i = 0; i < perSide; ++i) {
            nodes.ofShape[firstOn(side) + i] = twin >= 0 && twin < side
                                                   ? nodes.ofShape[firstOn(twin) + perSide - 1 - i]
                                                   : nodes.count++;
        }
    }
    if (space.element.slopes) {
        HermiteJoints(space, problem, nodes).run();
    }
    return nodes;
}

ShapeValues shapeScales(const ReferenceElement& element, const CellMap& map) {
    ShapeValues scales;
    scales.fill(1);
    for (int shape = 4; element.slopes && shape < maxShapes; ++shape) {
        scales[shape] = shape / 2 % 2 == 0 ? map.u.x : map.v.y;
    }
    return scales;
}

} // namespace batten::section
