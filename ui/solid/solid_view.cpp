#include "ui/solid/solid_view.h"

#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"

#include <QKeyEvent>

#include <numbers>

namespace batten::ui {

class SolidView::OrbitTool : public Tool {
public:
    explicit OrbitTool(SolidView& view)
        : Tool({.id = "orbit",
                .text = SolidView::tr("Orbit"),
                .hint = SolidView::tr("Drag or use the arrow keys to orbit. Shift+drag or the "
                                      "middle button pans, the wheel zooms, and F fits."),
                .cursor = Qt::OpenHandCursor}),
          view_(view) {}

    void hover(const Pointer& pointer) override { hovered_ = pointer.pixel; }
    void leave() override { hovered_.reset(); }

    void press(const Pointer& pointer) override {
        view_.aim();
        before_ = view_.camera();
        last_ = pointer.pixel;
        hovered_.reset();
    }

    void drag(const Pointer& pointer) override {
        const QPointF moved = pointer.pixel - std::exchange(last_, pointer.pixel);
        pointer.modifiers.testFlag(Qt::ShiftModifier) ? view_.pan(moved) : orbit(moved);
    }

    void release(const Pointer& /*pointer*/) override { before_.reset(); }

    bool cancel() override {
        if (before_) {
            view_.setCamera(*before_);
        }
        return std::exchange(before_, std::nullopt).has_value();
    }

    bool key(const QKeyEvent& event) override {
        constexpr double pixels = 20;
        const Vec2 direction = arrowDirection(event);
        const QPointF step(pixels * direction.x, -pixels * direction.y);
        if (!step.isNull()) {
            view_.aim();
            event.modifiers().testFlag(Qt::ShiftModifier) ? view_.pan(step) : orbit(step);
        }
        return !step.isNull();
    }

    void paint(QPainter& painter) const override {
        if (const QString reading = hovered_ ? view_.readingAt(*hovered_) : "";
            !reading.isEmpty()) {
            const Theme& theme = Theme::of(view_.palette());
            painter.setFont(drawingFont(true));
            drawLabel(painter,
                      labelBox(painter.font(), *hovered_ + QPointF(6, -6),
                               Qt::AlignTop | Qt::AlignRight, reading, view_.rect()),
                      reading, theme.ink, theme);
        }
    }

private:
    void orbit(QPointF pixels) {
        constexpr double radiansPerPixel = 0.007;
        constexpr double upright = std::numbers::pi / 2;
        Camera camera = view_.camera();
        camera.angles = {
            camera.angles.yaw + radiansPerPixel * pixels.x(),
            std::clamp(camera.angles.pitch + radiansPerPixel * pixels.y(), -upright, upright)};
        if (!view_.userMovedView_) {
            // It draws back to keep the member in view, but never swoops in.
            const Camera fitted = view_.fittedCamera(camera.angles);
            camera = {fitted.angles, fitted.target, std::min(camera.scale, fitted.scale)};
        }
        view_.setCamera(camera);
    }

    SolidView& view_;
    std::optional<QPointF> hovered_;
    std::optional<Camera> before_; ///< During a drag.
    QPointF last_;
};

SolidView::SolidView(QWidget* parent) : ToolSurface(parent) {
    setMinimumSize(320, 180);
    addTool(std::make_unique<OrbitTool>(*this));
}

void SolidView::setScene(SolidScene scene) {
    if (scene == scene_) {
        return;
    }
    const bool isAnother = scene.deformed != scene_.deformed || scene.atRest != scene_.atRest;
    scene_ = std::move(scene);
    setCamera(camera_);
    if (isAnother && !userMovedView_ && !pressed()) {
        fit();
    }
}

void SolidView::setMarkedX(std::optional<double> x) {
    markedX_ = x;
    update();
}

void SolidView::setCamera(const Camera& camera) {
    camera_ = camera;
    picture_ = {};
    update();
}

void SolidView::lookFrom(ViewAngles angles) {
    userMovedView_ = false;
    setCamera(fittedCamera(angles));
}

Camera SolidView::fittedCamera(ViewAngles angles) const {
    return Camera::fitting(angles, scene_.points(), stageOf(rect()).size());
}

void SolidView::fit() {
    lookFrom(camera_.angles);
}

void SolidView::zoom(QPointF about, double factor) {
    userMovedView_ = true;
    camera_.zoom(about - middle(), factor);
    setCamera(camera_);
}

void SolidView::pan(QPointF pixels) {
    userMovedView_ = true;
    camera_.pan(pixels);
    setCamera(camera_);
}

void SolidView::aim() {
    const std::vector<Vec3> points = scene_.points();
    const Projection project(camera_, {});
    // The mean depth of the points near the middle of the view.
    double depth = 0;
    double total = 0;
    for (const Vec3 point : points) {
        const Vec3 at = project(point);
        const double weight = std::pow(400 + at.x * at.x + at.y * at.y, -2);
        depth += weight * at.z;
        total += weight;
    }
    if (total > 0) {
        camera_.target += depth / total / camera_.scale * camera_.angles.axes()[2];
    }
}

QString SolidView::readingAt(QPointF pixel) const {
    const auto level =
        raster_ ? raster_->levelAt((pixel * samplesPerPixel_).toPoint()) : std::nullopt;
    if (!level || !scene_.deformed) {
        return {};
    }
    const Range range = scene_.range();
    return formatted(range.low + *level * range.size(), scene_.unit(), 3);
}

void SolidView::render() {
    const Theme& theme = Theme::of(palette());
    picture_ = QPixmap(size() * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(theme.background);
    QPainter painter(&picture_);
    raster_ = paintSolid(painter, rect(), camera_, scene_, samplesPerPixel_, theme);
}

void SolidView::paintMark(QPainter& painter, double x) const {
    Vec3 sum;
    double count = 0;
    for (const Vec3 point : scene_.points()) {
        sum += point;
        ++count;
    }
    if (count > 0) {
        const Projection project(camera_, middle());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Theme::of(palette()).bad, 2));
        painter.drawEllipse(pixelOf(project({x, sum.y / count, sum.z / count})), 16, 16);
    }
}

void SolidView::paintEvent(QPaintEvent* /*event*/) {
    // Edges are smoothed by taking more samples, but not during a drag.
    const double samples = std::max(devicePixelRatioF(), pressed() ? 1.0 : 2.0);
    if (picture_.isNull() || picture_.devicePixelRatio() != devicePixelRatioF() ||
        samplesPerPixel_ < samples) {
        samplesPerPixel_ = samples;
        render();
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    tool()->paint(painter);
    if (markedX_) {
        paintMark(painter, *markedX_);
    }
}

void SolidView::resizeEvent(QResizeEvent* event) {
    userMovedView_ ? setCamera(camera_) : fit();
    ToolSurface::resizeEvent(event);
}

void SolidView::changeEvent(QEvent* event) {
    setCamera(camera_);
    ToolSurface::changeEvent(event);
}

} // namespace batten::ui
