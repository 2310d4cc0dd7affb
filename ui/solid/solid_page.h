#pragma once

#include "ui/shell/study_kind.h"

namespace batten::ui {

/// The Solid tab of a beam study, and its part of the report.
StudyPage solidPage();

} // namespace batten::ui
