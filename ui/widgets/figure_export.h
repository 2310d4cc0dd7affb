#pragma once

#include "ui/widgets/drawing.h"

namespace batten::ui {

/// The file dialog's filters for exportFigure.
QString figureFilters();

/// Writes a figure of `size` logical pixels as PNG, SVG or PDF, by the extension. Throws Error.
void exportFigure(const Figure& figure, QSize size, const QString& path);

} // namespace batten::ui
