#include "ui/widgets/plot_annotations.h"

#include "ui/widgets/labels.h"

#include <algorithm>

namespace batten::ui {
namespace {

/// Draws the legend leftward from `right`, and returns where it starts.
double drawLegend(QPainter& painter, const QRectF& header, const PlotContent& content,
                  const Theme& theme) {
    constexpr double sample = 16;
    double right = header.right();
    for (auto series = content.series.rbegin(); series != content.series.rend(); ++series) {
        const QString name = painter.fontMetrics().elidedText(series->name, Qt::ElideRight, 160);
        const double left = right - painter.fontMetrics().horizontalAdvance(name);
        if (name.isEmpty() || left - sample < header.left()) {
            continue;
        }
        painter.setPen(theme.muted);
        painter.drawText(QRectF(left, header.top(), right - left, header.height()),
                         Qt::AlignVCenter | Qt::TextDontClip | Qt::TextSingleLine, name);
        const QColor colour = seriesColour(series->colour, theme);
        const QPointF end(left - 4, header.center().y());
        if (series->style == PlotContent::Style::Points) {
            painter.setPen(QPen(colour, 6, Qt::SolidLine, Qt::RoundCap));
            painter.drawPoint(end - QPointF(4, 0));
        } else {
            const bool dashed = series->style == PlotContent::Style::Dashed;
            painter.setPen(QPen(colour, dashed ? 1 : 2, dashed ? Qt::DashLine : Qt::SolidLine));
            painter.drawLine(end - QPointF(sample, 0), end);
        }
        right = left - sample - 14;
    }
    return right;
}

void drawHeader(QPainter& painter, QRectF header, const PlotContent& content, const Theme& theme) {
    const auto write = [&](const QString& text, const QColor& colour) {
        const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight,
                                                               static_cast<int>(header.width()));
        painter.setPen(colour);
        painter.drawText(header, Qt::AlignVCenter | Qt::TextSingleLine, shown);
        header.setLeft(header.left() + painter.fontMetrics().horizontalAdvance(shown) + 10);
    };
    const QString unit = content.showsY ? qs(content.yUnit.symbol) : QString();
    painter.setFont(drawingFont(true));
    write(unit.isEmpty() ? content.title : content.title + ", " + unit, theme.ink);
    painter.setFont(drawingFont());
    header.setRight(drawLegend(painter, header, content, theme));
    write(content.note, theme.muted);
}

} // namespace

void LabelPlacer::place(QPointF anchor, std::initializer_list<Qt::Alignment> sides,
                        const QString& text, const QColor& colour) {
    const QRectF dot(anchor - QPointF(2, 2), QSizeF(4, 4));
    for (const Qt::Alignment side : sides) {
        const QRectF box = labelBox(painter_.font(), anchor, side, text, room_);
        const auto covers = [&box](const QRectF& other) { return other.intersects(box); };
        if (!covers(dot) && std::ranges::none_of(taken_, covers)) {
            taken_.push_back(box);
            drawLabel(painter_, box, text, colour, theme_);
            return;
        }
    }
}

QColor seriesColour(int index, const Theme& theme) {
    if (index < 0) {
        return index == PlotContent::badColour ? theme.bad : theme.muted;
    }
    return theme.series[index % theme.series.size()];
}

void drawAnnotations(QPainter& painter, const QRectF& area, const PlotContent& content,
                     const PlotFrame& frame, const Theme& theme) {
    const QRectF& data = frame.data;
    painter.setRenderHint(QPainter::Antialiasing);
    if (!content.title.isEmpty()) {
        drawHeader(painter, {QPointF(area.left() + 8, area.top() + 2), data.topRight()}, content,
                   theme);
    }
    painter.setFont(drawingFont());
    const QRectF room = data.adjusted(1, -1, area.right() - data.right() - 2, 1);
    LabelPlacer labels(painter, room, theme);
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
        labels.place(at,
                     {high ? Qt::AlignTop : Qt::AlignBottom, high ? Qt::AlignBottom : Qt::AlignTop,
                      Qt::AlignRight, Qt::AlignLeft},
                     mark.text.isEmpty() ? formatted(mark.y, content.yUnit) : mark.text, theme.ink);
    }
    for (const PlotContent::Limit& limit : content.limits) {
        const Range x = limit.range.value_or(frame.x);
        const double left = std::max(frame.xToPixel(x.low), data.left());
        const QPointF right(std::min(frame.xToPixel(x.high), data.right()),
                            frame.yToPixel(limit.y));
        if (left < right.x() && right.y() >= data.top() && right.y() <= data.bottom()) {
            painter.setPen(QPen(theme.bad, 1, Qt::DashLine));
            painter.drawLine(QPointF(left, right.y()), right);
            if (!limit.text.isEmpty()) {
                labels.place({left + 0.75 * (right.x() - left), right.y()},
                             {Qt::AlignTop, Qt::AlignBottom}, limit.text, theme.bad);
            }
        }
    }
    painter.setPen(theme.muted);
    painter.drawText(data, Qt::AlignCenter | Qt::TextWordWrap, content.message);
}

} // namespace batten::ui
