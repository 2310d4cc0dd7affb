#include "core/geometry/polygon_drawing.h"
#include "core/section/member.h"
#include "tests/core/section/sections.h"
#include "tests/support/test.h"

#include <random>

using namespace batten;
using namespace batten::section;
using namespace batten::test;

namespace {

constexpr double pi = std::numbers::pi;

Ring moved(Ring ring, double angle, double scale, Vec2 shift) {
    const Vec2 axis{std::cos(angle), -std::sin(angle)};
    for (Vec2& point : ring) {
        point = shift + scale * Vec2{dot(axis, point), cross(axis, point)};
    }
    return ring;
}

/// A tube 40 square with walls of 2, cut through its right wall.
Ring slitTube(double gap) {
    return {{0, 0},  {40, 0},  {40, 20},       {38, 20},       {38, 2},  {2, 2},
            {2, 38}, {38, 38}, {38, 20 + gap}, {40, 20 + gap}, {40, 40}, {0, 40}};
}

} // namespace

class TorsionTest : public QObject {
    Q_OBJECT

private slots:
    void theBoundsHoldTheSeriesAtEveryAccuracy() {
        for (const double accuracy : {0.3, 1e-3, 1e-6, 1e-9}) {
            const Torsion torsion = torsionOf({{rectangle(0, 0, 18, 10)}}, {accuracy});
            QVERIFY(torsion.accuracyMet);
            CHECK_BRACKET(torsion, rectangleJ(18, 10), accuracy);
        }
    }

    void cubicsSolveTheEquilateralTriangleExactly() {
        const Torsion torsion = torsionOf({{ellipse(1, 1, 3)}});
        const double side = std::sqrt(3.0);
        CHECK_BRACKET(torsion, std::sqrt(3.0) * std::pow(side, 4) / 80, 1e-10);
        CHECK_RELATIVE(torsion.peakStress, 20 / std::pow(side, 3), 2e-3);
        CHECK_RELATIVE(*torsion.warpingConstant, std::sqrt(3.0) * std::pow(side, 6) / 40320, 1e-9);
        CHECK_NEAR(norm(*torsion.shearCentre), 0, 1e-12);
    }

    void anEllipseWarpsAsTheoryHasIt() {
        const Torsion torsion = torsionOf({{ellipse(2, 1, 720)}});
        CHECK_RELATIVE(torsion.J, 8 * pi / 5, 1e-4);
        CHECK_RELATIVE(*torsion.warpingConstant, 0.36 * 8 * pi / 24, 1e-4);
        CHECK_RELATIVE(torsion.peakStress, 1 / pi, 5e-3);
        QVERIFY(torsion.sharpCorners.empty());
    }

    void aRectangleHasItsClassicalStresses() {
        const Torsion torsion = torsionOf({{rectangle(0, 0, 2, 1)}});
        CHECK_RELATIVE(torsion.peakStress, 1 / (0.24588 * 2), 3e-3);
        CHECK_RELATIVE(torsion.shearArea, 2 * 5.0 / 6, 1e-9);
        CHECK_RELATIVE(torsion.peakShearForceStress, 1.5 / 2, 1e-3);
    }

    void aChannelHasItsShearCentreBehindTheWeb() {
        const Torsion torsion = torsionOf({{channel()}});
        CHECK_BRACKET(torsion, 5786.0, 1e-3);
        CHECK_NEAR(norm(*torsion.shearCentre - Vec2{-17.9506, 80}), 0, 0.005);
        CHECK_RELATIVE(*torsion.warpingConstant, 1.532267e9, 1e-4);
        QCOMPARE(torsion.sharpCorners.size(), 2U);
    }

    void thePeakAwayFromSharpCornersDoesNotGrowWithAccuracy() {
        CHECK_RELATIVE(torsionOf({{channel()}}, {1e-7}).peakStress,
                       torsionOf({{channel()}}).peakStress, 0.03);
    }

    void placeAndScaleChangeNothing() {
        const Torsion plain = torsionOf({{channel()}}, {1e-5});
        for (const auto& [scale, far] : {std::pair{1e-12, 0.0}, {1e12, 0.0}, {1.0, 1e8}}) {
            const Torsion torsion = torsionOf({{moved(channel(), 0.7, scale, {far, -far})}});
            CHECK_BRACKET(torsion, plain.J * std::pow(scale, 4), 1e-3);
            const Vec2 centre = moved({*plain.shearCentre}, 0.7, scale, {far, -far})[0];
            CHECK_NEAR(norm(*torsion.shearCentre - centre), 0, 0.01 * scale);
        }
    }

