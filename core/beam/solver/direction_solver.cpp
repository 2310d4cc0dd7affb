#include "core/beam/solver/direction_solver.h"

#include "core/base/text.h"

#include <utility>

namespace batten::beam {
namespace {

/// The resultant of a piece's distributed load, and its moment about the piece's start.
PointLoad resultantOf(const State& state, double length) {
    const auto& q = state.load;
    return {length * (q[0] + q[1] / 2 + q[2] * (1.0 / 3)),
            length * length * (q[0] / 2 + q[1] * (1.0 / 3) + q[2] / 4)};
}

class DirectionSweep {
public:
    DirectionSweep(const Flexibility& flexibility, const Chain& chain, const AppliedLoads& applied,
                   DirectionLoads loads)
        : flexibility_(flexibility), chain_(chain), pieces_(applied.pieces),
          nodePieces_(applied.nodePieces), states_(std::move(loads.states)),
          points_(std::move(loads.points)), last_(pieces_.size() - 1) {}

    DirectionSolution solve(const Layout& layout, bool settlement) {
        std::vector<PointLoad> nodeLoads;
        nodeLoads.reserve(nodePieces_.size());
        for (const std::size_t piece : nodePieces_) {
            nodeLoads.push_back(std::exchange(points_[piece], {}));
        }
        refuseMomentsOnHinges(nodeLoads);
        loadOverhangs(nodeLoads.front(), nodeLoads.back());
        std::vector<SpanLoad> spanLoads(chain_.spans().size());
        for (std::size_t span = 0; span < spanLoads.size(); ++span) {
            spanLoads[span] = loadSpan(nodePieces_[span], nodePieces_[span + 1]);
        }
        const std::vector<NodeState> nodes = chain_.solve(nodeLoads, spanLoads, settlement);

        DirectionSolution solution;
        solution.nodeReactions.reserve(nodes.size());
        for (const PointLoad& load : nodeLoads) {
            solution.nodeReactions.push_back({-load.force, -load.moment});
        }
        for (std::size_t span = 0; span < spanLoads.size(); ++span) {
            const NodeState& node = nodes[span];
            solution.nodeReactions[span].force += node.shear + spanLoads[span].startShear;
            solution.nodeReactions[span].moment -= node.startMoment;
            solution.nodeReactions[span + 1].force -= node.shear + spanLoads[span].endShear;
            solution.nodeReactions[span + 1].moment += node.endMoment;
            bendSpan(span, node, nodes[span + 1], spanLoads[span]);
        }
        bendOverhangs(nodes.front(), nodes.back());
        solution.tipCompliance = closeTip(layout, Side::Left) + closeTip(layout, Side::Right);
        requireFinite();
        solution.states = std::move(states_);
        return solution;
    }

private:
    void refuseMomentsOnHinges(std::span<const PointLoad> nodeLoads) const {
        for (std::size_t node = 0; node < nodeLoads.size(); ++node) {
            const Joint& joint = chain_.joints()[node];
            if (joint.hinge && !joint.slope.acts() && nodeLoads[node].moment != 0) {
                const double x = pieces_[nodePieces_[node]].start.x();
                throw Error(text("a moment acts on the hinge at x = ", x,
                                 " m, which cannot carry it; move it to one side of the hinge"),
                            {x});
            }
        }
    }

    /// Overhangs are determinate: sweeps in from each tip, and hands the load to the outer node.
    void loadOverhangs(PointLoad& firstNode, PointLoad& lastNode) {
        double shear = 0;
        double moment = 0;
        for (std::size_t i = 0; i < nodePieces_.front(); ++i) {
            states_[i].shear = shear + points_[i].force;
            states_[i].moment = moment - points_[i].moment;
            shear = states_[i].shearCurve(pieces_[i].length)(1);
            moment = states_[i].momentCurve(pieces_[i].length)(1);
        }
        firstNode.force += shear;
        firstNode.moment -= moment;

        shear = 0;
        moment = 0;
        for (std::size_t i = last_; i-- > nodePieces_.back();) {
            const PointLoad load = resultantOf(states_[i], pieces_[i].length);
            shear -= points_[i + 1].force;
            moment += points_[i + 1].moment + load.moment - shear * pieces_[i].length;
            shear -= load.force;
            states_[i].shear = shear;
            states_[i].moment = moment;
        }
        lastNode.force -= shear;
        lastNode.moment += moment;
    }

