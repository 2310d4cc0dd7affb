#pragma once

#include "core/io/study_format.h"

namespace batten::io {

StudyFormat contourFormat();

} // namespace batten::io
