#include "ui/import/preview_canvas.h"

#include "ui/widgets/labels.h"

namespace batten::ui {

void PreviewCanvas::setPreview(std::shared_ptr<const ImportPreview> preview,
                               std::vector<bool> wanted) {
    const bool fresh = preview != preview_;
    preview_ = std::move(preview);
    wanted_ = std::move(wanted);
    setUnit(qs(nameOf(lengthUnitNames, preview_->result.unit)));
    if (fresh) {
        fit();
    }
}

Bounds PreviewCanvas::sceneBounds() const {
    Bounds bounds;
    for (const CurveSketch& sketch : preview_->sketches) {
        std::ranges::for_each(sketch.line, [&bounds](Vec2 point) { bounds.add(point); });
    }
    return bounds.empty() ? Bounds{{0, 0}, {1000, 400}} : bounds;
}

void PreviewCanvas::paintCurve(QPainter& painter, std::size_t index) const {
    const CurveSketch& sketch = preview_->sketches[index];
    const bool wanted = wanted_[index];
    const QColor colour = wanted ? theme().series[index % theme().series.size()] : theme().muted;
    QPolygonF line;
    for (const Vec2 point : sketch.line) {
        line << viewport().toPixel(point);
    }
    if (sketch.closed) {
        line << line.front();
    }
    drawCurve(painter, line, QPen(colour, wanted ? 2 : 1, wanted ? Qt::SolidLine : Qt::DashLine));
    if (!wanted) {
        return;
    }
    painter.setPen(QPen(colour, 1.2));
    for (std::size_t i = sketch.points.size(); i-- > 0;) {
        // The first point is filled, to show which way the curve runs.
        painter.setBrush(i == 0 ? colour : theme().background);
        painter.drawEllipse(viewport().toPixel(sketch.points[i]), 2.8, 2.8);
    }
    constexpr std::size_t mostNames = 8;
    if (wanted_.size() > 1 && wanted_.size() <= mostNames) {
        const QString name = qs(preview_->result.curves[index].name);
        const QPointF top = *std::ranges::min_element(line, {}, &QPointF::y) - QPointF(0, 4);
        if (rect().contains(top.toPoint())) {
            drawLabel(painter,
                      labelBox(painter.font(), top, Qt::AlignTop | Qt::AlignHCenter, name, rect()),
                      name, colour, theme());
        }
    }
}

void PreviewCanvas::paintScene(QPainter& painter) {
    for (std::size_t i = 0; i < preview_->sketches.size(); ++i) {
        paintCurve(painter, i);
    }
    const auto& curves = preview_->result.curves;
    if (std::ranges::count(curves, 3, &io::ImportedCurve::dimensions) > 0) {
        const auto [across, up] = preview_->axes;
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(0, 6, -8, 0), Qt::AlignRight | Qt::AlignTop,
                         tr("%1 across, %2 up").arg("XYZ"[across]).arg("XYZ"[up]));
    }
}

} // namespace batten::ui
