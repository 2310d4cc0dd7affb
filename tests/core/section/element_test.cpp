#include "core/section/mesher.h"
#include "core/section/potential.h"
#include "tests/core/section/sections.h"
#include "tests/support/test.h"

using namespace batten;
using namespace batten::section;
using namespace batten::test;

namespace {

/// The unit square in n by n squares, or twice as many triangles.
Mesh evenMesh(int sides, int n) {
    Mesh mesh{.sides = sides};
    for (int row = 0; row <= n; ++row) {
        for (int column = 0; column <= n; ++column) {
            mesh.points.push_back(Vec2{1.0 * column, 1.0 * row} / n);
            const int a = row * (n + 1) + column;
            if (row < n && column < n && sides == 4) {
                mesh.corners.insert(mesh.corners.end(), {a, a + 1, a + n + 2, a + n + 1});
            } else if (row < n && column < n) {
                mesh.corners.insert(mesh.corners.end(),
                                    {a, a + 1, a + n + 2, a, a + n + 2, a + n + 1});
            }
        }
    }
    mesh.regions.resize(mesh.corners.size() / sides);
    mesh.drawn.resize(mesh.points.size());
    connect(mesh);
    return mesh;
}

/// The error in energy for Φ = sin πx sin πy, with hx = 1 and hy = 3.
double energyError(const ReferenceElement& element, int n) {
    constexpr double k = std::numbers::pi;
    const Mesh mesh = evenMesh(element.sides, n);
    const Discretisation space{mesh, element};
    const Potential potential =
        PotentialSolver(space, {{{1, 3}}, {{Boundary::Kind::Fixed}}})
            .solve([](int, const CellMap& map, const Sample& sample) {
                const Vec2 p = k * map(sample.at);
                return LoadDensity{4 * k * k * std::sin(p.x) * std::sin(p.y)};
            });
    double error = 0;
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        const CellMap map = mesh.map(cell);
        for (const Sample& sample : element.quadrature) {
            const Vec2 p = k * map(sample.at);
            const Vec2 off = potential.gradient(cell, map, sample) -
                             k * Vec2{std::cos(p.x) * std::sin(p.y), std::sin(p.x) * std::cos(p.y)};
            error += sample.weight * map.determinant() * (off.x * off.x + 3 * off.y * off.y);
        }
    }
    return error;
}

double barError(Element element, Continuity continuity, int nx, int ny) {
    const Torsion torsion =
        solve(fourMaterialBar({.element = element, .continuity = continuity, .grid = {{nx, ny}}}))
            .torsion;
    return torsion.J * torsion.meanShearModulus / fourMaterialGJ - 1;
}

/// Checks Φ in a ring of radii 1 and 3 against `exact`, a function of the radius.
void checkRing(Medium medium, Boundary inner, Boundary outer,
               const std::function<double(double)>& exact) {
    const Layout layout = layOut(sectionOf({{ellipse(3, 3, 360), {ellipse(1, 1, 360)}}}).regions);
    Mesh mesh = triangleMesher(layout, 3)->mesh();
    for (Vec2& point : mesh.points) {
        point = layout.toDrawing(point);
    }
    const ReferenceElement element(Element::Triangle10);
    const Discretisation space{mesh, element};
    PotentialProblem problem{{medium}};
    for (const Loop& loop : space.topology.loops) {
        problem.boundaries.push_back(loop.area > 0 ? outer : inner);
    }
    const Potential temperature = PotentialSolver(space, problem).solve();
    const Sample sample = element.sample({0.3, 0.4});
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        CHECK_NEAR(temperature.value(cell, sample), exact(norm(mesh.map(cell)(sample.at))), 0.01);
    }
}

} // namespace

class ElementTest : public QObject {
    Q_OBJECT

private slots:
    void eachElementConvergesAtItsOrder() {
        struct Case {
            Element element;
            std::optional<double> share;
            int order;
        };
        for (const auto& [element, share, order] : {Case{Element::Triangle10, {}, 3},
                                                    {Element::Triangle9, {}, 2},
                                                    {Element::Triangle9, 1.0 / 18, 1},
                                                    {Element::Triangle9, 1.0 / 9, 1},
                                                    {Element::Quad9, {}, 2},
                                                    {Element::Quad8, {}, 2},
                                                    {Element::Quad8, 1.0 / 16, 1},
                                                    {Element::Quad8, 1.0 / 8, 1},
                                                    {Element::Quad8, 3.0 / 16, 1},
                                                    {Element::Hermite, {}, 3}}) {
            const ReferenceElement reference(element, share);
            QCOMPARE(reference.order, order);
            CHECK_NEAR(std::log2(energyError(reference, 12) / energyError(reference, 24)),
                       2 * order, 0.15);
        }
    }

