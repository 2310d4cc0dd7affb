#include "core/contour/energy.h"
#include "core/contour/parameters.h"
#include "tests/support/contours.h"

#include <numbers>

using namespace batten;
using namespace batten::contour;
using namespace batten::test;

class SplineTest : public QObject {
    Q_OBJECT

    static Contour wavy(bool closed, StiffnessAt stiffnessAt, std::size_t count = 7) {
        std::vector<Point> points{{{0, 0}, 2},     {{30, 42}, 0.5}, {{90, 55}, 3},
                                  {{130, 110}, 1}, {{220, 120}, 6}, {{290, 60}, 0.3},
                                  {{310, -20}, 1}};
        points.resize(count);
        return {.points = points, .closed = closed, .stiffnessAt = stiffnessAt};
    }

    static Contour circle(std::size_t count) {
        return scanOf(
            [](double u) {
                const double angle = 2 * std::numbers::pi * u;
                return Vec3{100 * std::cos(angle), 100 * std::sin(angle)};
            },
            count, 0, true);
    }

private slots:
    void aCubicIsReproduced() {
        std::vector<Vec3> positions;
        for (const double x : {-2.0, -1.5, 0.1, 0.3, 1.0, 3.0}) {
            positions.push_back({x, x * x * x});
        }
        Contour contour = contourThrough(positions);
        contour.parameterization = Parameterization::X;
        const Result result = solve(contour);
        for (std::size_t i = 0; i < positions.size(); ++i) {
            CHECK_NEAR(result.derivatives[i].y, 3 * positions[i].x * positions[i].x, 1e-12);
        }
        CHECK_RELATIVE(result.energy, 12.0 * (27 + 8), 1e-13);
        QCOMPARE(result.inflections.size(), 1U);
        CHECK_NEAR(pointAt(result, result.inflections[0]).x, 0, 1e-12);
        const double x = std::pow(45.0, -0.25);
        CHECK_RELATIVE(result.maxCurvature, 6 * x / std::pow(1.2, 1.5), 1e-9);
    }

    void twoPointsGiveALineAndThreeAParabola() {
        const Result line = solve(contourThrough({{1, 1}, {4, 5}}));
        CHECK_NEAR(line.length, 5, 1e-14);
        QCOMPARE(line.energy, 0.0);
        QVERIFY(line.inflections.empty());

        Contour three = contourThrough({{-1, 1}, {0.5, 0.25}, {2, 4}});
        three.parameterization = Parameterization::X;
        for (const EndType type : {EndType::NotAKnot, EndType::ShearContinuous}) {
            three.end.type = type;
            CHECK_NEAR(solve(three).derivatives[0].y, -2, 1e-14);
        }
    }

    void everyPairOfEndConditionsIsMet() {
        for (const std::size_t count : {2, 3, 4, 7}) {
            for (const auto& start : endTypeNames) {
                for (const auto& end : endTypeNames) {
                    Contour contour = wavy(false, StiffnessAt::Spans, count);
                    contour.start = {start.value, {0.01, 0.02}};
                    contour.end = {end.value, {0.03, -0.01}};
                    const Result result = solve(contour);
                    for (const bool atStart : {true, false}) {
                        const End& condition = atStart ? contour.start : contour.end;
                        const Location outer{atStart ? 0 : count - 2, atStart ? 0.0 : 1.0};
                        if (condition.type == EndType::Derivative ||
                            condition.type == EndType::SecondDerivative) {
                            const int order = condition.type == EndType::Derivative ? 1 : 2;
                            CHECK_NEAR(norm(derivativeOf(result, outer, order) - condition.value),
                                       0, 1e-12);
                        } else if (count > 2) {
                            const auto third = [&](std::size_t piece) {
                                const bool shear = condition.type == EndType::ShearContinuous;
                                return (shear ? contour.points[piece].stiffness : 1) *
                                       derivativeOf(result, {piece, 0}, 3);
                            };
                            CHECK_NEAR(norm(third(outer.piece) - third(atStart ? 1 : count - 3)), 0,
                                       1e-13);
                        }
                    }
                }
            }
        }
    }

