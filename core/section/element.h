#pragma once

#include "core/geometry/polygon_integrals.h"
#include "core/section/section.h"

namespace batten::section {

inline constexpr int maxShapes = 12;
inline constexpr double largestCornerShare = 100;

/// One number for each shape function of a cell.
using ShapeValues = std::array<double, maxShapes>;
using ShapeMatrix = std::array<ShapeValues, maxShapes>;

/// The shape functions at one point of the unit cell.
struct Sample {
    Vec2 at;
    double weight = 0; ///< In a quadrature rule.
    ShapeValues value{};
    ShapeValues du{};
    ShapeValues dv{};
};

/// An element on the unit triangle or the unit square. Its shape functions are those of the
/// corners, then those of each side in turn, then perhaps that of the centre.
struct ReferenceElement {
    /// Throws Error if the corner share is out of range.
    explicit ReferenceElement(Element element, std::optional<double> cornerShare = {});

    Sample sample(Vec2 at) const;
    int outer() const { return sides * (1 + perSide); }
    int size() const { return static_cast<int>(shapes.size()); }
    bool hasCentre() const { return size() > outer(); }

    int sides = 3;
    int perSide = 2;
    /// Whether the shapes of a side carry the slopes at its ends, along +u or +v, and not values.
    bool slopes = false;
    /// The degree of the polynomials that it reproduces. J converges as size to twice this power.
    int order = 3;
    std::vector<Monomials> shapes;

    // Exact integrals over the unit cell.
    ShapeMatrix uu{}; ///< ∫ ∂ᵤNᵢ ∂ᵤNⱼ
    ShapeMatrix uv{}; ///< ∫ ∂ᵤNᵢ ∂ᵥNⱼ + ∂ᵥNᵢ ∂ᵤNⱼ
    ShapeMatrix vv{};
    ShapeValues integrals{};

    /// Exact for the square of any function of the element.
    std::vector<Sample> quadrature;
};

/// The share of the centre's function that keeps quadratics exact, then the published shares that
/// give no negative nodal load.
std::span<const double> cornerSharePresets(Element element);

/// What each node takes of a uniform load on a cell.
struct NodalLoads {
    double corner = 0;
    double side = 0;
    double centre = 0;
};

/// For any element but Hermite's.
NodalLoads nodalLoads(Element element, std::optional<double> cornerShare = {});

} // namespace batten::section
