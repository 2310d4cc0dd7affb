#pragma once

#include "ui/shell/study_kind.h"

namespace batten::ui {

/// Every kind of study with its pages, and the importer. This is where editors are registered.
Workbench workbench();

} // namespace batten::ui
