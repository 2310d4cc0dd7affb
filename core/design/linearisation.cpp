#include "core/design/linearisation.h"

#include "core/design/stress_conditions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace batten::design {
namespace {

constexpr double windowsAlongMember = 5;
/// Of a limit's worst peak: a lower one cannot take over in one step.
constexpr double rivalPeak = 0.3;

Row scaled(Row row, double factor) {
    for (double& value : row) {
        value *= factor;
    }
    return row;
}

void addDense(Conditions& conditions, std::size_t id, double value, Row gradient,
              bool isEquality = false) {
    conditions.list.push_back({id, value, {}, {{conditions.sharedRows.size(), 1}}, isEquality});
    conditions.sharedRows.push_back(std::move(gradient));
}

/// The highest and the lowest point of each window get a condition, so that rival peaks are all
/// seen. A peak's own movement does not change it to first order.
std::size_t addMotion(const Trial& trial, Sensitivity& sensitivity, const Check& check,
                      std::size_t id, Conditions& conditions) {
    const double length = trial.problem.zoning.length();
    const beam::Range range = check.limit.range.value_or(beam::Range{0, length});
    std::vector<double> ends{range.from};
    for (const double x : divided(trial.problem.joints, length / windowsAlongMember)) {
        if (x > range.from && x < range.to) {
            ends.push_back(x);
        }
    }
    ends.push_back(range.to);
    const beam::Field field = fieldOf(check.limit.kind);
    const double least = std::max(rivalPeak * std::min(check.value, check.limit.allowed),
                                  1e-3 * check.limit.allowed);
    for (std::size_t c = 0; c < trial.responses.size(); ++c) {
        const beam::Response& response = trial.responses[c];
        for (const double sign : {-1, 1}) {
            std::vector<beam::Extreme> peaks(ends.size() - 1);
            for (std::size_t w = 0; w < peaks.size() && response.has(field); ++w) {
                const beam::Extremes extremes = response.extremes(field, {ends[w], ends[w + 1]});
                peaks[w] = sign < 0 ? extremes.min : extremes.max;
            }
            for (std::size_t w = 0; w < peaks.size(); ++w, ++id) {
                const beam::Extreme& peak = peaks[w];
                const double near = beam::samePlace * length;
                const bool isSlope = (w > 0 && peak.x <= ends[w] + near) ||
                                     (w + 1 < peaks.size() && peak.x >= ends[w + 1] - near &&
                                      peaks[w + 1].x > ends[w + 1] + near);
                if (!isSlope && sign * peak.value > least) {
                    addDense(conditions, id, std::log(sign * peak.value / check.limit.allowed),
                             scaled(sensitivity.motion(c, field, peak.x), 1 / peak.value));
                }
            }
        }
    }
    return id;
}

std::size_t addBudget(const Trial& trial, const Row& spending, std::size_t id,
                      Conditions& conditions) {
    const Problem& problem = trial.problem;
    for (std::size_t stock = 0; stock < problem.stocks(); ++stock) {
        Row gradient = scaled(spending, 1 / trial.spending[stock]);
        for (std::size_t j = 0; j < gradient.size(); ++j) {
            if (problem.stockOf(problem.zoning.variableOf(j)) != stock) {
                gradient[j] = 0;
            }
        }
        addDense(conditions, id++, std::log(trial.spending[stock]), std::move(gradient),
                 trial.task.budget == Task::Budget::Exact);
    }
    return id;
}

void addWalls(const Trial& trial, std::size_t id, Conditions& conditions) {
    const Row& x = trial.score.x;
    for (const WallRule& rule : trial.problem.domain.wallRules()) {
        const double fill = rule.walls * rule.thickness.of(x) / rule.size.of(x);
        Condition condition{id++, std::log(fill / (1 - wallClearance))};
        if (fill < 0.1) {
            continue;
        }
        for (const auto& [blend, sign] : {std::pair(rule.thickness, 1), std::pair(rule.size, -1)}) {
            const double share = (1 - blend.toNext) * x[blend.first] / blend.of(x);
            condition.own.push_back({blend.first, sign * share});
            if (blend.toNext != 0) {
                condition.own.push_back({blend.first + 1, sign * (1 - share)});
            }
        }
        conditions.list.push_back(std::move(condition));
    }
}

} // namespace

Linearisation linearise(const Trial& trial) {
    Sensitivity sensitivity(trial);
    const Row spending = sensitivity.spending();
    Linearisation result{
        .material = scaled(spending, 1 / std::reduce(trial.spending.begin(), trial.spending.end())),
        .exponents = sensitivity.exponents()};
    result.gradient = trial.task.objective == Task::Objective::Material
                          ? result.material
                          : scaled(sensitivity.compliance(), 1 / trial.compliance());
    Conditions& conditions = result.conditions;
    std::size_t id = 0;
    for (const Check& check : trial.checks) {
        const double allowed = check.limit.allowed;
        if (check.limit.kind == LimitKind::Stress || check.limit.kind == LimitKind::VonMises) {
            id = addStressConditions(trial, sensitivity, check.limit, id, conditions);
        } else if (check.limit.kind == LimitKind::Frequency) {
            for (const beam::Mode& mode : trial.modes) {
                addDense(conditions, id++, std::log(allowed / mode.frequency),
                         scaled(sensitivity.logFrequency(mode), -1));
            }
        } else if (check.limit.kind != LimitKind::Material) {
            id = addMotion(trial, sensitivity, check, id, conditions);
        }
    }
    if (trial.task.budget != Task::Budget::None) {
        id = addBudget(trial, spending, id, conditions);
    }
    addWalls(trial, id, conditions);
    return result;
}

} // namespace batten::design