    /// The span as if simply supported. Its moment at distances a and b from the ends is
    /// −(b·A + a·B)/l, where A is the moment about the start of the loads behind, and B that about
    /// the end of the loads ahead. Unlike a sweep from one end, this keeps its digits near both.
    SpanLoad loadSpan(std::size_t first, std::size_t end) {
        const Position left = pieces_[first].start;
        const Position right = pieces_[end].start;
        const double inverse = 1 / (right - left);
        double ahead = 0;
        for (std::size_t i = end; i-- > first;) {
            const PointLoad load = resultantOf(states_[i], pieces_[i].length);
            const double b = right - pieces_[i].start;
            ahead += b * load.force - load.moment;
            states_[i].moment = ahead;
            ahead += b * points_[i].force - points_[i].moment;
        }
        SpanLoad span{.startShear = -ahead * inverse};
        double behind = 0;
        for (std::size_t i = first; i < end; ++i) {
            State& state = states_[i];
            const double length = pieces_[i].length;
            const double a = pieces_[i].start - left;
            const double b = right - pieces_[i].start;
            behind += a * points_[i].force + points_[i].moment;
            state.shear = (behind - state.moment) * inverse;
            state.moment = -(b * behind + a * state.moment) * inverse;
            const PointLoad load = resultantOf(state, length);
            behind += a * load.force + load.moment;

            const Strain strain = flexibility_.strain(pieces_[i], state);
            span.startSlope += length * strain.lever + strain.slip - b * strain.turn;
            span.endSlope += length * strain.lever + strain.slip + a * strain.turn;
        }
        return {span.startSlope * inverse, span.endSlope * inverse, span.startShear,
                behind * inverse};
    }

    void bendSpan(std::size_t span, const NodeState& node, const NodeState& next,
                  const SpanLoad& load) {
        const SpanFlexibility& flexibility = chain_.spans()[span];
        const std::size_t first = nodePieces_[span];
        const std::size_t end = nodePieces_[span + 1];
        const double perStart = node.startMoment / flexibility.length;
        const double perEnd = node.endMoment / flexibility.length;
        for (std::size_t i = first; i < end; ++i) {
            states_[i].shear += node.shear;
            states_[i].moment += perStart * (pieces_[end].start - pieces_[i].start) +
                                 perEnd * (pieces_[i].start - pieces_[first].start);
        }
        const double slope = chain_.joints()[span].hinge ? node.chordSlope + load.startSlope +
                                                               flexibility.shear * node.shear -
                                                               flexibility.mutual * node.endMoment
                                                         : node.slope;
        integrate(first, end, slope, node.deflection);
        if (!chain_.joints()[span + 1].hinge) {
            states_[end - 1].endSlope = next.slope;
        }
    }

    /// Returns the deflection at the end.
    double integrate(std::size_t first, std::size_t end, double slope, double deflection) {
        for (std::size_t i = first; i < end; ++i) {
            const Strain strain = flexibility_.strain(pieces_[i], states_[i]);
            states_[i].slope = slope;
            states_[i].deflection = deflection;
            deflection += strain.rise(slope, pieces_[i].length);
            slope += strain.turn;
            states_[i].endSlope = slope;
        }
        return deflection;
    }

    void bendOverhangs(const NodeState& firstNode, const NodeState& lastNode) {
        states_[last_].deflection =
            integrate(nodePieces_.back(), last_, lastNode.slope, lastNode.deflection);
        double slope = firstNode.slope;
        double deflection = firstNode.deflection;
        for (std::size_t i = nodePieces_.front(); i-- > 0;) {
            const Strain strain = flexibility_.strain(pieces_[i], states_[i]);
            states_[i].endSlope = slope;
            states_[i].slope = slope -= strain.turn;
            states_[i].deflection = deflection -= strain.rise(slope, pieces_[i].length);
        }
    }

    /// Close to a tip of no stiffness every field is a power of the distance, so the strains of
    /// successive octaves form a geometric series. Its sum replaces what quadrature found there.
    /// Returns the compliance that this adds.
    double closeTip(const Layout& layout, Side end) {
        const bool left = end == Side::Left;
        const std::size_t tip = left ? 0 : last_ - 1;
        const std::size_t segment = pieces_[tip].segment;
        if (!layout.varies(segment) || !layout.reachesZero(segment, end)) {
            return 0;
        }
        double reach =
            64 * tipCellShare * (layout.boundaries()[segment + 1] - layout.boundaries()[segment]);
        double distance = 0;
        std::size_t count = 0;
        std::array<Strain, 3> octaves;
        for (Strain& octave : octaves) {
            for (; distance < reach * (1 - 1e-9); ++count) {
                const std::size_t i = left ? count : tip - count;
                const Strain strain = flexibility_.strain(pieces_[i], states_[i]);
                octave.turn += strain.turn;
                octave.slip += strain.slip;
                distance += pieces_[i].length;
            }
            reach *= 2;
        }
        const double x = left ? 0 : layout.length();
        const double turn =
            seriesSum(octaves[1].turn, octaves[2].turn, "slope", x) - octaves[0].turn;
        const double slip =
            seriesSum(octaves[1].slip, octaves[2].slip, "displacement", x) - octaves[0].slip;
        if (left) {
            states_[tip].slope -= turn;
        } else {
            states_[tip].endSlope += turn;
        }
        if (nodePieces_[left ? 0 : nodePieces_.size() - 1] != (left ? 0 : last_)) {
            states_[left ? 0 : last_].deflection += left ? slip : -slip;
        }
        return states_[tip].moment * turn + states_[tip].shear * slip;
    }

