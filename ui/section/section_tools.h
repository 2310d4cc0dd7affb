#pragma once

#include "ui/widgets/tool_surface.h"

namespace batten::ui {

class SectionEditor;

/// Drags a shape's sizes, or a drawing's vertices, edges, holes and regions.
std::unique_ptr<Tool> sectionSelectTool(SectionEditor& editor);

/// Polygon, rectangle, circle and sheet.
std::vector<std::unique_ptr<Tool>> sectionDrawingTools(SectionEditor& editor);

} // namespace batten::ui
