#include "core/contour/fairing/inflection_search.h"
#include "core/contour/fairing/knot_search.h"
#include "core/contour/fairing/methods.h"
#include "core/contour/fairing/scan_parameters.h"
#include "core/contour/fairing/scan_survey.h"
#include "core/contour/parameters.h"

// Knots are sought on a working set of points. A pass over the whole scan then adds the points that
// lie outermost or out of tolerance, until none is missed.
namespace batten::contour {
namespace {

constexpr std::size_t firstSiteCount = 600;
constexpr double aimShare = 0.97; ///< Of the tolerance; the rest is for points that are not sites.

std::vector<Site> firstSites(const FairingTask& task, const std::vector<bool>& alone) {
    const std::size_t count = task.parameters.size();
    const std::size_t stride = std::max<std::size_t>(1, count / firstSiteCount);
    std::vector<std::size_t> indices{count - 1};
    std::size_t index = 0;
    std::size_t next = 0;
    for (const Point& point : task.contour.points) {
        if (index == next || point.corner || point.pinned || alone[index]) {
            indices.push_back(index);
            next = index + stride;
        }
        ++index;
    }
    std::vector<Site> sites;
    task.addSites(sites, indices);
    return sites;
}

/// The fit passes unless a span could not be mended.
SiteFit findKnots(const FairingTask& task, std::vector<Site>& sites, double shortestStep,
                  const Progress& progress) {
    constexpr int maxSurveys = 40;
    const std::size_t maxSpans = task.parameters.size() * 4 / 5;
    std::vector<Knot> knots = task.fixedKnots;
    if (task.contour.closed && knots.size() < 4) {
        knots.push_back({knots[1].t / 3});
        knots.push_back({knots[1].t * 2 / 3});
        knots = ordered(std::move(knots));
    }
    bool reduced = false;
    for (int round = 0;; ++round) {
        const KnotSearch search{task, sites, aimShare * task.tolerance, shortestStep,
                                stage(progress, round / (round + 2.0), 1)};
        SiteFit fit = search.refine(knots, maxSpans);
        if (!fit.passes()) {
            return fit;
        }
        Survey found = survey(task, fit.curve);
        if (!reduced && found.misses.size() <= fit.errors.size()) {
            task.addSites(sites, found.outermost);
            task.addSites(sites, found.misses);
            fit = search.refine(fit.curve.basis.knots(), maxSpans);
            if (!fit.passes()) {
                return fit;
            }
            fit = search.reduce(std::move(fit));
            found = survey(task, fit.curve);
            reduced = true;
        }
        task.addSites(sites, found.outermost);
        if (found.misses.empty()) {
            return fit;
        }
        if (round == maxSurveys) {
            fit.errors.front() = 2;
            return fit;
        }
        task.addSites(sites, found.misses);
        knots = fit.curve.basis.knots();
    }
}

/// Marks the points near spans too short to mend: they do not lie along one line, as was assumed.
/// Returns whether any is new.
bool isolateStuckPoints(const FairingTask& task, const SiteFit& fit, double shortestStep,
                        std::vector<bool>& alone) {
    const Basis& basis = fit.curve.basis;
    std::vector<double> stuck;
    for (std::size_t span = 0; span < fit.errors.size(); ++span) {
        if (fit.errors[span] > 1 && basis.step(span) <= shortestStep) {
            stuck.push_back(basis.knots()[span].t);
        }
    }
    bool changed = false;
    for (std::size_t i = 0; i < alone.size(); ++i) {
        const double t = task.parameters[i];
        const auto near = std::lower_bound(stuck.begin(), stuck.end(), t - 2 * shortestStep);
        if (near != stuck.end() && *near < t + shortestStep && !alone[i]) {
            alone[i] = changed = true;
        }
    }
    return changed;
}

/// Least squares leaves kinks in short spans with few sites. The batten's pull is scaled to the
/// sharpest of them, so it settles again for as long as that lowers the energy.
BSpline withoutKinks(const FairingTask& task, BSpline curve, std::span<const Site> sites,
                     const Progress& progress) {
    constexpr int maxRounds = 8;
    constexpr double enoughGain = 0.97;
    for (int round = 0; round < maxRounds; ++round) {
        const SprungBatten batten(task, curve, sites, SprungBatten::Aim::Closeness, progress);
        if (!batten.isSound()) {
            break;
        }
        BSpline settled = batten.settle();
        if (!(batten.energyOf(settled) < enoughGain * batten.energyOf(curve))) {
            break;
        }
        curve = std::move(settled);
    }
    return curve;
}

/// Spends what is left of the tolerance on removing inflections.
std::optional<RuledCurve> smooth(const FairingTask& task, const BSpline& fit,
                                 std::vector<Site>& sites, const Progress& progress) {
    constexpr int maxRounds = 4;
    std::optional<RuledCurve> ruled;
    for (int round = 0; round < maxRounds; ++round) {
        const Progress part = stage(progress, static_cast<double>(round) / maxRounds, 1);
        const BSpline start = withoutKinks(task, fit, sites, part);
        const SprungBatten batten(task, start, sites, SprungBatten::Aim::Closeness, part);
        if (!batten.isSound()) {
            break;
        }
        auto again =
            ruled ? batten.settle(ruled->rules, ruled->curve, ruled->straight) : std::nullopt;
        if (again) {
            ruled->curve = std::move(*again);
        } else {
            ruled = withFewInflections(batten);
        }
        const Survey found = survey(task, ruled->curve);
        if (found.misses.empty()) {
            return ruled;
        }
        task.addSites(sites, found.misses);
        task.addSites(sites, found.outermost);
    }
    return std::nullopt;
}

/// The fewest knots may leave ripples. A knot at each is worth having if that removes some.
BSpline withoutRipples(const FairingTask& task, const BSpline& fit, std::vector<Site>& sites,
                       double shortestStep, const Progress& progress) {
    std::optional<RuledCurve> best = smooth(task, fit, sites, stage(progress, 0, 0.5));
    if (!best) {
        return fit;
    }
    if (best->ripples.empty()) {
        return std::move(best->curve);
    }
    std::vector<Knot> knots = fit.basis.knots();
    for (const Location& ripple : best->ripples) {
        knots.push_back({fit.basis.parameterAt({ripple.piece, 0.5})});
    }
    const KnotSearch search{task, sites, aimShare * task.tolerance, shortestStep,
                            stage(progress, 0.5, 1)};
    const std::size_t maxSpans = knots.size();
    const SiteFit freer = search.refine(ordered(std::move(knots)), maxSpans);
    auto other = smooth(task, freer.curve, sites, search.progress);
    return std::move((other && other->inflections < best->inflections ? other : best)->curve);
}

bool followsLength(Parameterization kind) {
    return kind == Parameterization::Chord || kind == Parameterization::ArcLength ||
           kind == Parameterization::MinEnergy;
}

} // namespace

std::optional<FairCurve> fairScan(FairingTask& task, Warnings& warnings, const Progress& progress) {
    constexpr int maxAttempts = 6;
    const bool byLength = followsLength(task.contour.parameterization);
    double shortestStep = task.tolerance / 2;
    if (!byLength) {
        const std::vector<double> steps = parameterSteps(task.contour, warnings);
        task.setParameters(parametersFrom(steps));
        shortestStep = task.lastParameter;
        for (const double step : steps) {
            shortestStep = step > 0 ? std::min(shortestStep, step / 2) : shortestStep;
        }
    }
    std::vector<bool> alone(task.contour.points.size());
    for (int attempt = 0; attempt < maxAttempts; ++attempt) {
        if (byLength) {
            task.setParameters(distancesAlongScan(task, alone));
        }
        std::vector<Site> sites = firstSites(task, alone);
        const SiteFit fit = findKnots(task, sites, shortestStep, stage(progress, 0.1, 0.7));
        if (fit.passes()) {
            BSpline curve =
                withoutRipples(task, fit.curve, sites, shortestStep, stage(progress, 0.7, 1));
            return FairCurve{std::move(curve), std::move(sites)};
        }
        if (!byLength || !isolateStuckPoints(task, fit, shortestStep, alone)) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace batten::contour
