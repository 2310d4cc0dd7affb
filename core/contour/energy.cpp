#include "core/contour/energy.h"

// E = m·F·m, where F·m = g holds at inner points and clamped ends, and a rule G(m) = 0 at any other
// end. With multipliers λ and μ, w = 2m − λ solves F·w = Σμ∇G, and λ is zero at an end with a rule.
// A span's share of F varies as its step h and its share of g as 1/h, which gives h·∂E/∂h.
namespace batten::contour {
namespace {

struct Adjoint {
    std::array<Vec3, 2> multipliers;
    std::vector<Vec3> w;
};

Adjoint adjointOf(const Contour& contour, const Spline& spline, const Run& run,
                  const std::array<EndRule, 2>& rules) {
    const std::size_t last = run.spans;
    const auto rows = equationsOf(contour, spline.steps, run).rows;
    std::array<std::vector<double>, 2> u;
    for (std::size_t end = 0; end < 2; ++end) {
        u[end].resize(last + 1);
        const EndRule& rule = rules[end];
        const std::array slopes{1.0, -rule.nearFactor(), rule.ratio};
        for (std::size_t i = 0; i < slopes.size() && i <= last && !rule.clamped; ++i) {
            u[end][end == 0 ? i : last - i] = slopes[i];
        }
        u[end] = solveTridiagonal(rows, u[end]);
    }
    // Each end asks for w = 2m or, if it is clamped, for μ = 0.
    const Vec2 top = rules[0].clamped ? Vec2{1, 0} : Vec2{u[0].front(), u[1].front()};
    const Vec2 bottom = rules[1].clamped ? Vec2{0, 1} : Vec2{u[0].back(), u[1].back()};
    const Vec3 first = rules[0].clamped ? Vec3{} : 2 * run.moments.front();
    const Vec3 second = rules[1].clamped ? Vec3{} : 2 * run.moments.back();
    const double determinant = cross(top, bottom);

    Adjoint adjoint{{(bottom.y * first - top.y * second) / determinant,
                     (top.x * second - bottom.x * first) / determinant}};
    for (std::size_t i = 0; i <= last; ++i) {
        adjoint.w.push_back(u[0][i] * adjoint.multipliers[0] + u[1][i] * adjoint.multipliers[1]);
    }
    return adjoint;
}

void addRun(const Contour& contour, const Spline& spline, const Run& run, EnergyAndGradient& sum) {
    const auto& m = run.moments;
    std::vector<Vec3> w(m.size());
    if (!run.periodic) {
        const auto rules = endRulesOf(contour, spline.steps, run);
        Adjoint adjoint = adjointOf(contour, spline, run, rules);
        w = std::move(adjoint.w);
        for (std::size_t end = 0; end < 2; ++end) {
            const EndRule& rule = rules[end];
            if (rule.ratio == 0) {
                continue;
            }
            const auto moment = [&](std::size_t i) { return m[end == 0 ? i : run.spans - i]; };
            const auto span = [&](std::size_t i) {
                return (run.first + (end == 0 ? i : run.spans - 1 - i)) % contour.points.size();
            };
            const double slope =
                rule.ratio * dot(adjoint.multipliers[end], rule.lever * moment(1) - moment(2));
            sum.gradient[span(0)] += slope;
            sum.gradient[span(1)] -= slope;
        }
    }
    std::size_t i = 0;
    forEachSpan(contour, spline.steps, run, [&](const Span& span) {
        const Rotations rotations = rotationsOf(span);
        const Vec3 lambdaDrop = (2 * m[i] - w[i]) - (2 * m[i + 1] - w[i + 1]);
        sum.energy += energyOf(span, rotations);
        sum.gradient[span.index] += dot(w[i] - m[i], rotations.start) +
                                    dot(w[i + 1] - m[i + 1], rotations.end) -
                                    dot(span.slope(), lambdaDrop);
        ++i;
    });
}

} // namespace

EnergyAndGradient energyAndGradient(const Contour& contour, const Spline& spline) {
    EnergyAndGradient sum{.gradient = std::vector<double>(spline.steps.size())};
    for (const Run& run : spline.runs) {
        addRun(contour, spline, run, sum);
    }
    return sum;
}

} // namespace batten::contour
