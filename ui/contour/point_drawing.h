#pragma once

#include "ui/contour/trace.h"
#include "ui/widgets/drawing.h"

namespace batten::ui {

/// Handles over the curve if there is room for them, and else dots under it. `selected` rises.
void drawPoints(QPainter& painter, const contour::Contour& contour,
                std::span<const std::size_t> selected, const Lens& lens, const Theme& theme,
                const std::function<void()>& drawCurve);

} // namespace batten::ui
