#pragma once

#include "core/beam/context.h"

// Members for the tests of the solid check.
namespace batten::test {

inline constexpr double steelModulus = 2e11;

inline beam::Context steelContext() {
    return {{{"steel", Material{.E = steelModulus, .nu = 0.3, .density = 7850}}}};
}

/// With the sizes in the order of sizesOf().
inline Shape shapeOf(ShapeKind kind, std::initializer_list<double> sizes) {
    Shape shape{kind};
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        shape[sizesOf(kind)[i]] = sizes.begin()[i];
    }
    return shape;
}

inline Shape sampleShape(ShapeKind kind) {
    switch (kind) {
    case ShapeKind::Rectangle:
        return shapeOf(kind, {0.08, 0.03});
    case ShapeKind::Round:
        return shapeOf(kind, {0.07});
    case ShapeKind::Tube:
        return shapeOf(kind, {0.07, 0.004});
    case ShapeKind::Hat:
    case ShapeKind::ClosedHat:
        return shapeOf(kind, {0.08, 0.05, 0.003, 0.02});
    default:
        return shapeOf(kind, {0.08, 0.05, 0.003});
    }
}

inline beam::Segment steelSegment(double length, const Shape& start,
                                  std::optional<Shape> end = {}) {
    return {.length = length,
            .section = beam::Section{start, end.value_or(start)},
            .material = "steel"};
}

/// Built in at its left end, with one load case.
inline beam::Beam cantilever(std::vector<beam::Segment> segments, std::vector<beam::Load> loads) {
    return {.segments = std::move(segments),
            .supports = {{0, beam::SupportType::Fixed}},
            .loadCases = {{"Load", std::move(loads)}}};
}

} // namespace batten::test
