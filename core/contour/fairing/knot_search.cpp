#include "core/contour/fairing/knot_search.h"

#include "core/contour/fairing/spline_system.h"

#include <numeric>

namespace batten::contour {
namespace {

/// Sites with more than this share of the aim gain weight when a fit is tried again.
constexpr double heavyError = 0.8;

/// Spreads `spans` spans so that each takes an equal part of `demands`, which has one entry for
/// each old span. Fixed knots stay.
std::vector<Knot> spread(const std::vector<Knot>& old, std::span<const double> demands,
                         std::size_t spans, std::size_t fewestInStretch) {
    const double scale = spans / std::accumulate(demands.begin(), demands.end(), 0.0);
    std::vector<Knot> knots{old.front()};
    for (std::size_t first = 0, last = 1; last < old.size(); ++last) {
        if (!old[last].fixed) {
            continue;
        }
        const double total = std::accumulate(demands.begin() + first, demands.begin() + last, 0.0);
        const auto count = std::max<std::size_t>(fewestInStretch, std::lround(scale * total));
        double passed = 0;
        for (std::size_t k = 1, span = first; k < count; ++k) {
            const double wanted = total * static_cast<double>(k) / static_cast<double>(count);
            while (span + 1 < last && passed + demands[span] < wanted) {
                passed += demands[span++];
            }
            knots.push_back(
                {std::lerp(old[span].t, old[span + 1].t, (wanted - passed) / demands[span])});
        }
        knots.push_back(old[last]);
        first = last;
    }
    return ordered(std::move(knots));
}

/// A cubic's error grows as the fourth power of its step; a smaller root damps the response.
std::vector<double> demandsOf(std::span<const double> errors) {
    std::vector<double> demands;
    for (std::size_t i = 0; i < errors.size(); ++i) {
        const double before = errors[i > 0 ? i - 1 : i];
        const double after = errors[i + 1 < errors.size() ? i + 1 : i];
        demands.push_back(
            std::pow(std::clamp((before + 2 * errors[i] + after) / 4, 0.05, 20.0), 0.2));
    }
    return demands;
}

Vec3 secondDerivative(const BSpline& curve, Location where) {
    return secondDerivativeAt(curve.pieces[where.piece], where.s) /
           std::pow(curve.basis.step(where.piece), 2);
}

Vec3 thirdDerivativeJump(const BSpline& curve, std::size_t knot) {
    const auto third = [&curve](std::size_t span) {
        return (secondDerivative(curve, {span, 1}) - secondDerivative(curve, {span, 0})) /
               curve.basis.step(span);
    };
    return third(knot) - third(knot - 1);
}

/// The free knots, starting with those whose loss would move the curve least.
std::vector<std::size_t> idlestKnots(const BSpline& curve) {
    std::vector<std::size_t> free;
    std::vector<double> worth(curve.pieces.size());
    for (std::size_t k = 1; k < worth.size(); ++k) {
        const double before = curve.basis.step(k - 1);
        const double after = curve.basis.step(k);
        worth[k] = norm(thirdDerivativeJump(curve, k)) * before * after * (before + after);
        if (!curve.basis.knots()[k].fixed) {
            free.push_back(k);
        }
    }
    std::sort(free.begin(), free.end(),
              [&](std::size_t a, std::size_t b) { return worth[a] < worth[b]; });
    return free;
}

} // namespace

SiteFit KnotSearch::fit(std::vector<Knot> knots) const {
    // Weighting the worst sites (Lawson's method) leads from least squares towards the least
    // largest error. It is worth the time only when the fit nearly passes.
    constexpr int maxRounds = 4;
    constexpr double nearMiss = 1.6;
    const Basis basis(std::move(knots), task.contour.closed);
    std::vector<double> weights(sites.size(), 1);
    for (int round = 1;; ++round) {
        advance(progress, 0.0);
        SiteFit found{fitLeastSquares(task, basis, sites, weights),
                      std::vector<double>(basis.spanCount())};
        double worst = 0;
        Location where;
        for (std::size_t i = 0; i < sites.size(); ++i) {
            where = basis.locate(sites[i].t, where.piece);
            double& spanError = found.errors[where.piece];
            double error = norm(found.curve.at(where) - sites[i].position) / aim;
            if (error > std::min(spanError, heavyError)) {
                error = footOf(found.curve, sites[i], where).distance / aim;
            }
            spanError = std::isfinite(error) ? std::max(spanError, error) : maxCoordinate;
            worst = std::max(worst, spanError);
            if (error > heavyError) {
                weights[i] *= std::pow(error / heavyError, 4);
            }
        }
        if (worst <= 1 || worst > nearMiss || round == maxRounds) {
            return found;
        }
    }
}

SiteFit KnotSearch::refine(std::vector<Knot> knots, std::size_t maxSpans) const {
    while (true) {
        SiteFit found = fit(knots);
        const auto& errors = found.errors;
        const Basis& basis = found.curve.basis;
        const auto errorToMend = [&](std::size_t i) {
            return i < errors.size() && basis.step(i) > shortestStep ? errors[i] : 0;
        };
        for (std::size_t i = 0; i < errors.size(); ++i) {
            // Splitting a worse neighbour may be enough.
            if (errorToMend(i) >
                std::max({1.0, 0.7 * errorToMend(i - 1), 0.7 * errorToMend(i + 1)})) {
                knots.push_back({basis.parameterAt({i, 0.5})});
            }
        }
        knots = ordered(std::move(knots));
        if (knots.size() == basis.knots().size() || knots.size() - 1 > maxSpans) {
            return found;
        }
    }
}

std::vector<Knot> KnotSearch::slide(std::vector<Knot> knots) const {
    // To first order, moving a knot by δ adds a jump in r″ of −δ times the jump in r‴. So a fit in
    // which r″ may jump at every knot shows how far each would go.
    constexpr double damping = 0.6;
    constexpr double longestMove = 0.25; // Of the span that it shortens.
    // Left alone, knots gather in pairs, between which the curvature jumps or spikes.
    constexpr double leastShare = 0.2; // Of the two spans at a knot.
    std::vector<Knot> doubled = knots;
    for (Knot& knot : doubled) {
        knot.multiplicity = knot.fixed ? knot.multiplicity : 2;
    }
    const BSpline loose = fitLeastSquares(task, {std::move(doubled), task.contour.closed}, sites);
    for (std::size_t k = 1; k + 1 < knots.size(); ++k) {
        const Vec3 second = secondDerivative(loose, {k, 0}) - secondDerivative(loose, {k - 1, 1});
        const Vec3 third = thirdDerivativeJump(loose, k);
        const double move = -damping * dot(second, third) / dot(third, third);
        if (!knots[k].fixed && std::isfinite(move)) {
            const double both = loose.basis.step(k - 1) + loose.basis.step(k);
            const double shortest = std::max(4 * shortestStep, leastShare * both);
            const auto room = [&](std::size_t span) {
                return longestMove * std::max(0.0, loose.basis.step(span) - shortest);
            };
            knots[k].t += std::clamp(move, -room(k - 1), room(k));
        }
    }
    return knots;
}

bool KnotSearch::improves(const SiteFit& trial, SiteFit& best) const {
    const std::size_t spans = best.errors.size();
    SiteFit mended = trial.passes() ? trial : refine(trial.curve.basis.knots(), spans - 1);
    if (!mended.passes() || mended.errors.size() >= spans) {
        return false;
    }
    best = std::move(mended);
    return true;
}

void KnotSearch::reduceBySpreading(SiteFit& best) const {
    constexpr int patience = 3;
    const std::size_t fewest = task.contour.closed && task.fixedKnots.size() < 4 ? 3 : 1;
    SiteFit trial = best;
    double cut = 0.16;
    for (int count = 0, failures = 0; count < trialLimit() && failures < 2 * patience; ++count) {
        const std::size_t spans = best.errors.size();
        const std::size_t wanted = spans - std::max<std::size_t>(1, std::lround(cut * spans));
        if (wanted == 0) {
            return;
        }
        trial = fit(slide(
            slide(spread(trial.curve.basis.knots(), demandsOf(trial.errors), wanted, fewest))));
        if (improves(trial, best)) {
            failures = 0;
        } else if (++failures == patience && cut * spans > 1.5 && cut > 0.03) {
            cut /= 2;
            failures = 0;
        }
    }
}

void KnotSearch::reduceByRemoval(SiteFit& best) const {
    constexpr std::size_t patience = 5;
    std::size_t failures = 0;
    for (int count = 0; count < trialLimit() && failures < patience; ++count) {
        std::vector<Knot> knots = best.curve.basis.knots();
        const std::vector<std::size_t> candidates = idlestKnots(best.curve);
        if (failures >= candidates.size() || (task.contour.closed && knots.size() <= 4)) {
            return;
        }
        knots.erase(knots.begin() + candidates[failures]);
        failures = improves(fit(slide(slide(std::move(knots)))), best) ? 0 : failures + 1;
    }
}

int KnotSearch::trialLimit() const {
    constexpr std::size_t work = 200'000; // Sites times trials.
    return static_cast<int>(std::clamp<std::size_t>(work / sites.size(), 6, 30));
}

SiteFit KnotSearch::reduce(SiteFit best) const {
    reduceBySpreading(best);
    reduceByRemoval(best);
    return best;
}

} // namespace batten::contour
