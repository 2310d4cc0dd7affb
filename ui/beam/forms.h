#pragma once

#include "ui/beam/items.h"

namespace batten::ui {
class BeamEditor;
}

// The properties panel.
namespace batten::ui::beams {

/// All of it: the selected item or else the member and its load case, and then the results.
void describeBeam(BeamEditor& editor);

void describeItem(BeamEditor& editor, const Item& item);
void describeResults(BeamEditor& editor);

} // namespace batten::ui::beams
