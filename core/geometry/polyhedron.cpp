#include "core/geometry/polyhedron.h"

#include <algorithm>

namespace batten {
namespace {

/// Divides a power series in t by 1 − v·t.
void divideSeries(std::vector<double>& series, const std::vector<Monomial>& terms, Vec3 v) {
    for (std::size_t m = 1; m < terms.size(); ++m) {
        for (int axis = 0; axis < 3; ++axis) {
            if (terms[m].powers[axis] > 0) {
                series[m] += v[axis] * series[terms[m].lower[axis]];
            }
        }
    }
}

/// Adds the inertia of a point mass at `r`.
void addPointInertia(std::array<Vec3, 3>& inertia, double mass, Vec3 r) {
    for (int i = 0; i < 3; ++i) {
        inertia[i] -= mass * r[i] * r;
        inertia[i][i] += mass * dot(r, r);
    }
}

} // namespace

std::vector<Monomial> monomials(int degree) {
    std::vector<Monomial> terms;
    terms.reserve(monomialCount(degree));
    for (int total = 0; total <= degree; ++total) {
        for (int rest = 0; rest <= total; ++rest) {
            for (int k = 0; k <= rest; ++k) {
                Monomial term{{total - rest, rest - k, k}, {}};
                for (int axis = 0; axis < 3; ++axis) {
                    Powers lower = term.powers;
                    term.lower[axis] = --lower[axis] < 0 ? 0 : monomialIndex(lower);
                }
                terms.push_back(term);
            }
        }
    }
    return terms;
}

// The divergence theorem makes the body a signed sum of cones from one apex to its faces, and each
// face a signed fan of triangles. Over a tetrahedron with corners vᵢ,
//     ∫x^α dV = 6V · α!/(|α| + 3)! · [the coefficient of t^α in ∏ 1/(1 − vᵢ·t)],
// which gives all monomials in one recurrence. The apex is a vertex of the body, so the terms do
// not cancel however far it is from the origin.
std::vector<double> monomialIntegrals(const Polyhedron& body, int degree) {
    const std::vector<Monomial> terms = monomials(degree);
    std::vector<double> sum(terms.size());
    if (body.faces.empty() || body.faces.front().empty()) {
        return sum;
    }
    const Vec3 apex = body.faces.front().front();
    std::vector<double> series(terms.size());
    for (const auto& face : body.faces) {
        for (std::size_t i = 2; i < face.size(); ++i) {
            const double sixVolumes =
                dot(face[0] - apex, cross(face[i - 1] - apex, face[i] - apex));
            if (sixVolumes == 0) {
                continue;
            }
            std::fill(series.begin(), series.end(), 0.0);
            series[0] = sixVolumes;
            for (const Vec3& corner : {face[0], face[i - 1], face[i]}) {
                divideSeries(series, terms, corner);
            }
            for (std::size_t m = 0; m < sum.size(); ++m) {
                sum[m] += series[m];
            }
        }
    }
    divideSeries(sum, terms, apex);
    for (std::size_t m = 0; m < sum.size(); ++m) {
        double factor = 1.0 / 6;
        int below = 3;
        for (const int power : terms[m].powers) {
            for (int k = 1; k <= power; ++k) {
                factor *= static_cast<double>(k) / ++below;
            }
        }
        sum[m] *= factor;
    }
    return sum;
}

MassProperties massProperties(const Polyhedron& body, double density) {
    if (body.faces.empty() || body.faces.front().empty()) {
        return {};
    }
    const Vec3 origin = body.faces.front().front();
    Polyhedron shifted = body;
    for (auto& face : shifted.faces) {
        for (Vec3& vertex : face) {
            vertex -= origin;
        }
    }
    const std::vector<double> integrals = monomialIntegrals(shifted, 2);
    if (integrals[0] == 0) {
        return {.centroid = origin};
    }
    const Vec3 offset = Vec3{integrals[1], integrals[2], integrals[3]} / integrals[0];
    MassProperties result{density * integrals[0], origin + offset};
    for (int i = 0; i < 3; ++i) {
        for (int j = 0; j < 3; ++j) {
            Powers powers{};
            ++powers[i];
            ++powers[j];
            const double moment = density * integrals[monomialIndex(powers)];
            if (i != j) {
                result.inertia[i][j] = -moment;
            } else {
                result.inertia[(i + 1) % 3][(i + 1) % 3] += moment;
                result.inertia[(i + 2) % 3][(i + 2) % 3] += moment;
            }
        }
    }
    addPointInertia(result.inertia, -result.mass, offset);
    return result;
}

MassProperties operator+(const MassProperties& a, const MassProperties& b) {
    if (a.mass == 0 || b.mass == 0) {
        return a.mass == 0 ? b : a;
    }
    MassProperties sum{a.mass + b.mass};
    sum.centroid = a.centroid + b.mass / sum.mass * (b.centroid - a.centroid);
    for (int i = 0; i < 3; ++i) {
        sum.inertia[i] = a.inertia[i] + b.inertia[i];
    }
    addPointInertia(sum.inertia, a.mass * b.mass / sum.mass, b.centroid - a.centroid);
    return sum;
}

} // namespace batten
