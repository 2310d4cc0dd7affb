#include "tests/support/contours.h"

#include <numbers>
#include <random>

using namespace batten;
using namespace batten::contour;
using namespace batten::test;

class FairingTest : public QObject {
    Q_OBJECT

    static Result faired(Contour contour, double tolerance) {
        contour.tolerance = tolerance;
        return solve(contour);
    }

    static Vec3 onCircle(double u) {
        return {500 * std::cos(2 * std::numbers::pi * u), 500 * std::sin(2 * std::numbers::pi * u)};
    }

    /// What is wrong with a faired curve, judged from its pieces alone; empty if nothing is.
    static QString faultOf(const Contour& contour, const Result& result) {
        const std::size_t count = result.pieces.size();
        if (!(result.maxDeviation <= contour.tolerance &&
              std::isfinite(result.length + result.energy))) {
            return "the results are out of range";
        }
        std::vector<Vec3> junctions{result.pieces.back().points[3]};
        for (std::size_t i = 0; i < count; ++i) {
            junctions.push_back(result.pieces[i].points[0]);
            if ((i > 0 || contour.closed) &&
                junctions.back() != result.pieces[(i + count - 1) % count].points[3]) {
                return QString("a gap before piece %1").arg(i);
            }
        }
        for (std::size_t i = 0; i < contour.points.size(); ++i) {
            const Point& point = contour.points[i];
            const Bezier& piece = result.pieces[locate(result, result.parameters[i]).piece];
            if (nearestPoint(piece, point.position).distance > result.maxDeviation + 1e-6) {
                return QString("point %1 is farther than reported").arg(i);
            }
            if (point.pinned && std::ranges::count(junctions, point.position) == 0) {
                return QString("pinned point %1 is missed").arg(i);
            }
        }
        return {};
    }

    static Contour anyContour(std::mt19937& random, std::size_t count) {
        const auto chance = [&](unsigned oneIn) { return random() % oneIn == 0; };
        const auto share = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
        const bool closed = count > 2 && chance(2);
        const double lobes = static_cast<double>(random() % 6);
        const double lift = chance(3) ? 100 : 0;
        const Vec3 offset = chance(4) ? Vec3{4e7, -2e8} : Vec3{};
        Contour contour = scanOf(
            [&](double u) {
                const double angle = 2 * std::numbers::pi * u;
                return offset +
                       (1 + 0.2 * std::cos(lobes * angle)) * onCircle(closed ? u : 0.4 * u) +
                       Vec3{0, 0, lift * std::sin(2 * angle)};
            },
            count, 0.3 * share(), closed);
        const double stiffnessRange = std::array{1.0, 1.0, 10.0, 1e12}[random() % 4];
        for (int i = 0; i < 4; ++i) {
            changePoint(contour, random() % count, [&](Point& point) {
                point = {point.position, std::pow(stiffnessRange, 2 * share() - 1), chance(4),
                         chance(3)};
            });
        }
        contour.stiffnessAt = chance(2) ? StiffnessAt::Points : StiffnessAt::Spans;
        contour.parameterization =
            std::array{Parameterization::Chord, Parameterization::Chord, Parameterization::Uniform,
                       Parameterization::Centripetal}[random() % 4];
        contour.start = {endTypeNames[random() % 4].value, {0, 0.001}};
        contour.end = {endTypeNames[random() % 4].value, {}};
        contour.tolerance = std::pow(10, 4 * share() - 1);
        return contour;
    }

private slots:
    void theOutlineLosesItsRipples() {
        for (const double tolerance : {0.5, 1.0, 2.0}) {
            const Result result = faired(vazOutline(), tolerance);
            QCOMPARE(result.inflections.size(), 4U);
            QVERIFY(result.maxDeviation <= tolerance && result.maxDeviation > 0.99 * tolerance);
        }
    }

    void energyFallsAsTheToleranceGrows() {
        double energy = solve(vazOutline()).energy;
        for (const double tolerance : {0.001, 0.1, 1.0, 10.0, 100.0}) {
            const double next = faired(vazOutline(), tolerance).energy;
            QVERIFY(next < energy);
            energy = next;
        }
    }

    void aBeamOnThreeSpringsHasTheLeastEnergy() {
        // The middle drops and the ends rise by the tolerance; ∫y″² = 6·sag²/half³.
        Contour contour = contourThrough({{-100, 0}, {0, 10}, {100, 0}});
        contour.parameterization = Parameterization::X;
        CHECK_RELATIVE(faired(contour, 1).energy, 6.0 * 8 * 8 / 1e6, 2e-4);
    }

    void aTinyToleranceGivesTheSplineWithFreeEnds() {
        for (const StiffnessAt where : {StiffnessAt::Spans, StiffnessAt::Points}) {
            Contour contour = vazOutline();
            contour.stiffnessAt = where;
            contour.start.type = contour.end.type = EndType::SecondDerivative;
            changePoint(contour, 14, [](Point& point) { point.stiffness = 3; });
            CHECK_RELATIVE(faired(contour, 1e-4).energy, solve(contour).energy, 1e-3);
        }
    }

