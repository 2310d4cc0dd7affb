#pragma once

#include "ui/solid/solid_scene.h"
#include "ui/widgets/tool_surface.h"

#include <QPixmap>

namespace batten::ui {

/// The member in 3D. Dragging or the arrow keys orbit it, and the pointer reads its colour. It
/// keeps the member fitted until the user zooms or pans.
class SolidView : public ToolSurface {
    Q_OBJECT

public:
    explicit SolidView(QWidget* parent = nullptr);

    void setScene(SolidScene scene);
    const SolidScene& scene() const { return scene_; }
    const Camera& camera() const { return camera_; }

    /// Rings a place along the member; std::nullopt clears it.
    void setMarkedX(std::optional<double> x);

    /// Turns to these angles, and fits.
    void lookFrom(ViewAngles angles);
    void fit() override;

    /// The value on show at a pixel, with its unit; empty off the member.
    QString readingAt(QPointF pixel) const;

protected:
    void zoom(QPointF about, double factor) override;
    void pan(QPointF pixels) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    class OrbitTool;

    QPointF middle() const { return stageOf(rect()).center(); }
    Camera fittedCamera(ViewAngles angles) const;
    void setCamera(const Camera& camera);

    /// Slides the target along the line of sight onto the member, so that it orbits in place.
    void aim();
    void render();
    void paintMark(QPainter& painter, double x) const;

    SolidScene scene_;
    Camera camera_;
    bool userMovedView_ = false;
    std::optional<double> markedX_;
    QPixmap picture_; ///< Null when it is out of date.
    std::optional<Raster> raster_;
    double samplesPerPixel_ = 1;
};

} // namespace batten::ui
