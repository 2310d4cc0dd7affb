#pragma once

#include "core/geometry/shape.h"

#include <QString>

namespace batten::ui {

/// The place on a named shape by which one of its sizes is dragged.
struct SizeHandle {
    Size size;
    Vec2 at;
    Vec2 gain; ///< The size grows by this times the movement.
};

std::vector<SizeHandle> sizeHandles(const Shape& shape);

QString sizeTitle(Size size);
QString shapeTitle(ShapeKind kind);

} // namespace batten::ui
