#include "ui/beam/symbols.h"

#include <numbers>

namespace batten::ui::beams {
namespace {

/// A line with hatching on the side that `behind` points to.
void drawGround(QPainter& painter, const QLineF& line, QPointF behind) {
    painter.drawLine(line);
    const QPen pen = painter.pen();
    painter.setPen(QPen(pen.color(), 1));
    const int strokes = std::clamp(qRound(line.length() / 5), 2, 80);
    const QPointF along = (line.p2() - line.p1()) / line.length();
    for (int i = 1; i <= strokes; ++i) {
        const QPointF from = line.pointAt(static_cast<double>(i) / strokes);
        painter.drawLine(from, from + 5 * behind - 4 * along);
    }
    painter.setPen(pen);
}

void drawFloor(QPainter& painter, QPointF centre) {
    drawGround(painter, {centre - QPointF(12, 0), centre + QPointF(12, 0)}, {0, 1});
}

void drawClamp(QPainter& painter, const QLineF& across, int outward, bool slides) {
    const QPointF reach(0, clampReach);
    const QPointF side(outward != 0 ? outward : 1, 0);
    std::vector<QLineF> walls{{across.p1() - reach, across.p2() + reach}};
    if (outward == 0) {
        walls = {{across.p1() - reach, across.p1()}, {across.p2(), across.p2() + reach}};
    }
    for (const QLineF& wall : walls) {
        if (slides) {
            painter.drawLine(wall);
            painter.drawEllipse(wall.p1() + 3.5 * side + QPointF(0, 3), 2.5, 2.5);
            painter.drawEllipse(wall.p2() + 3.5 * side - QPointF(0, 3), 2.5, 2.5);
        }
        drawGround(painter, wall.translated(slides ? 7 * side : QPointF()), side);
        if (outward == 0 && !slides) {
            drawGround(painter, wall, -side);
        }
    }
}

} // namespace

void drawSupport(QPainter& painter, beam::SupportType type, const QLineF& across, int outward,
                 const QColor& colour, const Theme& theme) {
    using enum beam::SupportType;
    painter.setPen(QPen(colour, 1.4, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.setBrush(theme.background);
    if (type == Fixed || type == Guided) {
        drawClamp(painter, across, outward, type == Guided);
        return;
    }
    const QPointF tip = across.p2();
    constexpr double floor = supportHeight - 6;
    if (type == Spring) {
        const QPolygonF coil{{0, 0},  {0, 2},   {6, 4},  {-6, 7},
                             {6, 10}, {-6, 13}, {0, 15}, {0, floor}};
        painter.drawPolyline(coil.translated(tip));
    } else {
        const double height = type == Roller ? floor - 6 : floor;
        painter.drawPolygon(QPolygonF{{0, 0}, {-9, height}, {9, height}}.translated(tip));
    }
    if (type == Roller) {
        painter.drawEllipse(tip + QPointF(-5, floor - 3), 2.5, 2.5);
        painter.drawEllipse(tip + QPointF(5, floor - 3), 2.5, 2.5);
    }
    drawFloor(painter, tip + QPointF(0, floor));
}

void drawMoment(QPainter& painter, QPointF centre, bool counterClockwise, const QColor& colour) {
    const auto onArc = [&](double degrees) {
        const double angle = degrees * std::numbers::pi / 180;
        return centre + momentRadius * QPointF((counterClockwise ? 1 : -1) * std::cos(angle),
                                               -std::sin(angle));
    };
    QPolygonF arc;
    for (int degrees = -50; degrees <= 190; degrees += 10) {
        arc << onArc(degrees);
    }
    painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawPolyline(arc);
    drawArrow(painter, onArc(185), onArc(225), colour, 2);
    painter.drawEllipse(centre, 2, 2);
}

void drawAxialArrow(QPainter& painter, QPointF from, double length, bool torque,
                    const QColor& colour, double width) {
    drawArrow(painter, from, from + QPointF(length, 0), colour, width);
    if (torque) {
        const double head = std::copysign(3 + 2 * width, length);
        drawArrow(painter, from, from + QPointF(length - head, 0), colour, width);
    }
}

} // namespace batten::ui::beams
