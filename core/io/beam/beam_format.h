#pragma once

#include "core/io/study_format.h"

namespace batten::io {

StudyFormat beamFormat();

} // namespace batten::io
