#pragma once

#include "ui/section/section_scene.h"
#include "ui/widgets/canvas.h"

namespace batten::ui {

class SectionCanvas : public Canvas {
    Q_OBJECT

public:
    const SectionScene& scene() const { return scene_; }
    void setScene(SectionScene scene);

protected:
    void paintScene(QPainter& painter) override;
    Bounds sceneBounds() const override;
    QMarginsF fitMargins() const override { return sectionMargins; }

private:
    /// What the field's image was made for.
    struct View {
        QPointF origin;
        double scale = 0;
        QSizeF pixels;
        QColor ink;

        bool operator==(const View&) const = default;
    };

    SectionScene scene_;
    QImage field_;
    View fieldView_;
};

} // namespace batten::ui
