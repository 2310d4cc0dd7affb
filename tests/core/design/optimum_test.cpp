#include "core/beam/envelope.h"
#include "core/design/optimize.h"
#include "core/design/zoning.h"
#include "tests/core/design/beams.h"
#include "tests/support/test.h"

#include <numbers>

using namespace batten;
using namespace batten::design;
using beam::Field;
using beam::Property;
using beam::SupportType;

/// Optima that are known in closed form, and what every optimum must satisfy.
class OptimumTest : public QObject {
    Q_OBJECT

    static Result run(const beam::Beam& member, const Design& design) {
        return optimize(member, test::steel(), design);
    }

    static double stiffestOver(const beam::Beam& member, Parameter parameter) {
        const Result result = run(member, {Goal::MaxStiffness, {{parameter, 200}}});
        const bool isSound =
            result.converged() && std::abs(result.after.figures.material - 1) < 1e-8;
        return isSound ? result.after.figures.compliance / result.before.figures.compliance : 0;
    }

private slots:
    void stiffestMembers() {
        CHECK_RELATIVE(stiffestOver(test::lawCantilever(Property::EA, 1e7), Parameter::EA), 0.75,
                       1e-4);
        CHECK_RELATIVE(stiffestOver(test::lawCantilever(Property::GJ, 1e4), Parameter::GJ), 0.75,
                       1e-4);
        beam::Beam member = test::lawCantilever(Property::EI, 1e4);
        CHECK_RELATIVE(stiffestOver(member, Parameter::EI), 5.0 / 9, 1e-4);
        member.supports = {{0, SupportType::Pinned}, {2, SupportType::Roller}};
        CHECK_RELATIVE(stiffestOver(member, Parameter::EI), 5.0 / 6, 2e-4);
        member.supports = {{0, SupportType::Fixed}, {2, SupportType::Fixed}};
        CHECK_RELATIVE(stiffestOver(member, Parameter::EI), 45.0 / 64, 1e-3);
    }

    void equalStrainKeepsTheTotalAboveAFloor() {
        const Result result = run(test::lawCantilever(Property::EA, 1e7),
                                  {Goal::EqualStress, {{Parameter::EA, 4, 4e6}}});
        QVERIFY(result.converged());
        const std::array expected{16.8e6, 12e6, 7.2e6, 4e6};
        for (std::size_t i = 0; i < expected.size(); ++i) {
            CHECK_RELATIVE(result.after.values[0][i], expected[i], 1e-7);
        }
    }

    void equalStressInARedundantBeamUnderItsWeight() {
        const beam::Beam member = test::awkwardBeam();
        const Design design{Goal::EqualStress, {{Parameter::Height, 9, 0.03, 0.2}}};
        const Result result = run(member, design);
        QVERIFY(result.converged());
        CHECK_RELATIVE(result.after.figures.mass, result.before.figures.mass, 1e-9);
        const beam::Result solved =
            beam::solve(applied(member, design, result.after.values), test::steel());
        std::vector<double> stresses;
        for (int zone = 0; zone < 9; ++zone) {
            if (result.after.values[0][zone] > 0.03) {
                stresses.push_back(
                    beam::envelopeAt(solved.cases, Field::Stress, (zone + 0.5) / 3).max.value);
            }
        }
        QVERIFY(stresses.size() > 4);
        CHECK_RELATIVE(std::ranges::min(stresses), std::ranges::max(stresses), 1e-6);
    }

    void equalShearStressInAShaft() {
        const Shape round{ShapeKind::Round, {0, 0, 0, 0.03}};
        beam::Beam shaft = test::lawCantilever(Property::GJ, 1);
        shaft.segments = {test::sectionSegment(2, round, round)};
        const Result result = run(shaft, {Goal::EqualStress, {{Parameter::Diameter, 4}}});
        CHECK_RELATIVE(result.after.values[0][0] / result.after.values[0][3], std::cbrt(7.0), 1e-7);
    }

    /// At the clamp of a round bar, σ = 32·√(M² + ¾T²)/πd³.
    void lightestShaftInBendingAndTorsion() {
        const Shape round{ShapeKind::Round, {0, 0, 0, 0.03}};
        beam::Beam shaft = test::leaf();
        shaft.segments = {test::sectionSegment(0.6, round, round)};
        shaft.loadCases[0].loads.push_back({beam::LoadType::Torque, 0.6, 1200});
        const Result result =
            run(shaft, {.variables = {{Parameter::Diameter, 3}}, .limits = {.vonMises = 2e8}});
        QVERIFY(result.converged());
        for (int zone = 0; zone < 3; ++zone) {
            const double moment = std::hypot(900 - 300 * zone, std::sqrt(0.75) * 1200);
            CHECK_RELATIVE(result.after.values[0][zone],
                           std::cbrt(32 * moment / (std::numbers::pi * 2e8)), 1e-6);
        }
    }

    /// Each zone's width goes as the root of ∫(L − x)² over it.
    void lightestLeafForADeflection() {
        constexpr int zones = 20;
        const Result result = run(test::leaf(), {.variables = {{Parameter::Width, zones}},
                                                 .limits = {.deflection = {{0.012}}}});
        const double step = 0.6 / zones;
        double sum = 0;
        for (int i = 0; i < zones; ++i) {
            sum += step * step * std::sqrt((std::pow(i + 1, 3) - std::pow(i, 3)) / 3);
        }
        const double mass =
            test::steelDensity * 12 * 1500 * sum * sum / (test::steelE * 4e-4 * 0.012);
        QVERIFY(result.converged());
        CHECK_RELATIVE(result.after.figures.mass, mass, 1e-6);
        QVERIFY(result.after.governs(result.after.checks[0]));
    }

