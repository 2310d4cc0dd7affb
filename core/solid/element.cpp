#include "core/solid/element.h"

#include <algorithm>

namespace batten::solid {
namespace {

constexpr std::array<Vec3, 3> unitVectors{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

struct Summand {
    double factor;
    const Matrix& matrix;
};

/// Adds Σ factor·matrix to the part of a block that couples component `a` to component `b`.
void addCoupling(Matrix& block, int size, int a, int b, std::initializer_list<Summand> summands) {
    for (int first = 0; first < size; first += Matrix::panel) {
        const int rows = std::min(Matrix::panel, size - first);
        for (int j = 0; j < size; ++j) {
            double sums[Matrix::panel] = {};
            for (const Summand& summand : summands) {
                const double* entries = summand.matrix.at(first, j);
#pragma GCC unroll 8
                for (int i = 0; i < Matrix::panel; ++i) {
                    sums[i] += summand.factor * entries[i];
                }
            }
            for (int i = 0; i < rows; ++i) {
                block(a * size + first + i, b * size + j) += sums[i];
            }
        }
    }
}

/// The largest eigenvalue of a positive semi-definite matrix, by power iteration.
double largestEigenvalue(const Matrix& matrix, int size) {
    std::vector<double> vector(size, 1.0);
    double length = 0;
    for (int iteration = 0; iteration < 8; ++iteration) {
        std::vector<double> product(size);
        length = 0;
        for (int i = 0; i < size; ++i) {
            for (int j = 0; j < size; ++j) {
                product[i] += matrix(i, j) * vector[j];
            }
            length += product[i] * product[i];
        }
        length = std::sqrt(length);
        for (int i = 0; i < size; ++i) {
            vector[i] = product[i] / length;
        }
    }
    return length;
}

} // namespace

double vonMises(const Stress& s) {
    const Vec3 differences{s[0] - s[1], s[1] - s[2], s[2] - s[0]};
    const Vec3 shears{s[3], s[4], s[5]};
    return std::sqrt(dot(differences, differences) / 2 + 3 * dot(shears, shears));
}

Element::Element(const Frame& frame, Elasticity material, int degree)
    : frame_(frame), material_(material), degree_(degree), terms_(monomials(degree)) {}

void Element::basis(Vec3 point, std::span<double> values) const {
    const Vec3 local = frame_.local(point);
    const std::array coordinates{local.x, local.y, local.z};
    values[0] = 1;
    for (std::size_t m = 1; m < terms_.size(); ++m) {
        const Powers& powers = terms_[m].powers;
        const int axis = powers[0] > 0 ? 0 : powers[1] > 0 ? 1 : 2;
        values[m] = coordinates[axis] * values[terms_[m].lower[axis]];
    }
}

Vec3 Element::displacement(std::span<const double> unknowns, Vec3 point) const {
    const int n = functions();
    std::vector<double> values(n);
    basis(point, values);
    Vec3 u;
    for (int m = 0; m < n; ++m) {
        u += values[m] * Vec3{unknowns[m], unknowns[n + m], unknowns[2 * n + m]};
    }
    return u;
}

Stress Element::stress(std::span<const double> unknowns, Vec3 point) const {
    const int n = functions();
    std::vector<double> values(n);
    basis(point, values);
    std::array<Vec3, 3> g{}; // The gradient of each component.
    for (int k = 0; k < 3; ++k) {
        Vec3 slope;
        for (int m = 1; m < n; ++m) {
            slope += terms_[m].powers[k] * values[terms_[m].lower[k]] *
                     Vec3{unknowns[m], unknowns[n + m], unknowns[2 * n + m]};
        }
        for (int a = 0; a < 3; ++a) {
            g[a] += slope[a] * frame_.gradients[k];
        }
    }
    const auto [lambda, mu] = material_;
    const double volumetric = lambda * (g[0].x + g[1].y + g[2].z);
    return {volumetric + 2 * mu * g[0].x, volumetric + 2 * mu * g[1].y,
            volumetric + 2 * mu * g[2].z, mu * (g[0].y + g[1].x),
            mu * (g[1].z + g[2].y),       mu * (g[0].z + g[2].x)};
}

Matrix Element::strainProducts(const Polyhedron& body) const {
    Polyhedron local = body;
    for (auto& face : local.faces) {
        for (Vec3& vertex : face) {
            vertex = frame_.local(vertex);
        }
    }
    const std::vector<double> integrals = monomialIntegrals(local, 2 * degree_ - 2);
    const double scale = dot(frame_.gradients[0], cross(frame_.gradients[1], frame_.gradients[2]));
    const int count = monomialCount(degree_ - 1);
    Matrix products(functions(), functions());
    for (int j = 0; j < count; ++j) {
        for (int i = 0; i < count; ++i) {
            const Powers& a = terms_[i].powers;
            const Powers& b = terms_[j].powers;
            products(i, j) =
                integrals[monomialIndex({a[0] + b[0], a[1] + b[1], a[2] + b[2]})] / scale;
        }
    }
    return products;
}

Matrix Element::deriveRows(const Matrix& products, Vec3 direction) const {
    Matrix derived(functions(), products.columns());
    for (int k = 0; k < 3; ++k) {
        const double rate = dot(frame_.gradients[k], direction);
        for (int i = 1; i < functions() && rate != 0; ++i) {
            const double factor = rate * terms_[i].powers[k];
            for (int j = 0; j < products.columns() && factor != 0; ++j) {
                derived(i, j) += factor * products(terms_[i].lower[k], j);
            }
        }
    }
    return derived;
}

Matrix Element::deriveColumns(const Matrix& products, Vec3 direction) const {
    Matrix derived(products.rows(), functions());
    for (int k = 0; k < 3; ++k) {
        const double rate = dot(frame_.gradients[k], direction);
        for (int j = 1; j < functions() && rate != 0; ++j) {
            const double factor = rate * terms_[j].powers[k];
            for (int i = 0; i < products.rows() && factor != 0; ++i) {
                derived(i, j) += factor * products(i, terms_[j].lower[k]);
            }
        }
    }
    return derived;
}

// With Gᵃᵇ = ∫∂ₐφᵢ ∂_bφⱼ dV, component a couples to b by λGᵃᵇ + μGᵇᵃ + μδₐ_b ΣGᶜᶜ.
void Element::addStiffness(Matrix& block, const Matrix& products) const {
    std::array<std::array<Matrix, 3>, 3> g;
    for (int a = 0; a < 3; ++a) {
        const Matrix rows = deriveRows(products, unitVectors[a]);
        for (int b = 0; b < 3; ++b) {
            g[a][b] = deriveColumns(rows, unitVectors[b]);
        }
    }
    const auto [lambda, mu] = material_;
    for (int a = 0; a < 3; ++a) {
        for (int b = 0; b < 3; ++b) {
            addCoupling(block, functions(), a, b, {{lambda, g[a][b]}, {mu, g[b][a]}});
        }
        addCoupling(block, functions(), a, a, {{mu, g[0][0]}, {mu, g[1][1]}, {mu, g[2][2]}});
    }
}

Matrix Element::faceProducts(std::span<const WeightedPoint> face, const Element& other) const {
    constexpr std::size_t batch = 256;
    Matrix products(functions(), other.functions());
    std::vector<double> values(std::max(functions(), other.functions()));
    for (std::size_t first = 0; first < face.size(); first += batch) {
        const int count = static_cast<int>(std::min(batch, face.size() - first));
        Matrix rows(functions(), count);
        Matrix columns(other.functions(), count);
        for (int q = 0; q < count; ++q) {
            const WeightedPoint& at = face[first + q];
            basis(at.point, values);
            for (int i = 0; i < functions(); ++i) {
                rows(i, q) = -at.weight * values[i];
            }
            if (&other != this) {
                other.basis(at.point, values);
            }
            for (int j = 0; j < other.functions(); ++j) {
                columns(j, q) = values[j];
            }
        }
        subtractProduct(products, rows, columns);
    }
    return products;
}

double Element::thicknessBehind(std::span<const WeightedPoint> face, const Matrix& products) const {
    const Element strains(frame_, material_, degree_ - 1);
    const int n = strains.functions();
    Matrix factor(n, n);
    for (int j = 0; j < n; ++j) {
        for (int i = j; i < n; ++i) {
            factor(i, j) = products(i, j);
        }
        factor(j, j) *= 1 + 1e-12; // Keeps it definite in a cell that fills little of its frame.
    }
    if (!factorise(factor, n)) {
        return 0;
    }
    Matrix half = strains.faceProducts(face, strains);
    divideByTransposed(half, factor);
    Matrix ratios(n, n);
    for (int j = 0; j < n; ++j) {
        for (int i = 0; i < n; ++i) {
            ratios(i, j) = half(j, i);
        }
    }
    divideByTransposed(ratios, factor);
    return degree_ * degree_ / largestEigenvalue(ratios, n);
}

// The traction of φ·e_b has the components λ nₐ ∂_bφ + μ n_b ∂ₐφ + μ δₐ_b ∂ₙφ.
void addFaceBlock(Matrix& block, const FaceSide& row, const FaceSide& column,
                  std::span<const WeightedPoint> face, Vec3 normal, double penalty,
                  Components components) {
    const Matrix products = row.element.faceProducts(face, column.element);
    std::array<Matrix, 4> ofRow;
    std::array<Matrix, 4> ofColumn;
    for (int k = 0; k < 4; ++k) {
        ofRow[k] = row.element.deriveRows(products, k < 3 ? unitVectors[k] : normal);
        ofColumn[k] = column.element.deriveColumns(products, k < 3 ? unitVectors[k] : normal);
    }
    const Elasticity& v = row.element.material();
    const Elasticity& u = column.element.material();
    const int size = row.element.functions();
    for (int a = 0; a < 3; ++a) {
        for (int b = 0; b < 3; ++b) {
            const double onU = components[a] ? -row.sign * column.share : 0;
            const double onV = components[b] ? -column.sign * row.share : 0;
            if (normal[a] != 0 || normal[b] != 0) {
                addCoupling(block, size, a, b,
                            {{onU * u.lambda * normal[a], ofColumn[b]},
                             {onU * u.mu * normal[b], ofColumn[a]},
                             {onV * v.lambda * normal[b], ofRow[a]},
                             {onV * v.mu * normal[a], ofRow[b]}});
            }
            if (a == b && components[a]) {
                addCoupling(block, size, a, a,
                            {{row.sign * column.sign * penalty, products},
                             {onU * u.mu, ofColumn[3]},
                             {onV * v.mu, ofRow[3]}});
            }
        }
    }
}

} // namespace batten::solid
