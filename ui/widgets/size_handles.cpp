#include "ui/widgets/size_handles.h"

#include <QObject>

namespace batten::ui {
namespace {

SizeHandle handleOf(const Shape& shape, Size size) {
    const double height = shape[Size::Height];
    const double width = shape[Size::Width];
    const double wall = shape[Size::Thickness];
    const double brim = shape[Size::Flange];
    const double diameter = shape[Size::Diameter];
    const bool flanged = shape.kind == ShapeKind::Channel || shape.kind == ShapeKind::IBeam;
    switch (size) {
    case Size::Height:
        return {size, {brim + 0.75 * width, height}, {0, 1}};
    case Size::Width:
        return {size, {brim + width, flanged ? wall / 2 : 0.75 * height}, {1, 0}};
    case Size::Flange:
        return {size, {2 * brim + width, wall / 2}, {0.5, 0}};
    case Size::Diameter:
        return {size,
                {diameter * (2 + std::sqrt(2.0)) / 4, diameter * (2 + std::sqrt(2.0)) / 4},
                {2 - std::sqrt(2.0), 2 - std::sqrt(2.0)}};
    case Size::Thickness:
        break;
    }
    if (shape.kind == ShapeKind::IBeam) {
        return {size, {(width + wall) / 2, 0.3 * height}, {2, 0}};
    }
    return {size, {brim + wall, 0.3 * height + diameter / 2}, {1, 0}};
}

} // namespace

std::vector<SizeHandle> sizeHandles(const Shape& shape) {
    std::vector<SizeHandle> handles;
    for (const Size size : sizesOf(shape.kind)) {
        handles.push_back(handleOf(shape, size));
    }
    return handles;
}

QString sizeTitle(Size size) {
    const std::array titles{QObject::tr("Height"), QObject::tr("Width"), QObject::tr("Thickness"),
                            QObject::tr("Diameter"), QObject::tr("Flange")};
    return titles[static_cast<std::size_t>(size)];
}

QString shapeTitle(ShapeKind kind) {
    const std::array titles{QObject::tr("Rectangle"), QObject::tr("Round"),
                            QObject::tr("Tube"),      QObject::tr("Box"),
                            QObject::tr("Channel"),   QObject::tr("I-beam"),
                            QObject::tr("Hat"),       QObject::tr("Closed hat")};
    return titles[static_cast<std::size_t>(kind)];
}

} // namespace batten::ui
