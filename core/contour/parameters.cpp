#include "core/contour/parameters.h"

#include "core/base/text.h"
#include "core/contour/spline.h"

#include <numeric>

namespace batten::contour {
namespace {

template <class Measure>
std::vector<double> measureSpans(const Contour& contour, const Measure& measure) {
    std::vector<double> steps;
    steps.reserve(contour.spanCount());
    Vec3 from = contour.points.front().position;
    for (auto point = contour.points.from(1); point != contour.points.end(); ++point) {
        steps.push_back(measure(from, point->position));
        from = point->position;
    }
    if (contour.closed) {
        steps.push_back(measure(from, contour.points.front().position));
    }
    return steps;
}

/// Refuses a step that is not positive, as a repeated point or else with `problem`.
void requireRising(const Contour& contour, std::span<const double> steps, bool allowRepeats,
                   const std::string& problem) {
    for (std::size_t i = 0; i < steps.size(); ++i) {
        if (steps[i] > 0) {
            continue;
        }
        const std::size_t next = (i + 1) % contour.points.size();
        const Point& to = contour.points[next];
        if (norm(to.position - contour.points[i].position) > 0) {
            throw Error(text(problem, ", but from point ", i + 1, " to point ", next + 1, " it ",
                             steps[i] < 0 ? "turns back" : "stands still",
                             "; choose the chord parameterization"),
                        placeOf(to));
        }
        if (!allowRepeats) {
            throw Error(next == 0
                            ? text("the last point, ", i + 1, ", repeats the first; a closed ",
                                   "contour lists its first point once")
                            : text("point ", next + 1, " repeats point ", i + 1,
                                   "; delete one of the two, or move it"),
                        placeOf(to));
        }
    }
}

/// A coordinate may fall throughout as well as rise.
std::vector<double> inUsualDirection(std::vector<double> steps) {
    if (std::accumulate(steps.begin(), steps.end(), 0.0) < 0) {
        for (double& step : steps) {
            step = -step;
        }
    }
    return steps;
}

std::vector<double> stepsInX(const Contour& contour) {
    if (contour.closed) {
        throw Error("x cannot be the parameter of a closed contour, which turns back; choose the "
                    "chord or the angle parameterization",
                    placeOf(contour.points.back()));
    }
    auto steps = inUsualDirection(measureSpans(contour, [](Vec3 a, Vec3 b) { return b.x - a.x; }));
    requireRising(contour, steps, contour.tolerance > 0,
                  "to serve as the parameter, x must only rise or only fall");
    return steps;
}

std::vector<double> stepsInAngle(const Contour& contour) {
    const Vec2 centre = centreOf(contour);
    auto steps = inUsualDirection(measureSpans(contour, [centre](Vec3 a, Vec3 b) {
        const Vec2 from = Vec2{a.x, a.y} - centre;
        const Vec2 to = Vec2{b.x, b.y} - centre;
        return std::atan2(cross(from, to), dot(from, to) + 0.0);
    }));
    requireRising(contour, steps, contour.tolerance > 0,
                  text("to serve as the parameter, the angle about (", centre.x, ", ", centre.y,
                       ") must keep turning one way"));
    return steps;
}

std::vector<double> spanLengths(const Contour& contour, const Spline& spline) {
    std::vector<double> lengths(spline.steps.size());
    std::vector<Bezier> pieces;
    std::vector<double> knots;
    for (const Run& run : spline.runs) {
        forEachSpan(contour, spline.steps, run, [&](Span span) {
            span.to -= span.from;
            span.from = {};
            pieces.clear();
            knots.clear();
            appendPieces(span, 0, pieces, knots);
            for (const Bezier& piece : pieces) {
                lengths[span.index] += arcLength(piece);
            }
        });
    }
    return lengths;
}

/// Fits, measures each span, and fits again with those lengths as the steps.
std::vector<double> arcLengthSteps(const Contour& contour, const std::vector<double>& chords,
                                   const Progress& progress) {
    constexpr double settled = 1e-10;
    constexpr double acceptable = 1e-6;
    constexpr double runaway = 1e4;
    const std::size_t rounds = std::clamp<std::size_t>(20'000'000 / chords.size(), 60, 1000);
    const double polygon = std::accumulate(chords.begin(), chords.end(), 0.0);
    std::vector<double> steps = chords;
    double change = 1;
    std::size_t worst = 0;
    for (std::size_t round = 0; round < rounds && change > settled; ++round) {
        advance(progress, std::min(1.0, std::abs(std::log(change) / std::log(settled))));
        std::vector<double> lengths = spanLengths(contour, interpolate(contour, steps));
        change = 0;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            if (const double ratio = std::abs(lengths[i] / steps[i] - 1); ratio > change) {
                change = ratio;
                worst = i;
            }
        }
        steps = std::move(lengths);
        if (!(steps[worst] < runaway * polygon)) {
            break;
        }
    }
    if (change > acceptable) {
        throw Error(text("the arc-length parameter does not settle, as span ", worst + 1,
                         " keeps growing; add a point there, change the end conditions, or choose "
                         "the chord parameterization"),
                    placeOf(contour.points[worst]));
    }
    return steps;
}

} // namespace

std::vector<double> parameterSteps(const Contour& contour, Warnings& warnings,
                                   const Progress& progress) {
    const Parameterization kind = contour.parameterization;
    if (kind == Parameterization::Uniform) {
        return measureSpans(contour, [](Vec3, Vec3) { return 1.0; });
    }
    if (kind == Parameterization::X) {
        return stepsInX(contour);
    }
    if (kind == Parameterization::Angle) {
        return stepsInAngle(contour);
    }
    auto steps = measureSpans(contour, [](Vec3 a, Vec3 b) { return norm(b - a); });
    const bool iterated =
        kind == Parameterization::ArcLength || kind == Parameterization::MinEnergy;
    requireRising(contour, steps, contour.tolerance > 0 && !iterated, {});
    if (kind == Parameterization::ArcLength) {
        return arcLengthSteps(contour, steps, progress);
    }
    if (kind == Parameterization::MinEnergy) {
        return leastEnergySteps(contour, std::move(steps), warnings, progress);
    }
    if (kind == Parameterization::Centripetal) {
        for (double& step : steps) {
            step = std::sqrt(step);
        }
    }
    return steps;
}

Vec2 centreOf(const Contour& contour) {
    if (contour.centre || contour.points.empty()) {
        return contour.centre.value_or(Vec2{});
    }
    const Vec3 first = contour.points.front().position;
    Vec3 sum;
    for (const Point& point : contour.points) {
        sum += point.position - first;
    }
    const Vec3 mean = first + sum / static_cast<double>(contour.points.size());
    return {mean.x, mean.y};
}

std::vector<double> parametersFrom(std::span<const double> steps) {
    std::vector<double> parameters(steps.size() + 1);
    std::partial_sum(steps.begin(), steps.end(), parameters.begin() + 1);
    return parameters;
}

} // namespace batten::contour
