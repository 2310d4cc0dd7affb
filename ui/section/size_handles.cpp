#include "ui/section/size_handles.h"

#include "ui/section/section_editor.h"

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
    const std::array titles{SectionEditor::tr("Height"), SectionEditor::tr("Width"),
                            SectionEditor::tr("Thickness"), SectionEditor::tr("Diameter"),
                            SectionEditor::tr("Flange")};
    return titles[static_cast<std::size_t>(size)];
}

QString shapeTitle(ShapeKind kind) {
    const std::array titles{SectionEditor::tr("Rectangle"), SectionEditor::tr("Round"),
                            SectionEditor::tr("Tube"),      SectionEditor::tr("Box"),
                            SectionEditor::tr("Channel"),   SectionEditor::tr("I-beam"),
                            SectionEditor::tr("Hat"),       SectionEditor::tr("Closed hat")};
    return titles[static_cast<std::size_t>(kind)];
}

} // namespace batten::ui
