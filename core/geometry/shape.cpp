#include "core/geometry/shape.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <numbers>

namespace batten {
namespace {

Ring reversedRing(Ring ring) {
    std::reverse(ring.begin(), ring.end());
    return ring;
}

Ring rectangleRing(Vec2 low, Vec2 high) {
    return {low, {high.x, low.y}, high, {low.x, high.y}};
}

Polygon roundOutline(double diameter, double bore, int sides) {
    const double step = 2 * std::numbers::pi / sides;
    const double equalArea = std::sqrt(step / std::sin(step));
    const auto circle = [&](double size) {
        Ring ring;
        for (int i = 0; i < sides; ++i) {
            const Vec2 direction{std::cos((i + 0.5) * step), std::sin((i + 0.5) * step)};
            ring.push_back(Vec2{diameter, diameter} / 2 + equalArea * size / 2 * direction);
        }
        return ring;
    };
    Polygon polygon{circle(diameter)};
    if (bore > 0) {
        polygon.holes.push_back(reversedRing(circle(bore)));
    }
    return polygon;
}

Polygon hatOutline(const Shape& shape) {
    const double h = shape[Size::Height];
    const double t = shape[Size::Thickness];
    const double left = shape[Size::Flange];
    const double right = left + shape[Size::Width];
    const double whole = right + left;
    const bool closed = shape.kind == ShapeKind::ClosedHat;
    const double brim = closed ? 2 * t : t;
    Polygon polygon{{{0, 0},
                     {whole, 0},
                     {whole, brim},
                     {right, brim},
                     {right, h},
                     {left, h},
                     {left, brim},
                     {0, brim}}};
    const Ring inside = reversedRing(rectangleRing({left + t, closed ? t : 0}, {right - t, h - t}));
    if (closed) {
        polygon.holes.push_back(inside);
    } else {
        polygon.outline.insert(polygon.outline.begin() + 1,
                               {inside[3], inside[0], inside[1], inside[2]});
    }
    return polygon;
}

} // namespace

std::span<const Size> sizesOf(ShapeKind kind) {
    static constexpr std::array flat{Size::Height, Size::Width, Size::Thickness, Size::Flange};
    static constexpr std::array round{Size::Diameter, Size::Thickness};
    switch (kind) {
    case ShapeKind::Round:
        return std::span(round).first(1);
    case ShapeKind::Tube:
        return round;
    case ShapeKind::Rectangle:
        return std::span(flat).first(2);
    case ShapeKind::Hat:
    case ShapeKind::ClosedHat:
        return flat;
    default:
        return std::span(flat).first(3);
    }
}

double wallsAcross(ShapeKind kind, Size size) {
    if (kind == ShapeKind::Rectangle || kind == ShapeKind::Round) {
        return 0;
    }
    if (kind == ShapeKind::Tube) {
        return size == Size::Diameter ? 2 : 0;
    }
    if (size == Size::Height) {
        return kind == ShapeKind::ClosedHat ? 3 : 2;
    }
    if (size == Size::Width) {
        return kind == ShapeKind::Channel || kind == ShapeKind::IBeam ? 1 : 2;
    }
    return 0;
}

Shape between(const Shape& start, const Shape& end, double s) {
    Shape shape = start;
    // Measured from the nearer end, so that both ends and a constant size are exact.
    const Shape& nearer = s <= 0.5 ? start : end;
    const double step = s <= 0.5 ? s : s - 1;
    for (std::size_t i = 0; i < shape.sizes.size(); ++i) {
        shape.sizes[i] = nearer.sizes[i] + step * (end.sizes[i] - start.sizes[i]);
    }
    return shape;
}

void validate(const Shape& shape) {
    const std::string_view kind = nameOf(shapeNames, shape.kind);
    for (const Size size : sizesOf(shape.kind)) {
        if (!(shape[size] > 0) || !std::isfinite(shape[size])) {
            throw Error(text("the ", kind, "'s ", nameOf(sizeNames, size),
                             " must be positive, not ", shape[size]));
        }
    }
    for (const Size size : sizesOf(shape.kind)) {
        const double walls = wallsAcross(shape.kind, size) * shape[Size::Thickness];
        // A tube with no bore is still a sound shape.
        if (shape.kind == ShapeKind::Tube ? walls > shape[size] : walls >= shape[size]) {
            throw Error(text("the ", kind, "'s thickness, ", shape[Size::Thickness],
                             ", is too great for its ", nameOf(sizeNames, size), ", ",
                             shape[size]));
        }
    }
}

Polygon outlineOf(const Shape& shape, int circleSides) {
    const double h = shape[Size::Height];
    const double b = shape[Size::Width];
    const double t = shape[Size::Thickness];
    const double d = shape[Size::Diameter];
    switch (shape.kind) {
    case ShapeKind::Rectangle:
        return {rectangleRing({0, 0}, {b, h})};
    case ShapeKind::Round:
        return roundOutline(d, 0, circleSides);
    case ShapeKind::Tube:
        return roundOutline(d, d - 2 * t, circleSides);
    case ShapeKind::Box:
        return {rectangleRing({0, 0}, {b, h}),
                {reversedRing(rectangleRing({t, t}, {b - t, h - t}))}};
    case ShapeKind::Channel:
        return {{{0, 0}, {b, 0}, {b, t}, {t, t}, {t, h - t}, {b, h - t}, {b, h}, {0, h}}};
    case ShapeKind::IBeam: {
        const double left = (b - t) / 2;
        const double right = (b + t) / 2;
        return {{{0, 0},
                 {b, 0},
                 {b, t},
                 {right, t},
                 {right, h - t},
                 {b, h - t},
                 {b, h},
                 {0, h},
                 {0, h - t},
                 {left, h - t},
                 {left, t},
                 {0, t}}};
    }
    default:
        return hatOutline(shape);
    }
}

} // namespace batten
