#pragma once

#include "core/beam/analysis.h"
#include "core/design/design.h"

// Sensible first settings, so that a design needs no typing.
namespace batten::design {

/// Zones and bounds round the values that the beam has. Some segment must give the parameter.
Variable suggestVariable(const beam::Beam& beam, Parameter parameter);

/// With sections: the least mass that moves no more than the beam does now, within the allowable
/// stress or else the present one. With stiffness laws: the stiffest for the same material. It has
/// no variables if the beam has nothing to vary.
Design suggestDesign(const beam::Beam& beam, const beam::Context& context,
                     std::span<const beam::CaseResult> cases);

/// Limits that keep the motion and the stress as they are, or the stress as the material allows.
Limits suggestLimits(const beam::Beam& beam, const beam::Context& context,
                     std::span<const beam::CaseResult> cases);

/// The stress that a design is about: the normal stress, unless the member only twists or only von
/// Mises' stress is limited.
beam::Field mainStress(std::span<const beam::CaseResult> cases, const Limits& limits);

/// The motion that a design is about: the deflection, unless the member only stretches or twists,
/// only that is limited, or the first variable is EA or GJ.
beam::Field mainMotion(std::span<const beam::CaseResult> cases, const Design& design);

/// What a limit may be typed as a fraction of: "length", the longest "span" between supports, and
/// the longest "overhang", as far as the beam has them. A cantilever is its own span. Only those
/// that reach into `range` count, if any do.
std::map<std::string, double> namedLengths(const beam::Beam& beam, beam::Range range = {});

} // namespace batten::design
