#include "core/design/optimize.h"
#include "tests/core/design/beams.h"
#include "tests/support/test.h"

#include <numeric>

using namespace batten;
using namespace batten::design;

/// Catalogues and Pareto fronts.
class ChoiceTest : public QObject {
    Q_OBJECT

    static Design gauges(int zones, double limit) {
        return {.variables = {{Parameter::Thickness, zones, {}, {}, {0.006, 0.004, 0.0045, 0.005}}},
                .limits = {.deflection = {{limit}}}};
    }

    /// The least sum of widths in steps of 10 mm that keeps the leaf's tip within a limit, by
    /// dynamic programming on its closed-form deflection.
    static double leastWidths(int zones, double limit) {
        std::vector<double> least{0};
        for (int zone = 0; zone < zones; ++zone) {
            const double lever =
                (std::pow(zone + 1, 3) - std::pow(zone, 3)) * std::pow(0.6 / zones, 3) / 3;
            std::vector<double> next(least.size() + 12, 1e9);
            for (std::size_t sum = 0; sum < least.size(); ++sum) {
                for (int steps = 1; steps <= 12; ++steps) {
                    const double drop = 12 * 1500 * lever / (test::steelE * 8e-6 * 0.01 * steps);
                    next[sum + steps] = std::min(next[sum + steps], least[sum] + drop);
                }
            }
            least = next;
        }
        const auto first =
            std::ranges::find_if(least, [limit](double drop) { return drop <= limit; });
        return 0.01 * static_cast<double>(first - least.begin());
    }

private slots:
    void everyGaugeIsJudged() {
        Design design = gauges(1, test::crossMemberLimit);
        const Result result = optimize(test::crossMember(), test::steel(), design);
        QCOMPARE(result.after.values, Values{{0.0045}});
        QCOMPARE(result.gauges.size(), 4U);
        QVERIFY(!result.gauges[0].design->feasible() && result.gauges[1].design->feasible());
        CHECK_RELATIVE(result.gauges[0].design->figures.maxDeflection, 2.0814511e-3, 1e-7);
        design.limits.slack = 0.03;
        QCOMPARE(optimize(test::crossMember(), test::steel(), design).after.values,
                 Values{{0.004}});
    }

    void aGaugeThatFillsTheSectionIsPassedOver() {
        Design design = gauges(1, 1e-4);
        design.variables[0].catalogue.push_back(0.03);
        const Result result = optimize(test::crossMember(), test::steel(), design);
        QCOMPARE(result.stop, Stop::Infeasible);
        QCOMPARE(result.after.values, Values{{0.006}});
        QVERIFY(!result.gauges.back().design);
    }

    void manyZonesReachTheTrueOptimum() {
        for (const int zones : {3, 8, 40}) {
            Design design{.variables = {{Parameter::Width, zones}},
                          .limits = {.deflection = {{0.012}}}};
            for (int steps = 1; steps <= 12; ++steps) {
                design.variables[0].catalogue.push_back(0.01 * steps);
            }
            const Result result = optimize(test::leaf(), test::steel(), design);
            QVERIFY(result.converged() && result.after.feasible());
            const std::vector<double>& widths = result.after.values[0];
            for (const double width : widths) {
                QVERIFY(std::ranges::count(design.variables[0].catalogue, width) == 1);
            }
            CHECK_NEAR(std::reduce(widths.begin(), widths.end()), leastWidths(zones, 0.012), 1e-9);
        }
    }

    /// The masses are the optima of the same choice written as an integer program.
    void crossMemberGaugesReachTheOptimum() {
        for (const auto& [zones, mass] : {std::pair(12, 17.58194), std::pair(50, 17.41856)}) {
            Design design = test::lightestWall(zones);
            design.variables[0].catalogue = {0.002, 0.003, 0.004, 0.005, 0.006};
            const Result result = optimize(test::crossMember(), test::steel(), design);
            QVERIFY(result.after.feasible());
            CHECK_RELATIVE(result.after.figures.mass, mass, 1e-6);
        }
    }

