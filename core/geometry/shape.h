#pragma once

#include "core/base/names.h"
#include "core/geometry/polygon.h"

#include <span>

namespace batten {

enum class ShapeKind { Rectangle, Round, Tube, Box, Channel, IBeam, Hat, ClosedHat };

inline constexpr Names<ShapeKind, 8> shapeNames{{{ShapeKind::Rectangle, "rectangle"},
                                                 {ShapeKind::Round, "round"},
                                                 {ShapeKind::Tube, "tube"},
                                                 {ShapeKind::Box, "box"},
                                                 {ShapeKind::Channel, "channel"},
                                                 {ShapeKind::IBeam, "i_beam"},
                                                 {ShapeKind::Hat, "hat"},
                                                 {ShapeKind::ClosedHat, "closed_hat"}}};

enum class Size { Height, Width, Thickness, Diameter, Flange };

inline constexpr Names<Size, 5> sizeNames{{{Size::Height, "height"},
                                           {Size::Width, "width"},
                                           {Size::Thickness, "thickness"},
                                           {Size::Diameter, "diameter"},
                                           {Size::Flange, "flange"}}};

/// A named cross-section by its outer sizes, with sharp corners; sizes that it lacks are zero.
/// A channel opens toward +x. A hat's crown is on top and `width` wide, and each brim stands out
/// by `flange`. A closed hat has a plate under both brims, within its `height`.
struct Shape {
    ShapeKind kind = ShapeKind::Rectangle;
    std::array<double, sizeNames.size()> sizes{};

    double operator[](Size size) const { return sizes[static_cast<std::size_t>(size)]; }
    double& operator[](Size size) { return sizes[static_cast<std::size_t>(size)]; }
    bool operator==(const Shape&) const = default;
};

/// The sizes that a kind of shape has.
std::span<const Size> sizesOf(ShapeKind kind);

/// How many wall thicknesses a size must exceed; 0 if it holds no wall.
double wallsAcross(ShapeKind kind, Size size);

/// The shape with each size a fraction `s` of the way from `start` to `end`.
Shape between(const Shape& start, const Shape& end, double s);

/// Throws Error unless every size is positive and the walls fit.
void validate(const Shape& shape);

/// Counter-clockwise outline and clockwise holes, with the bounding box's lower left corner at the
/// origin. A circle becomes a regular polygon of `circleSides` sides with the same area.
Polygon outlineOf(const Shape& shape, int circleSides = 256);

} // namespace batten