    void veryThinWallsKeepATrueBracket() {
        for (const double thickness : {1e-2, 1e-4, 1e-6}) {
            CHECK_BRACKET(torsionOf({{moved(rectangle(0, 0, 1, thickness), 0.3, 1, {})}}),
                          rectangleJ(1, thickness), 1e-3);
        }
        const Torsion foil =
            torsionOf({thickened(Ring{{1, 0}, {0, 0}, {0, 2}, {1, 2}}, {}, false, 1e-5)});
        QVERIFY(foil.accuracyMet);
        CHECK_RELATIVE(foil.J, 4e-15 / 3, 1e-3);
        CHECK_NEAR(foil.shearCentre->x, -3.0 / 8, 1e-4);
    }

    void aSharpWedgeFollowsThinWallTheory() {
        for (const double base : {1e-2, 1e-5}) {
            const Torsion torsion = torsionOf({{{{0, 0}, {1, -base / 2}, {1, base / 2}}}});
            QVERIFY(torsion.accuracyMet);
            CHECK_RELATIVE(torsion.J, std::pow(base, 3) / 12, 3 * base + 1e-3);
        }
    }

    void aNarrowSlitStaysOpen() {
        const double wide = torsionOf({{slitTube(1e-3)}}).J;
        CHECK_RELATIVE(wide, 152 * 8.0 / 3, 0.01);
        for (const double gap : {1e-5, 1e-7, 1e-10}) {
            const Torsion torsion = torsionOf({{slitTube(gap)}});
            QVERIFY(torsion.accuracyMet);
            CHECK_RELATIVE(torsion.J, wide, 1e-3);
        }
        const Result closed = solve(sectionOf({{slitTube(0)}}));
        QCOMPARE(closed.torsion.parts.front().cells, 1);
        QVERIFY(closed.warnings.front().find("slit") != std::string::npos);
    }

    void aLongSlitWithStaggeredEndsIsSolved() {
        const Ring hairpin{{0, 0},        {100, 0},       {100, 2}, {2, 2},
                           {2, 2 + 1e-4}, {83, 2 + 1e-4}, {83, 4},  {0, 4}};
        const Torsion torsion = torsionOf({{hairpin}});
        QVERIFY(torsion.accuracyMet);
        CHECK_RELATIVE(torsion.J, 183 * 8.0 / 3, 0.02);
    }

    void twoCellsFollowBredt() {
        constexpr double t = 0.002;
        const Torsion torsion = torsionOf({{rectangle(-t / 2, -t / 2, 3 + t / 2, 1 + t / 2),
                                            {rectangle(t / 2, t / 2, 1 - t / 2, 1 - t / 2),
                                             rectangle(1 + t / 2, t / 2, 3 - t / 2, 1 - t / 2)}}});
        // 4q₁ − q₂ = 2t and 6q₂ − q₁ = 4t, with J = 2(q₁ + 2q₂).
        CHECK_RELATIVE(torsion.J, 104 * t / 23, 2e-3);
        QCOMPARE(torsion.parts.front().cells, 2);
    }

    void platesThatMeetInTeesEncloseAHole() {
        const Torsion whole =
            torsionOf({{rectangle(0, 0, 30, 20), {rectangle(2, 2, 28, 18)}}}, {1e-6});
        for (const Element element : {Element::Triangle10, Element::Quad9, Element::Hermite}) {
            const Torsion plates = torsionOf({{rectangle(0, 0, 30, 2)},
                                              {rectangle(0, 18, 30, 20)},
                                              {rectangle(0, 2 + 1e-9, 2, 18)},
                                              {rectangle(28, 2, 30, 18 + 1e-9)}},
                                             {.element = element});
            CHECK_BRACKET(plates, whole.J, 1e-3);
        }
    }

    void aCoreBondedInATubeAddsItsStiffness() {
        Section bar = sectionOf({{ellipse(2, 2, 360), {ellipse(1, 1, 360)}}, {ellipse(1, 1, 360)}});
        bar.regions[0].material = Material{.E = 2.6};
        bar.regions[1].material = Material{.E = 260};
        const Torsion torsion = solve(bar).torsion;
        QCOMPARE(torsion.parts.size(), 1U);
        CHECK_RELATIVE(torsion.J * torsion.meanShearModulus, pi / 2 * (15 + 100), 2e-4);
    }