    /// Of the terms that follow `outer` and `inner`.
    static double seriesSum(double inner, double outer, const char* result, double x) {
        if (inner == 0 || outer == 0) {
            return 0;
        }
        const double ratio = inner / outer;
        if (!(std::abs(ratio) < 1 - 1e-9)) {
            throw Error(text("the ", result, " at the tip, x = ", x,
                             " m, is infinite: the stiffness falls to zero too quickly for the "
                             "load there; leave the tip some stiffness"),
                        {x});
        }
        return inner * ratio / (1 - ratio);
    }

    void requireFinite() const {
        // Products of two results, such as the compliance, must stay finite too.
        constexpr double largest = 1e140;
        for (std::size_t i = 0; i <= last_; ++i) {
            const State& state = states_[i];
            if (!(std::abs(state.shear) + std::abs(state.moment) + std::abs(state.slope) +
                      std::abs(state.endSlope) + std::abs(state.deflection) <
                  largest)) {
                const double x = pieces_[i].start.x();
                throw Error(text("the results near x = ", x,
                                 " m are as good as infinite: the stiffness is too close to zero "
                                 "for the load"),
                            {x});
            }
        }
    }

    const Flexibility& flexibility_;
    const Chain& chain_;
    std::span<const Cell> pieces_;
    std::span<const std::size_t> nodePieces_;
    std::vector<State> states_;
    std::vector<PointLoad> points_;
    std::size_t last_; ///< The piece of no length at the right end.
};

} // namespace

Flexibility::Flexibility(const Skeleton& skeleton, Direction direction) {
    const Layout& layout = skeleton.layout();
    if (direction == Direction::Bending) {
        bending_.emplace(layout, Property::EI, skeleton.cells);
    }
    if (layout.has(shearPropertyOf(direction))) {
        shear_.emplace(layout, shearPropertyOf(direction), skeleton.cells);
    } else if (!layout.variesAnywhere(Property::EI)) {
        steps_.resize(layout.size());
        for (std::size_t i = 0; i < steps_.size(); ++i) {
            steps_[i] = 1 / layout.startValue(Property::EI, i);
        }
    }
}

Strain Flexibility::anyStrain(const Cell& piece, const State& state) const {
    Strain result;
    if (bending_) {
        result.bend(state, piece.length, bending_->of(piece, piece.source));
    }
    if (shear_) {
        result.shear(state, piece.length, shear_->of(piece, piece.source));
    }
    return result;
}

std::vector<SpanFlexibility> Flexibility::spans(const Skeleton& skeleton) const {
    std::vector<SpanFlexibility> spans;
    spans.reserve(skeleton.nodes.size());
    for (std::size_t node = 0; node + 1 < skeleton.nodes.size(); ++node) {
        const Position left{skeleton.nodes[node]};
        const Position right{skeleton.nodes[node + 1]};
        SpanFlexibility sum;
        for (std::size_t i = skeleton.nodeCells[node]; i < skeleton.nodeCells[node + 1]; ++i) {
            const Cell& cell = skeleton.cells[i];
            const double h = cell.length;
            if (bending_) {
                const Moments f = steps_.empty() ? bending_->of(cell, static_cast<int>(i))
                                                 : MomentTable::uniform(steps_[cell.segment]);
                const double a = cell.start - left;
                const double b = right - cell.start;
                sum.start += h * (b * (b * f[0] - 2 * h * f[1]) + h * h * f[2]);
                sum.mutual += h * (a * b * f[0] + (b - a) * h * f[1] - h * h * f[2]);
                sum.end += h * (a * (a * f[0] + 2 * h * f[1]) + h * h * f[2]);
            }
            if (shear_) {
                sum.shear += h * shear_->of(cell, static_cast<int>(i))[0];
            }
        }
        const double l = right - left;
        spans.push_back(
            {l, sum.start / (l * l), sum.mutual / (l * l), sum.end / (l * l), sum.shear / l});
    }
    return spans;
}

DirectionSolution solveDirection(const Skeleton& skeleton, const Flexibility& flexibility,
                                 const Chain& chain, const AppliedLoads& applied,
                                 DirectionLoads loads, bool settlement) {
    return DirectionSweep(flexibility, chain, applied, std::move(loads))
        .solve(skeleton.layout(), settlement);
}

} // namespace batten::beam
