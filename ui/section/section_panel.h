#pragma once

// The rows of a section's properties panel.
namespace batten::ui {

class SectionEditor;

/// The shape or the selection, and the materials.
void describeDrawing(SectionEditor& editor);

void describeResults(SectionEditor& editor);

/// The choice of element.
void describeAdvanced(SectionEditor& editor);

} // namespace batten::ui
