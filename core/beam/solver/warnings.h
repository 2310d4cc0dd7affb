#pragma once

#include "core/beam/analysis.h"
#include "core/beam/solver/skeleton.h"

namespace batten::beam {

/// What beam theory leaves out of this result, and inputs that have no effect.
Warnings warningsOf(const Beam& beam, const Skeleton& skeleton, const Result& result);

} // namespace batten::beam
