#include "ui/widgets/plot_annotations.h"

#include "ui/widgets/labels.h"

#include <algorithm>
#include <ranges>

namespace batten::ui {
namespace {

constexpr double headerIndent = 8;
constexpr double headerGap = 10;

/// Draws the legend leftward from `right`, and returns where it starts.
double drawLegend(QPainter& painter, const QRectF& header, const PlotContent& content,
                  const Theme& theme) {
    constexpr double sample = 16;
    double right = header.right();
    for (const auto& series : std::views::reverse(content.series)) {
        const QString name = painter.fontMetrics().elidedText(series.name, Qt::ElideRight, 160);
        const double left = right - painter.fontMetrics().horizontalAdvance(name);
        if (name.isEmpty() || left - sample < header.left()) {
            continue;
        }
        painter.setPen(theme.muted);
        painter.drawText(QRectF(left, header.top(), right - left, header.height()),
                         Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, name);
        const QColor colour = seriesColour(series.colour, theme);
        const QPointF end(left - 4, header.center().y());
        if (series.style == PlotContent::Style::Points) {
            painter.setPen(QPen(colour, 6, Qt::SolidLine, Qt::RoundCap));
            painter.drawPoint(end - QPointF(4, 0));
        } else {
            const bool dashed = series.style == PlotContent::Style::Dashed;
            painter.setPen(QPen(colour, dashed ? 1 : 2, dashed ? Qt::DashLine : Qt::SolidLine));
            painter.drawLine(end - QPointF(sample, 0), end);
        }
        right = left - sample - 14;
    }
    return right;
}

QString titleOf(const PlotContent& content) {
    const QString unit = content.showsY ? qs(content.yUnit.symbol) : QString();
    return unit.isEmpty() ? content.title : content.title + ", " + unit;
}

/// Returns the stretch that it leaves empty.
Range drawHeader(QPainter& painter, QRectF header, const PlotContent& content, const Theme& theme) {
    const auto write = [&](const QString& text, const QColor& colour) {
        const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight,
                                                               static_cast<int>(header.width()));
        painter.setPen(colour);
        painter.drawText(header, Qt::AlignVCenter | Qt::TextSingleLine, shown);
        header.setLeft(header.left() + painter.fontMetrics().horizontalAdvance(shown) + headerGap);
    };
    painter.setFont(drawingFont(true));
    write(titleOf(content), theme.ink);
    painter.setFont(drawingFont());
    header.setRight(drawLegend(painter, header, content, theme));
    write(content.note, theme.muted);
    return {header.left(), header.right()};
}

bool crosses(const QPolygonF& curve, const QRectF& box) {
    auto to = std::ranges::lower_bound(curve, box.left(), {}, &QPointF::x);
    to += to == curve.begin() && to != curve.end() ? 1 : 0;
    for (; to != curve.end() && (to - 1)->x() <= box.right(); ++to) {
        const QLineF line(*(to - 1), *to);
        const auto heightAt = [&line](double x, double ifUpright) {
            return line.dx() > 0
                       ? line.pointAt(std::clamp((x - line.x1()) / line.dx(), 0.0, 1.0)).y()
                       : ifUpright;
        };
        const double left = heightAt(box.left(), line.y1());
        const double right = heightAt(box.right(), line.y2());
        if (std::min(left, right) < box.bottom() && std::max(left, right) > box.top()) {
            return true;
        }
    }
    return false;
}

/// Labels may rise into the header where it is empty.
LabelPlacer placerFor(QPainter& painter, const QRectF& area, const PlotContent& content,
                      const PlotFrame& frame, const Theme& theme) {
    const QRectF& data = frame.data;
    LabelPlacer labels(
        painter,
        {QPointF(data.left() + 1, area.top()), QPointF(area.right() - 2, data.bottom() + 2)},
        theme);
    if (!content.title.isEmpty()) {
        const QRectF header(QPointF(area.left() + headerIndent, area.top() + 2), data.topRight());
        const Range empty = drawHeader(painter, header, content, theme);
        labels.keepClear({area.topLeft(), QPointF(empty.low, data.top() - 2)});
        if (empty.high < header.right()) {
            labels.keepClear({QPointF(empty.high, area.top()), data.topRight() - QPointF(0, 2)});
        }
    }
    for (const PlotContent::Series& series : content.series) {
        if (!content.marks.empty() || !content.limits.empty()) {
            labels.avoid(thinnedCurve(series, series.y, frame));
        }
    }
    for (const PlotContent::Limit& limit : content.limits) {
        const Range x = limit.range.value_or(frame.x);
        labels.avoid({frame.toPixel(x.low, limit.y), frame.toPixel(x.high, limit.y)});
    }
    return labels;
}

/// Draws the lines, and returns their labels with the places to anchor them.
std::vector<std::pair<QPointF, QString>> drawLimits(QPainter& painter, const PlotContent& content,
                                                    const PlotFrame& frame, const Theme& theme) {
    const QRectF& data = frame.data;
    std::vector<std::pair<QPointF, QString>> labels;
    painter.setPen(QPen(theme.bad, 1, Qt::DashLine));
    for (const PlotContent::Limit& limit : content.limits) {
        const Range x = limit.range.value_or(frame.x);
        const double left = std::max(frame.xToPixel(x.low), data.left());
        const double right = std::min(frame.xToPixel(x.high), data.right());
        const double y = frame.yToPixel(limit.y);
        if (left < right && y >= data.top() && y <= data.bottom()) {
            painter.drawLine(QLineF(left, y, right, y));
            if (!limit.text.isEmpty()) {
                labels.emplace_back(QPointF(left + 0.75 * (right - left), y), limit.text);
            }
        }
    }
    return labels;
}

} // namespace

