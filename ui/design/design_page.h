#pragma once

#include "ui/shell/study_kind.h"

namespace batten::ui {

/// The Design tab of a beam study, and its part of the report.
StudyPage designPage();

} // namespace batten::ui