    void aGaugeBesideAFreeSize() {
        Design design = gauges(2, test::crossMemberLimit);
        design.variables.push_back({Parameter::Height, 6, 0.05, 0.2, {}, Profile::Linear});
        const Result result = optimize(test::crossMember(), test::steel(), design);
        QVERIFY(result.converged());
        QCOMPARE(result.after.values[0], (std::vector{0.004, 0.004}));
        CHECK_RELATIVE(result.after.figures.maxDeflection, test::crossMemberLimit, 1e-6);
    }

    void stiffestGaugesSpendNoMore() {
        const Design design{
            Goal::MaxStiffness,
            {{Parameter::Thickness, 12, {}, {}, {0.002, 0.003, 0.004, 0.005, 0.006}}}};
        const Result result = optimize(test::crossMember(), test::steel(), design);
        QVERIFY(result.after.figures.mass <= result.before.figures.mass * (1 + 1e-9));
        QVERIFY(result.after.figures.compliance < 0.92 * result.before.figures.compliance);
    }

    void frontIsEvenAndEachPointOptimal() {
        const Design design{Goal::Pareto, {{Parameter::Thickness, 10, 0.002, 0.006}}};
        const Result result = optimize(test::crossMember(), test::steel(), design);
        QVERIFY(result.converged());
        QCOMPARE(result.front.size(), 12U);
        const Figures& light = result.front.front().figures;
        const Figures& stiff = result.front.back().figures;
        CHECK_RELATIVE(stiff.maxDeflection, 1.4507984e-3, 1e-6);
        std::vector<double> gaps;
        for (std::size_t i = 1; i < result.front.size(); ++i) {
            const Figures& a = result.front[i - 1].figures;
            const Figures& b = result.front[i].figures;
            QVERIFY(b.mass > a.mass && b.maxDeflection < a.maxDeflection);
            gaps.push_back(std::hypot((b.mass - a.mass) / (stiff.mass - light.mass),
                                      (a.maxDeflection - b.maxDeflection) /
                                          (light.maxDeflection - stiff.maxDeflection)));
        }
        QVERIFY(std::ranges::max(gaps) < 1.3 * std::ranges::min(gaps));
        const Figures& middle = result.front[5].figures;
        const Design alone{.variables = design.variables,
                           .limits = {.deflection = {{middle.maxDeflection}}}};
        CHECK_RELATIVE(optimize(test::crossMember(), test::steel(), alone).after.figures.mass,
                       middle.mass, 1e-6);
    }

    /// Under its own weight a cantilever is stiffest with a light tip, not with most material.
    void frontEndsAtTheStiffestNotTheHeaviest() {
        beam::Beam member = test::leaf();
        member.loadCases = {{"weight", {}, true}};
        const Design design{Goal::Pareto, {{Parameter::Width, 2, 0.02, 0.08}}, {}, 5};
        const Result result = optimize(member, test::steel(), design);
        QCOMPARE(result.front.size(), 5U);
        CHECK_RELATIVE(result.front.back().values[0][0], 0.08, 3e-3);
        CHECK_RELATIVE(result.front.back().values[0][1], 0.02, 3e-3);
    }

    void aLongFrontConvergesAtEveryPoint() {
        const Design design{Goal::Pareto, {{Parameter::Width, 20, 0.001, 0.3}}, {}, 50};
        const Result result = optimize(test::leaf(), test::steel(), design);
        QVERIFY(result.converged());
        QCOMPARE(result.front.size(), 50U);
    }

    void frontOfACatalogueHasNoRepeats() {
        Design design = gauges(1, 1);
        design.goal = Goal::Pareto;
        QCOMPARE(optimize(test::crossMember(), test::steel(), design).front.size(), 4U);
    }
};

BATTEN_TEST(ChoiceTest)
#include "choice_test.moc"
