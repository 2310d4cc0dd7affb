#pragma once

#include "core/beam/analysis.h"
#include "core/beam/solver/skeleton.h"

namespace batten::beam {

/// The lowest bending modes. Throws Error.
std::vector<Mode> findModes(const Skeleton& skeleton, std::span<const PointMass> masses, int count,
                            const Progress& progress);

} // namespace batten::beam
