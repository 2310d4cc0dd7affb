#include "core/design/search.h"

#include "core/design/linearisation.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <unordered_map>

namespace batten::design {
namespace {

constexpr int defaultSearchIterations = 600;
constexpr double aimInside = 1e-8;  ///< Of each limit, so that rounding does not pass it.
constexpr double longestMove = 0.7; ///< In the logarithm: about a factor of two.
constexpr double firstPrice = 30;
constexpr double lastPrice = 3e4;
constexpr int patience = 12; ///< Iterations without progress before the moves are shortened.

// The gap is the fraction of the objective that the local model says can still be won.
constexpr double closedGap = 1e-10;
constexpr double narrowGap = 1e-5; ///< Enough once the objective has stopped moving.
constexpr double stillObjective = 1e-5;
constexpr double nearlyFeasible = 1e-4;

/// (a − b)/ln(a/b): as a curvature, it makes a Newton step of e^y + e^−ky land on the minimum.
double logarithmicMean(double a, double b) {
    const double high = std::max(a, b);
    const double low = std::max(std::min(a, b), 1e-3 * high);
    return high - low <= 1e-6 * high ? high : (high - low) / std::log(high / low);
}

class Search {
public:
    Search(const Problem& problem, const Task& task, const Bounds& bounds, const Monitor& monitor)
        : problem_(problem), task_(task), bounds_(bounds), monitor_(monitor),
          size_(bounds.lower.size()), damping_(size_, 1), reach_(size_, longestMove),
          lastMove_(size_) {}

    Outcome run(const Row& start) {
        visit(start);
        if (bounds_.lower == bounds_.upper) {
            return {best_, best_.feasible() ? Stop::Converged : Stop::Infeasible};
        }
        const int allowed = monitor_.maxIterations.value_or(defaultSearchIterations);
        std::optional<Stop> stop;
        for (int done = 0; !stop; ++done) {
            const Row move = plan();
            stop = verdict();
            if (!stop && done == allowed) {
                stop = Stop::IterationLimit;
            }
            if (!stop) {
                monitor_.tick(done);
                adapt(move);
                visit(moved(move));
            }
        }
        if (*stop != Stop::Infeasible) {
            restore();
        }
        const Score& last = trial_->score;
        if (last.feasible() && last.objective < best_.objective + stillObjective) {
            return {last, *stop};
        }
        if (*stop == Stop::Infeasible || *stop == Stop::Converged) {
            // The point where it came to rest is not the one to report.
            stop = best_.feasible() || *stop == Stop::Converged ? Stop::Stalled : Stop::Infeasible;
        }
        return {best_, *stop};
    }

private:
    void visit(const Row& x) {
        trial_.emplace(problem_, task_, x);
        if (best_.x.empty() || trial_->score.beats(best_)) {
            best_ = trial_->score;
        }
        objectives_.push_back(trial_->score.objective);
        monitor_.show(*trial_);
    }

    Linearisation model() const {
        Linearisation local = linearise(*trial_);
        for (Condition& condition : local.conditions.list) {
            condition.value += condition.isEquality ? 0 : aimInside;
        }
        return local;
    }

    /// The Lagrangian's diagonal, as if material grew with each value and every response that is
    /// summed along the member fell with a power of it.
    Row curvatureOf(const Linearisation& local, const std::vector<double>& multipliers) const {
        Conditions summed{{}, local.conditions.sharedRows};
        std::vector<double> weights;
        for (std::size_t i = 0; i < multipliers.size(); ++i) {
            if (multipliers[i] != 0) {
                summed.list.push_back({.shared = local.conditions.list[i].shared});
                weights.push_back(multipliers[i]);
            }
        }
        Row pull(size_);
        summed.addGradients(weights, pull);
        Row curvature(size_);
        for (std::size_t j = 0; j < size_; ++j) {
            const double own = std::abs(local.gradient[j]);
            const double balance = weights.empty() ? std::max(own, std::abs(local.material[j]))
                                                   : logarithmicMean(own, std::abs(pull[j]));
            curvature[j] = (1 + local.exponents[j]) *
                           std::max({balance, 1e-3 * std::abs(local.material[j]), 1e-14});
        }
        return curvature;
    }

