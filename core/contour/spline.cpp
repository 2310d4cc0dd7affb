#include "core/contour/spline.h"

namespace batten::contour {
namespace {

std::vector<Run> runsOf(const Contour& contour) {
    const std::size_t count = contour.points.size();
    std::vector<Run> runs;
    std::size_t index = 0;
    for (const Point& point : contour.points) {
        if (contour.closed ? point.corner : index == 0 || (point.corner && index + 1 < count)) {
            runs.push_back({.first = index});
        }
        ++index;
    }
    if (runs.empty()) {
        return {{.spans = count, .periodic = true}};
    }
    const std::size_t finish = runs.front().first + contour.spanCount();
    for (std::size_t i = 0; i < runs.size(); ++i) {
        runs[i].spans = (i + 1 < runs.size() ? runs[i + 1].first : finish) - runs[i].first;
    }
    return runs;
}

/// Whether the curve's own shape sets this end, there being no value for it.
bool isFree(EndType type) {
    return type == EndType::NotAKnot || type == EndType::ShearContinuous;
}

/// A span as seen from one end of its run.
struct EndSpan {
    double step;
    double nearStiffness;
    double farStiffness;
};

EndRule ruleOf(EndType type, Vec3 value, EndSpan outer, std::optional<EndSpan> inner) {
    const double steps = inner ? outer.step / inner->step : 0;
    switch (type) {
    case EndType::Derivative:
        return {.clamped = true, .value = value};
    case EndType::SecondDerivative:
        return {.value = outer.nearStiffness * value};
    case EndType::ShearContinuous:
        return {.own = 1, .lever = 1, .ratio = steps};
    case EndType::NotAKnot:
        break;
    }
    // r‴ = (m′ − e′·r″)/e is the same on both sides of the second point, or else zero.
    EndRule rule{.own = outer.nearStiffness / outer.farStiffness};
    if (inner) {
        rule.lever = inner->farStiffness / inner->nearStiffness;
        rule.ratio = steps * outer.farStiffness / inner->nearStiffness;
    }
    return rule;
}

/// One end of a run's equations, with rows and moments counted from that end.
class EndRows {
public:
    EndRows(const EndRule& rule, RunEquations& equations, bool atStart)
        : rule_(rule), last_(equations.rows.size() - 1), atStart_(atStart) {
        const auto outward = atStart ? &TridiagonalRow::lower : &TridiagonalRow::upper;
        const auto inward = atStart ? &TridiagonalRow::upper : &TridiagonalRow::lower;
        if (rule.clamped) {
            equations.loads[at(0)] += atStart ? -rule.value : rule.value;
            return;
        }
        TridiagonalRow& outer = equations.rows[at(0)];
        outer = {.diagonal = 1};
        equations.loads[at(0)] = rule.value;
        if (rule.ratio == 0) {
            outer.*inward = -rule.own;
            return;
        }
        // The rule spans three moments, so it is substituted into the second row.
        TridiagonalRow& second = equations.rows[at(1)];
        second_ = {second.*outward, second.diagonal, second.*inward};
        secondLoad_ = equations.loads[at(1)];
        second.diagonal += second.*outward * rule.nearFactor();
        second.*inward -= second.*outward * rule.ratio;
        second.*outward = 0;
    }

    /// Finds the substituted moment from whichever equation cancels less.
    void recover(std::vector<Vec3>& moments) const {
        if (rule_.ratio == 0) {
            return;
        }
        const Vec3 near = moments[at(1)];
        const Vec3 far = moments[at(2)];
        moments[at(0)] =
            second_.lower * rule_.ratio < second_.diagonal
                ? rule_.nearFactor() * near - rule_.ratio * far
                : (secondLoad_ - second_.diagonal * near - second_.upper * far) / second_.lower;
    }

private:
    std::size_t at(std::size_t fromEnd) const { return atStart_ ? fromEnd : last_ - fromEnd; }

    EndRule rule_;
    std::size_t last_;
    bool atStart_;
    TridiagonalRow second_;
    Vec3 secondLoad_;
};

std::vector<Vec3> momentsOf(const Contour& contour, std::span<const double> steps, const Run& run) {
    RunEquations equations = equationsOf(contour, steps, run);
    auto& [rows, loads] = equations;
    if (run.periodic) {
        rows.front().lower = rows.back().lower;
        rows.front().diagonal += rows.back().diagonal;
        loads.front() += loads.back();
        rows.pop_back();
        loads.pop_back();
        solveCyclic(std::move(rows), loads);
        loads.push_back(loads.front());
        return std::move(loads);
    }
    const auto rules = endRulesOf(contour, steps, run);
    const EndRows start(rules[0], equations, true);
    const EndRows end(rules[1], equations, false);
    solveTridiagonal(std::move(rows), loads);
    start.recover(loads);
    end.recover(loads);
    return std::move(loads);
}

} // namespace

RunEquations equationsOf(const Contour& contour, std::span<const double> steps, const Run& run) {
    RunEquations equations;
    equations.rows.reserve(run.spans + 1);
    equations.loads.reserve(run.spans + 1);
    Flexibility before;
    Vec3 slopeBefore;
    forEachSpan(contour, steps, run, [&](const Span& span) {
        const Flexibility after = span.flexibility();
        const Vec3 slope = span.slope();
        equations.rows.push_back({before.mixed, before.end + after.start, after.mixed});
        equations.loads.push_back(slope - slopeBefore);
        before = after;
        slopeBefore = slope;
    });
    equations.rows.push_back({before.mixed, before.end, 0});
    equations.loads.push_back(-slopeBefore);
    return equations;
}

std::array<EndRule, 2> endRulesOf(const Contour& contour, std::span<const double> steps,
                                  const Run& run) {
    const std::size_t count = contour.points.size();
    const End corner;
    const End& start = !contour.closed && run.first == 0 ? contour.start : corner;
    const End& end = !contour.closed && run.first + run.spans + 1 == count ? contour.end : corner;
    const bool bothFree = isFree(start.type) && isFree(end.type);
    if (bothFree && run.spans == 1) {
        return {}; // A line.
    }
    const auto seen = [&](std::size_t fromEnd, bool atStart) {
        const std::size_t index =
            (run.first + (atStart ? fromEnd : run.spans - 1 - fromEnd)) % count;
        const double first = contour.points[index].stiffness;
        const double second = contour.stiffnessAt == StiffnessAt::Points
                                  ? contour.points[(index + 1) % count].stiffness
                                  : first;
        return EndSpan{steps[index], atStart ? first : second, atStart ? second : first};
    };
    // Two free ends cannot share one inner point; without it, each gives a parabola.
    const bool hasInner = run.spans > (bothFree ? 2U : 1U);
    const auto rule = [&](const End& condition, bool atStart) {
        return ruleOf(condition.type, condition.value, seen(0, atStart),
                      hasInner ? std::optional(seen(1, atStart)) : std::nullopt);
    };
    return {rule(start, true), rule(end, false)};
}

Spline interpolate(const Contour& contour, std::vector<double> steps) {
    Spline spline{std::move(steps), runsOf(contour)};
    for (Run& run : spline.runs) {
        run.moments = momentsOf(contour, spline.steps, run);
    }
    return spline;
}

} // namespace batten::contour
