#pragma once

#include "core/design/search.h"

namespace batten::design {

/// Spends the beam's material so that every zone that is free to change has the same stress at its
/// middle; in a linear profile, at each zone end. A stiffness equalises strain, curvature or twist
/// rate instead. The task's limits are checked but do not steer it.
Outcome equaliseStress(const Problem& problem, const Task& task, beam::Field stress,
                       const Monitor& monitor);

} // namespace batten::design
