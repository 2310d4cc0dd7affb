#pragma once

#include "ui/widgets/plot_content.h"

#include <QPolygonF>

namespace batten::ui {

inline constexpr double plotHeaderHeight = 19;

/// Where a plot's data lie in pixels. Left and right margins are the same for every plot, so plots
/// of one width share their x axis.
struct PlotFrame {
    QRectF data;
    Range x;
    Range y;
    bool logarithmicY = false;

    /// The frame of `content` drawn in `area`, showing `view` or else all of x.
    static PlotFrame of(const PlotContent& content, const QRectF& area,
                        std::optional<Range> view = {});

    double xToPixel(double value) const;
    double yToPixel(double value) const;
    double xAt(double pixel) const;
    double yAt(double pixel) const;
    QPointF toPixel(double xValue, double yValue) const {
        return {xToPixel(xValue), yToPixel(yValue)};
    }
};

/// All of a plot's x.
Range wholeX(const PlotContent& content);

/// The half-open range of samples within `x`, and one more on each side.
std::pair<std::size_t, std::size_t> samplesInView(const PlotContent::Series& series, Range x);

/// The series in pixels with `y` as its values. Each column of pixels keeps its first, lowest,
/// highest and last sample, so peaks and jumps survive.
QPolygonF thinnedCurve(const PlotContent::Series& series, const std::vector<double>& y,
                       const PlotFrame& frame);

} // namespace batten::ui
