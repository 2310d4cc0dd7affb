#include "core/design/optimize.h"
#include "core/design/suggestion.h"
#include "core/design/zoning.h"
#include "tests/core/design/beams.h"
#include "tests/support/test.h"

using namespace batten;
using namespace batten::design;

/// Why a run stops, and what it refuses.
class StoppingTest : public QObject {
    Q_OBJECT

    static Result onCrossMember(const std::function<void(Design&)>& change) {
        Design design = test::lightestWall(10);
        change(design);
        return optimize(test::crossMember(), test::steel(), design);
    }

private slots:
    void anImpossibleLimitIsNamed() {
        const Result result = onCrossMember([](Design& d) { d.limits.deflection[0].max = 1e-3; });
        QCOMPARE(result.stop, Stop::Infeasible);
        QVERIFY(result.reason.find("deflection") != std::string::npos);
        QVERIFY(result.reason.find("stress") == std::string::npos);
        CHECK_RELATIVE(result.after.figures.maxDeflection, 1.4507984e-3, 1e-6);
    }

    /// Reaching for the frequency thins the tips, at the cost of the deflection.
    void aLimitThatCanBeMetIsNotBlamed() {
        const Result result = onCrossMember([](Design& d) { d.limits.minFrequency = 1000; });
        QCOMPARE(result.stop, Stop::Infeasible);
        QVERIFY(result.reason.find("frequency") != std::string::npos);
        QVERIFY(result.reason.find("deflection") == std::string::npos);
    }

    /// A wide tip makes the leaf stiff, and a narrow one makes it quick.
    void limitsThatConflictAreSaidTo() {
        Design design{.variables = {{Parameter::Width, 2, 0.02, 0.06}},
                      .limits = {.minFrequency = 65}};
        QVERIFY(optimize(test::leaf(), test::steel(), design).converged());
        design.limits.deflection = {{0.0136}};
        const Result result = optimize(test::leaf(), test::steel(), design);
        QCOMPARE(result.stop, Stop::Infeasible);
        QVERIFY2(result.reason.starts_with("the limits conflict"), result.reason.c_str());
    }

    void boundsThatCannotKeepTheMassAreInfeasible() {
        for (const Goal goal : {Goal::MaxStiffness, Goal::EqualStress}) {
            const Result result = onCrossMember(
                [goal](Design& d) { d = {goal, {{Parameter::Thickness, 10, 0.005}}}; });
            QCOMPARE(result.stop, Stop::Infeasible);
            QCOMPARE(result.after.values[0], std::vector(10, 0.005));
        }
    }

    void runningOutIsNotConverging() {
        for (const auto& [goal, name] : goalNames) {
            const Result result = onCrossMember([goal](Design& d) {
                d.goal = goal;
                d.maxIterations = 1;
            });
            QVERIFY2(result.stop == Stop::IterationLimit, name.data());
        }
    }

    void aHingeOfEqualStressIsPointedOut() {
        beam::Beam member = test::lawCantilever(beam::Property::EI, 1e4);
        const Design design{Goal::EqualStress, {{Parameter::EI, 8, 1}}};
        QVERIFY(optimize(member, {}, design).warnings.empty());
        member.supports.push_back({2, beam::SupportType::Fixed});
        QVERIFY(optimize(member, {}, design).warnings.at(0).find("hinge") != std::string::npos);
    }

    void aRunCanBeCancelled() {
        for (const auto& named : goalNames) {
            Design design = test::lightestWall(10);
            design.goal = named.value;
            int calls = 0;
            const Progress impatient = [&calls](double) { return ++calls < 4; };
            QVERIFY_THROWS_EXCEPTION(
                Cancelled, optimize(test::crossMember(), test::steel(), design, impatient));
        }
    }

    void theWatcherSeesTheWholeHistory() {
        std::size_t calls = 0;
        const Result result = optimize(
            test::crossMember(), test::steel(), test::lightestWall(10), {},
            [&calls](const Values& values, const auto&) { calls += values[0].size() / 10; });
        QCOMPARE(calls, result.history.size());
        QCOMPARE(result.history.back().mass, result.after.figures.mass);
    }

    void badSetUpsAreRefusedByName() {
        const auto refuses = [](const std::function<void(Design&)>& change, const char* words) {
            CHECK_REFUSED(onCrossMember(change), words);
        };
        refuses([](Design& d) { d.variables.clear(); }, "variables is empty");
        refuses([](Design& d) { d.variables[0].zones = maxZones + 1; }, "zones of thickness");
        refuses([](Design& d) { d.variables[0].min = 0.01; }, "above its max");
        refuses([](Design& d) { d.variables[0].catalogue = {0.1}; }, "catalogue");
        refuses([](Design& d) { d.variables[0] = {Parameter::Thickness, 10, 0.03}; },
                "near x = 0.125 m");
        refuses([](Design& d) { d.variables[0].parameter = Parameter::Diameter; },
                "has height, width");
        refuses([](Design& d) { d.variables.push_back(d.variables[0]); }, "twice");
        refuses([](Design& d) { d.limits.deflection[0].to = 3; }, "outside the member");
        refuses([](Design& d) { d.limits.stress = -1; }, "stress limit must be positive");
        refuses([](Design& d) { d.limits.slack = 3; }, "slack");
        refuses([](Design& d) { d = {Goal::Pareto, d.variables, {}, 1}; }, "points");
    }

    void theSuggestedDesignSavesMassAndKeepsTheDeflection() {
        const beam::Beam member = test::crossMember();
        const Design design =
            suggestDesign(member, test::steel(), beam::solve(member, test::steel()).cases);
        const Result result = optimize(member, test::steel(), design);
        QVERIFY(result.converged());
        QVERIFY(result.after.figures.material < 0.95);
        CHECK_RELATIVE(result.after.figures.maxDeflection, result.before.figures.maxDeflection,
                       0.01);
    }

    void segmentsThatLackTheVariableStayAsTheyAre() {
        beam::Beam member = test::crossMember();
        member.segments[0] =
            test::sectionSegment(0.815, test::rectangle(0.1, 0.06), test::rectangle(0.1, 0.06));
        const Design design = test::lightestWall(4);
        const Result result = optimize(member, test::steel(), design);
        QVERIFY(result.converged());
        QCOMPARE(valuesInUse(member, design.variables[0]), (std::vector{false, true, true, true}));
        QVERIFY(applied(member, design, result.after.values).segments[0].section ==
                member.segments[0].section);
    }

    void lengthsAreNamedForTheRange() {
        beam::Beam member = test::crossMember();
        member.supports.push_back({1, beam::SupportType::Roller});
        CHECK_NEAR(namedLengths(member).at("overhang"), 0.815, 1e-12);
        CHECK_NEAR(namedLengths(member).at("span"), 0.685, 1e-12);
        CHECK_NEAR(namedLengths(member, {0.815, 1}).at("span"), 0.185, 1e-12);
        QCOMPARE(namedLengths(test::leaf()).at("span"), 0.6);
    }
};

BATTEN_TEST(StoppingTest)
#include "stopping_test.moc"
