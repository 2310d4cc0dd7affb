#include "core/numerics/quadrature.h"

#include <cmath>
#include <numbers>
#include <vector>

namespace batten {
namespace {

/// Newton's method on the Legendre polynomial, from Tricomi's estimate of each root.
std::vector<QuadraturePoint> legendreRule(int n) {
    std::vector<QuadraturePoint> rule(n);
    for (int i = 0; i < (n + 1) / 2; ++i) {
        long double x = std::cos(std::numbers::pi * (i + 0.75) / (n + 0.5));
        long double slope = 1;
        for (int iteration = 0; iteration < 6; ++iteration) {
            long double previous = 1;
            long double value = x;
            for (int k = 2; k <= n; ++k) {
                const long double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
                previous = value;
                value = next;
            }
            slope = n * (x * value - previous) / (x * x - 1);
            x -= value / slope;
        }
        const auto weight = static_cast<double>(1 / ((1 - x * x) * slope * slope));
        rule[i] = {static_cast<double>((1 - x) / 2), weight};
        rule[n - 1 - i] = {static_cast<double>((1 + x) / 2), weight};
    }
    return rule;
}

} // namespace

std::span<const QuadraturePoint> gaussLegendre(int n) {
    static const auto rules = [] {
        std::vector<std::vector<QuadraturePoint>> all(maxGaussPoints + 1);
        for (int points = 1; points <= maxGaussPoints; ++points) {
            all[points] = legendreRule(points);
        }
        return all;
    }();
    return rules.at(n);
}

} // namespace batten
