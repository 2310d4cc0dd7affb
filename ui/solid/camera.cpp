#include "ui/solid/camera.h"

#include "ui/widgets/viewport.h"

namespace batten::ui {

std::array<Vec3, 3> ViewAngles::axes() const {
    const Vec3 right{std::cos(yaw), 0, std::sin(yaw)};
    const Vec3 toward{-std::sin(yaw) * std::cos(pitch), std::sin(pitch),
                      std::cos(yaw) * std::cos(pitch)};
    return {right, cross(toward, right), toward};
}

Camera Camera::fitting(ViewAngles angles, std::span<const Vec3> points, QSizeF size) {
    const auto [right, up, toward] = angles.axes();
    Bounds bounds;
    for (const Vec3 point : points) {
        bounds.add({dot(point, right), dot(point, up)});
    }
    const Viewport view = Viewport::fitting(bounds, QRectF({}, size));
    return {angles, view.centre.x * right + view.centre.y * up, view.scale};
}

void Camera::pan(QPointF pixels) {
    const auto [right, up, toward] = angles.axes();
    target += (pixels.y() * up - pixels.x() * right) / scale;
}

void Camera::zoom(QPointF offset, double factor) {
    pan(-offset);
    scale = std::clamp(scale * factor, 1e-6, 1e9);
    pan(offset);
}

Projection::Projection(const Camera& camera, QPointF middle, double pixelRatio)
    : target_(camera.target), middle_{pixelRatio * middle.x(), pixelRatio * middle.y(), 0} {
    const auto [right, up, toward] = camera.angles.axes();
    const double scale = camera.scale * pixelRatio;
    rows_ = {scale * right, -scale * up, scale * toward};
}

} // namespace batten::ui
