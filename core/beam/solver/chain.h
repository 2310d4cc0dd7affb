#pragma once

#include "core/beam/solver/skeleton.h"
#include "core/numerics/banded.h"

namespace batten::beam {

/// How the stretch between two nodes gives way. With ξ running from 0 to 1 along it:
struct SpanFlexibility {
    double length = 0;
    double start = 0;  ///< ∫(1 − ξ)²/EI dx
    double mutual = 0; ///< ∫ξ(1 − ξ)/EI dx
    double end = 0;    ///< ∫ξ²/EI dx
    double shear = 0;  ///< The mean of 1/GAs.
};

/// What a span's own loads do to it when it is simply supported.
struct SpanLoad {
    double startSlope = 0;
    double endSlope = 0;
    double startShear = 0;
    double endShear = 0;
};

struct PointLoad {
    double force = 0;
    double moment = 0;
};

/// The unknowns at a node, and of the span to its right.
struct NodeState {
    double deflection = 0;
    double slope = 0; ///< Of the support alone, at a hinge.
    double startMoment = 0;
    double shear = 0; ///< What the end moments add to the simply supported span's.
    double chordSlope = 0;
    double endMoment = 0;
};

/// The equations of spans joined at nodes. Forces are unknowns beside displacements, so no span's
/// stiffness is ever formed: a very short span or a very soft spring costs no digits.
class Chain {
public:
    Chain(std::vector<Joint> joints, std::vector<SpanFlexibility> spans);

    const std::vector<Joint>& joints() const { return joints_; }
    const std::vector<SpanFlexibility>& spans() const { return spans_; }

    /// `spanLoads` may be empty.
    std::vector<NodeState> solve(std::span<const PointLoad> nodeLoads,
                                 std::span<const SpanLoad> spanLoads, bool settlement) const;

private:
    void chooseUnits();
    void addJoint(std::size_t node);
    void addSpan(std::size_t span);
    void set(std::size_t row, std::size_t column, double value);

    std::vector<Joint> joints_;
    std::vector<SpanFlexibility> spans_;
    std::array<double, 6> units_{}; ///< Of each unknown, chosen to make them alike in size.
    BandedSystem system_;
};

} // namespace batten::beam