    void continuousLeafIsATriangle() {
        const Result result =
            run(test::leaf(), {.variables = {{Parameter::Width, 6, 1e-6, 1, {}, Profile::Linear}},
                               .limits = {.stress = 300e6}});
        QVERIFY(result.converged());
        for (int i = 0; i < 6; ++i) {
            CHECK_RELATIVE(result.after.values[0][i], 6 * 1500 * (0.6 - 0.1 * i) / (300e6 * 4e-4),
                           1e-4);
        }
    }

    /// The ideal height is a parabola, so straight pieces touch the limit between their ends.
    void stressLimitHoldsBetweenZoneEnds() {
        const Design design{.variables = {{Parameter::Height, 3, 1e-3, 1, {}, Profile::Linear}},
                            .limits = {.stress = 300e6}};
        const Result result = run(test::leaf(), design);
        QVERIFY(result.converged());
        const beam::Result solved =
            beam::solve(applied(test::leaf(), design, result.after.values), test::steel());
        double peak = 0;
        for (int i = 0; i <= 3000; ++i) {
            peak = std::max(peak, solved.cases[0].response.value(Field::Stress, 0.6 * i / 3000));
        }
        QVERIFY(peak <= 300e6);
        CHECK_RELATIVE(peak, 300e6, 1e-5);
    }

    void lightestBarForAFrequency() {
        const Result result = run(
            test::leaf(), {.variables = {{Parameter::Height, 1}}, .limits = {.minFrequency = 80}});
        const double perHeight = std::pow(1.8751040687, 2) / (2 * std::numbers::pi * 0.36) *
                                 std::sqrt(test::steelE / (12 * test::steelDensity));
        QVERIFY(result.converged());
        CHECK_RELATIVE(result.after.values[0][0], 80 / perHeight, 1e-6);
    }

    /// Under its own weight a bar's stress is 3ρgL²/h.
    void weightFollowsTheDesign() {
        beam::Beam member = test::leaf();
        member.segments[0].length = 6;
        member.loadCases = {{"weight", {}, true}};
        const Result result =
            run(member, {.variables = {{Parameter::Height, 1}}, .limits = {.stress = 1e8}});
        CHECK_RELATIVE(result.after.values[0][0], 3 * test::steelDensity * beam::gravity * 36 / 1e8,
                       1e-6);
    }

    void crossMemberWall() {
        const Result result = run(test::crossMember(), test::lightestWall(50));
        QVERIFY(result.converged());
        CHECK_RELATIVE(result.after.figures.mass, 17.32255, 1e-5);
        QVERIFY(result.after.figures.maxDeflection <= test::crossMemberLimit);
    }

    void appliedBeamSolvesToTheSameFigures() {
        const beam::Beam member = test::awkwardBeam();
        const Design design{.variables = {{Parameter::Height, 5, 0.03, 0.15, {}, Profile::Linear},
                                          {Parameter::Thickness, 7, 0.0015, 0.005}},
                            .limits = {.deflection = {{3e-3}, {1e-3, 0.2, 0.9}},
                                       .stress = 120e6,
                                       .minFrequency = 60}};
        const Result result = run(member, design);
        QVERIFY2(result.converged(), result.reason.c_str());
        beam::Beam best = applied(member, design, result.after.values);
        best.modes = 1;
        const beam::Result solved = beam::solve(best, test::steel());
        const auto peak = [&](Field field, beam::Range range = {}) {
            return std::abs(beam::envelopeExtremes(solved.cases, field, range).largest().value);
        };
        const Figures& after = result.after.figures;
        QCOMPARE(solved.member.mass(), after.mass);
        QCOMPARE(peak(Field::Deflection), after.maxDeflection);
        QCOMPARE(peak(Field::Stress), after.maxStress);
        QVERIFY(after.maxDeflection <= 3e-3 && after.maxStress <= 120e6);
        QVERIFY(peak(Field::Deflection, {0.2, 0.9}) <= 1e-3);
        QVERIFY(solved.modes[0].frequency >= 60 * (1 - 1e-8));
    }

    /// The optimum lies at a kink, where the top fibre takes over from the bottom one.
    void lightestHatHasItsCentroidAtHalfHeight() {
        const Shape hat{ShapeKind::Hat, {0.08, 0.06, 0.003, 0, 0.01}};
        beam::Beam member = test::leaf();
        member.segments = {test::sectionSegment(0.6, hat, hat)};
        const Result result =
            run(member, {.variables = {{Parameter::Width, 1, 0.01}, {Parameter::Flange, 1, 0.004}},
                         .limits = {.stress = 50e6}});
        QVERIFY2(result.converged(), result.reason.c_str());
        const Shape best = applied(member, {.variables = {{Parameter::Width}, {Parameter::Flange}}},
                                   result.after.values)
                               .segments[0]
                               .section->start;
        const auto [top, bottom] = beam::fibresOf(best);
        CHECK_RELATIVE(-top.perMoment, bottom.perMoment, 1e-6);
    }

    void wallsNeverMeet() {
        const Shape tube{ShapeKind::Tube, {0, 0, 0.004, 0.04}};
        beam::Beam member = test::leaf();
        member.segments = {test::sectionSegment(0.6, tube, tube)};
        const Result result = run(member, {.variables = {{Parameter::Diameter, 40, 0.001, 0.05},
                                                         {Parameter::Thickness, 2, 0.008, 0.1}},
                                           .limits = {.stress = 400e6}});
        QVERIFY(result.converged());
        QVERIFY(result.after.values[0].back() > 2 * result.after.values[1].back());
        CHECK_RELATIVE(result.after.values[0].back(), 0.016, 2e-3);
        QVERIFY(!result.warnings.empty());
    }
};

BATTEN_TEST(OptimumTest)
#include "optimum_test.moc"
