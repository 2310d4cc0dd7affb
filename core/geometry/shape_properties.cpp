#include "core/geometry/shape_properties.h"

#include <algorithm>
#include <numbers>

namespace batten {
namespace {

using std::numbers::pi;

/// A thin-walled shape as horizontal layers: plate, lower flange, webs, upper flange.
struct Walls {
    double h;
    double t;
    double upper; ///< The width of each layer.
    double webs;
    double lower;
    double plate = 0;

    explicit Walls(const Shape& shape)
        : h(shape[Size::Height]), t(shape[Size::Thickness]), upper(shape[Size::Width]),
          webs(wallsAcross(shape.kind, Size::Width) * t), lower(upper) {
        if (shape.kind == ShapeKind::Hat || shape.kind == ShapeKind::ClosedHat) {
            lower = 2 * (shape[Size::Flange] + t);
        }
        if (shape.kind == ShapeKind::ClosedHat) {
            plate = upper + 2 * shape[Size::Flange];
        }
    }

    double websFrom() const { return plate > 0 ? 2 * t : t; }
};

double boreOf(const Shape& shape) {
    return shape.kind == ShapeKind::Tube ? shape[Size::Diameter] - 2 * shape[Size::Thickness] : 0;
}

ShapeBending roundBending(const Shape& shape) {
    const double d = shape[Size::Diameter];
    const double t = shape.kind == ShapeKind::Tube ? shape[Size::Thickness] : d / 2;
    const double bore = d - 2 * t;
    const double area = pi * t * (d - t);
    return {area, area * (d * d + bore * bore) / 16, d / 2, d / 2};
}

ShapeBending flangedBending(const Shape& shape, double webCount) {
    const double h = shape[Size::Height];
    const double t = shape[Size::Thickness];
    const double clear = h - 2 * t;
    const double flanges = 2 * shape[Size::Width] * t;
    const double webs = webCount * t * clear;
    const double inertia =
        (webs * clear * clear + flanges * (t * t + 3 * (h - t) * (h - t))) * (1.0 / 12);
    return {flanges + webs, inertia, h / 2, h / 2};
}

ShapeBending layeredBending(const Walls& walls) {
    const double t = walls.t;
    const double from = walls.websFrom();
    const double clear = walls.h - t - from;
    const std::array areas{walls.plate * t, walls.lower * t, walls.webs * clear, walls.upper * t};
    const std::array depths{t, t, clear, t};
    const std::array levels{t / 2, from - t / 2, from + clear / 2, walls.h - t / 2};
    ShapeBending bending;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        bending.area += areas[i];
        bending.bottom += areas[i] * levels[i];
    }
    bending.bottom = bending.area > 0 ? bending.bottom / bending.area : walls.h / 2;
    bending.top = walls.h - bending.bottom;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        const double arm = levels[i] - bending.bottom;
        bending.inertia += areas[i] * (arm * arm + depths[i] * depths[i] / 12);
    }
    return bending;
}

/// Saint-Venant's series, with tanh = 1 − (1 − tanh) so that the terms fall off exponentially.
ShapeTorsion rectangleTorsion(double longSide, double shortSide) {
    constexpr double oddZeta5 = 1.0045237627951396; // Σ 1/n⁵ over odd n
    if (!(shortSide > 0)) {
        return {0, INFINITY};
    }
    const double decay = std::exp(-pi * longSide / (2 * shortSide));
    double tanhSum = oddZeta5;
    double sechSum = 0;
    double power = decay;
    for (int n = 1; power > 1e-15; n += 2) {
        const double sech = 2 * power / (1 + power * power);
        tanhSum -= sech * power / (n * n * n * n * n);
        sechSum += sech / (n * n);
        power *= decay * decay;
    }
    const double constant = shortSide * shortSide * shortSide *
                            (longSide / 3 - 64 / (pi * pi * pi * pi * pi) * shortSide * tanhSum);
    return {constant, shortSide * (1 - 8 / (pi * pi) * sechSum) / constant};
}

