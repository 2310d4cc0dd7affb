#pragma once

#include "ui/shell/study_kind.h"

namespace batten::ui {

StudyKind beamKind();

} // namespace batten::ui
