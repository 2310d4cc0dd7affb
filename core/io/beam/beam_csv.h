#pragma once

#include "core/beam/analysis.h"
#include "core/project/units.h"

namespace batten::io {

/// One table: every case's fields at the beam's `stations`. If it lists none, at the segment ends,
/// supports, hinges and loads, and at even steps between.
std::string beamResultsCsv(const beam::Beam& beam, const beam::Result& result, UnitSystem units,
                           char separator = ',');

} // namespace batten::io