    StepProblem stepWithin(double farthest) const {
        StepProblem step{.price = price_};
        const Row& x = trial_->score.x;
        for (std::size_t j = 0; j < size_; ++j) {
            const double reach = std::min(reach_[j], farthest);
            step.lower.push_back(std::max(std::log(bounds_.lower[j] / x[j]), -reach));
            step.upper.push_back(std::min(std::log(bounds_.upper[j] / x[j]), reach));
        }
        return step;
    }

    std::vector<double> knownMultipliers(const Conditions& conditions) const {
        std::vector<double> multipliers;
        for (const Condition& condition : conditions.list) {
            const auto found = multipliers_.find(condition.id);
            multipliers.push_back(found == multipliers_.end() ? 0 : found->second);
        }
        return multipliers;
    }

    /// Solves for the next move, and measures how far this design is from optimal.
    Row plan() {
        const Linearisation local = model();
        const std::vector<double> guess = knownMultipliers(local.conditions);
        const Row curvature = curvatureOf(local, guess);
        StepProblem problem = stepWithin(farthest_);
        problem.gradient = local.gradient;
        problem.tolerance = std::clamp(1e-2 * gap_, 1e-10, 1e-4);
        for (std::size_t j = 0; j < size_; ++j) {
            problem.curvature.push_back(curvature[j] * damping_[j]);
        }
        Step step = solveStep(problem, local.conditions, guess);

        multipliers_.clear();
        gap_ = 0;
        paysPrice_ = false;
        for (std::size_t i = 0; i < step.multipliers.size(); ++i) {
            const Condition& condition = local.conditions.list[i];
            if (const double multiplier = step.multipliers[i]; multiplier != 0) {
                multipliers_[condition.id] = multiplier;
                gap_ += std::max(0.0, -multiplier * condition.value);
                paysPrice_ |= std::abs(multiplier) >= price_;
            }
        }
        Row slope = local.gradient;
        local.conditions.addGradients(step.multipliers, slope);
        const Row& x = trial_->score.x;
        for (std::size_t j = 0; j < size_; ++j) {
            const double free = std::clamp(-slope[j] / curvature[j], -1.0, 1.0);
            const double y = std::clamp(free, std::log(bounds_.lower[j] / x[j]),
                                        std::log(bounds_.upper[j] / x[j]));
            gap_ -= y * (slope[j] + 0.5 * curvature[j] * y);
        }
        return std::move(step.y);
    }

    std::optional<Stop> verdict() {
        const Score& score = trial_->score;
        const double merit =
            score.objective + (paysPrice_ ? price_ : 3) * std::max(score.excess, 0.0);
        sinceProgress_ = merit < leastMerit_ - 1e-8 * price_ ? 0 : sinceProgress_ + 1;
        leastMerit_ = std::min(leastMerit_, merit);
        if (paysPrice_ && !score.feasible()) {
            return whileInfeasible();
        }
        if (score.feasible() && gap_ < closedGap) {
            return Stop::Converged;
        }
        if (sinceProgress_ >= patience) {
            shortenMoves();
        }
        const bool isAtRest = farthest_ < 1e-6;
        if (score.excess < nearlyFeasible && gap_ < narrowGap && (isAtRest || objectiveIsStill())) {
            return Stop::Converged;
        }
        return isAtRest ? std::optional(Stop::Stalled) : std::nullopt;
    }

    /// Breaking a limit is worth its price here, so the price goes up; at the last, nothing will
    /// do.
    std::optional<Stop> whileInfeasible() {
        if (gap_ > 1e-6 * price_ && sinceProgress_ < patience) {
            return std::nullopt;
        }
        if (price_ >= lastPrice) {
            return Stop::Infeasible;
        }
        price_ = std::min(32 * price_, lastPrice);
        leastMerit_ = std::numeric_limits<double>::infinity();
        return std::nullopt;
    }

