#pragma once

#include "core/contour/contour.h"
#include "core/contour/span.h"
#include "core/numerics/tridiagonal.h"

// The batten through every point. Its unknowns are the moments m = e·r″ at the points, and its
// equations say that r′ is continuous.
namespace batten::contour {

/// A smooth stretch, from an end or a corner to the next. It may pass a closed contour's start.
struct Run {
    std::size_t first = 0;
    std::size_t spans = 0;
    bool periodic = false;     ///< A whole closed contour without corners.
    std::vector<Vec3> moments; ///< One more than the spans.
};

struct Spline {
    std::vector<double> steps; ///< Of the parameter, one a span.
    std::vector<Run> runs;
};

/// The spline through a valid contour's points. Every step must be positive.
Spline interpolate(const Contour& contour, std::vector<double> steps);

/// Calls visit(const Span&) along a run. Moments are zero if the run has none yet.
template <class Visit>
void forEachSpan(const Contour& contour, std::span<const double> steps, const Run& run,
                 const Visit& visit) {
    const std::size_t count = contour.points.size();
    const bool tapered = contour.stiffnessAt == StiffnessAt::Points;
    auto point = contour.points.from(run.first);
    std::size_t index = run.first;
    for (std::size_t i = 0; i < run.spans; ++i) {
        const Point& from = *point;
        const bool wraps = index + 1 == count;
        const Point& to = wraps ? *(point = contour.points.begin()) : *++point;
        const bool solved = !run.moments.empty();
        visit(Span{index, from.position, to.position, steps[index], from.stiffness,
                   tapered ? to.stiffness : from.stiffness, solved ? run.moments[i] : Vec3{},
                   solved ? run.moments[i + 1] : Vec3{}});
        index = wraps ? 0 : index + 1;
    }
}

/// F·m = g for a run whose ends are clamped at r′ = 0. Its energy is m·F·m.
struct RunEquations {
    std::vector<TridiagonalRow> rows;
    std::vector<Vec3> loads;
};

RunEquations equationsOf(const Contour& contour, std::span<const double> steps, const Run& run);

/// An end condition, with moments counted from that end: either r′ = value, or else
/// m₀ = (own + lever·ratio)·m₁ − ratio·m₂ + value. The ratio varies as h₀/h₁.
struct EndRule {
    bool clamped = false;
    double own = 0;
    double lever = 0;
    double ratio = 0;
    Vec3 value;

    double nearFactor() const { return own + lever * ratio; }
};

/// The rules at the start and the end of a run that is not periodic.
std::array<EndRule, 2> endRulesOf(const Contour& contour, std::span<const double> steps,
                                  const Run& run);

} // namespace batten::contour
