#include "core/design/step.h"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <numeric>

namespace batten::design {

void addTerm(std::vector<Term>& terms, std::size_t index, double factor) {
    constexpr std::size_t few = 10;
    for (Term& term : std::span(terms).last(std::min(terms.size(), few))) {
        if (term.index == index) {
            term.factor += factor;
            return;
        }
    }
    terms.push_back({index, factor});
}

std::vector<double> Conditions::changes(std::span<const double> step) const {
    std::vector<double> sharedChanges;
    sharedChanges.reserve(sharedRows.size());
    for (const Row& row : sharedRows) {
        sharedChanges.push_back(std::transform_reduce(row.begin(), row.end(), step.begin(), 0.0));
    }
    std::vector<double> result(list.size());
    for (std::size_t i = 0; i < list.size(); ++i) {
        for (const Term& term : list[i].own) {
            result[i] += term.factor * step[term.index];
        }
        for (const Term& term : list[i].shared) {
            result[i] += term.factor * sharedChanges[term.index];
        }
    }
    return result;
}

void Conditions::addGradients(std::span<const double> weights, std::span<double> sum) const {
    std::vector<double> sharedWeights(sharedRows.size());
    for (std::size_t i = 0; i < list.size(); ++i) {
        if (weights[i] == 0) {
            continue;
        }
        for (const Term& term : list[i].own) {
            sum[term.index] += weights[i] * term.factor;
        }
        for (const Term& term : list[i].shared) {
            sharedWeights[term.index] += weights[i] * term.factor;
        }
    }
    for (std::size_t k = 0; k < sharedRows.size(); ++k) {
        for (std::size_t j = 0; sharedWeights[k] != 0 && j < sum.size(); ++j) {
            sum[j] += sharedWeights[k] * sharedRows[k][j];
        }
    }
}

namespace {

constexpr double firstPenalty = 20;
constexpr double largestPenalty = 2e7;
constexpr int maxRounds = 30;
constexpr int evaluationsPerRound = 300;
constexpr double roundAccuracy = 1e-3; ///< The part of its gradient that a round may leave.

/// One condition or bound of the augmented Lagrangian. Its force, clamp(trial + stiffness·change),
/// is the next multiplier, and the integral of that force is its share of the function.
struct Spring {
    double trial = 0;
    double stiffness = 0;
    double least = 0;
    double most = 0;

    double force(double change = 0) const {
        return std::clamp(trial + stiffness * change, least, most);
    }

    /// ∫ (force − force(0)) over the change, which keeps its digits however small that is.
    double energy(double change) const {
        const double end = trial + stiffness * change;
        const double rise = force(change) - force();
        return rise == 0 ? 0 : rise * (0.5 * rise + end - force(change)) / stiffness;
    }
};

class MultiplierMethod {
public:
    MultiplierMethod(const StepProblem& problem, const Conditions& conditions,
                     std::vector<double> multipliers)
        : problem_(problem), conditions_(conditions), size_(problem.gradient.size()), y_(size_),
          multipliers_(std::move(multipliers)), reactions_(size_), springs_(multipliers_.size()),
          lowerStops_(size_), upperStops_(size_), scale_(size_) {
        weighConditions();
        // The minimum for the guessed multipliers, which is the answer if they are right.
        Row pull = problem.gradient;
        conditions.addGradients(multipliers_, pull);
        for (std::size_t j = 0; j < size_; ++j) {
            y_[j] = std::clamp(-pull[j] / problem.curvature[j], problem.lower[j], problem.upper[j]);
            reactions_[j] = -pull[j] - problem.curvature[j] * y_[j];
        }
    }

    Step solve() {
        double previous = std::numeric_limits<double>::infinity();
        for (int round = 0; round < maxRounds; ++round) {
            setSprings();
            minimise();
            setSprings();
            const double error = updateMultipliers();
            if (error <= problem_.tolerance) {
                break;
            }
            if (error > 0.25 * previous) {
                penalty_ = std::min(10 * penalty_, largestPenalty);
            }
            previous = error;
        }
        for (std::size_t j = 0; j < size_; ++j) {
            y_[j] = reactions_[j] < 0   ? problem_.lower[j]
                    : reactions_[j] > 0 ? problem_.upper[j]
                                        : std::clamp(y_[j], problem_.lower[j], problem_.upper[j]);
        }
        return {std::move(y_), std::move(multipliers_)};
    }

private:
    /// Gives every condition the same stiffness relative to the curvature along its gradient.
    void weighConditions() {
        const auto squared = [this](std::size_t j, double factor) {
            const bool isFixed = problem_.lower[j] == problem_.upper[j];
            return isFixed ? 0 : factor * factor / problem_.curvature[j];
        };
        std::vector<double> sharedSquares;
        for (const Row& row : conditions_.sharedRows) {
            double sum = 0;
            for (std::size_t j = 0; j < size_; ++j) {
                sum += squared(j, row[j]);
            }
            sharedSquares.push_back(sum);
        }
        for (const Condition& condition : conditions_.list) {
            double sum = 1e-8;
            for (const Term& term : condition.own) {
                sum += squared(term.index, term.factor);
            }
            for (const Term& term : condition.shared) {
                sum += term.factor * term.factor * sharedSquares[term.index];
            }
            weights_.push_back(1 / sum);
        }
    }

