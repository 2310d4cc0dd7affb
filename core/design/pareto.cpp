#include "core/design/pareto.h"

#include "core/base/text.h"
#include "core/design/catalogue.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace batten::design {
namespace {

struct FrontPoint {
    Row x;
    double material = 0;
    double motion = 0;
};

using Curve = std::vector<FrontPoint>;

/// Lightest first, each stiffer than the one before.
Curve nonDominated(Curve points) {
    constexpr double same = 1e-7;
    std::ranges::stable_sort(points, {}, &FrontPoint::material);
    Curve kept;
    for (FrontPoint& point : points) {
        if (!kept.empty() && point.motion >= kept.back().motion * (1 - same)) {
            continue;
        }
        if (!kept.empty() && point.material <= kept.back().material * (1 + 1e-12)) {
            kept.pop_back();
        }
        kept.push_back(std::move(point));
    }
    return kept;
}

/// A point of a curve with both axes scaled from 0 to 1.
Vec2 scaledPoint(const Curve& curve, double material, double motion) {
    const FrontPoint& light = curve.front();
    const FrontPoint& stiff = curve.back();
    return {(material - light.material) / (stiff.material - light.material),
            (motion - stiff.motion) / (light.motion - stiff.motion)};
}

/// The scaled length of the curve up to each of its points.
std::vector<double> distancesAlong(const Curve& curve) {
    std::vector<double> distances{0};
    for (std::size_t i = 1; i < curve.size(); ++i) {
        const Vec2 chord = scaledPoint(curve, curve[i].material, curve[i].motion) -
                           scaledPoint(curve, curve[i - 1].material, curve[i - 1].motion);
        distances.push_back(distances.back() + std::hypot(chord.x, chord.y));
    }
    return distances;
}

bool isEven(const Curve& curve) {
    if (curve.size() < 2) {
        return false;
    }
    std::vector<double> gaps = distancesAlong(curve);
    std::adjacent_difference(gaps.begin(), gaps.end(), gaps.begin());
    const auto [least, most] = std::minmax_element(gaps.begin() + 1, gaps.end());
    return *most < 1.1 * *least;
}

/// The curve with more points, taking it as a power law between those it has.
Curve refined(const Curve& curve) {
    constexpr int parts = 50;
    Curve fine{{{}, curve.front().material, curve.front().motion}};
    for (std::size_t i = 1; i < curve.size(); ++i) {
        const FrontPoint& a = curve[i - 1];
        const FrontPoint& b = curve[i];
        for (int k = 1; k <= parts; ++k) {
            const double s = static_cast<double>(k) / parts;
            fine.push_back({{},
                            a.material * std::pow(b.material / a.material, s),
                            a.motion * std::pow(b.motion / a.motion, s)});
        }
    }
    return fine;
}

/// The motions that cut the curve into equal lengths, without its ends.
std::vector<double> evenMotions(const Curve& curve, int points) {
    const Curve fine = refined(curve);
    const std::vector<double> distances = distancesAlong(fine);
    std::vector<double> motions;
    for (int k = 1; k + 1 < points; ++k) {
        const double wanted = distances.back() * k / (points - 1);
        const std::size_t i = std::ranges::upper_bound(distances, wanted) - distances.begin();
        motions.push_back(
            std::lerp(fine[i - 1].motion, fine[i].motion,
                      (wanted - distances[i - 1]) / (distances[i] - distances[i - 1])));
    }
    return motions;
}

/// The ends, and those between that lie nearest to even spacing.
Curve thinned(const Curve& curve, std::size_t points) {
    if (curve.size() <= points) {
        return curve;
    }
    const std::vector<double> distances = distancesAlong(curve);
    Curve kept;
    std::size_t i = 0;
    for (std::size_t k = 0; k < points; ++k, ++i) {
        const double wanted =
            distances.back() * static_cast<double>(k) / static_cast<double>(points - 1);
        while (i + points - k < curve.size() && distances[i + 1] - wanted < wanted - distances[i]) {
            ++i;
        }
        kept.push_back(curve[i]);
    }
    return kept;
}

class Tracer {
public:
    Tracer(const Problem& problem, const Task& task, beam::Field motion, const Monitor& monitor)
        : problem_(problem), task_(task), motion_(motion), monitor_(monitor),
          kind_(motion == beam::Field::Deflection ? LimitKind::Deflection
                : motion == beam::Field::Twist    ? LimitKind::Twist
                                                  : LimitKind::AxialDisplacement) {}

