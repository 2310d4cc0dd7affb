#pragma once

#include "ui/beam/handles.h"
#include "ui/widgets/tool_surface.h"

namespace batten::ui {
class BeamEditor;
}

namespace batten::ui::beams {

inline const QString selectToolId = QStringLiteral("select");

/// Selects, drags and nudges what `view` shows on `surface`.
std::unique_ptr<Tool> makeSelectTool(BeamEditor& editor, ToolSurface& surface,
                                     const Draggable& view);

/// The palette: a tool for each thing that can be put on the member, in groups.
std::vector<std::vector<std::unique_ptr<Tool>>> makePaletteTools(BeamEditor& editor);

/// Lets a palette button be dragged onto the member, as well as clicked.
void allowDropping(QWidget* button, QAction* action, QWidget* member);

/// A figure beside the pointer.
void drawTag(QPainter& painter, const QWidget& surface, QPointF at, const QString& text);

} // namespace batten::ui::beams
