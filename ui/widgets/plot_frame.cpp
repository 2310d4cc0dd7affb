#include "ui/widgets/plot_frame.h"

#include <algorithm>
#include <cmath>

namespace batten::ui {
namespace {

constexpr double leftMargin = 62;
constexpr double rightMargin = 34;
constexpr double xAxisHeight = 34;
constexpr double labelRoom = 8;

/// Gathers the least and greatest of finite values.
struct Extent {
    Range range{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};

    void add(double value) {
        if (std::isfinite(value)) {
            range = {std::min(range.low, value), std::max(range.high, value)};
        }
    }

    /// Never empty, even for no values or equal ones.
    Range opened() const {
        if (range.low > range.high) {
            return {0, 1};
        }
        const double size = std::max(std::abs(range.low), std::abs(range.high));
        const double margin = size > 1e-200 ? size / 10 : 1;
        return range.size() > 1e-9 * size && size > 1e-200
                   ? range
                   : Range{range.low - margin, range.high + margin};
    }
};

Range automaticY(const PlotContent& content, Range x, double height) {
    Extent extent;
    const auto add = [&](double y) { extent.add(content.logarithmicY ? std::log10(y) : y); };
    for (const PlotContent::Series& series : content.series) {
        const auto [first, last] = samplesInView(series, x);
        for (std::size_t i = first; i < last; ++i) {
            add(series.y[i]);
            if (!series.lowerY.empty()) {
                add(series.lowerY[i]);
            }
        }
    }
    for (const PlotContent::Mark& mark : content.marks) {
        if (mark.x >= x.low && mark.x <= x.high) {
            add(mark.y);
        }
    }
    for (const PlotContent::Limit& limit : content.limits) {
        add(limit.y);
    }
    if (content.includesZero && !content.logarithmicY) {
        add(0);
    }
    Range y = extent.opened();
    const double room = y.size() * labelRoom / std::max(height - 2 * labelRoom, labelRoom);
    y = {y.low - room, y.high + room};
    return content.logarithmicY ? Range{std::pow(10.0, y.low), std::pow(10.0, y.high)} : y;
}

} // namespace

std::pair<std::size_t, std::size_t> samplesInView(const PlotContent::Series& series, Range x) {
    const std::size_t first = std::ranges::lower_bound(series.x, x.low) - series.x.begin();
    const std::size_t last = std::ranges::upper_bound(series.x, x.high) - series.x.begin();
    return {first > 0 ? first - 1 : 0, std::min({last + 1, series.x.size(), series.y.size()})};
}

Range wholeX(const PlotContent& content) {
    Extent extent;
    if (content.xRange) {
        extent.add(content.xRange->low);
        extent.add(content.xRange->high);
        return extent.opened();
    }
    for (const PlotContent::Series& series : content.series) {
        if (!series.x.empty()) {
            extent.add(series.x.front());
            extent.add(series.x.back());
        }
    }
    return extent.opened();
}

PlotFrame PlotFrame::of(const PlotContent& content, const QRectF& area, std::optional<Range> view) {
    PlotFrame frame;
    frame.data = area.adjusted(leftMargin, content.title.isEmpty() ? 2 : plotHeaderHeight,
                               -rightMargin, content.showsXAxis ? -xAxisHeight : -3);
    frame.x = view.value_or(wholeX(content));
    const bool given = content.yRange && content.yRange->size() > 0;
    frame.y = given ? *content.yRange : automaticY(content, frame.x, frame.data.height());
    frame.logarithmicY = content.logarithmicY;
    return frame;
}

double PlotFrame::xToPixel(double value) const {
    return data.left() + (value - x.low) / x.size() * data.width();
}

double PlotFrame::xAt(double pixel) const {
    return x.low + (pixel - data.left()) / data.width() * x.size();
}

double PlotFrame::yToPixel(double value) const {
    const double share = logarithmicY
                             ? std::log(std::max(value / y.low, 1e-3)) / std::log(y.high / y.low)
                             : (value - y.low) / y.size();
    return data.bottom() - share * data.height();
}

double PlotFrame::yAt(double pixel) const {
    const double share = (data.bottom() - pixel) / data.height();
    return logarithmicY ? y.low * std::pow(y.high / y.low, share) : y.low + share * y.size();
}

QPolygonF thinnedCurve(const PlotContent::Series& series, const std::vector<double>& y,
                       const PlotFrame& frame) {
    const auto [first, last] = samplesInView(series, frame.x);
    const auto column = [&](std::size_t i) { return std::floor(frame.xToPixel(series.x[i])); };
    QPolygonF curve;
    for (std::size_t start = first, end = first; start < last; start = end) {
        std::size_t lowest = start;
        std::size_t highest = start;
        for (const double here = column(end++); end < last && column(end) == here; ++end) {
            lowest = y[end] < y[lowest] ? end : lowest;
            highest = y[end] > y[highest] ? end : highest;
        }
        std::size_t previous = last;
        for (const std::size_t i :
             {start, std::min(lowest, highest), std::max(lowest, highest), end - 1}) {
            if (std::exchange(previous, i) != i && std::isfinite(y[i])) {
                curve.append(frame.toPixel(series.x[i], y[i]));
            }
        }
    }
    return curve;
}

} // namespace batten::ui
