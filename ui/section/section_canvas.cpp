#include "ui/section/section_canvas.h"

#include "ui/section/field_image.h"

namespace batten::ui {

void SectionCanvas::setScene(SectionScene scene) {
    scene_ = std::move(scene);
    fieldView_ = {};
    update();
}

void SectionCanvas::paintScene(QPainter& painter) {
    const View view{viewport().toPixel({}), viewport().scale, QSizeF(size()) * devicePixelRatioF(),
                    theme().ink};
    if (view != std::exchange(fieldView_, view)) {
        field_ = fieldImage(scene_, rect(), viewport(), devicePixelRatioF(), theme());
    }
    paintSection(painter, rect(), viewport(), scene_, field_, theme());
}

Bounds SectionCanvas::sceneBounds() const {
    const Bounds bounds = boundsOf(scene_);
    const double sheet = roundStep(0.1 / metresPer(scene_.unit));
    return bounds.empty() ? Bounds{{}, {sheet, sheet}} : bounds;
}

} // namespace batten::ui
