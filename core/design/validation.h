#pragma once

#include "core/beam/beam.h"
#include "core/design/design.h"

namespace batten::design {

/// The work of a step grows with supports times zones.
inline constexpr std::size_t maxJoints = 500;
inline constexpr int mostIterations = 100'000;

/// Throws Error, naming the key, unless the design suits this beam and its values are in range.
void validate(const Design& design, const beam::Beam& beam);

} // namespace batten::design
