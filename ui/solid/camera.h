#pragma once

#include "core/geometry/vector.h"

#include <QRectF>

#include <array>
#include <span>

namespace batten::ui {

/// Where the member is seen from, in radians. With both zero that is its side, x running right.
struct ViewAngles {
    double yaw = 0.75;  ///< Round toward its left end.
    double pitch = 0.4; ///< Up, to look down on it.

    bool operator==(const ViewAngles&) const = default;

    /// Unit vectors to the right, up, and toward the viewer.
    std::array<Vec3, 3> axes() const;
};

/// A parallel projection, which puts `target` at the middle of the view.
struct Camera {
    ViewAngles angles;
    Vec3 target;
    double scale = 1; ///< Pixels to the metre.

    bool operator==(const Camera&) const = default;

    /// The largest view of the points in an area of this size.
    static Camera fitting(ViewAngles angles, std::span<const Vec3> points, QSizeF size);

    /// Moves the picture by some pixels.
    void pan(QPointF pixels);

    /// Keeps still what is `offset` pixels from the middle.
    void zoom(QPointF offset, double factor);
};

/// Maps points to pixels. The z of a result is its nearness to the viewer, also in pixels.
class Projection {
public:
    Projection(const Camera& camera, QPointF middle, double pixelRatio = 1);

    Vec3 operator()(Vec3 point) const { return middle_ + direction(point - target_); }
    Vec3 direction(Vec3 r) const { return {dot(rows_[0], r), dot(rows_[1], r), dot(rows_[2], r)}; }

private:
    std::array<Vec3, 3> rows_;
    Vec3 target_;
    Vec3 middle_;
};

inline QPointF pixelOf(Vec3 projected) {
    return {projected.x, projected.y};
}

} // namespace batten::ui
