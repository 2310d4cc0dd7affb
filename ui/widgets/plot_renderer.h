#pragma once

#include "ui/widgets/drawing.h"
#include "ui/widgets/plot_frame.h"

#include <memory>

namespace batten::ui {

/// Draws plots with QCustomPlot, whose header is slow to compile and stays behind this class.
class PlotRenderer {
public:
    PlotRenderer();
    ~PlotRenderer();

    /// Draws into the whole of a device, whose origin is the frame's. Returns the labels' boxes.
    std::vector<QRectF> draw(QPaintDevice& device, QSize size, const PlotContent& content,
                             const PlotFrame& frame, const Theme& theme);

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

/// A plot as vectors, for export and the report. It must be drawn on the UI thread.
Figure plotFigure(PlotContent content, std::optional<Range> view = {});

} // namespace batten::ui
