#pragma once

#include "core/design/result.h"
#include "core/io/study_format.h"

namespace batten::io {

/// What `batten-cli optimize` prints for a member of this length.
StudyOutput designOutput(const design::Design& design, const design::Result& result, double length);

} // namespace batten::io