/// Bredt's formula for the cell, and a thin strip for each doubled brim.
ShapeTorsion closedTorsion(const Shape& shape) {
    const double t = shape[Size::Thickness];
    const double h = shape[Size::Height] - t;
    const double b = shape[Size::Width] - t;
    const double cell = 2 * b * b * h * h * t / (b + h);
    const double brims =
        shape.kind == ShapeKind::Box ? 0 : shape[Size::Flange] * 16 / 3 * t * t * t;
    const double perTwist = std::max(b * h / (b + h), brims > 0 ? 2 * t : 0);
    return {cell + brims, perTwist / (cell + brims)};
}

} // namespace

ShapeBending bendingOf(const Shape& shape) {
    switch (shape.kind) {
    case ShapeKind::Rectangle: {
        const double h = shape[Size::Height];
        const double area = h * shape[Size::Width];
        return {area, area * h * h / 12, h / 2, h / 2};
    }
    case ShapeKind::Round:
    case ShapeKind::Tube:
        return roundBending(shape);
    case ShapeKind::Box:
        return flangedBending(shape, 2);
    case ShapeKind::Channel:
    case ShapeKind::IBeam:
        return flangedBending(shape, 1);
    default:
        return layeredBending(Walls(shape));
    }
}

ShapeTorsion torsionOf(const Shape& shape) {
    switch (shape.kind) {
    case ShapeKind::Rectangle:
        return rectangleTorsion(std::max(shape[Size::Height], shape[Size::Width]),
                                std::min(shape[Size::Height], shape[Size::Width]));
    case ShapeKind::Round:
    case ShapeKind::Tube: {
        const ShapeBending bending = roundBending(shape);
        return {2 * bending.inertia, bending.top / (2 * bending.inertia)};
    }
    case ShapeKind::Box:
    case ShapeKind::ClosedHat:
        return closedTorsion(shape);
    default: {
        const double t = shape[Size::Thickness];
        const double constant = bendingOf(shape).area * t * t / 3;
        return {constant, t / constant};
    }
    }
}

ShapeShear shearOf(const Shape& shape) {
    const ShapeBending bending = bendingOf(shape);
    if (shape.kind == ShapeKind::Rectangle) {
        return {1.5 / bending.area, 0};
    }
    if (shape.kind == ShapeKind::Round || shape.kind == ShapeKind::Tube) {
        const double d = shape[Size::Diameter];
        const double bore = boreOf(shape);
        return {(d * d + d * bore + bore * bore) / (12 * bending.inertia), 0};
    }
    const Walls walls(shape);
    const double webTop = bending.top - walls.t;
    const double webBottom = walls.websFrom() - bending.bottom;
    // The first moment of what lies above a level in the webs, measured from the centroid.
    const auto above = [&](double level) {
        return walls.upper * walls.t * (webTop + walls.t / 2) +
               walls.webs * (webTop * webTop - level * level) / 2;
    };
    const double scale = 1 / (bending.inertia * walls.webs);
    return {above(std::min(std::max(0.0, webBottom), webTop)) * scale,
            std::max(above(webTop), above(webBottom)) * scale};
}

double shearAreaOf(const Shape& shape) {
    if (shape.kind == ShapeKind::Rectangle) {
        return bendingOf(shape).area * 5 / 6;
    }
    if (shape.kind == ShapeKind::Round || shape.kind == ShapeKind::Tube) {
        // Cowper's coefficient at Poisson's ratio 0: 6/7 for a bar, 1/2 for a thin tube.
        const double ratio = boreOf(shape) > 0 ? boreOf(shape) / shape[Size::Diameter] : 0;
        const double hollowness = ratio / (1 + ratio * ratio);
        return bendingOf(shape).area * 6 / (7 + 20 * hollowness * hollowness);
    }
    return Walls(shape).webs * shape[Size::Height];
}

double shearCentreOffset(const Shape& shape) {
    if (shape.kind != ShapeKind::Channel) {
        return 0;
    }
    const double t = shape[Size::Thickness];
    const double b = shape[Size::Width] - t / 2;
    return 3 * b * b / (6 * b + shape[Size::Height] - t);
}

} // namespace batten
