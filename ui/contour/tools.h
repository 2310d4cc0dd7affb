#pragma once

#include "core/project/contour_study.h"
#include "ui/widgets/tool_surface.h"

namespace batten::ui {

class ContourEditor;

inline constexpr auto selectToolId = "selectTool";
inline constexpr auto drawToolId = "drawTool";
inline constexpr auto stiffnessToolId = "stiffnessTool";
inline constexpr auto calibrateToolId = "calibrateTool";
inline constexpr auto levelToolId = "levelTool";
inline constexpr auto originToolId = "originTool";
inline constexpr auto moveBlueprintToolId = "moveBlueprintTool";

/// How far, in pixels, an end's tangent handle lies from it at the curve's mean speed.
inline constexpr double tangentHandleLength = 44;

std::unique_ptr<Tool> makeSelectTool(ContourEditor& editor);
std::unique_ptr<Tool> makeDrawTool(ContourEditor& editor);
std::unique_ptr<Tool> makeStiffnessTool(ContourEditor& editor);
std::vector<std::unique_ptr<Tool>> makeBlueprintTools(ContourEditor& editor);

} // namespace batten::ui
