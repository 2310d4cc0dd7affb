#include "core/design/optimize.h"

#include "core/base/text.h"
#include "core/design/catalogue.h"
#include "core/design/equal_stress.h"
#include "core/design/explanation.h"
#include "core/design/pareto.h"
#include "core/design/suggestion.h"
#include "core/design/validation.h"

namespace batten::design {
namespace {

Task taskOf(const Design& design, const Problem& problem) {
    Task task{.limits = limitsOf(design.limits, problem.zoning.length())};
    const bool isListed = problem.domain.hasCatalogue();
    if (design.goal == Goal::MaxStiffness) {
        task.objective = Task::Objective::Compliance;
        task.budget = isListed ? Task::Budget::AtMost : Task::Budget::Exact;
    } else if (design.goal == Goal::EqualStress && !isListed) {
        task.budget = Task::Budget::Exact;
    }
    return task;
}

} // namespace

Result optimize(const beam::Beam& beam, const beam::Context& context, const Design& design,
                const Progress& progress, const Watcher& watch) {
    // The beam's own faults come first, and by its own segment numbers.
    const beam::Analysis given(beam, context);
    std::vector<beam::CaseResult> cases;
    for (const beam::Loading& loading : beam::loadingsOf(beam)) {
        advance(progress, 0.0);
        cases.push_back({loading.name, given.respond(loading)});
    }
    validate(design, beam);
    const Problem problem(beam, context, design);
    const Task task = taskOf(design, problem);

    Result result{.before = Trial(problem, task).candidate()};
    result.motion = mainMotion(cases, design);
    result.stress = mainStress(cases, design.limits);
    const Figures& before = result.before.figures;
    if (design.goal == Goal::Pareto ? before.largest(result.motion) == 0
                                    : design.goal != Goal::MinMass && before.compliance == 0) {
        throw Error(text("design: ", nameOf(goalNames, design.goal),
                         " needs a load case that strains the member"));
    }
    const auto record = [&](const Row& x, const Iterate& iterate) {
        result.history.push_back(iterate);
        if (watch) {
            watch(problem.zoning.valuesOf(x), result.history);
        }
    };
    const Monitor monitor{progress, record, design.maxIterations, &result.iterations};
    const Domain& domain = problem.domain;

    Outcome outcome;
    if (design.goal == Goal::EqualStress) {
        outcome = equaliseStress(problem, task, result.stress, monitor);
    } else if (design.goal == Goal::Pareto) {
        Front front = traceFront(problem, task, result.motion, design.points, monitor);
        for (const Row& x : front.designs) {
            result.front.push_back(Trial(problem, task, x).candidate());
        }
        outcome = std::move(front.chosen);
    } else if (domain.hasCatalogue()) {
        outcome = chooseFromCatalogues(problem, task, domain.start(), monitor);
    } else {
        outcome = search(problem, task, domain.bounds(), domain.start(), monitor);
    }
    result.after = Trial(problem, task, outcome.best.x).candidate();
    result.gauges = gaugeTable(problem, task, outcome.best.x, progress);
    result.warnings = domain.remarksOn(outcome.best.x);
    int uncounted = 0;
    const Monitor aside{stage(progress, 1, 1), {}, {}, &uncounted};
    const auto canMeet = [&](const Limit& limit) {
        const Task alone{task.objective, task.budget, {limit}};
        return search(problem, alone, domain.bounds(), outcome.best.x, aside).best.feasible();
    };
    explain(result, outcome, design.goal, canMeet);
    return result;
}

} // namespace batten::design
