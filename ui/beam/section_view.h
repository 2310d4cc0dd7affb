#pragma once

#include "ui/beam/handles.h"
#include "ui/beam/sketch.h"
#include "ui/widgets/drawing.h"
#include "ui/widgets/tool_surface.h"
#include "ui/widgets/viewport.h"

namespace batten::ui {
class BeamEditor;
}

namespace batten::ui::beams {

/// A segment's cross-section at one end, or all along it.
struct CrossSection {
    Part part = Part::Level;
    std::vector<Polygon> polygons;
    std::optional<Shape> shape;
    Bounds bounds;
};

/// One, or two for a taper. None for laws, nor for an end that cannot be drawn, such as a point.
std::vector<CrossSection> crossSections(const Sketch& sketch, std::size_t segment);

/// Side by side at one scale, with room for a caption under each.
std::vector<Viewport> arrange(const std::vector<CrossSection>& sections, const QRectF& area);

void drawCrossSection(QPainter& painter, const CrossSection& section, const Viewport& viewport,
                      const QString& caption, const Theme& theme);

/// The selected segment's cross-sections, whose sizes can be dragged.
class SectionView : public ToolSurface, public Draggable {
    Q_OBJECT

public:
    explicit SectionView(BeamEditor& editor);

    void showSections(std::vector<CrossSection> sections);

    std::vector<Handle> handlesOf(const Item& item) const override;
    std::optional<Handle> bodyAt(QPointF pixel) const override;
    void fit() override;

protected:
    void zoom(QPointF /*about*/, double /*factor*/) override {}
    void pan(QPointF /*pixels*/) override {}
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    BeamEditor& editor_;
    std::vector<CrossSection> sections_;
    std::vector<Viewport> viewports_;
};

} // namespace batten::ui::beams
