#include "core/design/optimize.h"

#include "core/base/text.h"
#include "core/design/catalogue.h"
#include "core/design/equal_stress.h"
#include "core/design/pareto.h"
#include "core/design/suggestion.h"
#include "core/design/validation.h"

#include <algorithm>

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

std::string nameOfLimit(const Limit& limit) {
    const std::string kind = limit.kind == LimitKind::Frequency ? "min_frequency"
                             : limit.kind == LimitKind::AxialDisplacement
                                 ? "axial displacement"
                                 : std::string(nameOf(limitKindNames, limit.kind));
    return text("the ", kind, " limit",
                limit.range ? text(" from x = ", limit.range->from, " to ", limit.range->to, " m")
                            : "");
}

std::string whatFails(const Candidate& nearest, Goal goal) {
    std::string limits;
    for (const Check& check : nearest.checks) {
        if (check.met()) {
            continue;
        }
        if (check.limit.kind == LimitKind::Material &&
            std::ranges::count(nearest.checks, false, &Check::met) == 1) {
            return text(
                "no design within the variables' bounds keeps the material: the nearest has ",
                rounded(100 * check.value, 4), " % of it");
        }
        if (check.limit.kind != LimitKind::Material) {
            limits += text(limits.empty() ? "" : " and ", nameOfLimit(check.limit), " (missed by ",
                           rounded(100 * std::abs(check.value / check.limit.value - 1), 3), " %)");
        }
    }
    if (limits.empty()) {
        return "no design within the variables' bounds keeps the material";
    }
    return goal == Goal::EqualStress ? "the design of equal stress does not meet " + limits
                                     : "no design was found that meets " + limits;
}

void explain(Result& result, const Outcome& outcome, Goal goal) {
    result.stop = outcome.stop;
    if (outcome.stop == Stop::IterationLimit) {
        result.reason = result.after.feasible()
                            ? "the iterations ran out, so a better design may exist"
                            : "the iterations ran out, and " + whatFails(result.after, goal);
    } else if (!result.after.feasible()) {
        result.stop = Stop::Infeasible;
        result.reason = whatFails(result.after, goal);
    } else if (outcome.stop != Stop::Converged) {
        result.stop = Stop::Stalled;
        result.reason = "the search stopped gaining before it could show the design to be optimal";
    } else {
        result.reason =
            outcome.reason.empty() ? "no small change improves the design" : outcome.reason;
    }
}

void addLimitWarnings(Result& result) {
    for (const Check& check : result.after.checks) {
        if (check.limit.kind == LimitKind::Stress && result.before.figures.maxTwist > 0) {
            result.warnings.emplace_back(
                "the stress limit is on normal stress, and leaves out the shear stress of torque");
        } else if (check.value == 0) {
            result.warnings.push_back("no load acts against " + nameOfLimit(check.limit));
        }
    }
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
        outcome = equaliseStress(problem, task, monitor);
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
    addLimitWarnings(result);
    explain(result, outcome, design.goal);
    return result;
}

} // namespace batten::design
