#pragma once

#include "ui/beam/sketch.h"
#include "ui/widgets/drawing.h"

namespace batten::ui::beams {

struct SketchStyle {
    std::optional<Item> selected;
    bool labelled = true;
    /// Of a mode's swing, from −1 to 1.
    double swing = 1;
};

void drawSketch(QPainter& painter, const SketchLayout& layout, const SketchStyle& style,
                const Theme& theme);

/// One support, load, hinge, mass or station of `beam`, on the layout's member.
void drawItem(QPainter& painter, const SketchLayout& layout, const beam::Beam& beam,
              const Item& item, const QColor& colour, const Theme& theme);

/// A plot with the beam's x axis and nothing in it.
PlotContent sketchPlot(const Sketch& sketch);

Figure sketchFigure(Sketch sketch, PlotContent plot, std::optional<Range> view = {});

} // namespace batten::ui::beams
