#include "core/solid/verdict.h"

#include <algorithm>

namespace batten::solid {
namespace {

double largestOf(const beam::Response& response, beam::Field field) {
    return response.has(field) ? std::abs(response.extremes(field).largest().value) : 0;
}

/// Deflection, unless it is slight beside what twist or stretching moves.
beam::Field mainFieldOf(const beam::Response& response, double size) {
    const double bending = 5 * largestOf(response, beam::Field::Deflection);
    const double twisting = size / 2 * largestOf(response, beam::Field::Twist);
    const double stretching = largestOf(response, beam::Field::AxialDisplacement);
    return bending >= std::max(twisting, stretching) ? beam::Field::Deflection
           : twisting > stretching                   ? beam::Field::Twist
                                                     : beam::Field::AxialDisplacement;
}

} // namespace

double Motion::* partFor(beam::Field field) {
    return field == beam::Field::Deflection ? &Motion::deflection
           : field == beam::Field::Twist    ? &Motion::twist
                                            : &Motion::axial;
}

Judge::Judge(const beam::Beam& beam, const beam::Context& context, const Model& model)
    : beam_(beam), context_(context), model_(model) {
    const std::vector<Piece>& pieces = model.mesh.pieces;
    hasSteps_ = std::ranges::adjacent_find(pieces, isStep) != pieces.end();
    for (const beam::Segment& segment : beam.segments) {
        const beam::Section& section = *segment.section;
        if (!segment.hasShape()) {
            const beam::DrawnSection& drawn =
                context.sections.at({section.study, segment.material});
            const Vec2 offset = drawn.shearCentre.value_or(drawn.centroid) - drawn.centroid;
            eccentricity_ = std::max(eccentricity_, std::abs(offset.x));
            isTilted_ = isTilted_ || std::abs(std::sin(2 * drawn.principalAngle)) > 0.01;
        } else if (section.start.kind == ShapeKind::Channel) {
            eccentricity_ = std::max(eccentricity_, 0.6 * section.start[Size::Width]);
        }
    }
}

Verdict Judge::verdictOn(std::size_t loadCase, const beam::Response& response,
                         const std::vector<Motion>& motions, double errorEstimate) {
    Verdict peak{mainFieldOf(response, model_.mesh.largestSize())};
    Verdict worst = peak;
    const auto part = partFor(peak.field);
    const double scale = largestOf(response, peak.field);
    if (scale == 0) {
        return peak;
    }
    // The leftmost of equals wins, whichever way they are rounded.
    constexpr double clearly = 1.0001;
    for (const Motion& motion : motions) {
        Verdict here{peak.field, motion.x, motion.*part, response.value(peak.field, motion.x)};
        here.difference = std::abs(here.solid - here.beam) / scale;
        peak = std::abs(here.solid) > clearly * std::abs(peak.solid) ? here : peak;
        worst = here.difference > clearly * worst.difference ? here : worst;
    }
    if (errorEstimate >
        std::clamp(std::abs(worst.difference - trustedDifference), trustedDifference / 2, 0.5)) {
        worst.cause = Cause::Unsettled;
        return worst;
    }
    if (worst.difference <= trustedDifference) {
        peak.difference = worst.difference;
        return peak;
    }
    worst.cause = worst.field == beam::Field::Deflection
                      ? causeOfDeflection(loadCase, worst, motions)
                  : worst.field == beam::Field::Twist ? causeOfTwist(worst)
                  : hasSteps_                         ? Cause::Steps
                                                      : Cause::Local;
    return worst;
}

// A cause is named if it accounts for about half of the gap.
Cause Judge::causeOfDeflection(std::size_t loadCase, const Verdict& verdict,
                               const std::vector<Motion>& motions) {
    const double gap = std::abs(verdict.solid - verdict.beam);
    const double byTwist = eccentricity_ * largestOf(motions, &Motion::twist);
    const double byShear = gap - std::abs(verdict.solid - deflectionWithShear(loadCase, verdict.x));
    if (isTilted_ && largestOf(motions, &Motion::sideways) > std::max(gap, byTwist)) {
        return Cause::Sideways;
    }
    if (std::max(byTwist, byShear) > 0.45 * gap) {
        return byTwist > byShear ? Cause::Twist : Cause::Shear;
    }
    return hasSteps_ && std::abs(verdict.solid) > std::abs(verdict.beam) ? Cause::Steps
                                                                         : Cause::Local;
}

Cause Judge::causeOfTwist(const Verdict& verdict) const {
    if (model_.holdsTwist || model_.rollersHoldTwist) {
        return Cause::TwistIsHeld;
    }
    return std::abs(verdict.solid) < std::abs(verdict.beam) ? Cause::Warping
           : hasSteps_                                      ? Cause::Steps
                                                            : Cause::Local;
}

double Judge::deflectionWithShear(std::size_t loadCase, double x) {
    if (!withShear_) {
        beam::Beam sheared = beam_;
        sheared.shearDeformation = true;
        sheared.modes = 0;
        try {
            withShear_ = beam::solve(sheared, context_);
        } catch (const Error&) {
            // The shear deflection of a pointed tip can be infinite.
            sheared.shearDeformation = beam_.shearDeformation;
            withShear_ = beam::solve(sheared, context_);
        }
    }
    return withShear_->cases[loadCase].response.value(beam::Field::Deflection, x);
}

} // namespace batten::solid