void LabelPlacer::place(QPointF anchor, std::initializer_list<Qt::Alignment> sides,
                        const QString& text, const QColor& colour) {
    const QRectF dot(anchor - QPointF(2, 2), QSizeF(4, 4));
    std::optional<QRectF> best;
    for (const Qt::Alignment side : sides) {
        const QRectF box = labelBox(painter_.font(), anchor, side, text, room_);
        const auto covers = [&box](const QRectF& other) { return other.intersects(box); };
        if (covers(dot) || std::ranges::any_of(taken_, covers)) {
            continue;
        }
        if (std::ranges::none_of(curves_,
                                 [&](const QPolygonF& one) { return crosses(one, box); })) {
            best = box;
            break;
        }
        best = best.value_or(box);
    }
    if (best) {
        taken_.push_back(*best);
        placed_.push_back(*best);
        drawLabel(painter_, *best, text, colour, theme_);
    }
}

Range headerEnds(const PlotContent& content) {
    const double title =
        headerIndent + QFontMetricsF(drawingFont(true)).horizontalAdvance(titleOf(content));
    return {title,
            title + headerGap + QFontMetricsF(drawingFont()).horizontalAdvance(content.note)};
}

QColor seriesColour(int index, const Theme& theme) {
    if (index < 0) {
        return index == PlotContent::badColour ? theme.bad : theme.muted;
    }
    return theme.series[index % theme.series.size()];
}

std::vector<QRectF> drawAnnotations(QPainter& painter, const QRectF& area,
                                    const PlotContent& content, const PlotFrame& frame,
                                    const Theme& theme) {
    const QRectF& data = frame.data;
    painter.setRenderHint(QPainter::Antialiasing);
    LabelPlacer labels = placerFor(painter, area, content, frame, theme);
    painter.setFont(drawingFont());
    // The lines go under every label, but the marks' labels choose their places first.
    const auto limitLabels = drawLimits(painter, content, frame, theme);
    for (const PlotContent::Mark& mark : content.marks) {
        const QPointF at = frame.toPixel(mark.x, mark.y);
        if (!data.adjusted(-1, -1, 1, 1).contains(at)) {
            continue;
        }
        const QColor colour = seriesColour(mark.colour, theme);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(at, 3, 3);
        // Outward first, where the curve is not; then inward, where the plot has room.
        const bool high = at.y() < data.center().y();
        const Qt::Alignment out = high ? Qt::AlignTop : Qt::AlignBottom;
        const Qt::Alignment in = high ? Qt::AlignBottom : Qt::AlignTop;
        labels.place(
            at, {out, in, Qt::AlignRight, Qt::AlignLeft, in | Qt::AlignRight, in | Qt::AlignLeft},
            mark.text.isEmpty() ? formatted(mark.y, content.yUnit) : mark.text, theme.ink);
    }
    for (const auto& [at, text] : limitLabels) {
        labels.place(at, {Qt::AlignTop, Qt::AlignBottom}, text, theme.bad);
    }
    painter.setPen(theme.muted);
    painter.drawText(data, Qt::AlignCenter | Qt::TextWordWrap, content.message);
    return labels.placed();
}

} // namespace batten::ui