    void setSprings() {
        constexpr double unbounded = std::numeric_limits<double>::infinity();
        const std::vector<double> changes = conditions_.changes(y_);
        for (std::size_t i = 0; i < springs_.size(); ++i) {
            const Condition& condition = conditions_.list[i];
            const double stiffness = penalty_ * weights_[i];
            springs_[i] = {multipliers_[i] + stiffness * (condition.value + changes[i]), stiffness,
                           condition.isEquality ? -problem_.price : 0, problem_.price};
        }
        for (std::size_t j = 0; j < size_; ++j) {
            const double stiffness = penalty_ * problem_.curvature[j];
            lowerStops_[j] = {reactions_[j] + stiffness * (y_[j] - problem_.lower[j]), stiffness,
                              -unbounded, 0};
            upperStops_[j] = {reactions_[j] + stiffness * (y_[j] - problem_.upper[j]), stiffness, 0,
                              unbounded};
        }
    }

    /// Returns how far the conditions and bounds are from being met, or from letting go.
    double updateMultipliers() {
        double error = 0;
        for (std::size_t i = 0; i < springs_.size(); ++i) {
            const double force = springs_[i].force();
            error = std::max(error, std::abs(force - multipliers_[i]) / springs_[i].stiffness);
            multipliers_[i] = force;
        }
        for (std::size_t j = 0; j < size_; ++j) {
            const double force = lowerStops_[j].force() + upperStops_[j].force();
            error = std::max(error, std::abs(force - reactions_[j]) / lowerStops_[j].stiffness);
            reactions_[j] = force;
        }
        return error;
    }

    /// NLopt sees the move from y, in units that make the Hessian's diagonal about one and the
    /// first gradient of length one.
    void minimise() {
        std::vector<double> forces(springs_.size());
        Row diagonal = problem_.curvature;
        for (std::size_t i = 0; i < springs_.size(); ++i) {
            const Spring& spring = springs_[i];
            forces[i] = spring.force();
            if (forces[i] == spring.trial) {
                for (const Term& term : conditions_.list[i].own) {
                    diagonal[term.index] += spring.stiffness * term.factor * term.factor;
                }
            }
        }
        residual_ = problem_.gradient;
        conditions_.addGradients(forces, residual_);
        double squaredLength = 0;
        for (std::size_t j = 0; j < size_; ++j) {
            const double stop = lowerStops_[j].force() + upperStops_[j].force();
            residual_[j] += problem_.curvature[j] * y_[j] + stop;
            diagonal[j] += stop != 0 ? lowerStops_[j].stiffness : 0;
            squaredLength += residual_[j] * residual_[j] / diagonal[j];
        }
        if (!(squaredLength > 1e-60)) {
            return;
        }
        unit_ = squaredLength;
        for (std::size_t j = 0; j < size_; ++j) {
            scale_[j] = std::sqrt(unit_ / diagonal[j]);
        }
        runNlopt();
        for (std::size_t j = 0; j < size_; ++j) {
            y_[j] += bestMove_[j];
        }
    }

    void runNlopt() {
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimiser(
            nlopt_create(NLOPT_LD_LBFGS, static_cast<unsigned>(size_)), &nlopt_destroy);
        if (!optimiser) {
            throw std::bad_alloc();
        }
        optimiser_ = optimiser.get();
        const auto function = [](unsigned, const double* u, double* gradient, void* self) {
            return static_cast<MultiplierMethod*>(self)->evaluate(u, gradient);
        };
        nlopt_set_min_objective(optimiser_, function, this);
        nlopt_set_vector_storage(optimiser_, 8);
        nlopt_set_maxeval(optimiser_, evaluationsPerRound);
        bestMove_.assign(size_, 0);
        bestValue_ = 0;
        Row u(size_);
        double value = 0;
        // Whatever ends the run, the best point seen stands, and the next round judges it.
        nlopt_optimize(optimiser_, u.data(), &value);
    }

    double evaluate(const double* u, double* gradient) {
        Row move(size_);
        Row slope(size_);
        double value = 0;
        for (std::size_t j = 0; j < size_; ++j) {
            const double d = move[j] = scale_[j] * u[j];
            const Spring& lower = lowerStops_[j];
            const Spring& upper = upperStops_[j];
            value += d * (residual_[j] + 0.5 * problem_.curvature[j] * d) + lower.energy(d) +
                     upper.energy(d);
            slope[j] = residual_[j] + problem_.curvature[j] * d + (lower.force(d) - lower.force()) +
                       (upper.force(d) - upper.force());
        }
        std::vector<double> rises = conditions_.changes(move);
        for (std::size_t i = 0; i < springs_.size(); ++i) {
            value += springs_[i].energy(rises[i]);
            rises[i] = springs_[i].force(rises[i]) - springs_[i].force();
        }
        conditions_.addGradients(rises, slope);
        double squaredLength = 0;
        for (std::size_t j = 0; j < size_; ++j) {
            slope[j] *= scale_[j] / unit_;
            squaredLength += slope[j] * slope[j];
        }
        if (gradient != nullptr) {
            std::ranges::copy(slope, gradient);
        }
        if (value < bestValue_) {
            bestValue_ = value;
            bestMove_ = std::move(move);
            if (squaredLength < roundAccuracy * roundAccuracy) {
                nlopt_force_stop(optimiser_);
            }
        }
        return value / unit_;
    }

    const StepProblem& problem_;
    const Conditions& conditions_;
    std::size_t size_;
    Row y_;
    std::vector<double> multipliers_;
    Row reactions_; ///< The bounds' multipliers: negative at the lower, positive at the upper.
    std::vector<double> weights_;
    double penalty_ = firstPenalty;
    std::vector<Spring> springs_;
    std::vector<Spring> lowerStops_;
    std::vector<Spring> upperStops_;

    // The round in hand.
    Row residual_;
    Row scale_;
    double unit_ = 1;
    Row bestMove_;
    double bestValue_ = 0;
    nlopt_opt optimiser_ = nullptr;
};

} // namespace

Step solveStep(const StepProblem& problem, const Conditions& conditions,
               std::vector<double> multipliers) {
    return MultiplierMethod(problem, conditions, std::move(multipliers)).solve();
}

} // namespace batten::design