    Front run(int points) {
        Outcome lightest = solve(task_, problem_.domain.start(), 0, 0.1);
        if (!keep(lightest.best.x)) {
            return {{}, lightest};
        }
        Curve curve;
        if (const auto designs = allDesigns(problem_, task_)) {
            for (const Row& x : *designs) {
                advance(monitor_.progress, 0.5);
                keep(x);
            }
        } else {
            findStiffest();
            const int coarse = std::min(points, 7);
            sweep(coarse, 0.2, 0.4);
            // Each sweep shows the curve better, so that the next is spaced more evenly.
            const int sweeps = problem_.domain.hasCatalogue() ? 1 : 4;
            for (int i = 0; i < sweeps && !isEven(curve); ++i) {
                curve = sweep(points, 0.4 + 0.6 * i / sweeps, 0.4 + 0.6 * (i + 1) / sweeps);
            }
        }
        if (std::ssize(curve) < points || problem_.domain.hasCatalogue()) {
            curve = thinned(nonDominated(found_), points);
        }
        Front front{.chosen = {Trial(problem_, task_, choose(curve).x).score, stop_}};
        for (const FrontPoint& point : curve) {
            front.designs.push_back(point.x);
        }
        if (stop_ == Stop::Converged) {
            front.chosen.reason =
                std::ssize(curve) == points
                    ? text("each of the ", points, " designs is the lightest for its stiffness")
                    : text("the bounds and limits leave only ", curve.size(), " of the ", points,
                           " designs on the front");
        }
        return front;
    }

private:
    Outcome solve(const Task& task, const Row& start, double from, double to) {
        constexpr double effortOfOnePoint = 0.05;
        const Monitor quiet = monitor_.quietly(from, to);
        Outcome outcome = problem_.domain.hasCatalogue()
                              ? chooseFromCatalogues(problem_, task, start, quiet, effortOfOnePoint)
                              : search(problem_, task, problem_.domain.bounds(), start, quiet);
        if (outcome.stop == Stop::IterationLimit ||
            (outcome.stop == Stop::Stalled && outcome.best.feasible())) {
            stop_ = std::max(stop_, outcome.stop);
        }
        if (outcome.best.feasible() && monitor_.record) {
            monitor_.show(Trial(problem_, task_, outcome.best.x));
        }
        return outcome;
    }

    /// The lightest design for a motion, starting from the nearest that is known.
    Outcome solveFor(double motion, double from, double to) {
        Task task = task_;
        task.limits.push_back({kind_, motion, motion});
        const auto distance = [motion](const FrontPoint& point) {
            return std::abs(std::log(point.motion / motion));
        };
        return solve(task, Row(std::ranges::min_element(found_, {}, distance)->x), from, to);
    }

    /// Adds a design to those found, if it meets the user's limits.
    bool keep(const Row& x) {
        const Trial trial(problem_, task_, x);
        if (trial.score.feasible()) {
            found_.push_back({x, std::exp(trial.score.objective), trial.largest(motion_)});
        }
        return trial.score.feasible();
    }

    /// Most material is not always least motion: weight loads the member, and a soft span can lift
    /// an overhang. So ask for less than the stiffest known, by ever smaller cuts, until none is
    /// met.
    void findStiffest() {
        if (const auto heaviest = problem_.domain.heaviest(problem_.domain.bounds());
            heaviest && (!problem_.domain.hasCatalogue() || problem_.domain.wallRules().empty())) {
            keep(*heaviest);
        }
        constexpr double smallestCut = 1e-3;
        const Stop before = stop_;
        double cut = smallestCut;
        bool hasFailed = false;
        for (int i = 0; i < 30 && cut >= smallestCut; ++i) {
            const double least = nonDominated(found_).back().motion;
            const Outcome outcome = solveFor(least * std::exp(-cut), 0.1, 0.2);
            const bool isMet = outcome.best.feasible();
            hasFailed |= !isMet;
            cut *= !isMet ? 0.25 : hasFailed ? 1 : 4;
            if (isMet) {
                keep(outcome.best.x);
            }
        }
        stop_ = before;
    }

    /// Both ends, and designs evenly spaced along the curve as it is known so far.
    Curve sweep(int points, double from, double to) {
        Curve known = nonDominated(found_);
        if (known.size() < 2) {
            return known;
        }
        Curve curve{known.front(), known.back()};
        const std::vector<double> motions = evenMotions(known, points);
        const double share = (to - from) / points;
        for (const double motion : motions) {
            const Outcome outcome = solveFor(motion, from, from + share);
            from += share;
            if (keep(outcome.best.x)) {
                curve.push_back(found_.back());
            }
        }
        return nonDominated(std::move(curve));
    }

    const FrontPoint& choose(const Curve& curve) const {
        if (curve.size() == 1 || std::ranges::count(task_.limits, kind_, &Limit::kind) > 0) {
            return curve.front();
        }
        return *std::ranges::min_element(curve, {}, [&curve](const FrontPoint& point) {
            const Vec2 fromIdeal = scaledPoint(curve, point.material, point.motion);
            return std::hypot(fromIdeal.x, fromIdeal.y);
        });
    }

    const Problem& problem_;
    const Task& task_;
    beam::Field motion_;
    const Monitor& monitor_;
    LimitKind kind_;
    Curve found_;
    Stop stop_ = Stop::Converged;
};

} // namespace

Front traceFront(const Problem& problem, const Task& task, beam::Field motion, int points,
                 const Monitor& monitor) {
    return Tracer(problem, task, motion, monitor).run(points);
}

} // namespace batten::design