    void slopeAndMomentAreContinuousAtAnyStiffnessRatio() {
        for (const double ratio : {1.0, 1e6, 1e-12, 1e20}) {
            for (const bool closed : {false, true}) {
                Contour contour = wavy(closed, StiffnessAt::Spans);
                changePoint(contour, 0, [&](Point& point) { point.stiffness *= ratio; });
                changePoint(contour, 3, [&](Point& point) { point.stiffness *= ratio; });
                const Result result = solve(contour);
                for (std::size_t i = closed ? 0 : 1; i < result.pieces.size(); ++i) {
                    const Location left{(i + 6) % 7, 1};
                    CHECK_NEAR(
                        norm(derivativeOf(result, left, 1) - derivativeOf(result, {i, 0}, 1)), 0,
                        1e-11);
                    const double before = contour.points[left.piece].stiffness;
                    const double after = contour.points[i].stiffness;
                    CHECK_NEAR(norm(before * derivativeOf(result, left, 2) -
                                    after * derivativeOf(result, {i, 0}, 2)),
                               0, 1e-12 * std::max(before, after));
                }
            }
        }
    }

    void aTaperedSpanMatchesItsClosedForm() {
        // With e = 1 + 9x and m = 1, y″ = 1/(1 + 9x).
        const auto y = [](double x) { return ((1 + 9 * x) * std::log(1 + 9 * x) - 9 * x) / 81; };
        const Contour contour{.points = std::vector<Point>{{{0, 0}, 1}, {{1, y(1)}, 10}},
                              .stiffnessAt = StiffnessAt::Points,
                              .parameterization = Parameterization::X,
                              .start = {EndType::SecondDerivative, {0, 1}},
                              .end = {EndType::SecondDerivative, {0, 0.1}}};
        const Result result = solve(contour);
        CHECK_RELATIVE(result.derivatives[1].y, std::log(10.0) / 9, 1e-13);
        CHECK_RELATIVE(result.energy, std::log(10.0) / 9, 1e-13);
        QVERIFY(result.pieceTolerance > 0 && result.pieceTolerance < 2e-7);
        for (int i = 0; i <= 500; ++i) {
            CHECK_NEAR(pointAt(result, locate(result, i / 500.0)).y, y(i / 500.0),
                       result.pieceTolerance);
        }
    }

    void stiffnessAtPointsKeepsCurvatureContinuous() {
        const Result result = solve(wavy(true, StiffnessAt::Points));
        for (std::size_t i = 0; i < result.pieces.size(); ++i) {
            CHECK_NEAR(curvatureAt(result.pieces[i], 1).z,
                       curvatureAt(result.pieces[(i + 1) % result.pieces.size()], 0).z,
                       1e-9 * result.maxCurvature);
        }
        Contour extreme = wavy(false, StiffnessAt::Points);
        changePoint(extreme, 3, [](Point& point) { point.stiffness = 1e-14; });
        QVERIFY(solve(extreme).length < 1000);
    }

    void cornersSplitTheCurve() {
        Contour square = contourThrough({{1, 0}, {2, 0}, {2, 2}, {0, 2}, {0, 0}}, true);
        square.points.update(std::array<std::size_t, 4>{1, 2, 3, 4},
                             [](Point& point) { point.corner = true; });
        const Result result = solve(square);
        CHECK_NEAR(result.length, 8, 1e-14);
        QCOMPARE(result.knots, (std::vector<double>{0, 1, 3, 5, 7, 8}));
        for (std::size_t i = 0; i < 5; ++i) {
            QVERIFY(result.pieces[i].points[0] == square.points[i].position);
        }
    }

    void aCircleIsRoundInEveryParameter() {
        for (const auto& [kind, name] : parameterizationNames) {
            Contour contour = circle(64);
            contour.parameterization = kind;
            if (kind == Parameterization::X) {
                CHECK_REFUSED(solve(contour), "closed");
                continue;
            }
            const Result result = solve(contour);
            CHECK_RELATIVE(result.length, 200 * std::numbers::pi, 1e-6);
            CHECK_RELATIVE(result.maxCurvature, 0.01, 1e-3);
            QVERIFY(result.inflections.empty());
        }
    }

    void aFigureOfEightHasTwoInflectionsWhereverItStarts() {
        for (const double phase : {0.0, 0.1, 1.0}) {
            const auto eight = [phase](double u) {
                const double angle = 2 * std::numbers::pi * u + phase;
                return Vec3{std::sin(angle), 0.5 * std::sin(2 * angle)};
            };
            QCOMPARE(solve(scanOf(eight, 40, 0, true)).inflections.size(), 2U);
        }
    }

    void aHelixHasItsLength() {
        const Result result = solve(scanOf(
            [](double u) { return Vec3{3 * std::cos(20 * u), 3 * std::sin(20 * u), 80 * u}; }, 400,
            0));
        CHECK_RELATIVE(result.length, 100.0, 1e-7);
        QVERIFY(result.inflections.empty());
    }

