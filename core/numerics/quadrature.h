#pragma once

#include <span>

namespace batten {

struct QuadraturePoint {
    double s;
    double weight;
};

inline constexpr int maxGaussPoints = 64;

/// The n-point Gauss–Legendre rule on [0, 1], in ascending order; exact to degree 2n − 1.
std::span<const QuadraturePoint> gaussLegendre(int n);

} // namespace batten
