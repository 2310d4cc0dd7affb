#include "tests/core/section/sections.h"
#include "tests/support/test.h"

#include <random>

using namespace batten;
using namespace batten::section;
using namespace batten::test;

namespace {

Properties propertiesOf(const std::vector<Polygon>& polygons) {
    return exactProperties(sectionOf(polygons));
}

} // namespace

class LayoutTest : public QObject {
    Q_OBJECT

private slots:
    void anAngleHasItsPrincipalAxes() {
        const Properties angle =
            propertiesOf({{{{0, 0}, {0, 80}, {6, 80}, {6, 6}, {60, 6}, {60, 0}}}});
        const Moments& m = angle.geometric;
        CHECK_RELATIVE(m.area, 804.0, 1e-14);
        CHECK_RELATIVE(m.Ixy, -214710.4478, 1e-9);
        CHECK_RELATIVE(m.I1 + m.I2, m.Ixx + m.Iyy, 1e-13);
        CHECK_RELATIVE(m.I1 * m.I2, m.Ixx * m.Iyy - m.Ixy * m.Ixy, 1e-13);
        CHECK_RELATIVE(std::tan(m.principalAngle), (m.Ixx - m.I1) / m.Ixy, 1e-12);
        CHECK_RELATIVE(angle.moduli.top, m.Ixx / (80 - m.centroid.y), 1e-13);
    }

    void aFarOriginCostsNoDigits() {
        const Moments m = propertiesOf({{rectangle(1e12, 2e12, 1e12 + 3, 2e12 + 4)}}).geometric;
        CHECK_RELATIVE(m.Ixx, 16.0, 1e-13);
        CHECK_RELATIVE(m.Iyy, 9.0, 1e-13);
    }

    void nearDuplicatesAreMerged() {
        const Ring ring{{0, 0}, {18, 0}, {18, -1e-9}, {18, 10}, {18, 10}, {0, 10}, {1e-7, -1e-7}};
        QCOMPARE(propertiesOf({{ring}}).regions[0].polygon.outline, rectangle(0, 0, 18, 10));
    }

    void aCrossingIsRefusedAtItsPlace() {
        try {
            propertiesOf({{{{0, 0}, {10, 10}, {10, 0}, {0, 10}}}});
            QFAIL("accepted");
        } catch (const Error& error) {
            QVERIFY(QString(error.what()).contains("crosses itself at (5, 5)"));
            QCOMPARE(error.place().point, (std::array{5.0, 5.0}));
        }
        CHECK_REFUSED(propertiesOf({{{{0, 0}, {2, 2}, {6, 6}, {6, -2}, {2, 2}, {0, 4}}}}),
                      "crosses");
    }

    void overlapsAreRefused() {
        const Ring square = rectangle(0, 0, 10, 10);
        for (const Ring& other :
             {rectangle(5, 5, 15, 15), rectangle(2, 2, 4, 4), square, rectangle(5, 0, 15, 10),
              rectangle(-1, -1, 11, 11), Ring{{0, 5}, {5, 0}, {10, 5}, {5, 10}}}) {
            CHECK_REFUSED(propertiesOf({{square}, {other}}), "regions 1 and 2 overlap");
        }
    }

    void aHoleMustLieInItsRegion() {
        const Ring square = rectangle(0, 0, 10, 10);
        for (const Ring& hole : {rectangle(20, 0, 22, 2), rectangle(8, 4, 12, 6),
                                 rectangle(10, 4, 12, 6), rectangle(-1, -1, 11, 11)}) {
            CHECK_REFUSED(propertiesOf({{square, {hole}}}), "outside");
        }
        CHECK_REFUSED(propertiesOf({{square, {rectangle(1, 1, 9, 9), rectangle(4, 4, 5, 5)}}}),
                      "hole 2 of region 1");
        CHECK_REFUSED(propertiesOf({{square, {square}}}), "no area");
        CHECK_RELATIVE(propertiesOf({{square, {rectangle(8, 4, 10, 6)}}}).geometric.area, 96.0,
                       1e-14);
    }

    void degenerateDrawingsAreRefused() {
        CHECK_REFUSED(propertiesOf({}), "empty");
        CHECK_REFUSED(propertiesOf({{{{0, 0}, {1, 1}}}}), "3 vertices");
        CHECK_REFUSED(propertiesOf({{{{0, 0}, {1, 1}, {2, 2}}}}), "no area");
        CHECK_REFUSED(propertiesOf({{{{1, 1}, {1, 1}, {1, 1}}}}), "no area");
        CHECK_REFUSED(propertiesOf({{rectangle(0, 0, 1e200, 1)}}), "out of range");
        CHECK_REFUSED(propertiesOf({{ellipse(1, 1, maxVertices + 1)}}), "at most");
    }

    /// Vertices on a coarse grid meet every kind of coincidence.
    void whateverIsAcceptedCanBeSolved() {
        std::mt19937 random(1);
        const auto ring = [&random] {
            Ring points(3 + random() % 3);
            for (Vec2& point : points) {
                point = {0.1 * static_cast<double>(random() % 5),
                         0.3 * static_cast<double>(random() % 5)};
            }
            return points;
        };
        int solved = 0;
        for (int trial = 0; trial < 1500; ++trial) {
            const Polygon withHole{ring(), {ring()}};
            const std::vector<Polygon> apart{{withHole.outline}, {withHole.holes[0]}};
            const Section section =
                sectionOf(trial % 2 == 0 ? apart : std::vector{withHole}, {0.01});
            if (!refusal([&] { exactProperties(section); }).isEmpty()) {
                continue;
            }
            const Result result = solve(section);
            const Moments& moments = result.properties.geometric;
            double area = 0;
            for (const Part& part : result.torsion.parts) {
                area += part.area;
            }
            CHECK_RELATIVE(area, moments.area, 1e-12);
            QVERIFY(result.torsion.accuracyMet && result.torsion.J < moments.Ixx + moments.Iyy);
            ++solved;
        }
        QVERIFY(solved > 30);
    }
};

BATTEN_TEST(LayoutTest)

#include "layout_test.moc"
