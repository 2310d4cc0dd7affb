#pragma once

#include "core/base/length_unit.h"
#include "core/base/material.h"
#include "core/geometry/polygon.h"

namespace batten::section {

inline constexpr std::size_t maxRegions = 1'000;
inline constexpr std::size_t maxVertices = 50'000;
/// Refinement stops here, and the result says that the accuracy was not met.
inline constexpr int maxUnknowns = 400'000;
inline constexpr double finestAccuracy = 1e-10;

enum class Element { Triangle10, Triangle9, Quad9, Quad8, Hermite };

inline constexpr Names<Element, 5> elementNames{{{Element::Triangle10, "triangle10"},
                                                 {Element::Triangle9, "triangle9"},
                                                 {Element::Quad9, "quad9"},
                                                 {Element::Quad8, "quad8"},
                                                 {Element::Hermite, "hermite"}}};

constexpr bool isRectangular(Element element) {
    return element != Element::Triangle10 && element != Element::Triangle9;
}

constexpr bool sharesCentre(Element element) {
    return element == Element::Triangle9 || element == Element::Quad8;
}

/// The conditions that join Hermite rectangles.
enum class Continuity { Interfaces, Midsides };

inline constexpr Names<Continuity, 2> continuityNames{
    {{Continuity::Interfaces, "interfaces"}, {Continuity::Midsides, "midsides"}}};

struct Options {
    double accuracy = 1e-3; ///< The widest bracket on J, as a fraction of J.
    Element element = Element::Triangle10;
    std::optional<double> cornerShare; ///< The classical one if absent.
    Continuity continuity = Continuity::Interfaces;
    std::optional<std::array<int, 2>> grid;

    bool operator==(const Options&) const = default;
};

struct Region {
    Polygon polygon;
    std::string materialName;
    std::optional<Material> material; ///< Every region has one, or none has.

    bool operator==(const Region&) const = default;
};

/// A round bar or tube about `centre`, whose figures are known in closed form.
struct Annulus {
    Vec2 centre;
    double outerRadius = 0;
    double innerRadius = 0;

    bool operator==(const Annulus&) const = default;
};

/// A cross-section in its own plane, x to the right and y up. Regions that share an edge are
/// bonded.
struct Section {
    std::vector<Region> regions;
    LengthUnit unit = LengthUnit::Millimetre;
    Options options;
    std::optional<Annulus> annulus; ///< What the only region stands for, if it is round.

    bool operator==(const Section&) const = default;
};

} // namespace batten::section
