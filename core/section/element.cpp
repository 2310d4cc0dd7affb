#include "core/section/element.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/numerics/quadrature.h"

namespace batten::section {
namespace {

/// A polynomial in u and v, by its coefficients.
using Polynomial = Monomials;

template <class Visit>
void forEachTerm(const Polynomial& polynomial, const Visit& visit) {
    for (int m = 0; m <= polynomial.degree(); ++m) {
        for (int n = 0; m + n <= polynomial.degree(); ++n) {
            if (polynomial(m, n) != 0) {
                visit(m, n, polynomial(m, n));
            }
        }
    }
}

Polynomial linear(double constant, double u, double v) {
    Polynomial result(1);
    result(0, 0) = constant;
    result(1, 0) = u;
    result(0, 1) = v;
    return result;
}

Polynomial operator+(const Polynomial& a, const Polynomial& b) {
    Polynomial sum(std::max(a.degree(), b.degree()));
    for (const Polynomial* part : {&a, &b}) {
        forEachTerm(*part, [&](int m, int n, double c) { sum(m, n) += c; });
    }
    return sum;
}

Polynomial operator+(const Polynomial& a, double constant) {
    return a + linear(constant, 0, 0);
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    Polynomial product(a.degree() + b.degree());
    forEachTerm(a, [&](int m, int n, double c) {
        forEachTerm(b, [&](int p, int q, double d) { product(m + p, n + q) += c * d; });
    });
    return product;
}

Polynomial operator*(double factor, const Polynomial& a) {
    Polynomial product(a.degree());
    forEachTerm(a, [&](int m, int n, double c) { product(m, n) = factor * c; });
    return product;
}

Polynomial derivative(const Polynomial& a, bool inU) {
    Polynomial result(a.degree() - 1);
    forEachTerm(a, [&](int m, int n, double c) {
        if ((inU ? m : n) > 0) {
            (inU ? result(m - 1, n) : result(m, n - 1)) = c * (inU ? m : n);
        }
    });
    return result;
}

std::vector<Polynomial> cubicTriangle() {
    const std::array<Polynomial, 3> l{linear(1, -1, -1), linear(0, 1, 0), linear(0, 0, 1)};
    std::vector<Polynomial> shapes;
    shapes.reserve(maxShapes);
    for (const Polynomial& a : l) {
        shapes.push_back(0.5 * a * (3 * a + -1) * (3 * a + -2));
    }
    for (int side = 0; side < 3; ++side) {
        for (const int nearer : {side, (side + 1) % 3}) {
            shapes.push_back(4.5 * l[side] * l[(side + 1) % 3] * (3 * l[nearer] + -1));
        }
    }
    shapes.push_back(27 * l[0] * l[1] * l[2]);
    return shapes;
}

std::vector<Polynomial> quadraticSquare() {
    const auto parabolas = [](const Polynomial& s) {
        return std::array{(s + -1) * (2 * s + -1), -4 * s * (s + -1), s * (2 * s + -1)};
    };
    const auto inU = parabolas(linear(0, 1, 0));
    const auto inV = parabolas(linear(0, 0, 1));
    constexpr std::array<std::array<int, 2>, 9> nodes{
        {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}, {1, 1}}};
    std::vector<Polynomial> shapes;
    shapes.reserve(nodes.size());
    for (const auto& [i, j] : nodes) {
        shapes.push_back(inU[i] * inV[j]);
    }
    return shapes;
}

/// The 12 terms of the cubic with u³v and uv³. Along a side it is the cubic of that side's values
/// and slopes, so neighbours that share those join without a gap.
std::vector<Polynomial> hermiteSquare() {
    std::vector<Polynomial> shapes(maxShapes, Polynomial(0));
    for (int corner = 0; corner < 4; ++corner) {
        const bool right = corner == 1 || corner == 2;
        const bool top = corner >= 2;
        // Distances from the corner, and what is left of them.
        const Polynomial a = right ? linear(1, -1, 0) : linear(0, 1, 0);
        const Polynomial b = top ? linear(1, 0, -1) : linear(0, 0, 1);
        const Polynomial restA = -1 * a + 1;
        const Polynomial restB = -1 * b + 1;
        shapes[corner] = restA * restB * (a + b + -2 * (a * a + b * b) + 1);
        const int leaving = 4 + 2 * corner;
        const int arriving = 5 + 2 * ((corner + 3) % 4);
        shapes[corner % 2 == 0 ? leaving : arriving] = (right ? -1 : 1) * a * restA * restA * restB;
        shapes[corner % 2 == 0 ? arriving : leaving] = (top ? -1 : 1) * b * restB * restB * restA;
    }
    return shapes;
}

/// Hands the centre's function to the other nodes: `share` of it to each corner, and the rest
/// equally to the side nodes.
void shareCentre(ReferenceElement& element, double share) {
    if (!(std::abs(share) <= largestCornerShare)) {
        throw Error(text("corner_share must be between ", -largestCornerShare, " and ",
                         largestCornerShare));
    }
    const Polynomial centre = element.shapes.back();
    element.shapes.pop_back();
    const double sideShare = (1 - element.sides * share) / (element.sides * element.perSide);
    for (int i = 0; i < element.size(); ++i) {
        element.shapes[i] = element.shapes[i] + (i < element.sides ? share : sideShare) * centre;
    }
}

void integrate(ReferenceElement& element) {
    const Ring cell =
        element.sides == 3 ? Ring{{0, 0}, {1, 0}, {0, 1}} : Ring{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    const Monomials monomials = monomialIntegrals(cell, 2 * element.shapes.front().degree());
    const auto integral = [&](const Polynomial& polynomial) {
        double sum = 0;
        forEachTerm(polynomial, [&](int m, int n, double c) { sum += c * monomials(m, n); });
        return sum;
    };
    std::vector<Polynomial> du;
    std::vector<Polynomial> dv;
    for (int i = 0; i < element.size(); ++i) {
        du.push_back(derivative(element.shapes[i], true));
        dv.push_back(derivative(element.shapes[i], false));
        element.integrals[i] = integral(element.shapes[i]);
        for (int j = 0; j <= i; ++j) {
            element.uu[i][j] = element.uu[j][i] = integral(du[i] * du[j]);
            element.uv[i][j] = element.uv[j][i] = integral(du[i] * dv[j] + dv[i] * du[j]);
            element.vv[i][j] = element.vv[j][i] = integral(dv[i] * dv[j]);
        }
    }
}

} // namespace

ReferenceElement::ReferenceElement(Element element, std::optional<double> cornerShare) {
    if (element == Element::Hermite) {
        sides = 4;
        slopes = true;
        shapes = hermiteSquare();
    } else if (isRectangular(element)) {
        sides = 4;
        perSide = 1;
        order = 2;
        shapes = quadraticSquare();
    } else {
        shapes = cubicTriangle();
    }
    if (sharesCentre(element)) {
        const double classical = cornerSharePresets(element).front();
        shareCentre(*this, cornerShare.value_or(classical));
        order = std::abs(cornerShare.value_or(classical) - classical) < 1e-4 ? 2 : 1;
    }
    integrate(*this);
    for (const auto& [s, sWeight] : gaussLegendre(4)) {
        for (const auto& [t, tWeight] : gaussLegendre(4)) {
            const double height = sides == 3 ? 1 - s : 1;
            quadrature.push_back(sample({s, t * height}));
            quadrature.back().weight = sWeight * tWeight * height;
        }
    }
}

Sample ReferenceElement::sample(Vec2 at) const {
    const auto power = [](double base, int exponent) {
        double result = 1;
        for (int i = 0; i < exponent; ++i) {
            result *= base;
        }
        return result;
    };
    Sample result{.at = at};
    for (int i = 0; i < size(); ++i) {
        forEachTerm(shapes[i], [&](int m, int n, double c) {
            result.value[i] += c * power(at.x, m) * power(at.y, n);
            result.du[i] += c * m * power(at.x, m - 1) * power(at.y, n);
            result.dv[i] += c * n * power(at.x, m) * power(at.y, n - 1);
        });
    }
    return result;
}

std::span<const double> cornerSharePresets(Element element) {
    static constexpr std::array square{-1.0 / 4, 1.0 / 16, 1.0 / 8, 3.0 / 16};
    static constexpr std::array triangle{-1.0 / 6, 1.0 / 18, 1.0 / 9};
    return isRectangular(element) ? std::span<const double>(square) : triangle;
}

NodalLoads nodalLoads(Element element, std::optional<double> cornerShare) {
    const ReferenceElement reference(element, cornerShare);
    const double area = reference.sides == 3 ? 0.5 : 1;
    return {reference.integrals[0] / area, reference.integrals[reference.sides] / area,
            reference.hasCentre() ? reference.integrals[reference.outer()] / area : 0};
}

} // namespace batten::section
