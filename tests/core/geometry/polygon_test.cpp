#include "core/geometry/box_tree.h"
#include "core/geometry/polygon_drawing.h"
#include "core/geometry/polygon_integrals.h"
#include "tests/support/test.h"

#include <numbers>
#include <random>

using namespace batten;

namespace {

Ring square(double low, double high) {
    return {{low, low}, {high, low}, {high, high}, {low, high}};
}

double areaOf(const Polygon& polygon) {
    return monomialIntegrals(polygon, 0)(0, 0);
}

} // namespace

class PolygonTest : public QObject {
    Q_OBJECT

private slots:
    void theUnitTriangleGivesFactorials() {
        constexpr int degree = 20;
        const Monomials integrals = monomialIntegrals(Ring{{0, 0}, {1, 0}, {0, 1}}, degree);
        for (int m = 0; m <= degree; ++m) {
            for (int n = 0; m + n <= degree; ++n) {
                CHECK_RELATIVE(integrals(m, n),
                               std::tgamma(m + 1) * std::tgamma(n + 1) / std::tgamma(m + n + 3),
                               1e-13);
            }
        }
    }

    void aHoleIsTakenAwayWhicheverWayItRuns() {
        const auto power = [](double low, double high, int m) {
            return (std::pow(high, m + 1) - std::pow(low, m + 1)) / (m + 1);
        };
        Polygon frame{square(1000, 1008), {square(1002, 1003)}};
        for (int turn = 0; turn < 2; ++turn) {
            CHECK_RELATIVE(monomialIntegrals(frame, 9)(4, 5),
                           power(1000, 1008, 4) * power(1000, 1008, 5) -
                               power(1002, 1003, 4) * power(1002, 1003, 5),
                           1e-12);
            std::ranges::reverse(frame.holes[0]);
        }
    }

    void filletsKeepTheAreaOfTrueArcs() {
        const std::vector radii{1.0, 2.0, 0.0, 5.0};
        CHECK_RELATIVE(signedArea(filleted(square(0, 10), radii, true)),
                       100 - 30 * (1 - std::numbers::pi / 4), 1e-14);
        CHECK_REFUSED(filleted(square(0, 5.5), radii, true), "does not fit");
    }

    void aSheetHasItsCentreLinesLengthTimesItsThickness() {
        const Ring zed{{0, 0}, {10, 0}, {10, 20}, {25, 20}};
        CHECK_RELATIVE(areaOf(thickened(zed, {}, false, 2)), 90.0, 1e-14);
        CHECK_RELATIVE(areaOf(thickened(zed, std::vector{0.0, 3.0, 3.0, 0.0}, false, 2)),
                       2 * (45 - 12 + 3 * std::numbers::pi), 1e-14);
        const Polygon tube = thickened(square(0, 10), {}, true, 1);
        CHECK_RELATIVE(areaOf(tube), 40.0, 1e-14);
        CHECK_RELATIVE(std::abs(signedArea(tube.outline)), 121.0, 1e-14);
        CHECK_REFUSED(thickened(square(0, 10), {}, true, 11), "too thick");
    }

    void ringsNestAlternately() {
        const std::vector<Polygon> expected{
            {square(0, 10), {square(1, 9)}}, {square(10, 15)}, {square(2, 6), {square(3, 4)}}};
        QVERIFY(nestRings({square(3, 4), square(0, 10), square(10, 15), square(2, 6),
                           square(1, 9)}) == expected);
    }

    void theTreeFindsWhatASearchFinds() {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> unit;
        std::vector<Box> boxes;
        for (int i = 0; i < 200; ++i) {
            const Vec2 centre{unit(random), unit(random)};
            boxes.push_back(boxAround(centre, centre, 0.1 * unit(random)));
        }
        const BoxTree tree(boxes);
        for (const Box& box : boxes) {
            long found = 0;
            tree.forEachMeeting(box, [&](int i) { found += boxes[i].meets(box) ? 1 : 1000; });
            QCOMPARE(found,
                     std::ranges::count_if(boxes, [&](const Box& b) { return b.meets(box); }));
        }
    }
};

BATTEN_TEST(PolygonTest)

#include "polygon_test.moc"
