#include "core/geometry/polyhedron.h"
#include "tests/support/test.h"

using namespace batten;

namespace {

/// A counter-clockwise outline in the plane z = 0, extruded to `depth` and then moved.
Polyhedron extruded(const std::vector<Vec2>& outline, double depth, Vec3 shift = {}) {
    const auto at = [&](std::size_t i, double z) {
        return shift + Vec3{outline[i % outline.size()].x, outline[i % outline.size()].y, z};
    };
    Polyhedron body{{{}, {}}};
    for (std::size_t i = 0; i < outline.size(); ++i) {
        body.faces[0].push_back(at(outline.size() - i, 0));
        body.faces[1].push_back(at(i, depth));
        body.faces.push_back({at(i, 0), at(i + 1, 0), at(i + 1, depth), at(i, depth)});
    }
    return body;
}

double boxIntegral(Vec3 low, Vec3 high, const Powers& powers) {
    double product = 1;
    for (int axis = 0; axis < 3; ++axis) {
        const int n = powers[axis] + 1;
        product *= (std::pow(high[axis], n) - std::pow(low[axis], n)) / n;
    }
    return product;
}

} // namespace

class PolyhedronTest : public QObject {
    Q_OBJECT

private slots:
    void monomialsAreListedByTheirIndex() {
        const std::vector<Monomial> terms = monomials(7);
        QCOMPARE(std::ssize(terms), monomialCount(7));
        for (int m = 0; m < std::ssize(terms); ++m) {
            QCOMPARE(monomialIndex(terms[m].powers), m);
        }
    }

    void unitTetrahedronHasDirichletsIntegrals() {
        const Vec3 o;
        const Vec3 x{1, 0, 0};
        const Vec3 y{0, 1, 0};
        const Vec3 z{0, 0, 1};
        const auto integrals =
            monomialIntegrals({{{x, y, z}, {o, y, x}, {o, x, z}, {o, z, y}}}, 20);
        for (const Monomial& term : monomials(20)) {
            const auto [i, j, k] = term.powers;
            CHECK_RELATIVE(integrals[monomialIndex(term.powers)],
                           std::tgamma(i + 1) * std::tgamma(j + 1) * std::tgamma(k + 1) /
                               std::tgamma(i + j + k + 4),
                           1e-13);
        }
    }

    void concaveBodyIsExactFarFromTheOrigin() {
        for (const Vec3 shift : {Vec3{0.5, 0.25, 1}, Vec3{1000, -2000, 500}}) {
            const auto integrals = monomialIntegrals(
                extruded({{3, 0}, {3, 1}, {1, 1}, {1, 2}, {0, 2}, {0, 0}}, 2, shift), 10);
            for (const Monomial& term : monomials(10)) {
                CHECK_RELATIVE(
                    integrals[monomialIndex(term.powers)],
                    boxIntegral(shift, shift + Vec3{3, 1, 2}, term.powers) +
                        boxIntegral(shift + Vec3{0, 1, 0}, shift + Vec3{1, 2, 2}, term.powers),
                    1e-11);
            }
        }
    }

    void wedgeHasTheTextbookInertia() {
        const Vec3 shift{1e6, 2e6, -3e6};
        const MassProperties wedge =
            massProperties(extruded({{0, 0}, {3, 0}, {0, 6}}, 2, shift), 5);
        CHECK_RELATIVE(wedge.mass, 90.0, 1e-14);
        CHECK_NEAR(norm(wedge.centroid - shift - Vec3{1, 2, 1}), 0, 1e-9);
        CHECK_RELATIVE(wedge.inertia[0].x, 90 * (36.0 / 18 + 4.0 / 12), 1e-13);
        CHECK_RELATIVE(wedge.inertia[2].z, 90 * (36.0 + 9) / 18, 1e-13);
        CHECK_RELATIVE(wedge.inertia[0].y, 90 * 18.0 / 36, 1e-13);
    }

    void twoHalvesMakeTheWhole() {
        const MassProperties sum = massProperties(extruded({{0, 0}, {3, 0}, {0, 6}}, 2), 5) +
                                   massProperties(extruded({{3, 0}, {3, 6}, {0, 6}}, 2), 5);
        const MassProperties whole =
            massProperties(extruded({{0, 0}, {3, 0}, {3, 6}, {0, 6}}, 2), 5);
        CHECK_NEAR(norm(sum.centroid - whole.centroid), 0, 1e-14);
        for (int i = 0; i < 3; ++i) {
            CHECK_NEAR(norm(sum.inertia[i] - whole.inertia[i]), 0, 1e-11);
        }
    }
};

BATTEN_TEST(PolyhedronTest)
#include "polyhedron_test.moc"
