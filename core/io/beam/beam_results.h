#pragma once

#include "core/beam/analysis.h"
#include "core/io/study_format.h"

namespace batten::io {

/// The command line refuses to list more than this many stations times cases.
inline constexpr std::size_t maxListedStations = 1'100'000;

/// What `batten-cli solve` prints for a beam. Throws Error if that is too much.
StudyOutput beamOutput(const beam::Beam& beam, const beam::Result& result);

} // namespace batten::io
