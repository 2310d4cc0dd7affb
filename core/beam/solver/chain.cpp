#include "core/beam/solver/chain.h"

namespace batten::beam {
namespace {

// The unknowns of a node and the span after it, in the order of NodeState.
constexpr std::size_t deflectionAt = 0;
constexpr std::size_t slopeAt = 1;
constexpr std::size_t startMomentAt = 2;
constexpr std::size_t shearAt = 3;
constexpr std::size_t chordAt = 4;
constexpr std::size_t endMomentAt = 5;
constexpr std::size_t perNode = 6;

} // namespace

Chain::Chain(std::vector<Joint> joints, std::vector<SpanFlexibility> spans)
    : joints_(std::move(joints)), spans_(std::move(spans)),
      system_(perNode * spans_.size() + 2, 4, 3) {
    chooseUnits();
    for (std::size_t node = 0; node < joints_.size(); ++node) {
        addJoint(node);
    }
    for (std::size_t span = 0; span < spans_.size(); ++span) {
        addSpan(span);
    }
    system_.factorise();
}

void Chain::chooseUnits() {
    double length = 1;
    double moment = 1;
    if (!spans_.empty()) {
        const auto count = static_cast<double>(spans_.size());
        length = 0;
        for (const SpanFlexibility& span : spans_) {
            length += span.length / count;
        }
        double logFlexibility = 0;
        for (const SpanFlexibility& span : spans_) {
            logFlexibility += std::log(span.mutual * length / span.length + span.shear / length);
        }
        moment = std::exp(-logFlexibility / count);
    }
    units_ = {length, 1, moment, moment / length, 1, moment};
}

void Chain::set(std::size_t row, std::size_t column, double value) {
    system_(row, column) = value * units_[column % perNode];
}

/// For each freedom: it is held, or else the forces on the node balance.
void Chain::addJoint(std::size_t node) {
    const Joint& joint = joints_[node];
    const std::size_t at = perNode * node;
    const bool spanBefore = node > 0;
    const bool spanAfter = node < spans_.size();
    if (joint.deflection.held()) {
        set(at + deflectionAt, at + deflectionAt, 1);
    } else {
        set(at + deflectionAt, at + deflectionAt, joint.deflection.spring);
        if (spanBefore) {
            set(at + deflectionAt, at - perNode + shearAt, -1);
        }
        if (spanAfter) {
            set(at + deflectionAt, at + shearAt, 1);
        }
    }
    if (joint.slope.held() || (joint.hinge && !joint.slope.acts())) {
        set(at + slopeAt, at + slopeAt, 1);
        return;
    }
    set(at + slopeAt, at + slopeAt, joint.slope.spring);
    if (spanBefore) {
        set(at + slopeAt, at - perNode + endMomentAt, 1);
    }
    if (spanAfter) {
        set(at + slopeAt, at + startMomentAt, -1);
    }
}

/// The span's equilibrium and its chord; and each end turns with its node, or has no moment.
void Chain::addSpan(std::size_t span) {
    const SpanFlexibility& flexibility = spans_[span];
    const std::size_t at = perNode * span;
    set(at + shearAt, at + endMomentAt, 1);
    set(at + shearAt, at + startMomentAt, -1);
    set(at + shearAt, at + shearAt, -flexibility.length);
    set(at + chordAt, at + perNode + deflectionAt, 1);
    set(at + chordAt, at + deflectionAt, -1);
    set(at + chordAt, at + chordAt, -flexibility.length);

    const auto addEnd = [&](std::size_t row, std::size_t node, double perStart, double perEnd) {
        if (joints_[node].hinge) {
            set(row, row, 1);
            return;
        }
        set(row, perNode * node + slopeAt, 1);
        set(row, at + chordAt, -1);
        set(row, at + shearAt, -flexibility.shear);
        set(row, at + startMomentAt, perStart);
        set(row, at + endMomentAt, perEnd);
    };
    addEnd(at + startMomentAt, span, flexibility.start, flexibility.mutual);
    addEnd(at + endMomentAt, span + 1, -flexibility.mutual, -flexibility.end);
}

std::vector<NodeState> Chain::solve(std::span<const PointLoad> nodeLoads,
                                    std::span<const SpanLoad> spanLoads, bool settlement) const {
    std::vector<double> values(perNode * spans_.size() + 2);
    for (std::size_t node = 0; node < joints_.size(); ++node) {
        const Joint& joint = joints_[node];
        const std::size_t at = perNode * node;
        const SpanLoad before = node > 0 && !spanLoads.empty() ? spanLoads[node - 1] : SpanLoad{};
        const SpanLoad after = node < spanLoads.size() ? spanLoads[node] : SpanLoad{};
        const double foot = settlement ? joint.settlement : 0;
        values[at + deflectionAt] = joint.deflection.held()
                                        ? foot
                                        : nodeLoads[node].force + joint.deflection.spring * foot +
                                              before.endShear - after.startShear;
        values[at + slopeAt] = joint.slope.held() ? 0 : nodeLoads[node].moment;
        if (node > 0 && !joint.hinge) {
            values[at - perNode + endMomentAt] = before.endSlope;
        }
        if (node < spans_.size() && !joint.hinge) {
            values[at + startMomentAt] = after.startSlope;
        }
    }
    values = system_.solve(values);
    values.resize(perNode * joints_.size());
    std::vector<NodeState> states(joints_.size());
    for (std::size_t node = 0; node < states.size(); ++node) {
        const auto value = [&](std::size_t k) { return values[perNode * node + k] * units_[k]; };
        states[node] = {value(deflectionAt), value(slopeAt), value(startMomentAt),
                        value(shearAt),      value(chordAt), value(endMomentAt)};
        // The change of units must not cost a held node its last digit.
        if (joints_[node].deflection.held()) {
            states[node].deflection = settlement ? joints_[node].settlement : 0;
        }
    }
    return states;
}

} // namespace batten::beam
