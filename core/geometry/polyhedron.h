#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <vector>

namespace batten {

/// A body by its flat faces, each counter-clockwise seen from outside. Neither the body nor its
/// faces need be convex, and it may be in several parts.
struct Polyhedron {
    std::vector<std::vector<Vec3>> faces;
};

/// The exponents of xⁱyʲzᵏ.
using Powers = std::array<int, 3>;

/// How many monomials in x, y and z have at most this degree.
constexpr int monomialCount(int degree) {
    return (degree + 1) * (degree + 2) * (degree + 3) / 6;
}

/// Monomials are listed by degree, so that a lower degree's list begins a higher one's.
constexpr int monomialIndex(const Powers& powers) {
    const int rest = powers[1] + powers[2];
    return monomialCount(powers[0] + rest - 1) + rest * (rest + 1) / 2 + powers[2];
}

struct Monomial {
    Powers powers;
    std::array<int, 3> lower; ///< The index of the monomial with one x, y or z less; 0 if none.
};

std::vector<Monomial> monomials(int degree);

/// ∫xⁱyʲzᵏ dV for every monomial up to a degree, exactly.
std::vector<double> monomialIntegrals(const Polyhedron& body, int degree);

struct MassProperties {
    double mass = 0;
    Vec3 centroid;
    std::array<Vec3, 3> inertia; ///< The tensor about the centroid: ∫(r²δᵢⱼ − rᵢrⱼ) dm.
};

MassProperties massProperties(const Polyhedron& body, double density);

/// Two bodies as one.
MassProperties operator+(const MassProperties& a, const MassProperties& b);

} // namespace batten
