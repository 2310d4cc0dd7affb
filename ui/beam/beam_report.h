#pragma once

#include "core/base/progress.h"
#include "core/project/project.h"

namespace batten::ui {

class Report;

void reportBeam(Report& report, const Study& study, const Project& project,
                const Progress& progress);

} // namespace batten::ui
