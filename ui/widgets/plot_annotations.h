#pragma once

#include "ui/widgets/drawing.h"
#include "ui/widgets/plot_frame.h"

namespace batten::ui {

QColor seriesColour(int index, const Theme& theme);

/// Draws what a plot says in words: title, legend, limits, marks and message. Labels keep clear of
/// each other.
void drawAnnotations(QPainter& painter, const QRectF& area, const PlotContent& content,
                     const PlotFrame& frame, const Theme& theme);

} // namespace batten::ui
