#include "ui/contour/contour_canvas.h"

#include "core/contour/editing.h"

namespace batten::ui {

ContourCanvas::ContourCanvas(const ContourScene& scene, const std::vector<std::size_t>& selection)
    : scene_(scene), selection_(selection) {
    setObjectName("contourCanvas");
    setAccessibleName(tr("Contour drawing"));
}

Vec2 ContourCanvas::placeUnder(const Pointer& pointer) const {
    if (!scene_.study.blueprint || !pointer.snaps()) {
        return snappedPoint(pointer);
    }
    // The grid would put ripples into a traced line; this only drops idle digits.
    const double step = roundStep(0.05 / viewport().scale);
    const Vec2 point = viewport().toScene(pointer.pixel);
    return {snapped(point.x, step), snapped(point.y, step)};
}

void ContourCanvas::markDistance(std::optional<double> distance) {
    marked_ = distance;
    update();
}

void ContourCanvas::paintScene(QPainter& painter) {
    paintBlueprint(painter);
    drawScene(painter, scene_, selection_, lens(), theme());
    paintPreview(painter);
    if (marked_ && scene_.solution) {
        const contour::Result& result = scene_.solution->result;
        const Vec3 place = pointAt(result, scene_.solution->profile.locationAt(result, *marked_));
        painter.setPen(QPen(theme().ink, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(lens().toPixel(place), 7, 7);
    }
}

void ContourCanvas::paintBlueprint(QPainter& painter) {
    if (!scene_.picture || !scene_.study.blueprint) {
        backdrop_ = {};
        backdropPixels_ = {};
        return;
    }
    // Resampling the picture would take most of a frame, and a drag leaves it as it is.
    const Blueprint& blueprint = *scene_.study.blueprint;
    const Backdrop now{scene_.picture, blueprint, viewport().toPixel(blueprint.position),
                       viewport().scale, size() * devicePixelRatioF()};
    if (now != backdrop_) {
        backdrop_ = now;
        backdropPixels_ = QPixmap(now.size);
        backdropPixels_.setDevicePixelRatio(devicePixelRatioF());
        backdropPixels_.fill(Qt::transparent);
        QPainter cache(&backdropPixels_);
        scene_.picture->draw(cache, blueprint, viewport());
    }
    painter.drawPixmap(0, 0, backdropPixels_);
}

void ContourCanvas::paintPreview(QPainter& painter) {
    // While a large contour is being solved, the spans near the hand follow it at once.
    constexpr std::size_t reach = 16;
    const contour::Contour& contour = scene_.study.contour;
    if (!scene_.solution || contour.tolerance > 0 || selection_.empty() ||
        scene_.solution->contour == contour) {
        return;
    }
    for (const std::size_t index : {selection_.front(), selection_.back()}) {
        drawPieces(painter, contour::previewAround(contour, index, reach), lens(),
                   QPen(theme().selection, 2));
    }
}

} // namespace batten::ui
