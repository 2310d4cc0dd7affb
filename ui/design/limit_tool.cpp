#include "ui/design/limit_tool.h"

#include "ui/shell/document.h"

namespace batten::ui {

LimitTool::LimitTool(Plot& plot, Document& document, Grab grab)
    : Tool({.id = "dragLimit",
            .text = QObject::tr("Limit"),
            .hint = QObject::tr("Drag a limit line to change it. Ctrl turns snapping off.")}),
      plot_(plot), document_(document), grab_(std::move(grab)) {}

const PlotContent::Limit* LimitTool::lineAt(QPointF pixel) const {
    const PlotFrame& frame = plot_.frame();
    const PlotContent::Limit* nearest = nullptr;
    double least = grabDistance;
    for (const PlotContent::Limit& line : plot_.content().limits) {
        const Range x = line.range.value_or(frame.x);
        const double distance = std::abs(frame.yToPixel(line.y) - pixel.y());
        if (distance <= least && pixel.x() >= frame.xToPixel(x.low) - grabDistance &&
            pixel.x() <= frame.xToPixel(x.high) + grabDistance) {
            nearest = &line;
            least = distance;
        }
    }
    return nearest;
}

void LimitTool::hover(const Pointer& pointer) {
    plot_.setCursor(lineAt(pointer.pixel) != nullptr ? Qt::SizeVerCursor : Qt::ArrowCursor);
}

void LimitTool::press(const Pointer& pointer) {
    if (const PlotContent::Limit* line = lineAt(pointer.pixel)) {
        sign_ = line->y < 0 ? -1 : 1;
        set_ = grab_(*line);
        document_.beginGesture();
    }
}

void LimitTool::drag(const Pointer& pointer) {
    if (!set_) {
        return;
    }
    const PlotFrame& frame = plot_.frame();
    const double scale = plot_.content().yUnit.scale;
    const double step = roundStep(frame.y.size() / frame.data.height() / scale);
    const double value = sign_ * frame.yAt(pointer.pixel.y()) / scale;
    set_(std::max(pointer.snaps() ? snapped(value, step) : value, step) * scale);
}

void LimitTool::release(const Pointer& /*pointer*/) {
    if (std::exchange(set_, nullptr)) {
        document_.commitGesture();
    }
}

bool LimitTool::cancel() {
    if (!std::exchange(set_, nullptr)) {
        return false;
    }
    document_.cancelGesture();
    return true;
}

void LimitTool::paint(QPainter& painter) const {
    const PlotFrame& frame = plot_.frame();
    for (const PlotContent::Limit& line : plot_.content().limits) {
        const Range x = line.range.value_or(frame.x);
        const QPointF at = frame.toPixel(std::lerp(x.low, x.high, 0.5), line.y);
        if (frame.data.contains(at)) {
            drawHandle(painter, at, HandleState::Plain, plot_.theme());
        }
    }
}

} // namespace batten::ui