    bool objectiveIsStill() const {
        if (objectives_.size() < patience) {
            return false;
        }
        const auto [low, high] =
            std::minmax_element(objectives_.end() - patience, objectives_.end());
        return *high - *low < stillObjective;
    }

    void shortenMoves() {
        double longest = 0;
        for (const double y : lastMove_) {
            longest = std::max(longest, std::abs(y));
        }
        farthest_ = 0.5 * std::min(farthest_, longest);
        sinceProgress_ = 0;
        leastMerit_ = std::numeric_limits<double>::infinity();
    }

    /// A value that swings is damped and reined in, and one that drifts is let go faster.
    void adapt(const Row& move) {
        for (std::size_t j = 0; j < size_; ++j) {
            if (std::abs(lastMove_[j]) < 1e-12) {
                continue;
            }
            const double trend = move[j] / lastMove_[j];
            damping_[j] = std::clamp(damping_[j] * std::clamp(1 - trend, 0.75, 2.0), 0.05, 1e3);
            reach_[j] = trend < -0.5 ? std::max(0.6 * reach_[j], 1e-3)
                                     : std::min(1.25 * reach_[j], longestMove);
        }
        lastMove_ = move;
    }

    Row moved(const Row& move) const {
        const Row& x = trial_->score.x;
        Row next(size_);
        for (std::size_t j = 0; j < size_; ++j) {
            constexpr double rounding = 1e-12;
            next[j] = x[j] * std::exp(move[j]);
            next[j] = next[j] < bounds_.lower[j] * (1 + rounding)   ? bounds_.lower[j]
                      : next[j] > bounds_.upper[j] * (1 - rounding) ? bounds_.upper[j]
                                                                    : next[j];
        }
        return problem_.domain.fitted(std::move(next), bounds_).value_or(x);
    }

    /// Newton's method for the nearest design within the limits, whatever the objective.
    void restore() {
        constexpr int attempts = 8;
        reach_.assign(size_, longestMove);
        for (int i = 0; i < attempts && !trial_->score.feasible(); ++i) {
            advance(monitor_.progress, 1.0);
            const Linearisation local = model();
            StepProblem problem = stepWithin(longestMove);
            problem.gradient.assign(size_, 0);
            problem.curvature = curvatureOf(local, {});
            problem.tolerance = 1e-10;
            const std::vector<double> none(local.conditions.list.size());
            visit(moved(solveStep(problem, local.conditions, none).y));
        }
    }

    const Problem& problem_;
    const Task& task_;
    const Bounds& bounds_;
    const Monitor& monitor_;
    std::size_t size_;
    std::optional<Trial> trial_;
    Score best_;
    std::vector<double> objectives_;
    std::unordered_map<std::size_t, double> multipliers_; ///< By the condition's id.
    Row damping_;
    Row reach_;
    Row lastMove_;
    double farthest_ = longestMove;
    double price_ = firstPrice;
    bool paysPrice_ = false;
    double gap_ = 1;
    double leastMerit_ = std::numeric_limits<double>::infinity();
    int sinceProgress_ = 0;
};

} // namespace

Outcome search(const Problem& problem, const Task& task, const Bounds& bounds, const Row& start,
               const Monitor& monitor) {
    Outcome outcome = Search(problem, task, bounds, monitor).run(start);
    if (outcome.best.feasible() || outcome.stop == Stop::IterationLimit) {
        return outcome;
    }
    // Before giving up, look from the other end.
    if (const std::optional<Row> heaviest = problem.domain.heaviest(bounds)) {
        const Score score = Trial(problem, task, *heaviest).score;
        if (score.feasible()) {
            return Search(problem, task, bounds, monitor).run(*heaviest);
        }
        if (score.beats(outcome.best)) {
            outcome.best = score;
        }
    }
    return outcome;
}

} // namespace batten::design
