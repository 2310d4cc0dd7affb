#include "core/numerics/quadrature.h"
#include "core/solid/faces.h"
#include "tests/support/test.h"

#include <random>

using namespace batten;
using namespace batten::solid;

namespace {

const Elasticity unitMaterial = Elasticity::of(1, 0.3);

/// The part of one triangular pyramid between two levels, whose apex is at level 1.
struct Frustum {
    double from = 0;
    double to = 0.6;

    static Vec3 corner(int i, double level) {
        constexpr std::array<Vec3, 3> base{{{-1, -0.8, -1}, {1.2, -0.6, -1}, {0.1, 1.1, -0.9}}};
        return (1 - level) * base[i % 3] + level * Vec3{0.2, 0.1, 2};
    }

    /// The base, the top and three sides.
    std::vector<Face> faces() const {
        std::vector<std::array<Vec3, 4>> quads{
            {corner(0, from), corner(2, from), corner(1, from), corner(1, from)},
            {corner(0, to), corner(1, to), corner(2, to), corner(2, to)}};
        for (int i = 0; i < 3; ++i) {
            quads.push_back(
                {corner(i, from), corner(i + 1, from), corner(i + 1, to), corner(i, to)});
        }
        std::vector<Face> all;
        for (const auto& quad : quads) {
            const Vec3 normal = cross(quad[1] - quad[0], quad[2] - quad[0]);
            all.push_back({{}, normal / norm(normal), {quad}});
        }
        return all;
    }

    Polyhedron body() const {
        Polyhedron result;
        for (const Face& face : faces()) {
            result.faces.emplace_back(face.quads[0].begin(), face.quads[0].end());
        }
        return result;
    }

    std::vector<WeightedPoint> points(int order) const {
        std::vector<WeightedPoint> all;
        for (const auto& [s, weight] : gaussLegendre(order)) {
            const Face cut = Frustum{from, std::lerp(from, to, s)}.faces()[1];
            const double height = dot(cut.normal, corner(0, to) - corner(0, from));
            for (const WeightedPoint& at : cut.points(order)) {
                all.push_back({at.point, at.weight * weight * height});
            }
        }
        return all;
    }
};

const Frame shearedFrame{{0.1, 0, -0.1}, {{{0.9, 0, 0.1}, {0.2, 1, 0}, {0, -0.1, 1.1}}}};

Matrix stiffnessOf(const Element& element, const Frustum& frustum) {
    Matrix stiffness(element.unknowns(), element.unknowns());
    element.addStiffness(stiffness, element.strainProducts(frustum.body()));
    return stiffness;
}

/// σ:ε for two stresses in the unit material.
double energyProduct(const Stress& a, const Stress& b) {
    double sum = -0.3 * (a[0] + a[1] + a[2]) * (b[0] + b[1] + b[2]);
    for (int k = 0; k < 6; ++k) {
        sum += (k < 3 ? 1.3 : 2.6) * a[k] * b[k];
    }
    return sum;
}

/// The unknowns of a field that is linear in space.
std::vector<double> linearField(const Element& element, const Frame& frame,
                                const std::function<Vec3(Vec3)>& field) {
    std::vector<double> unknowns(element.unknowns());
    const auto& g = frame.gradients;
    for (int k = 0; k < 3; ++k) {
        const Vec3 axis = cross(g[(k + 1) % 3], g[(k + 2) % 3]) / dot(g[0], cross(g[1], g[2]));
        for (int a = 0; a < 3; ++a) {
            unknowns[a * element.functions()] = field(frame.origin)[a];
            unknowns[a * element.functions() + 1 + k] =
                (field(frame.origin + axis) - field(frame.origin))[a];
        }
    }
    return unknowns;
}

void addProduct(std::vector<double>& sum, const Matrix& matrix, const std::vector<double>& x) {
    for (std::size_t i = 0; i < x.size(); ++i) {
        for (std::size_t j = 0; j < x.size(); ++j) {
            sum[i] += matrix(i, j) * x[j];
        }
    }
}

} // namespace

class ElementTest : public QObject {
    Q_OBJECT

private slots:
    void stiffnessOfATruncatedPyramidMatchesQuadrature() {
        for (const int degree : {1, 2, 3}) {
            const Element element(shearedFrame, unitMaterial, degree);
            const int n = element.unknowns();
            Matrix expected(n, n);
            for (const auto& [point, weight] : Frustum().points(7)) {
                std::vector<Stress> stresses;
                for (int i = 0; i < n; ++i) {
                    std::vector<double> unknowns(n);
                    unknowns[i] = 1;
                    stresses.push_back(element.stress(unknowns, point));
                }
                for (int i = 0; i < n * n; ++i) {
                    expected(i / n, i % n) +=
                        weight * energyProduct(stresses[i / n], stresses[i % n]);
                }
            }
            const Matrix stiffness = stiffnessOf(element, {});
            for (int i = 0; i < n * n; ++i) {
                CHECK_NEAR(stiffness(i / n, i % n), expected(i / n, i % n), 1e-12);
            }
        }
    }

