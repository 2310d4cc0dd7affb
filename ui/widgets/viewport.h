#pragma once

#include "core/geometry/vector.h"

#include <QRectF>

#include <limits>

namespace batten::ui {

/// The box round some points of a drawing.
struct Bounds {
    Vec2 low{std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    Vec2 high = -low;

    bool empty() const { return !(low.x <= high.x && low.y <= high.y); }

    void add(Vec2 point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
};

/// Maps a drawing, y up, to pixels, y down, at true proportions.
struct Viewport {
    Vec2 centre;
    QPointF centrePixel;
    double scale = 1; ///< Pixels to one unit of the drawing.

    QPointF toPixel(Vec2 point) const {
        return centrePixel + scale * QPointF(point.x - centre.x, centre.y - point.y);
    }

    Vec2 toScene(QPointF pixel) const {
        return centre + Vec2{pixel.x() - centrePixel.x(), centrePixel.y() - pixel.y()} / scale;
    }

    /// The largest view of `bounds` inside `area`.
    static Viewport fitting(const Bounds& bounds, const QRectF& area) {
        const Vec2 size = bounds.high - bounds.low;
        const double perPixel =
            std::max(size.x / std::max(area.width(), 1.0), size.y / std::max(area.height(), 1.0));
        if (bounds.empty() || !std::isfinite(perPixel)) {
            return {{}, area.center()};
        }
        return {bounds.low + size / 2, area.center(), perPixel > 1e-100 ? 1 / perPixel : 1};
    }
};

} // namespace batten::ui