    void fourMaterialsMeetTheReference() {
        const Torsion torsion = solve(fourMaterialBar({1e-8})).torsion;
        CHECK_RELATIVE(torsion.J * torsion.meanShearModulus, fourMaterialGJ, 3e-8);
        // Its moduli are a function of x times one of y, so shear acts through their centroid.
        CHECK_NEAR(norm(*torsion.shearCentre - Vec2{227.0 / 23, 41.0 / 7}), 0, 1e-8);
    }

    void aLooseBarInATubeIsAPartOfItsOwn() {
        const Polygon tube{rectangle(0, 0, 30, 20), {rectangle(2, 2, 28, 18)}};
        const Result result = solve(sectionOf({tube, {rectangle(5, 5, 15, 10)}}));
        CHECK_BRACKET(result.torsion, torsionOf({tube}, {1e-6}).J + rectangleJ(10, 5), 1e-3);
        QVERIFY(!result.torsion.shearCentre && !result.torsion.warpingConstant);
        QCOMPARE(result.torsion.parts[1].regions, std::vector{1});
        CHECK_NEAR(norm(result.torsion.parts[1].shearCentre - Vec2{10, 7.5}), 0, 0.01);
        QVERIFY(result.warnings.front().find("2 disconnected parts") != std::string::npos);
    }

    void aPointOfContactCarriesNothing() {
        for (const Element element : {Element::Triangle10, Element::Quad9, Element::Hermite}) {
            const Torsion ring = torsionOf({{rectangle(1, 0, 2, 1)},
                                            {rectangle(0, 1, 1, 2)},
                                            {rectangle(2, 1, 3, 2)},
                                            {rectangle(1, 2, 2, 3)}},
                                           {.element = element});
            QCOMPARE(ring.parts.size(), 4U);
            CHECK_BRACKET(ring, 4 * rectangleJ(1, 1), 1e-3);
        }
        const Torsion pinched = torsionOf({{rectangle(0, 0, 4, 4), {{{0, 2}, {2, 1}, {2, 3}}}}});
        QVERIFY(pinched.accuracyMet);
        QCOMPARE(pinched.parts.front().cells, 0);
    }

    void randomSectionsGiveNestedBrackets() {
        std::mt19937 random(6);
        std::uniform_real_distribution<double> radius(0.35, 1);
        for (int sides = 6; sides < 30; sides += 2) {
            Polygon star{ellipse(1, 1, sides), {ellipse(0.2, 0.1, 4)}};
            for (Vec2& point : star.outline) {
                point = radius(random) * point;
            }
            const Torsion fine = torsionOf({star}, {1e-5});
            QVERIFY(fine.accuracyMet);
            CHECK_BRACKET(torsionOf({star}, {0.02, Element::Triangle9, 0.1}), fine.J, 0.02);
        }
    }

    void anAccuracyOutOfReachIsSaidToBe() {
        const Result result = solve(sectionOf({{ellipse(1, 1, 3)}}, {1e-15}));
        QVERIFY(!result.torsion.accuracyMet);
        QVERIFY(result.warnings.front().find("not met") != std::string::npos);
        CHECK_REFUSED(torsionOf({{channel()}}, {0}), "accuracy");
    }

    void itCanBeCancelled() {
        int calls = 0;
        QVERIFY_THROWS_EXCEPTION(Cancelled, solve(sectionOf({{channel()}}, {1e-9}),
                                                  [&](double) { return ++calls < 3; }));
    }

    void aMemberGetsSiUnits() {
        const Material steel;
        const MemberProperties member =
            memberProperties(solve(sectionOf({{rectangle(0, 0, 10, 20)}})), steel);
        CHECK_RELATIVE(member.EI, steel.E * 0.01 * std::pow(0.02, 3) / 12, 1e-12);
        CHECK_RELATIVE(member.GJ, steel.G() * rectangleJ(0.02, 0.01), 1e-3);
        CHECK_RELATIVE(member.fibres.front().perMoment, 6 / (0.01 * 0.02 * 0.02), 1e-12);
    }
};

BATTEN_TEST(TorsionTest)

#include "torsion_test.moc"
