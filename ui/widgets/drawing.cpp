#include "ui/widgets/drawing.h"

#include "core/base/text.h"
#include "ui/widgets/labels.h"

#include <QPaintEngine>

#include <algorithm>
#include <cmath>

namespace batten::ui {

double roundStep(double least) {
    if (!(least > 0) || !std::isfinite(least)) {
        return 1;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    const double ratio = least / decade;
    return decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
}

double snapped(double value, double step) {
    return parseNumber(rounded(std::round(value / step) * step, 14)).value_or(value);
}

QRectF labelBox(const QFont& font, QPointF anchor, Qt::Alignment side, const QString& text,
                const QRectF& within) {
    constexpr double gap = 4;
    const QFontMetricsF metrics(font);
    QRectF box(0, 0, metrics.horizontalAdvance(text) + 6, metrics.height() + 1);
    box.moveCenter(anchor);
    const auto along = [side](Qt::Alignment before, Qt::Alignment after) {
        return side.testAnyFlags(before) ? -1 : side.testAnyFlags(after) ? 1 : 0;
    };
    box.translate(along(Qt::AlignLeft, Qt::AlignRight) * (box.width() / 2 + gap),
                  along(Qt::AlignTop, Qt::AlignBottom) * (box.height() / 2 + gap));
    if (within.isValid()) {
        box.moveLeft(std::max(within.left(), std::min(box.left(), within.right() - box.width())));
        box.moveTop(std::max(within.top(), std::min(box.top(), within.bottom() - box.height())));
    }
    return box;
}

void drawLabel(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour,
               const Theme& theme) {
    painter.fillRect(box.toRect(), withAlpha(theme.background, 0.8));
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, text);
}

void drawCurve(QPainter& painter, const QPolygonF& points, const QPen& pen) {
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (!raster || pen.widthF() > 2 || pen.style() != Qt::SolidLine) {
        painter.setPen(pen);
        painter.drawPolyline(points);
    } else {
        painter.setPen(QPen(pen.color(), 0));
        const double pixel = 1 / std::sqrt(std::abs(painter.deviceTransform().determinant()));
        const int passes = static_cast<int>(std::ceil(pen.widthF() / pixel - 0.01));
        const double spread = std::max(pen.widthF() - pixel, 0.0);
        for (int pass = 0; pass < std::max(passes, 1); ++pass) {
            const double offset = passes > 1 ? spread * (pass / (passes - 1.0) - 0.5) : 0;
            painter.drawPolyline(points.translated(offset, offset));
            // One diagonal alone would leave lines that run along it thin.
            if (offset != 0) {
                painter.drawPolyline(points.translated(offset, -offset));
            }
        }
    }
    painter.restore();
}

void drawArrow(QPainter& painter, QPointF from, QPointF to, const QColor& colour, double width) {
    const double length = QLineF(from, to).length();
    if (length < 1) {
        return;
    }
    const QPointF head = (to - from) * (std::min(4 + 2.5 * width, length) / length);
    const QPointF wing(-0.4 * head.y(), 0.4 * head.x());
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(from, to - 0.8 * head);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{to, to - head + wing, to - head - wing});
}

void drawHandle(QPainter& painter, QPointF centre, HandleState state, const Theme& theme) {
    const double radius = state == HandleState::Plain ? 3.5 : 4.5;
    if (state == HandleState::Selected) {
        painter.setPen(QPen(theme.background, 1));
        painter.setBrush(theme.selection);
        painter.drawRect(QRectF(centre - QPointF(radius, radius), QSizeF(radius, radius) * 2));
    } else {
        painter.setPen(QPen(state == HandleState::Hovered ? theme.selection : theme.accent, 1.5));
        painter.setBrush(theme.background);
        painter.drawEllipse(centre, radius, radius);
    }
}

void drawNotice(QPainter& painter, const QRectF& area, const QString& text, const QColor& colour,
                const Theme& theme, std::optional<QPointF> target) {
    constexpr int flags = Qt::AlignHCenter | Qt::TextWordWrap;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(drawingFont(false, 13));
    const double width = std::min(area.width() - 48, 620.0);
    const QRectF words = painter.boundingRect(
        QRectF(area.center().x() - width / 2, area.top() + 18, width, area.height()), flags, text);
    const QRectF box = words.adjusted(-12, -8, 12, 8);
    painter.setPen(QPen(colour, 1.5));
    painter.setBrush(Qt::NoBrush);
    if (target && area.contains(*target)) {
        constexpr double ring = 11;
        QLineF leader(*target, box.center());
        leader.setP1(leader.pointAt(ring / std::max(leader.length(), ring)));
        painter.drawLine(leader);
        painter.drawEllipse(*target, ring, ring);
    }
    painter.setBrush(theme.background);
    painter.drawRoundedRect(box, 6, 6);
    painter.setPen(colour);
    painter.drawText(words.adjusted(-1, 0, 1, 0), flags | Qt::TextDontClip, text);
    painter.restore();
}

void drawColourLegend(QPainter& painter, const QRectF& area, const QString& title, double low,
                      double high, const Unit& unit, const Theme& theme) {
    painter.save();
    painter.setFont(drawingFont(true));
    painter.setPen(theme.ink);
    QRectF heading;
    painter.drawText(area, Qt::TextWordWrap,
                     unit.symbol.empty() ? title : title + ", " + qs(unit.symbol), &heading);
    const QRectF bar(QPointF(area.left(), heading.bottom() + 10),
                     QPointF(area.left() + 14, area.bottom() - 8));
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int i = 0; i <= 8; ++i) {
        gradient.setColorAt(i / 8.0, colourMap(i / 8.0));
    }
    painter.fillRect(bar, gradient);
    painter.setFont(drawingFont());
    for (int i = 0; i <= 4; ++i) {
        const double value = low + (high - low) * i / 4;
        const bool noise = std::abs(value) < 1e-9 * std::abs(high - low);
        const QString label = qs(rounded(noise ? 0 : value / unit.scale, 3));
        const QPointF anchor(bar.right(), bar.bottom() - bar.height() * i / 4);
        drawLabel(painter, labelBox(painter.font(), anchor, Qt::AlignRight, label), label,
                  theme.ink, theme);
    }
    painter.restore();
}

} // namespace batten::ui
