#include "core/design/linearisation.h"
#include "tests/core/design/beams.h"
#include "tests/support/test.h"

#include <random>

using namespace batten;
using namespace batten::design;

/// Adjoint gradients against central differences of the ordinary analysis.
class GradientTest : public QObject {
    Q_OBJECT

    static void compare(const beam::Beam& member, const Design& design, Task task,
                        std::size_t leastConditions) {
        const Problem problem(member, test::steel(), design);
        task.limits = limitsOf(design.limits, problem.zoning.length());
        std::mt19937 random(7);
        std::uniform_real_distribution<double> spread(-1, 1);
        Row x = problem.domain.start();
        Row direction;
        for (double& value : x) {
            value *= 1 + 0.2 * spread(random);
            direction.push_back(spread(random));
        }
        constexpr double h = 1e-5;
        const auto moved = [&](double by) {
            Row next = x;
            for (std::size_t j = 0; j < x.size(); ++j) {
                next[j] *= std::exp(by * direction[j]);
            }
            return Trial(problem, task, next);
        };
        const Trial less = moved(-h);
        const Trial more = moved(h);
        const Linearisation here = linearise(moved(0));
        const double slope =
            std::inner_product(direction.begin(), direction.end(), here.gradient.begin(), 0.0);
        CHECK_NEAR(slope, (more.score.objective - less.score.objective) / (2 * h), 1e-6);

        std::map<std::size_t, double> differences;
        std::map<std::size_t, int> seen;
        for (const auto& [trial, sign] : {std::pair(&less, -1), std::pair(&more, 1)}) {
            for (const Condition& condition : linearise(*trial).conditions.list) {
                differences[condition.id] += sign * condition.value / (2 * h);
                ++seen[condition.id];
            }
        }
        const std::vector<double> predicted = here.conditions.changes(direction);
        std::size_t compared = 0;
        for (std::size_t i = 0; i < predicted.size(); ++i) {
            if (const std::size_t id = here.conditions.list[i].id; seen[id] == 2) {
                CHECK_NEAR(predicted[i], differences[id], 1e-4);
                ++compared;
            }
        }
        QVERIFY2(compared >= leastConditions, qPrintable(QString::number(compared)));
    }

    static Design sizes(Limits limits) {
        return {
            .variables = {{.parameter = Parameter::Height, .zones = 5, .profile = Profile::Linear},
                          {Parameter::Thickness, 7},
                          {Parameter::Flange, 2}},
            .limits = std::move(limits)};
    }

private slots:
    void motions() {
        compare(test::awkwardBeam(),
                sizes({.deflection = {{2e-3}, {1e-3, 0.3, 0.9}},
                       .axialDisplacement = 1e-4,
                       .twist = 0.01}),
                {}, 8);
    }

    void stresses() { compare(test::awkwardBeam(), sizes({.stress = 1e8}), {}, 40); }

    void vonMisesStresses() {
        beam::Beam member = test::awkwardBeam();
        member.loadCases[1].loads.back().value = 30;
        member.loadCases[0].loads.push_back({beam::LoadType::Force, 0.05, -3e4});
        compare(member, sizes({.vonMises = 1e8}), {}, 40);
    }

    void stressesUnderWeightAlone() {
        beam::Beam member = test::crossMember();
        member.loadCases = {{"weight", {}, true}};
        compare(member, {.variables = {{Parameter::Thickness, 30}}, .limits = {.stress = 1e6}}, {},
                30);
    }

    void stressesBesideAHinge() {
        beam::Beam member = test::awkwardBeam();
        member.hinges = {1.5};
        compare(member, sizes({.stress = 1e8}), {}, 40);
    }

    void frequencies() { compare(test::awkwardBeam(), sizes({.minFrequency = 50}), {}, 2); }

    void complianceWithSpringsAndSettlement() {
        compare(test::awkwardBeam(), sizes({}), {Task::Objective::Compliance, Task::Budget::Exact},
                1);
    }

    void stiffnessLaws() {
        beam::Beam member = test::lawCantilever(beam::Property::EI, 1e4);
        member.segments[0][beam::Property::GJ] = beam::Law{2e4, 5e3, 2};
        member.supports.push_back({1.7, beam::SupportType::Pinned});
        member.loadCases[0].loads.push_back({beam::LoadType::Torque, 0.9, 50});
        const Design design{
            .variables = {{.parameter = Parameter::EI, .zones = 6, .profile = Profile::Linear},
                          {Parameter::GJ, 4}},
            .limits = {.deflection = {{1e-3}}, .twist = 1e-3}};
        compare(member, design, {Task::Objective::Compliance, Task::Budget::Exact}, 4);
    }
};

BATTEN_TEST(GradientTest)
#include "gradient_test.moc"
