#pragma once

#include "ui/contour/scene.h"
#include "ui/widgets/canvas.h"

#include <QPixmap>

namespace batten::ui {

/// Shows an editor's scene and selection.
class ContourCanvas : public Canvas {
    Q_OBJECT

public:
    ContourCanvas(const ContourScene& scene, const std::vector<std::size_t>& selection);

    Lens lens() const { return {viewport(), Projection::of(scene_.study), rect()}; }

    /// Where a point goes: on the snapping grid or, over a blueprint, where the pointer is.
    Vec2 placeUnder(const Pointer& pointer) const;

    /// Rings the place at that distance along the curve, as under a diagram's cursor.
    void markDistance(std::optional<double> distance);

protected:
    void paintScene(QPainter& painter) override;
    Bounds sceneBounds() const override { return scene_.bounds(); }
    /// The comb needs room round the curve; a blueprint has margins of its own.
    QMarginsF fitMargins() const override {
        return scene_.picture ? QMarginsF(48, 8, 8, 24) : QMarginsF(76, 56, 64, 60);
    }

private:
    /// All that the drawn blueprint depends on.
    struct Backdrop {
        std::shared_ptr<const BlueprintPicture> picture;
        Blueprint blueprint;
        QPointF origin;
        double scale = 0;
        QSize size;

        bool operator==(const Backdrop&) const = default;
    };

    void paintBlueprint(QPainter& painter);
    void paintPreview(QPainter& painter);

    const ContourScene& scene_;
    const std::vector<std::size_t>& selection_;
    std::optional<double> marked_;
    Backdrop backdrop_;
    QPixmap backdropPixels_;
};

} // namespace batten::ui
