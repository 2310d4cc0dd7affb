#pragma once

#include "ui/beam/sketch.h"
#include "ui/widgets/drawing.h"

namespace batten::ui::beams {

/// The figures of the loads, masses and reactions, and a note of what cannot be seen.
void drawSketchLabels(QPainter& painter, const SketchLayout& layout, const Theme& theme);

/// Such as "↑ 1250 N  ↺ 40 N·m"; what is only rounding noise beside the others is left out.
QString reactionText(const std::vector<beam::Reaction>& reactions, std::size_t support,
                     UnitSystem units);

} // namespace batten::ui::beams
