#pragma once

#include "core/project/units.h"

#include <QString>

#include <functional>
#include <optional>
#include <vector>

namespace batten::ui {

struct Range {
    double low = 0;
    double high = 1;

    double size() const { return high - low; }
    bool operator==(const Range&) const = default;
};

/// What a plot shows, in stored units. Colours are indices into the theme's series, so one content
/// serves the screen and the paper.
struct PlotContent {
    static constexpr int mutedColour = -1;
    static constexpr int badColour = -2;

    enum class Style { Line, Filled, Dashed, Points, LineAndPoints };

    struct Series {
        QString name;          ///< Named series get a legend.
        std::vector<double> x; ///< Ascending; a jump repeats its x. Give all: drawing thins them.
        std::vector<double> y;
        int colour = 0;
        Style style = Style::Line;
        std::vector<double> lowerY; ///< If given, the band between it and y is filled.
    };

    /// A dot with a label, as at an extreme. With no text, the label is the value.
    struct Mark {
        double x = 0;
        double y = 0;
        QString text;
        int colour = 0;
    };

    /// A dashed level, over `range` or the whole plot.
    struct Limit {
        double y = 0;
        QString text;
        std::optional<Range> range;
    };

    QString title;
    QString note; ///< Beside the title: the sign convention.
    Unit yUnit;
    QString xTitle;
    Unit xUnit;
    std::vector<Series> series;
    std::vector<Mark> marks;
    std::vector<Limit> limits;
    std::vector<double> guides;  ///< Faint verticals, as at supports.
    std::optional<Range> xRange; ///< By default, that of the data.
    std::optional<Range> yRange; ///< By default, that of the data in view, with room for labels.
    bool includesZero = true;
    bool logarithmicY = false;
    bool showsY = true;     ///< False for a sketch that only shares the x axis.
    bool showsXAxis = true; ///< False above another plot with the same axis.
    QString message;        ///< Shown in the middle, as when there is no result.
    /// The text at the cursor. By default, each series' value there.
    std::function<QString(double x)> readout;
};

} // namespace batten::ui
