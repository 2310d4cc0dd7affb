#pragma once

#include "core/design/search.h"

namespace batten::design {

/// Whether some design meets one limit when there are no others.
using CanMeet = std::function<bool(const Limit& limit)>;

/// Fills in why a run stopped, and adds the warnings about its limits.
void explain(Result& result, const Outcome& outcome, Goal goal, const CanMeet& canMeet);

} // namespace batten::design