    void aPlaneCurveInSpaceKeepsItsInflections() {
        std::vector<Vec3> tilted;
        const Contour flat = vazOutline();
        for (const Point& point : flat.points) {
            tilted.push_back({0.6 * point.position.x, 0.8 * point.position.x, point.position.y});
        }
        QCOMPARE(solve(contourThrough(tilted)).inflections.size(), solve(flat).inflections.size());
    }

    void arcLengthStepsAreTheLengths() {
        Contour contour = wavy(true, StiffnessAt::Spans);
        contour.parameterization = Parameterization::ArcLength;
        const Result result = solve(contour);
        for (std::size_t i = 0; i < result.pieces.size(); ++i) {
            CHECK_RELATIVE(result.knots[i + 1] - result.knots[i], arcLength(result.pieces[i]),
                           1e-8);
        }
    }

    void theEnergyGradientMatchesDifferences() {
        for (int variant = 0; variant < 72; ++variant) {
            Contour contour =
                wavy(variant >= 64, variant & 16 ? StiffnessAt::Points : StiffnessAt::Spans,
                     variant & 32 ? 3 : 7);
            contour.start = {endTypeNames[variant % 4].value, {0.01, 0.02}};
            contour.end = {endTypeNames[variant / 4 % 4].value, {0.03, -0.01}};
            changePoint(contour, 2, [&](Point& point) { point.corner = variant % 5 == 0; });
            Warnings warnings;
            const std::vector<double> steps = parameterSteps(contour, warnings);
            const auto [energy, gradient] = energyAndGradient(contour, interpolate(contour, steps));
            for (std::size_t i = 0; i < steps.size(); ++i) {
                const auto energyAt = [&](double change) {
                    std::vector<double> changed = steps;
                    changed[i] *= std::exp(change);
                    return energyAndGradient(contour, interpolate(contour, changed)).energy;
                };
                CHECK_NEAR(gradient[i], (energyAt(1e-6) - energyAt(-1e-6)) / 2e-6, 1e-6 * energy);
            }
        }
    }

    void theBestParameterHalvesTheOutlinesEnergy() {
        Contour contour = vazOutline();
        const Result chord = solve(contour);
        contour.parameterization = Parameterization::MinEnergy;
        const Result best = solve(contour);
        QVERIFY(best.energy < 0.5 * chord.energy && best.warnings.empty());
        CHECK_RELATIVE(best.knots.back(), chord.knots.back(), 1e-12);
    }

    void aHugeOffsetCostsNoAccuracy() {
        Contour near = wavy(false, StiffnessAt::Points);
        std::vector<Point> points = near.points.toVector();
        for (Point& point : points) {
            point.position += {1e12, -3e11};
        }
        Contour far = near;
        far.points = points;
        CHECK_RELATIVE(solve(far).length, solve(near).length, 1e-12);
        QCOMPARE(solve(far).inflections.size(), solve(near).inflections.size());
        QVERIFY(solve(far).pieces.back().points[3] == points.back().position);
    }

    void faultsNameTheirPlace() {
        CHECK_REFUSED(solve({}), "at least two points");
        CHECK_REFUSED(solve(contourThrough({{0, 0}, {1, 1}}, true)), "at least three");
        CHECK_REFUSED(solve(contourThrough({{0, 0}, {1, 1}, {1, 1}, {2, 0}})),
                      "point 3 repeats point 2");
        CHECK_REFUSED(solve(contourThrough({{0, 0}, {1, 1}, {2, 0}, {0, 0}}, true)),
                      "repeats the first");
        CHECK_REFUSED(solve(contourThrough({{0, 0}, {1e300, 1}})), "point 2");

        Contour contour = contourThrough({{0, 0}, {5, 3}, {4, 6}, {8, 9}});
        contour.parameterization = Parameterization::X;
        CHECK_REFUSED(solve(contour), "from point 2 to point 3 it turns back");
        contour.parameterization = Parameterization::Angle;
        contour.centre = Vec2{0, -5};
        CHECK_REFUSED(solve(contour), "from point 2 to point 3 it turns back");
        changePoint(contour, 1, [](Point& point) { point.stiffness = 0; });
        CHECK_REFUSED(solve(contour), "stiffness of span 2");
    }
};

BATTEN_TEST(SplineTest)

#include "spline_test.moc"
