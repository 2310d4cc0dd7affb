#pragma once

#include "core/beam/analysis.h"
#include "core/solid/motion.h"

namespace batten::solid {

/// Beam theory is trusted if it is within this share of the solid.
inline constexpr double trustedDifference = 0.05;

/// The likeliest reason why the solid and the beam differ.
enum class Cause {
    None,
    Twist,       ///< The load is beside the shear centre.
    Shear,       ///< The beam leaves out shear deformation.
    Sideways,    ///< The section's principal axes are tilted.
    Steps,       ///< Stress cannot follow a sudden change of section.
    Warping,     ///< Supports keep a twisted section from warping.
    TwistIsHeld, ///< By a roller, or by the option.
    Local,       ///< Sections do not stay plane or keep their shape.
    Unsettled,   ///< The solid's own error is too large to tell.
};

inline constexpr Names<Cause, 9> causeNames{{{Cause::None, "none"},
                                             {Cause::Twist, "twist"},
                                             {Cause::Shear, "shear"},
                                             {Cause::Sideways, "sideways"},
                                             {Cause::Steps, "steps"},
                                             {Cause::Warping, "warping"},
                                             {Cause::TwistIsHeld, "twist_is_held"},
                                             {Cause::Local, "local"},
                                             {Cause::Unsettled, "unsettled"}}};

/// The beam's main motion in one case, against the solid's.
struct Verdict {
    beam::Field field = beam::Field::Deflection; ///< Or Twist, or AxialDisplacement.
    double x = 0; ///< Where the motion is largest if they agree, else where they differ most.
    double solid = 0;
    double beam = 0;
    double difference = 0; ///< The largest, as a share of the beam's largest motion.
    Cause cause = Cause::None;

    bool trustsBeam() const { return cause == Cause::None; }
};

/// The part of a motion that a verdict's field names.
double Motion::* partFor(beam::Field field);

/// Judges the cases of one beam. Keeps references to its arguments.
class Judge {
public:
    Judge(const beam::Beam& beam, const beam::Context& context, const Model& model);

    Verdict verdictOn(std::size_t loadCase, const beam::Response& response,
                      const std::vector<Motion>& motions, double errorEstimate);

private:
    Cause causeOfDeflection(std::size_t loadCase, const Verdict& verdict,
                            const std::vector<Motion>& motions);
    Cause causeOfTwist(const Verdict& verdict) const;
    double deflectionWithShear(std::size_t loadCase, double x);

    const beam::Beam& beam_;
    const beam::Context& context_;
    const Model& model_;
    bool hasSteps_ = false;
    bool isTilted_ = false;
    double eccentricity_ = 0; ///< Roughly, the furthest that a centroid is from its shear centre.
    std::optional<beam::Result> withShear_;
};

} // namespace batten::solid
