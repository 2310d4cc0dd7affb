#include "core/contour/result.h"
#include "tests/core/io/import/import_support.h"

#include <numbers>
#include <random>

using namespace batten;
using std::numbers::pi;
using test::brief;
using test::imported;

class DrawingTest : public QObject {
    Q_OBJECT

    /// From codes and values parted by spaces.
    static QByteArray dxf(const QByteArray& entities, const QByteArray& blocks = {},
                          int units = 4) {
        const QByteArray words = "0 SECTION 2 HEADER 9 $INSUNITS 70 " + QByteArray::number(units) +
                                 " 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 Off 62 -7 0 ENDSEC"
                                 " 0 SECTION 2 BLOCKS " +
                                 blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities +
                                 " 0 ENDSEC 0 EOF";
        return words.simplified().replace(' ', '\n');
    }

    static QByteArray line(double x1, double y1, double x2, double y2) {
        return QString(" 0 LINE 10 %1 20 %2 11 %3 21 %4").arg(x1).arg(y1).arg(x2).arg(y2).toUtf8();
    }

    static contour::Result fitted(const QByteArray& bytes) {
        return contour::solve(io::contourOf(imported(bytes).curves.at(0), {}));
    }

    static double area(const QByteArray& bytes) {
        const Ring ring = io::importOutlines({bytes}).rings.at(0);
        double twice = cross(ring.back(), ring.front());
        for (std::size_t i = 1; i < ring.size(); ++i) {
            twice += cross(ring[i - 1], ring[i]);
        }
        return std::abs(twice) / 2;
    }

private slots:
    void aCircleKeepsItsRadiusAndArea() {
        const QByteArray bytes = dxf("0 CIRCLE 10 3 20 4 40 50");
        QVERIFY(imported(bytes).curves[0].closed);
        for (const Vec3 point : flatten(fitted(bytes).pieces, 1e-5)) {
            CHECK_NEAR(norm(point - Vec3{3, 4}), 50, io::drawingTolerance * 100 * std::sqrt(2));
        }
        CHECK_RELATIVE(area(bytes), pi * 2500, 1e-6);
    }

    void arcsRunCounterClockwiseInTheirOwnPlane() {
        const QByteArray arc = "0 ARC 10 5 20 0 40 2 50 270 51 90";
        CHECK_RELATIVE(fitted(dxf(arc)).length, 2 * pi, 2e-5);
        CHECK_NEAR(fitted(dxf(arc)).pieces[0].points[3].x, 6, 1);
        CHECK_NEAR(fitted(dxf(arc + " 230 -1")).pieces[0].points[3].x, -6, 1);
    }

    void ellipses() {
        const QByteArray ellipse = "0 ELLIPSE 10 1 20 1 11 30 21 40 40 0.1 41 0 42 ";
        CHECK_RELATIVE(area(dxf(ellipse + "6.28319")), pi * 50 * 5, 1e-5);
        CHECK_RELATIVE(fitted(dxf(ellipse + "6.28319")).length, 203.19870900504, 2e-5);
        CHECK_RELATIVE(area(dxf(ellipse + "3.141592653589793" + line(31, 41, -29, -39))), pi * 125,
                       1e-5);
    }

    void bulgesOfBothSigns() {
        const double bite = pi * 25 / 2;
        CHECK_RELATIVE(
            area(dxf("0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 30 20 0 42 1 10 30 20 10 10 0 20 10")),
            300 + bite, 1e-6);
        const QByteArray heavy =
            dxf("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 30 20 0 0 VERTEX 10 30 20 10 "
                "0 VERTEX 10 0 20 10 42 -1 0 SEQEND");
        CHECK_RELATIVE(area(heavy), 300 - bite, 1e-6);
        CHECK_RELATIVE(fitted(heavy).length, 70 + 5 * pi, 1e-5);
    }

