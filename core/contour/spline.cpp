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
    EndRows(const EndRule& rule, std::size_t last, bool atStart)
        : rule_(rule), last_(last), atStart_(atStart) {}

    /// Puts the rule into the row `index`, if that is one of the two at this end.
    void adjust(std::size_t index, TridiagonalRow& row, Vec3& load) {
        double& outward = atStart_ ? row.lower : row.upper;
        double& inward = atStart_ ? row.upper : row.lower;
        if (index == at(0) && rule_.clamped) {
            load += atStart_ ? -rule_.value : rule_.value;
        } else if (index == at(0)) {
            row = {.diagonal = 1};
            inward = rule_.ratio == 0 ? -rule_.own : 0;
            load = rule_.value;
        } else if (index == at(1) && rule_.ratio != 0) {
            // The rule spans three moments, so it is substituted into the second row.
            second_ = {outward, row.diagonal, inward};
            secondLoad_ = load;
            row.diagonal += outward * rule_.nearFactor();
            inward -= outward * rule_.ratio;
            outward = 0;
        }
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

/// Calls visit(row, load) for each equation of equationsOf.
template <class Visit>
void forEachRow(const Contour& contour, std::span<const double> steps, const Run& run,
                const Visit& visit) {
    Flexibility before;
    Vec3 slopeBefore;
    forEachSpan(contour, steps, run, [&](const Span& span) {
        const Flexibility after = span.flexibility();
        const Vec3 slope = span.slope();
        visit(TridiagonalRow{before.mixed, before.end + after.start, after.mixed},
              slope - slopeBefore);
        before = after;
        slopeBefore = slope;
    });
    visit(TridiagonalRow{before.mixed, before.end, 0}, -slopeBefore);
}

std::vector<Vec3> periodicMoments(const Contour& contour, std::span<const double> steps,
                                  const Run& run) {
    auto [rows, loads] = equationsOf(contour, steps, run);
    rows.front().lower = rows.back().lower;
    rows.front().diagonal += rows.back().diagonal;
    loads.front() += loads.back();
    rows.pop_back();
    loads.pop_back();
    std::vector<Vec3> moments = solveCyclic(rows, loads);
    moments.push_back(moments.front());
    return moments;
}

std::vector<Vec3> momentsOf(const Contour& contour, std::span<const double> steps, const Run& run) {
    const auto rules = endRulesOf(contour, steps, run);
    EndRows start(rules[0], run.spans, true);
    EndRows end(rules[1], run.spans, false);
    TridiagonalSweep<Vec3> sweep(run.spans + 1);
    std::size_t index = 0;
    forEachRow(contour, steps, run, [&](TridiagonalRow row, Vec3 load) {
        if (index < 2 || index + 2 > run.spans) {
            start.adjust(index, row, load);
            end.adjust(index, row, load);
        }
        sweep.add(row, load);
        ++index;
    });
    std::vector<Vec3> moments = std::move(sweep).solution();
    start.recover(moments);
    end.recover(moments);
    return moments;
}

} // namespace

RunEquations equationsOf(const Contour& contour, std::span<const double> steps, const Run& run) {
    RunEquations equations;
    equations.rows.reserve(run.spans + 1);
    equations.loads.reserve(run.spans + 1);
    forEachRow(contour, steps, run, [&equations](TridiagonalRow row, Vec3 load) {
        equations.rows.push_back(row);
        equations.loads.push_back(load);
    });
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
        run.moments = (run.periodic ? periodicMoments : momentsOf)(contour, spline.steps, run);
    }
    return spline;
}

} // namespace batten::contour
