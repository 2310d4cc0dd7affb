#include "core/contour/fairing/inflection_search.h"
#include "core/contour/fairing/methods.h"
#include "core/contour/parameters.h"

#include <numeric>

namespace batten::contour {
namespace {

/// A knot at each site, but for sites that all but repeat another. Where the stiffness steps, the
/// curvature may jump; where it tapers, two more knots follow the shape, which is not cubic.
std::vector<Knot> knotsAt(const FairingTask& task, std::span<const Site> sites) {
    const bool closed = task.contour.closed;
    const bool tapered = task.contour.stiffnessAt == StiffnessAt::Points;
    const double tinyStep = 0.01 * task.lastParameter / static_cast<double>(sites.size());
    std::vector<Knot> knots = task.fixedKnots;
    const Site* kept = nullptr;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        const Site& site = sites[i];
        const bool last = i + 1 == sites.size();
        const Site& before = sites[i > 0 ? i - 1 : sites.size() - 1];
        const Site& after = sites[last ? 0 : i + 1];
        const double end = last ? task.lastParameter : after.t;
        const auto repeats = [&](const Site& other, double step) {
            return step < tinyStep && norm(other.position - site.position) < task.tolerance / 4;
        };
        const bool endsNext = after.anchored || (last && closed);
        if (!kept ||
            !(repeats(*kept, site.t - kept->t) || (endsNext && repeats(after, end - site.t)))) {
            knots.push_back({site.t, !tapered && before.stiffness != site.stiffness ? 2 : 1});
            kept = &site;
        }
        if (tapered && after.stiffness != site.stiffness && end - site.t > tinyStep) {
            knots.push_back({std::lerp(site.t, end, 1.0 / 3)});
            knots.push_back({std::lerp(site.t, end, 2.0 / 3)});
        }
    }
    knots = ordered(std::move(knots));
    if (closed && knots.size() < 4) {
        knots.push_back({knots[1].t / 3});
        knots.push_back({knots[1].t * 2 / 3});
    }
    return ordered(std::move(knots));
}

} // namespace

std::optional<FairCurve> fairOutline(FairingTask& task, Warnings& warnings,
                                     const Progress& progress) {
    task.setParameters(
        parametersFrom(parameterSteps(task.contour, warnings, stage(progress, 0, 0.5))));
    std::vector<std::size_t> indices(task.parameters.size());
    std::iota(indices.begin(), indices.end(), 0);
    std::vector<Site> sites;
    task.addSites(sites, indices);

    const BSpline start = fitLeastSquares(task, {knotsAt(task, sites), task.contour.closed}, sites);
    const SprungBatten batten(task, start, sites, SprungBatten::Aim::LeastEnergy,
                              stage(progress, 0.5, 1));
    if (!batten.isSound()) {
        return std::nullopt;
    }
    return FairCurve{withFewInflections(batten).curve, std::move(sites)};
}

} // namespace batten::contour
