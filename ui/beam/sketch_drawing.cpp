#include "ui/beam/sketch_drawing.h"

#include "ui/beam/diagrams.h"
#include "ui/beam/sketch_labels.h"
#include "ui/beam/symbols.h"
#include "ui/widgets/plot_renderer.h"

#include <algorithm>

namespace batten::ui::beams {
namespace {

/// How far the member is drawn from its place at x, in pixels.
using Lift = std::function<double(double x)>;

Lift liftOf(const Sketch& sketch, double swing) {
    if (sketch.shown.kind != Shown::Kind::Mode || !sketch.outcome) {
        return {};
    }
    const auto shapes = casesShown(*sketch.outcome, sketch.shown);
    if (shapes.empty()) {
        return {};
    }
    constexpr double amplitude = 26;
    return [swing, shape = shapes.front().response,
            length = sketch.outcome->member->length()](double x) {
        return -amplitude * swing *
               shape.value(beam::Field::Deflection, std::clamp(x, 0.0, length));
    };
}

/// Past the margins, so that a member that goes on out of view shows no end.
Range drawnStretch(const SketchLayout& layout) {
    const PlotFrame& frame = layout.frame();
    return {frame.xAt(frame.data.left() - 70), frame.xAt(frame.data.right() + 40)};
}

/// The upper and lower edges of the segments from `first` to `last`, as far as they are in view.
std::array<QPolygonF, 2> edgeLines(const SketchLayout& layout, std::size_t first, std::size_t last,
                                   const Lift& lift) {
    std::array<QPolygonF, 2> lines;
    auto& [upper, lower] = lines;
    const Range view = drawnStretch(layout);
    for (std::size_t i = first; i <= last; ++i) {
        const double start = layout.boundaries()[i];
        const double length = layout.beam().segments[i].length;
        const double from = std::max(start, view.low);
        const double to = std::min(start + length, view.high);
        const double width = layout.pixel(to) - layout.pixel(from);
        const int steps = lift ? 1 + static_cast<int>(width / 6) : 1;
        for (int step = 0; from < to && step <= steps; ++step) {
            const double x = from + (to - from) * step / steps;
            const Edges edges = layout.edges(i, (x - start) / length);
            const QPointF shift(layout.pixel(x), lift ? lift(x) : 0);
            // Segments finer than a pixel show as the deepest of them.
            if (width < 2 && upper.size() > 1 && shift.x() - upper.back().x() < 1) {
                upper.back().ry() = std::min(upper.back().y(), edges.top + shift.y());
                lower.back().ry() = std::max(lower.back().y(), edges.bottom + shift.y());
            } else {
                upper << QPointF(0, edges.top) + shift;
                lower << QPointF(0, edges.bottom) + shift;
            }
        }
    }
    return lines;
}

void drawBody(QPainter& painter, std::array<QPolygonF, 2> lines, const QColor& fill,
              const QPen& pen) {
    if (lines[0].isEmpty()) {
        return;
    }
    std::reverse(lines[1].begin(), lines[1].end());
    QPolygonF outline = lines[0] + lines[1];
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawPolygon(outline);
    painter.setRenderHint(QPainter::Antialiasing);
    drawCurve(painter, outline << lines[0].front(), pen);
}

/// The joints between segments, and the inner faces of their walls.
void drawDetails(QPainter& painter, const SketchLayout& layout, std::size_t first, std::size_t last,
                 const Theme& theme) {
    painter.setPen(QPen(withAlpha(theme.ink, 0.45), 0));
    for (std::size_t i = first; i <= last; ++i) {
        const double left = layout.pixel(layout.boundaries()[i]);
        const double right = layout.pixel(layout.boundaries()[i + 1]);
        if (right - left < 5) {
            continue;
        }
        const Edges start = layout.edges(i, 0);
        const Edges end = layout.edges(i, 1);
        painter.drawLine(QLineF(left, start.top, left, start.bottom));
        const beam::Segment& segment = layout.beam().segments[i];
        if (!segment.hasShape()) {
            continue;
        }
        const double a = segment.section->start[Size::Thickness] * layout.scale().perMetre;
        const double b = segment.section->end[Size::Thickness] * layout.scale().perMetre;
        if (std::max(a, b) > 1 && 2 * a < start.bottom - start.top &&
            2 * b < end.bottom - end.top) {
            painter.drawLine(QLineF(left, start.top + a, right, end.top + b));
            painter.drawLine(QLineF(left, start.bottom - a, right, end.bottom - b));
        }
    }
}

void drawMember(QPainter& painter, const SketchLayout& layout, const SketchStyle& style,
                const Lift& lift, const Theme& theme) {
    if (layout.beam().segments.empty()) {
        return;
    }
    const std::size_t first = segmentAt(layout.boundaries(), drawnStretch(layout).low);
    const std::size_t last = layout.beam().segments.size() - 1;
    if (lift) {
        drawBody(painter, edgeLines(layout, first, last, {}), Qt::transparent,
                 QPen(withAlpha(theme.muted, 0.5), 1));
    }
    drawBody(painter, edgeLines(layout, first, last, lift), theme.body, QPen(theme.ink, 1));
    if (style.selected && style.selected->kind == Item::Kind::Segment) {
        drawBody(painter, edgeLines(layout, style.selected->index, style.selected->index, lift),
                 withAlpha(theme.selection, 0.22), QPen(theme.selection, 2));
    }
    if (!lift) {
        drawDetails(painter, layout, first, last, theme);
    }
}

void drawSpread(QPainter& painter, const SketchLayout& layout, const beam::Load& load,
                const QColor& colour) {
    const double from = std::max(load.x, drawnStretch(layout).low);
    const double to = std::min(load.endX, drawnStretch(layout).high);
    if (!(from < to)) {
        return;
    }
    const bool vertical = load.type == beam::LoadType::Distributed;
    const double width = layout.pixel(to) - layout.pixel(from);
    const int steps = std::max(1, qRound(width / (vertical ? 20 : 30)));
    QPolygonF upper;
    QPolygonF lower;
    double previous = 0;
    for (int step = 0; step <= steps; ++step) {
        const double x = from + (to - from) * step / steps;
        const double value =
            load.value + (load.endValue - load.value) * (x - load.x) / (load.endX - load.x);
        const QPointF top(layout.pixel(x), layout.loadTop(load.type, value));
        const QPointF foot(top.x(), vertical ? layout.edgesAt(x).top : layout.scale().top);
        if (previous * value < 0) {
            upper << QPointF(top.x() - width / steps * value / (value - previous),
                             layout.scale().top);
        }
        previous = value;
        upper << top;
        lower.prepend(foot);
        if (vertical && foot.y() - top.y() > 4) {
            drawArrow(painter, value < 0 ? top : foot, value < 0 ? foot : top, colour, 1);
        } else if (!vertical && step < steps && value != 0) {
            const double length = std::copysign(std::min(18.0, width), value);
            const QPointF middle(top.x() + width / steps / 2, foot.y() - 6);
            drawAxialArrow(painter, middle - QPointF(length / 2, 0), length,
                           load.type == beam::LoadType::TorqueDistributed, colour, 1);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.09));
    painter.drawPolygon(upper + lower);
    painter.setRenderHint(QPainter::Antialiasing);
    drawCurve(painter, upper, QPen(colour, 1.4));
}

void drawLoad(QPainter& painter, const SketchLayout& layout, const beam::Load& load,
              const QColor& colour) {
    const Edges edges = layout.edgesAt(load.x);
    const QPointF centre(layout.pixel(load.x), edges.middle());
    if (isDistributed(load.type)) {
        drawSpread(painter, layout, load, colour);
    } else if (load.type == beam::LoadType::Force) {
        const QPointF top(centre.x(), layout.loadTop(load.type, load.value));
        const QPointF foot(centre.x(), edges.top);
        drawArrow(painter, load.value > 0 ? foot : top, load.value > 0 ? top : foot, colour, 2.4);
    } else if (load.type == beam::LoadType::Moment) {
        drawMoment(painter, centre, load.value >= 0, colour);
    } else {
        drawAxialArrow(painter, centre, load.value < 0 ? -axialArrow : axialArrow,
                       load.type == beam::LoadType::Torque, colour, 2.2);
        painter.drawEllipse(centre, 2.5, 2.5);
    }
}

} // namespace

void drawItem(QPainter& painter, const SketchLayout& layout, const beam::Beam& beam,
              const Item& item, const QColor& colour, const Theme& theme) {
    const double position = positionOf(beam, item);
    const double x = layout.pixel(position);
    const Edges edges = layout.edgesAt(position);
    const QPointF centre(x, edges.middle());
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(item.kind == Item::Kind::Hinge ? theme.background : colour);
    if (item.kind == Item::Kind::Load) {
        drawLoad(painter, layout, loadOf(beam, item), colour);
    } else if (item.kind == Item::Kind::Support) {
        const int outward = x < layout.pixel(0) + 1                            ? -1
                            : x > layout.pixel(layout.boundaries().back()) - 1 ? 1
                                                                               : 0;
        drawSupport(painter, beam.supports[item.index].type, {x, edges.top, x, edges.bottom},
                    outward, colour, theme);
    } else if (item.kind == Item::Kind::Hinge) {
        painter.drawLine(QLineF(x, edges.top, x, edges.bottom));
        painter.drawEllipse(centre, 5.5, 5.5);
    } else if (item.kind == Item::Kind::Mass) {
        painter.drawRoundedRect(QRectF(centre - QPointF(5.5, 5.5), QSizeF(11, 11)), 2, 2);
    } else {
        painter.drawPolygon(
            QPolygonF{{0, 2}, {3, 6}, {0, 10}, {-3, 6}}.translated(x, edges.bottom));
    }
}

void drawSketch(QPainter& painter, const SketchLayout& layout, const SketchStyle& style,
                const Theme& theme) {
    painter.save();
    const Lift lift = liftOf(layout.sketch(), style.swing);
    drawMember(painter, layout, style, lift, theme);
    for (const Item& item : layout.items()) {
        const bool rides =
            lift && (item.kind == Item::Kind::Mass || item.kind == Item::Kind::Hinge);
        const double shift = rides ? lift(positionOf(layout.beam(), item)) : 0;
        painter.translate(0, shift);
        drawItem(painter, layout, layout.beam(), item,
                 item == style.selected          ? theme.selection
                 : item.kind == Item::Kind::Load ? theme.load
                                                 : theme.ink,
                 theme);
        painter.translate(0, -shift);
    }
    if (style.selected && style.selected->kind != Item::Kind::Segment) {
        painter.setPen(QPen(theme.selection, 0, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(layout.boxOf(*style.selected).adjusted(-3, -3, 3, 3).toRect());
    }
    if (style.labelled) {
        drawSketchLabels(painter, layout, theme);
    }
    painter.restore();
}

PlotContent sketchPlot(const Sketch& sketch) {
    PlotContent plot = emptyPlot(sketch.beam(), lengthOf(sketch.beam()), sketch.units);
    plot.guides.clear();
    plot.showsY = false;
    return plot;
}

Figure sketchFigure(Sketch sketch, PlotContent plot, std::optional<Range> view) {
    return [sketch = std::move(sketch), plot = std::move(plot),
            view](QPainter& painter, const QRectF& area, const Theme& theme) {
        plotFigure(plot, view)(painter, area, theme);
        painter.save();
        painter.setClipRect(area, Qt::IntersectClip);
        drawSketch(painter, {sketch, PlotFrame::of(plot, area, view)}, {}, theme);
        painter.restore();
    };
}

} // namespace batten::ui::beams
