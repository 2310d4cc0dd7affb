#pragma once

#include "ui/widgets/data_table.h"

namespace batten::ui {

class ContourEditor;

FieldRules coordinateRules();
FieldRules stiffnessRules();

/// A row for each point of the editor's contour as it is now.
TableSource pointTable(ContourEditor& editor);

} // namespace batten::ui
