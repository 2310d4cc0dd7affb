#include "core/design/explanation.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace batten::design {
namespace {

/// Of the limits that fail, the worst few are looked into and named.
constexpr std::size_t mostNamed = 4;

std::string nameOfLimit(const Limit& limit) {
    constexpr std::array names{"deflection",       "axial displacement", "twist",   "stress",
                               "von Mises stress", "frequency",          "material"};
    return text("the ", names.at(static_cast<std::size_t>(limit.kind)), " limit",
                limit.range ? text(" from x = ", limit.range->from, " to ", limit.range->to, " m")
                            : "");
}

std::string listed(std::span<const Check> failed) {
    std::string list;
    for (const Check& check : failed) {
        list += text(list.empty() ? "" : " and ", nameOfLimit(check.limit), " (missed by ",
                     rounded(100 * std::abs(check.value / check.limit.value - 1), 3), " %)");
    }
    return list;
}

std::string whatFails(const Candidate& nearest, Goal goal, const CanMeet& canMeet) {
    std::vector<Check> limits = nearest.checks;
    std::erase_if(limits,
                  [](const Check& check) { return check.limit.kind == LimitKind::Material; });
    std::vector<Check> failed = limits;
    std::erase_if(failed, std::mem_fn(&Check::met));
    if (failed.empty()) {
        const Check& material = *std::ranges::find(nearest.checks, false, &Check::met);
        return text("no design within the variables' bounds keeps the material: the nearest has ",
                    rounded(100 * material.value, 4), " % of it");
    }
    std::ranges::stable_sort(failed, std::greater(), &Check::use);
    failed.resize(std::min(failed.size(), mostNamed));
    if (goal == Goal::EqualStress) {
        return "the design of equal stress does not meet " + listed(failed);
    }
    // The nearest design is a compromise, so it may miss a limit that is not the cause.
    std::vector<Check> causes = failed;
    if (limits.size() > 1 && canMeet) {
        std::erase_if(causes, [&canMeet](const Check& check) { return canMeet(check.limit); });
    }
    return causes.empty()
               ? "the limits conflict: the nearest design does not meet " + listed(failed)
               : "no design was found that meets " + listed(causes);
}

void addLimitWarnings(Result& result) {
    const bool holdsShear = std::ranges::any_of(result.after.checks, [](const Check& check) {
        return check.limit.kind == LimitKind::VonMises;
    });
    for (const Check& check : result.after.checks) {
        if (check.limit.kind == LimitKind::Stress && result.before.figures.maxTwist > 0 &&
            !holdsShear) {
            result.warnings.emplace_back("the stress limit leaves out the shear stress of torque; "
                                         "a von Mises limit includes it");
        } else if (check.value == 0) {
            result.warnings.push_back("no load acts against " + nameOfLimit(check.limit));
        }
    }
}

} // namespace

void explain(Result& result, const Outcome& outcome, Goal goal, const CanMeet& canMeet) {
    addLimitWarnings(result);
    if (goal == Goal::EqualStress &&
        result.after.figures.compliance > 1.1 * result.before.figures.compliance) {
        result.warnings.emplace_back(
            "the member has become more flexible, as when a zone with little load at its middle "
            "thins to a hinge: raise min, or use another goal");
    }
    result.stop = outcome.stop;
    if (outcome.stop == Stop::IterationLimit) {
        result.reason = result.after.feasible()
                            ? "the iterations ran out, so a better design may exist"
                            : "the iterations ran out, and " + whatFails(result.after, goal, {});
    } else if (!result.after.feasible()) {
        result.stop = Stop::Infeasible;
        result.reason = whatFails(result.after, goal, canMeet);
    } else if (outcome.stop != Stop::Converged) {
        result.stop = Stop::Stalled;
        result.reason = "the search stopped gaining before it could show the design to be optimal";
    } else {
        result.reason =
            outcome.reason.empty() ? "no small change improves the design" : outcome.reason;
    }
}

} // namespace batten::design