    void aWeightedSplineIsAQuarterCircle() {
        const QByteArray bytes = dxf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 9 20 0 41 1 "
                                     "10 9 20 9 41 1 10 0 20 9 41 2");
        const auto result = imported(bytes);
        for (const Vec3 point : result.curves[0].points) {
            CHECK_NEAR(norm(point), 9, 1e-12);
        }
        CHECK_RELATIVE(fitted(bytes).length, 4.5 * pi, 2e-5);
    }

    void anUnclampedSplineCloses() {
        // The uniform cubic B-spline round a square of side 2 encloses 122/45.
        const QByteArray bytes =
            dxf("0 SPLINE 70 1 71 3 10 -1 20 -1 10 1 20 -1 10 1 20 1 10 -1 20 1");
        CHECK_RELATIVE(area(bytes), 122.0 / 45, 1e-6);
        QCOMPARE(imported(bytes).curves[0].points.size(), 4);
    }

    void fitPointsComeBackAsPoints() {
        const QByteArray spline = "0 SPLINE 71 3 11 0 21 0 11 10 21 6 11 25 21 4 11 30 21 12";
        QCOMPARE(brief(imported(dxf(spline))), "0 0, 10 6, 25 4, 30 12");
        CHECK_NEAR(curvatureAt(fitted(dxf(spline)).pieces[0], 0).z, 0, 1e-12);
        CHECK_NEAR(norm(fitted(dxf(spline + " 12 0 22 5")).derivatives[0] - Vec3{0, 1}), 0, 1e-12);
    }

    void loosePiecesChainInAnyOrderAndDirection() {
        std::vector pieces{line(0, 0, 40, 0),
                           line(40, 20, 40, 0.001),
                           line(40, 20, 10, 20),
                           line(0, 0, 0, 10),
                           line(40, 0, 0, 0),
                           line(0, 0, -5, -5),
                           QByteArray(" 0 ARC 8 Fillets 10 10 20 10 40 10 50 90 51 180")};
        std::mt19937 random(1);
        for (int trial = 0; trial < 20; ++trial) {
            std::ranges::shuffle(pieces, random);
            const QByteArray bytes = dxf(QByteArrayList(pieces.begin(), pieces.end()).join());
            CHECK_RELATIVE(area(bytes), 700 + 25 * pi, 1e-4);
            const auto outlines = io::importOutlines({bytes});
            CHECK_NOTICED(outlines, "1 piece drawn twice");
            CHECK_NOTICED(outlines, "gaps of up to 0.001");
            CHECK_NOTICED(outlines, "is open and was left out");
        }
        CHECK_REFUSED(area(dxf(line(0, 0, 9, 0) + line(9, 0, 9, 9) + line(9, 9, 0, 1))),
                      "from (0, 0) to (0, 1) is open");
    }

    void polylinesKeepTheirCornersUnlessSmoothed() {
        const QByteArray bytes = dxf("0 LWPOLYLINE 10 0 20 0 10 10 20 1 10 20 20 3 10 20 20 30");
        QCOMPARE(imported(bytes).curves[0].corners, (std::vector<std::size_t>{1, 2}));
        QCOMPARE(imported(bytes, {.smooth = true}).curves[0].corners, std::vector<std::size_t>{2});
    }

    void pointsMakeACurveALayer() {
        const auto result =
            imported(dxf("0 POINT 8 \\U+0416 10 1 20 2 0 POINT 8 b 10 0 20 0 0 POINT 8 b 10 4 20 1 "
                         "0 POINT 8 \\U+0416 10 3 20 5 0 POINT 8 Defpoints 10 9 20 9"));
        QCOMPARE(brief(result), "1 2, 3 5 | 0 0, 4 1");
        QCOMPARE(result.curves[0].name, "Ж");
    }

    void blocksAreMovedTurnedScaledAndRepeated() {
        const QByteArray blocks = "0 BLOCK 2 Rib 10 1 20 1" + line(1, 1, 2, 2) +
                                  " 0 ENDBLK 0 BLOCK 2 Pair 0 INSERT 2 RIB 70 2 44 10 0 ENDBLK"
                                  " 0 BLOCK 2 Unused 0 CIRCLE 40 oops 0 ENDBLK";
        QCOMPARE(brief(imported(dxf("0 INSERT 2 Pair 10 100 41 2 42 -3 50 90", blocks))),
                 "100 0, 103 2 | 100 20, 103 22");
    }

    void unitsAndPlanes() {
        QCOMPARE(imported(dxf(line(0, 0, 1, 2), {}, 6)).unit, LengthUnit::Metre);
        QCOMPARE(brief(imported(dxf(line(0, 0, 1, 2), {}, 2))), "0 0, 12 24");
        CHECK_NOTICED(imported(dxf(line(0, 0, 1, 2), {}, 0)), "no usable unit");
        CHECK_RELATIVE(area(dxf("0 CIRCLE 30 7 40 1 210 0 220 1 230 0")), pi, 1e-6);
        QCOMPARE(imported(dxf("0 CIRCLE 40 1 210 1 220 1 230 1")).curves[0].dimensions, 3);
    }

    void whatIsLeftOutIsCounted() {
        const auto result =
            imported(dxf(line(0, 0, 1, 2) + " 0 TEXT 1 a 0 CIRCLE 8 OFF 40 1 0 CIRCLE 67 1 40 2"));
        QCOMPARE(result.curves.size(), 1);
        CHECK_NOTICED(result, "1 TEXT, 1 hidden, 1 in paper space");
        CHECK_REFUSED(imported(dxf("0 HATCH")), "1 HATCH");
    }

    void brokenEntitiesAreNamed() {
        CHECK_REFUSED(imported(dxf("0 CIRCLE 40 1O")), "line 36: \"1O\" is not a number");
        CHECK_REFUSED(imported(dxf("0 LWPOLYLINE 90 2000000000 10 0 20 0")),
                      "line 34: the LWPOLYLINE should have");
        CHECK_REFUSED(imported(dxf("0 SPLINE 71 1 40 0 40 1 10 0 10 1")), "should have 4 knots");
        CHECK_REFUSED(imported(dxf("0 SPLINE 71 1 10 0 41 1 10 1 41 0")), "weight");
        CHECK_REFUSED(imported(dxf("0 CIRCLE 40 1e300")), "too large");
        CHECK_REFUSED(imported(dxf("0 INSERT 2 Ghost")), "block \"Ghost\"");
        CHECK_REFUSED(imported(dxf(line(0, 0, 1, 2)).chopped(16)), "cut short");
    }

    void blocksAreLimitedBeforeTheyExpand() {
        const auto nest = [](int depth, int copies) {
            QByteArray blocks = "0 BLOCK 2 0" + line(0, 0, 1, 1) + " 0 ENDBLK";
            for (int i = 1; i < depth; ++i) {
                blocks += " 0 BLOCK 2 " + QByteArray::number(i) +
                          (" 0 INSERT 2 " + QByteArray::number(i - 1)).repeated(copies) +
                          " 0 ENDBLK";
            }
            return dxf("0 INSERT 2 " + QByteArray::number(depth - 1), blocks);
        };
        QCOMPARE(brief(imported(nest(io::maxBlockDepth, 1))), "0 0, 1 1");
        CHECK_REFUSED(imported(nest(io::maxBlockDepth + 1, 1)), "limit of 32");
        CHECK_REFUSED(imported(nest(30, 10)), "limit of 1000000 entities");
        CHECK_REFUSED(imported(dxf("0 INSERT 2 A 70 30000 71 30000", "0 BLOCK 2 A 0 ENDBLK")),
                      "limit of");
        CHECK_REFUSED(imported(dxf("0 INSERT 2 A", "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK")),
                      "inside itself");
    }
};

BATTEN_TEST(DrawingTest)
#include "drawing_test.moc"
