#include "ui/widgets/canvas.h"

#include "core/base/text.h"
#include "ui/widgets/labels.h"

#include <QResizeEvent>

#include <algorithm>

namespace batten::ui {

void drawGrid(QPainter& painter, const QRectF& area, const Viewport& viewport, const QString& unit,
              const Theme& theme) {
    const double step = roundStep(64 / viewport.scale);
    const Vec2 low = viewport.toScene(area.bottomLeft());
    const int lines = static_cast<int>(std::max(area.width(), area.height()) / 64) + 1;
    const auto tick = [step](double from, int i) { return (std::ceil(from / step) + i) * step; };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setFont(drawingFont(false, 10));
    const auto drawLine = [&](double value, QPointF from, QPointF to) {
        painter.setPen(value == 0 ? withAlpha(theme.muted, 0.45) : theme.grid);
        painter.drawLine(from, to);
        painter.setPen(theme.muted);
    };
    for (int i = 0; i < lines; ++i) {
        const Vec2 value{tick(low.x, i), tick(low.y, i)};
        const QPointF pixel = viewport.toPixel(value);
        if (pixel.x() >= area.left() && pixel.x() <= area.right()) {
            drawLine(value.x, {pixel.x(), area.top()}, {pixel.x(), area.bottom()});
            if (pixel.x() > area.left() + 36 && pixel.x() < area.right() - 40) {
                painter.drawText(QPointF(pixel.x() + 3, area.bottom() - 5),
                                 qs(rounded(value.x, 9)));
            }
        }
        if (pixel.y() >= area.top() && pixel.y() <= area.bottom()) {
            drawLine(value.y, {area.left(), pixel.y()}, {area.right(), pixel.y()});
            if (pixel.y() < area.bottom() - 22 && pixel.y() > area.top() + 14) {
                painter.drawText(QPointF(area.left() + 4, pixel.y() - 3), qs(rounded(value.y, 9)));
            }
        }
    }
    painter.setPen(theme.muted);
    painter.setFont(drawingFont(true, 10));
    painter.drawText(area.bottomLeft() + QPointF(4, -5), unit);
    painter.restore();
}

Canvas::Canvas(QWidget* parent) : ToolSurface(parent) {
    setMinimumSize(240, 160);
}

void Canvas::fit() {
    viewport_ = Viewport::fitting(sceneBounds(), QRectF(rect()).marginsRemoved(fitMargins()));
    userMovedView_ = false;
    update();
}

void Canvas::setUnit(const QString& symbol) {
    unit_ = symbol;
    update();
}

void Canvas::setFault(std::optional<Error> fault) {
    fault_ = std::move(fault);
    update();
}

void Canvas::setPrompt(const QString& prompt) {
    prompt_ = prompt;
    update();
}

double Canvas::snapStep() const {
    return roundStep(2 / viewport_.scale);
}

Vec2 Canvas::snappedPoint(const Pointer& pointer) const {
    const Vec2 point = viewport_.toScene(pointer.pixel);
    const double step = snapStep();
    return pointer.snaps() ? Vec2{snapped(point.x, step), snapped(point.y, step)} : point;
}

void Canvas::zoom(QPointF about, double factor) {
    const Vec2 anchor = viewport_.toScene(about);
    viewport_ = {anchor, about, std::clamp(viewport_.scale * factor, 1e-9, 1e9)};
    userMovedView_ = true;
    update();
}

void Canvas::pan(QPointF pixels) {
    viewport_.centrePixel += pixels;
    userMovedView_ = true;
    update();
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().background);
    drawGrid(painter, rect(), viewport_, unit_, theme());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(drawingFont());
    painter.save();
    paintScene(painter);
    painter.restore();
    if (tool() != nullptr) {
        tool()->paint(painter);
    }
    if (fault_) {
        const auto& point = fault_->place().point;
        drawNotice(painter, rect(), sentence(fault_->what()), theme().bad, theme(),
                   point ? std::optional(viewport_.toPixel({(*point)[0], (*point)[1]}))
                         : std::nullopt);
    } else if (!prompt_.isEmpty()) {
        drawNotice(painter, rect(), prompt_, theme().muted, theme());
    }
}

void Canvas::resizeEvent(QResizeEvent* event) {
    if (!userMovedView_ && !pressed()) {
        fit();
    }
    ToolSurface::resizeEvent(event);
}

} // namespace batten::ui