    void curvatureIsContinuousAndEndValuesHold() {
        for (Contour contour : {vazOutline(), vazScan(3000)}) {
            contour.start = {EndType::Derivative, {0, 1}};
            contour.end = {EndType::SecondDerivative, {0, -0.01}};
            const Result result = faired(contour, 1);
            const std::size_t last = result.pieces.size() - 1;
            CHECK_NEAR(norm(derivativeOf(result, {0, 0}, 1) - contour.start.value), 0, 1e-8);
            CHECK_NEAR(norm(derivativeOf(result, {last, 1}, 2) - contour.end.value), 0, 1e-8);
            for (std::size_t i = 0; i < last; ++i) {
                CHECK_NEAR(curvatureAt(result.pieces[i], 1).z,
                           curvatureAt(result.pieces[i + 1], 0).z, 1e-9);
            }
        }
    }

    void scansReduceToFewPieces() {
        for (const std::size_t count : {2000, 100'000}) {
            Contour scan = vazScan(count);
            scan.tolerance = 1;
            const Result result = solve(scan);
            QVERIFY(result.pieces.size() <= 39);
            QVERIFY(result.inflections.size() <= 10);
            CHECK_RELATIVE(result.length, 4480.8, 1e-3);
            QCOMPARE(count > 2000 ? QString() : faultOf(scan, result), QString());
        }
    }

    void aFairedScanHasNoKinks() {
        const double sharpest = solve(vazOutline()).maxCurvature;
        for (const std::size_t count : {400, 500, 700, 2000, 3000, 30'000}) {
            const Contour scan = vazScan(count);
            for (const double tolerance : {0.6, 1.0, 2.0}) {
                QCOMPARE_LT(faired(scan, tolerance).maxCurvature, 2 * sharpest);
            }
        }
    }

    void aScannedCircleKeepsItsSize() {
        const Result result = faired(scanOf(onCircle, 20'000, 0.25, true), 1);
        QVERIFY(result.pieces.size() <= 8 && result.inflections.empty());
        CHECK_RELATIVE(result.length, 1000 * std::numbers::pi, 2e-4);
    }

    void markedCornersOfAScanStaySharp() {
        Contour scan =
            scanOf([](double u) { return Vec3{1000 * u, 1000 * std::abs(u - 0.5)}; }, 2001, 0.2);
        changePoint(scan, 1000, [](Point& point) { point.corner = true; });
        QCOMPARE(faired(scan, 1).pieces.size(), 2U);
    }

    void strayPointsAreStillWithinTolerance() {
        Contour scan = vazScan(30'000);
        for (std::size_t i = 1; i <= 8; ++i) {
            changePoint(scan, 3000 * i,
                        [i](Point& point) { point.position.y += 0.6 * static_cast<double>(i); });
        }
        const Result result = faired(scan, 1);
        QVERIFY(result.maxDeviation <= 1 && result.pieces.size() < 200);
    }

    void repeatedPointsDoNoHarm() {
        for (Contour contour : {vazOutline(), vazScan(1000)}) {
            for (const std::size_t index : {58, 30, 30, 0}) {
                contour.points.insert(index, Point{contour.points[index]});
            }
            contour.points.insert(1, {contour.points[0].position + Vec3{1e-9, 0}});
            contour.tolerance = 1;
            const Result result = solve(contour);
            QCOMPARE(faultOf(contour, result), QString());
            QVERIFY(result.inflections.size() <= 10);
        }
    }

    void aToleranceLargerThanTheShapeGivesALineOrAWarning() {
        const Result open = faired(vazOutline(), 1e9);
        QVERIFY(open.inflections.empty() && open.maxCurvature * open.length < 1e-3);
        for (const std::size_t count : {12, 5000}) {
            const Result closed = faired(scanOf(onCircle, count, 0, true), 1e9);
            QVERIFY(closed.length > 2000 && closed.warnings.size() == 1);
        }
    }

    void aToleranceBelowTheScatterPassesThroughThePoints() {
        const Result result = faired(vazScan(25'000), 0.001);
        QCOMPARE(result.maxDeviation, 0.0);
        QVERIFY(QString::fromStdString(result.warnings.at(0)).contains("too small"));
    }

    void anyMixOfOptionsStaysWithinTolerance() {
        std::mt19937 random(5);
        for (int trial = 0; trial < 180; ++trial) {
            const Contour contour = anyContour(random, std::array{2, 3, 4, 9, 40, 600}[trial % 6]);
            const Result result = solve(contour);
            QCOMPARE(faultOf(contour, result), QString());
            QCOMPARE(result.deviations.size(), contour.points.size());
        }
    }

    void itCanBeCancelledAtAnyStage() {
        Contour scan = vazScan(5000);
        scan.tolerance = 1;
        int reports = 0;
        solve(scan,
              [&](double fraction) { return ++reports > 0 && fraction >= 0 && fraction <= 1; });
        for (const int allowed : {0, reports / 2, reports - 1}) {
            int left = allowed;
            QVERIFY_THROWS_EXCEPTION(Cancelled, solve(scan, [&](double) { return left-- > 0; }));
        }
    }
};

BATTEN_TEST(FairingTest)

#include "fairing_test.moc"
