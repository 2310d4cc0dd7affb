#pragma once

#include "ui/report/report.h"
#include "ui/shell/study_kind.h"

namespace batten::ui {

/// Solves every study and describes it. A study that cannot be solved is reported with the cause,
/// which is also added to `faults`.
Report projectReport(const Project& project, const QString& title, UnitSystem units,
                     const Workbench& workbench, std::vector<std::string>& faults,
                     const Progress& progress = {});

} // namespace batten::ui