    void energyMatchesQuadratureAtHighDegree() {
        const Element element(shearedFrame, unitMaterial, 9);
        std::mt19937 random(1);
        std::vector<double> unknowns(element.unknowns());
        for (double& each : unknowns) {
            each = std::uniform_real_distribution(-1.0, 1.0)(random);
        }
        double expected = 0;
        for (const auto& [point, weight] : Frustum().points(12)) {
            const Stress stress = element.stress(unknowns, point);
            expected += weight * energyProduct(stress, stress);
        }
        std::vector<double> forces(unknowns.size());
        addProduct(forces, stiffnessOf(element, {}), unknowns);
        CHECK_RELATIVE(std::inner_product(forces.begin(), forces.end(), unknowns.begin(), 0.0),
                       expected, 1e-11);
    }

    void exactlySixMotionsAreRigid() {
        const Element element(shearedFrame, unitMaterial, 4);
        Matrix stiffness = stiffnessOf(element, {});
        std::vector<std::vector<double>> modes;
        for (const Vec3 axis : Frame().gradients) {
            modes.push_back(linearField(element, shearedFrame, [&](Vec3) { return axis; }));
            modes.push_back(
                linearField(element, shearedFrame, [&](Vec3 r) { return cross(axis, r); }));
        }
        const int n = element.unknowns();
        for (const auto& mode : modes) {
            std::vector<double> forces(n);
            addProduct(forces, stiffness, mode);
            for (const double force : forces) {
                CHECK_NEAR(force, 0, 1e-13);
            }
        }
        // With those six held, every other motion has a stiffness well clear of rounding.
        for (int i = 0; i < n * n; ++i) {
            for (const auto& mode : modes) {
                stiffness(i / n, i % n) += mode[i / n] * mode[i % n];
            }
            stiffness(i / n, i % n) -= i / n == i % n ? 1e-7 : 0;
        }
        QVERIFY(factorise(stiffness, n));
    }

    void twoJoinedCellsPassThePatchTest() {
        const std::array<Frustum, 2> cells{{{0, 0.3}, {0.3, 0.6}}};
        const std::array frames{shearedFrame, Frame{{0, 0, 0.4}}};
        const std::array elements{Element(frames[0], unitMaterial, 3),
                                  Element(frames[1], unitMaterial, 3)};
        const std::array sides{FaceSide{elements[0], 1, 0.3}, FaceSide{elements[1], -1, 0.7}};
        const auto field = [](Vec3 r) {
            return Vec3{1 + r.x + 2 * r.y, 3 * r.z - r.x, 2 + 0.5 * r.y - 2 * r.z};
        };
        const std::array unknowns{linearField(elements[0], frames[0], field),
                                  linearField(elements[1], frames[1], field)};
        const Stress s = elements[0].stress(unknowns[0], {});
        CHECK_RELATIVE(s[3], unitMaterial.mu, 1e-14);
        const Face joint = cells[0].faces()[1];
        const int n = elements[0].functions();
        for (int own = 0; own < 2; ++own) {
            std::vector<double> residual(3 * n);
            addProduct(residual, stiffnessOf(elements[own], cells[own]), unknowns[own]);
            for (int other = 0; other < 2; ++other) {
                Matrix block(3 * n, 3 * n);
                addFaceBlock(block, sides[own], sides[other], joint.points(3), joint.normal, 50,
                             joint.components);
                addProduct(residual, block, unknowns[other]);
            }
            std::vector<Face> outside = cells[own].faces();
            outside.erase(outside.begin() + 1 - own);
            std::vector<double> values(n);
            for (const Face& face : outside) {
                const Vec3 traction{dot({s[0], s[3], s[5]}, face.normal),
                                    dot({s[3], s[1], s[4]}, face.normal),
                                    dot({s[5], s[4], s[2]}, face.normal)};
                for (const auto& [point, weight] : face.points(3)) {
                    elements[own].basis(point, values);
                    for (int i = 0; i < 3 * n; ++i) {
                        residual[i] -= weight * traction[i / n] * values[i % n];
                    }
                }
            }
            for (const double force : residual) {
                CHECK_NEAR(force, 0, 1e-11);
            }
        }
    }
};

BATTEN_TEST(ElementTest)
#include "element_test.moc"