    void nodalLoadsAreThePublishedOnes() {
        const auto check = [](Element element, std::optional<double> share, NodalLoads expected) {
            const NodalLoads loads = nodalLoads(element, share);
            CHECK_NEAR(loads.corner, expected.corner, 1e-13);
            CHECK_NEAR(loads.side, expected.side, 1e-13);
            CHECK_NEAR(loads.centre, expected.centre, 1e-13);
        };
        check(Element::Quad9, {}, {1.0 / 36, 1.0 / 9, 4.0 / 9});
        check(Element::Quad8, {}, {-1.0 / 12, 1.0 / 3});
        check(Element::Quad8, 1.0 / 16, {1.0 / 18, 7.0 / 36});
        check(Element::Quad8, 1.0 / 8, {1.0 / 12, 1.0 / 6});
        check(Element::Quad8, 3.0 / 16, {1.0 / 9, 5.0 / 36});
        check(Element::Triangle10, {}, {1.0 / 30, 3.0 / 40, 9.0 / 20});
        check(Element::Triangle9, {}, {-1.0 / 24, 3.0 / 16});
        check(Element::Triangle9, 1.0 / 18, {7.0 / 120, 11.0 / 80});
        check(Element::Triangle9, 1.0 / 9, {1.0 / 12, 1.0 / 8});
    }

    void everyElementBracketsTheChannel() {
        for (const auto& [element, name] : elementNames) {
            CHECK_BRACKET(torsionOf({{channel()}}, {.element = element}), 5786.0, 1e-3);
        }
    }

    void hermiteRectanglesConvergeAcrossInterfaces() {
        const double coarse = barError(Element::Hermite, Continuity::Interfaces, 9, 5);
        const double fine = barError(Element::Hermite, Continuity::Interfaces, 18, 10);
        QVERIFY(fine < 0 && fine > -3e-5);
        CHECK_NEAR(std::log2(coarse / fine), 4, 0.3);
    }

    void conditionsAtMidsidesLock() {
        CHECK_NEAR(barError(Element::Hermite, Continuity::Midsides, 9, 5), -0.202, 0.001);
        CHECK_NEAR(barError(Element::Hermite, Continuity::Midsides, 18, 10), -0.169, 0.001);
        CHECK_NEAR(barError(Element::Hermite, Continuity::Midsides, 36, 20), -0.161, 0.001);
        CHECK_NEAR(barError(Element::Hermite, Continuity::Midsides, 72, 40), -0.159, 0.001);
        const Result result = solve(
            fourMaterialBar({.element = Element::Hermite, .continuity = Continuity::Midsides}));
        QVERIFY(result.torsion.bounds.lower * result.torsion.meanShearModulus < fourMaterialGJ);
        QVERIFY(result.warnings.front().find("stiffens") != std::string::npos);
    }

    void gridsMustSuitTheSection() {
        CHECK_REFUSED(torsionOf({{ellipse(1, 1, 3)}}, {.element = Element::Quad9}), "rectangles");
        CHECK_REFUSED(torsionOf({{channel()}}, {.element = Element::Quad9, .grid = {{4, 2}}}),
                      "at least 3 cells along y");
        CHECK_REFUSED(torsionOf({{channel()}}, {.element = Element::Quad9, .grid = {{1 << 30, 9}}}),
                      "limit");
        for (const Element element : {Element::Quad9, Element::Quad8, Element::Hermite}) {
            const Torsion one =
                torsionOf({{rectangle(0, 0, 1, 1)}}, {.element = element, .grid = {{1, 1}}});
            QVERIFY(one.bounds.lower < rectangleJ(1, 1) && rectangleJ(1, 1) < one.bounds.upper);
            QVERIFY(std::isfinite(one.peakStress));
        }
    }

    void heatFlowsThroughARingLogarithmically() {
        using enum Boundary::Kind;
        checkRing({5, 5}, {Fixed, 100}, {Fixed, 20},
                  [](double r) { return 100 - 80 * std::log(r) / std::log(3.0); });
        checkRing({5, 5}, {Floating, 600 * std::numbers::pi}, {Fixed, 20},
                  [](double r) { return 20 + 60 * std::log(3 / r); });
        checkRing({2, 2, 80}, {Insulated}, {Fixed, 0},
                  [](double r) { return 10 * (9 - r * r) + 20 * std::log(r / 3); });
    }
};

BATTEN_TEST(ElementTest)

#include "element_test.moc"
