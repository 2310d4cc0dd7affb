#pragma once

#include "core/beam/solver/solution.h"

// Follows a field along the member.
namespace batten::beam {

Extremes extremesOf(const Solution& solution, Field field, Range range);

std::vector<Vec2> diagramOf(const Solution& solution, Field field, Range range, int columns);

} // namespace batten::beam
