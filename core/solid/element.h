#pragma once

#include "core/geometry/polyhedron.h"
#include "core/solid/dense.h"

#include <span>

namespace batten::solid {

/// Lamé's constants of an isotropic material.
struct Elasticity {
    double lambda = 0;
    double mu = 0;

    static Elasticity of(double E, double nu) {
        return {E * nu / ((1 + nu) * (1 - 2 * nu)), E / (2 * (1 + nu))};
    }
};

/// In the order xx, yy, zz, xy, yz, xz.
using Stress = std::array<double, 6>;

double vonMises(const Stress& stress);

/// Coordinates that run from about −1 to 1 across a cell. The axes need not be square to each
/// other: a box sheared to follow a sloping plate keeps the basis well conditioned.
struct Frame {
    Vec3 origin;
    std::array<Vec3, 3> gradients{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

    Vec3 local(Vec3 point) const {
        const Vec3 r = point - origin;
        return {dot(gradients[0], r), dot(gradients[1], r), dot(gradients[2], r)};
    }
};

/// A quadrature point.
struct WeightedPoint {
    Vec3 point;
    double weight = 0;
};

/// A flat-faced cell whose displacement is a full polynomial of some degree. Its unknowns are the
/// coefficients of the monomials in its frame: first for u_x, then u_y, then u_z.
class Element {
public:
    Element(const Frame& frame, Elasticity material, int degree);

    int degree() const { return degree_; }
    int functions() const { return static_cast<int>(terms_.size()); }
    int unknowns() const { return 3 * functions(); }
    const Elasticity& material() const { return material_; }

    /// The value of each basis function at a point.
    void basis(Vec3 point, std::span<double> values) const;

    Vec3 displacement(std::span<const double> unknowns, Vec3 point) const;
    Stress stress(std::span<const double> unknowns, Vec3 point) const;

    /// ∫φᵢφⱼ dV, exactly, for the functions below the full degree, which span the strains.
    Matrix strainProducts(const Polyhedron& body) const;

    /// Adds the exact stiffness matrix, given strainProducts().
    void addStiffness(Matrix& block, const Matrix& products) const;

    /// The cell's thickness behind a face, as its strains q feel it: p² over the largest ratio of
    /// ∫q² dA to ∫q² dV. For a box that is its true thickness, and it holds for any other shape.
    double thicknessBehind(std::span<const WeightedPoint> face, const Matrix& products) const;

    /// ∫φᵢψⱼ dA over a face, with φ of this element and ψ of the other.
    Matrix faceProducts(std::span<const WeightedPoint> face, const Element& other) const;

    /// From ∫φᵢψⱼ, the same with each row's φᵢ, or each column's ψⱼ, of this element
    /// differentiated along a direction.
    Matrix deriveRows(const Matrix& products, Vec3 direction) const;
    Matrix deriveColumns(const Matrix& products, Vec3 direction) const;

private:
    Frame frame_;
    Elasticity material_;
    int degree_;
    std::vector<Monomial> terms_;
};

/// One side of a face on which displacements are joined by symmetric interior penalty:
///     ∫ γ [u]·[v] − {σ(u)n}·[v] − {σ(v)n}·[u] dA.
struct FaceSide {
    const Element& element;
    double sign;  ///< In the jump [u]: 1 if the normal points out of this cell, else −1.
    double share; ///< In the mean traction {σn}.
};

/// Which of u_x, u_y and u_z a face joins or holds.
using Components = std::array<bool, 3>;

/// Adds that form's block for v on the `row` side and u on the `column` side.
void addFaceBlock(Matrix& block, const FaceSide& row, const FaceSide& column,
                  std::span<const WeightedPoint> face, Vec3 normal, double penalty,
                  Components components);

} // namespace batten::solid
