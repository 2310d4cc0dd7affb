#include "core/geometry/polygon_integrals.h"

#include <algorithm>

namespace batten {
namespace {

// A monomial f of degree q has div(r f) = (q + 2) f, so by Green's theorem the edge from a to b
// adds (a × b) f̄ / (q + 2), where f̄ is the mean of f on it. The same identity along the edge
// gives (q + 1) f̄(m, n) = f(b) + m aₓ f̄(m − 1, n) + n a_y f̄(m, n − 1).
Monomials integralsByEdges(std::span<const Vec2> ring, int degree, Vec2 origin) {
    Monomials sum(degree);
    Monomials mean(degree);
    Vec2 a = ring.back() - origin;
    for (const Vec2 vertex : ring) {
        const Vec2 b = vertex - origin;
        const double twiceArea = cross(a, b - a);
        double xPower = 1;
        for (int m = 0; m <= degree; ++m, xPower *= b.x) {
            double atEnd = xPower;
            for (int n = 0; m + n <= degree; ++n, atEnd *= b.y) {
                mean(m, n) = (atEnd + (m > 0 ? m * a.x * mean(m - 1, n) : 0) +
                              (n > 0 ? n * a.y * mean(m, n - 1) : 0)) /
                             (m + n + 1);
                sum(m, n) += twiceArea * mean(m, n) / (m + n + 2);
            }
        }
        a = b;
    }
    return sum;
}

/// Turns integrals of xᵐyⁿ into those of (x + by.x)ᵐ(y + by.y)ⁿ, by Pascal's triangle.
void shiftIntegrals(Monomials& integrals, Vec2 by) {
    const int degree = integrals.degree();
    for (int fixed = 0; fixed < degree; ++fixed) {
        for (int pass = 1; pass <= degree - fixed; ++pass) {
            for (int m = degree - fixed; m >= pass; --m) {
                integrals(m, fixed) += by.x * integrals(m - 1, fixed);
            }
        }
    }
    for (int fixed = 0; fixed < degree; ++fixed) {
        for (int pass = 1; pass <= degree - fixed; ++pass) {
            for (int n = degree - fixed; n >= pass; --n) {
                integrals(fixed, n) += by.y * integrals(fixed, n - 1);
            }
        }
    }
}

} // namespace

Monomials monomialIntegrals(std::span<const Vec2> ring, int degree, Vec2 origin) {
    if (ring.empty()) {
        return Monomials(degree);
    }
    // About the nearest point of the bounding box the edges do not cancel, and the terms of the
    // shift from there to the origin all have one sign.
    const auto [left, right] = std::ranges::minmax(ring, {}, &Vec2::x);
    const auto [bottom, top] = std::ranges::minmax(ring, {}, &Vec2::y);
    const Vec2 nearest{std::min(std::max(origin.x, left.x), right.x),
                       std::min(std::max(origin.y, bottom.y), top.y)};
    Monomials integrals = integralsByEdges(ring, degree, nearest);
    if (nearest != origin) {
        shiftIntegrals(integrals, nearest - origin);
    }
    return integrals;
}

Monomials monomialIntegrals(const Polygon& polygon, int degree, Vec2 origin) {
    Monomials sum(degree);
    const auto add = [&](const Ring& ring, double sign) {
        const Monomials part = monomialIntegrals(ring, degree, origin);
        const double factor = part(0, 0) < 0 ? -sign : sign;
        for (int m = 0; m <= degree; ++m) {
            for (int n = 0; m + n <= degree; ++n) {
                sum(m, n) += factor * part(m, n);
            }
        }
    };
    add(polygon.outline, 1);
    for (const Ring& hole : polygon.holes) {
        add(hole, -1);
    }
    return sum;
}

double signedArea(std::span<const Vec2> ring) {
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[i - 1]);
    }
    return twice / 2;
}

} // namespace batten
