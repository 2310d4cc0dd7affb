#pragma once

#include "core/design/result.h"
#include "core/io/study_format.h"

namespace batten::io {

/// What `batten-cli optimize` prints for a design of this beam.
StudyOutput designOutput(const design::Design& design, const design::Result& result,
                         const beam::Beam& beam);

} // namespace batten::io
