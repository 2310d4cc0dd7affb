#pragma once

#include "core/geometry/polygon.h"

#include <span>

namespace batten {

/// One number for each monomial xᵐyⁿ with m + n ≤ degree.
class Monomials {
public:
    explicit Monomials(int degree) : degree_(degree), values_(index(0, degree) + 1) {}

    int degree() const { return degree_; }
    double operator()(int m, int n) const { return values_[index(m, n)]; }
    double& operator()(int m, int n) { return values_[index(m, n)]; }

private:
    static std::size_t index(int m, int n) { return (m + n) * (m + n + 1) / 2 + n; }

    int degree_;
    std::vector<double> values_;
};

/// Every ∫(x − origin.x)ᵐ(y − origin.y)ⁿ dA up to a degree, exact to rounding however far the ring
/// is from the origin. A clockwise ring gives the negatives. Costs vertices × degree².
Monomials monomialIntegrals(std::span<const Vec2> ring, int degree, Vec2 origin = {});

/// The same over the outline less its holes, whichever way each runs.
Monomials monomialIntegrals(const Polygon& polygon, int degree, Vec2 origin = {});

/// Positive for a counter-clockwise ring.
double signedArea(std::span<const Vec2> ring);

} // namespace batten
