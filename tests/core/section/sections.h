#pragma once

#include "core/section/solve.h"

#include <numbers>

// Sections with known answers.
namespace batten::test {

inline Ring rectangle(double left, double bottom, double right, double top) {
    return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

inline Ring ellipse(double a, double b, int sides) {
    Ring ring;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        ring.push_back({a * std::cos(angle), b * std::sin(angle)});
    }
    return ring;
}

/// 160 by 60, with walls of 4.
inline Ring channel() {
    return {{0, 0}, {60, 0}, {60, 4}, {4, 4}, {4, 156}, {60, 156}, {60, 160}, {0, 160}};
}

inline section::Section sectionOf(const std::vector<Polygon>& polygons,
                                  section::Options options = {}) {
    section::Section result{.options = options};
    for (const Polygon& polygon : polygons) {
        result.regions.push_back({polygon});
    }
    return result;
}

inline section::Torsion torsionOf(const std::vector<Polygon>& polygons,
                                  section::Options options = {}) {
    return section::solve(sectionOf(polygons, options)).torsion;
}

/// 18 by 10, in quarters whose shear moduli are 1, 1.5, 2 and 3.
inline section::Section fourMaterialBar(section::Options options = {}) {
    section::Section bar = sectionOf({{rectangle(0, 0, 8, 6)},
                                      {rectangle(8, 0, 18, 6)},
                                      {rectangle(0, 6, 8, 10)},
                                      {rectangle(8, 6, 18, 10)}},
                                     options);
    const std::array moduli{1.0, 1.5, 2.0, 3.0};
    for (std::size_t i = 0; i < moduli.size(); ++i) {
        bar.regions[i].materialName = std::to_string(i);
        bar.regions[i].material = Material{.E = 2.6 * moduli[i], .nu = 0.3};
    }
    return bar;
}

inline constexpr double fourMaterialGJ = 6616.3958;

/// Saint-Venant's series, for a ≥ b.
inline double rectangleJ(double a, double b) {
    double sum = 0;
    for (int n = 9999; n >= 1; n -= 2) {
        sum += std::tanh(n * std::numbers::pi * a / (2 * b)) / std::pow(n, 5);
    }
    return a * b * b * b / 3 * (1 - 192 / std::pow(std::numbers::pi, 5) * b / a * sum);
}

} // namespace batten::test

/// The bounds hold `exact` between them, and are no wider than `accuracy`.
#define CHECK_BRACKET(torsion, exact, accuracy)                                                    \
    do {                                                                                           \
        const auto [lower, upper] = (torsion).bounds;                                              \
        CHECK_NEAR(exact, (lower + upper) / 2, (upper - lower) / 2);                               \
        CHECK_RELATIVE(upper, lower, accuracy);                                                    \
    } while (false)
