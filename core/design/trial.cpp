#include "core/design/trial.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace batten::design {

using beam::Field;

std::vector<Limit> limitsOf(const Limits& limits, double length) {
    std::vector<Limit> list;
    const double loosened = 1 + limits.slack;
    for (const DeflectionLimit& limit : limits.deflection) {
        list.push_back({LimitKind::Deflection, limit.max, limit.max * loosened});
        if (limit.from || limit.to) {
            list.back().range = {std::clamp(limit.from.value_or(0), 0.0, length),
                                 std::clamp(limit.to.value_or(length), 0.0, length)};
        }
    }
    const auto add = [&list](LimitKind kind, std::optional<double> value, double factor) {
        if (value) {
            list.push_back({kind, *value, *value * factor});
        }
    };
    add(LimitKind::AxialDisplacement, limits.axialDisplacement, loosened);
    add(LimitKind::Twist, limits.twist, loosened);
    add(LimitKind::Stress, limits.stress, loosened);
    add(LimitKind::VonMises, limits.vonMises, loosened);
    add(LimitKind::Frequency, limits.minFrequency, 1 - limits.slack);
    return list;
}

bool Score::beats(const Score& other) const {
    if (feasible() != other.feasible()) {
        return feasible();
    }
    if (!feasible() && std::abs(excess - other.excess) > Check::tolerance) {
        return excess < other.excess;
    }
    return objective < other.objective;
}

Trial::Trial(const Problem& ofProblem, const Task& ofTask, const Row& x)
    : Trial(ofProblem, ofTask, ofProblem.zoning.applied(x), ofProblem.spending(x)) {
    score.x = x;
}

Trial::Trial(const Problem& ofProblem, const Task& ofTask)
    : Trial(ofProblem, ofTask, ofProblem.beam(), Row(ofProblem.stocks(), 1)) {}

Trial::Trial(const Problem& ofProblem, const Task& ofTask, const beam::Beam& beam, Row spent)
    : problem(ofProblem), task(ofTask), spending(std::move(spent)),
      analysis(beam, problem.context) {
    for (const beam::Loading& loading : problem.loadings) {
        responses.push_back(analysis.respond(loading));
    }
    for (const Limit& limit : task.limits) {
        if (limit.kind == LimitKind::Frequency) {
            // An optimum often brings the first two together.
            modes = analysis.modes(2);
            if (modes.empty() || modes.front().frequency == 0) {
                throw Error("design: min_frequency needs a beam that has mass and is held in "
                            "bending");
            }
        }
        checks.push_back(check(limit));
    }
    if (task.budget != Task::Budget::None) {
        for (const double part : spending) {
            const double use = task.budget == Task::Budget::Exact ? std::max(part, 1 / part) : part;
            checks.push_back({{LimitKind::Material, 1, 1}, part, use});
        }
    }
    double worst = 1e-300;
    for (const Check& each : checks) {
        worst = std::max(worst, each.use);
    }
    score.excess = std::log(worst);
    score.objective =
        std::log(task.objective == Task::Objective::Material ? material() : compliance());
}

Check Trial::check(const Limit& limit) const {
    if (limit.kind == LimitKind::Frequency) {
        return {limit, modes.front().frequency, limit.allowed / modes.front().frequency};
    }
    const Field field = fieldOf(limit.kind);
    Check worst{limit};
    for (std::size_t c = 0; c < responses.size(); ++c) {
        if (!responses[c].has(field)) {
            continue;
        }
        const beam::Extreme peak =
            responses[c].extremes(field, limit.range.value_or(beam::Range{})).largest();
        const double value = std::abs(peak.value);
        if (value > worst.value) {
            worst = {limit, value, value / limit.allowed, peak.x, problem.loadings[c].name};
        }
    }
    return worst;
}

double Trial::largest(Field field) const {
    double value = 0;
    for (const beam::Response& response : responses) {
        if (response.has(field)) {
            value = std::max(value, std::abs(response.extremes(field).largest().value));
        }
    }
    return value;
}

double Trial::compliance() const {
    double sum = 0;
    for (std::size_t c = 0; c < problem.beam().loadCases.size(); ++c) {
        sum += responses[c].compliance();
    }
    return sum;
}

double Trial::material() const {
    return std::reduce(spending.begin(), spending.end()) / static_cast<double>(spending.size());
}

Iterate Trial::iterate() const {
    return {analysis.member().mass(), material(), compliance(),
            score.feasible() ? 0 : std::expm1(score.excess)};
}

Candidate Trial::candidate() const {
    Candidate result{.figures = {analysis.member().mass(), material(), compliance(),
                                 largest(Field::Deflection), largest(Field::AxialDisplacement),
                                 largest(Field::Twist), largest(Field::Stress),
                                 largest(Field::VonMises)},
                     .checks = checks};
    if (!modes.empty()) {
        result.figures.frequency = modes.front().frequency;
    }
    if (!score.x.empty()) {
        result.values = problem.zoning.valuesOf(score.x);
        result.fromCatalogue = problem.domain.hasCatalogue();
    }
    return result;
}

} // namespace batten::design
