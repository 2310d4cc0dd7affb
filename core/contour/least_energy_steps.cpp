#include "core/contour/energy.h"
#include "core/contour/parameters.h"

#include <nlopt.h>

#include <numeric>

namespace batten::contour {
namespace {

/// Minimises log E by L-BFGS. Step i is its chord times exp(scaleᵢ·xᵢ), and all are then scaled to
/// the chords' sum, so the search is unconstrained.
class StepSearch {
public:
    StepSearch(const Contour& contour, std::vector<double> chords, const Progress& progress)
        : contour_(contour), progress_(progress), chords_(std::move(chords)), best_(chords_),
          total_(std::accumulate(chords_.begin(), chords_.end(), 0.0)),
          budget_(std::clamp<std::size_t>(workLimit / chords_.size(), 30, 20'000)) {
        least_ = energyAndGradient(contour, interpolate(contour, chords_)).energy;
        // Stretching a span by a fraction x costs about e·x²/h, so these make log E well scaled.
        auto point = contour.points.begin();
        for (const double chord : chords_) {
            scales_.push_back(std::min(1.0, std::sqrt(least_ * chord / (point++)->stiffness)));
        }
    }

    /// Returns whether the search ended before its budget did.
    bool run() {
        if (chords_.size() < 2 || !(least_ > 0 && std::isfinite(least_))) {
            return true;
        }
        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> optimiser(
            nlopt_create(NLOPT_LD_LBFGS, static_cast<unsigned>(chords_.size())), nlopt_destroy);
        optimiser_ = optimiser.get();
        nlopt_set_min_objective(optimiser_, &StepSearch::objective, this);
        nlopt_set_vector_storage(optimiser_, 12);
        nlopt_set_ftol_abs(optimiser_, 1e-11);
        nlopt_set_maxeval(optimiser_, static_cast<int>(budget_));
        std::vector<double> x(chords_.size());
        double value = 0;
        const nlopt_result status = nlopt_optimize(optimiser_, x.data(), &value);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        return status != NLOPT_MAXEVAL_REACHED;
    }

    const std::vector<double>& best() const { return best_; }

private:
    static constexpr std::size_t workLimit = 20'000'000; ///< Spans times evaluations.

    static double objective(unsigned, const double* x, double* gradient, void* data) {
        auto& search = *static_cast<StepSearch*>(data);
        try {
            return search.evaluate(x, gradient);
        } catch (...) {
            search.failure_ = std::current_exception();
            nlopt_force_stop(search.optimiser_);
            return 0;
        }
    }

    double evaluate(const double* x, double* gradient) {
        constexpr double widest = 40; // Keeps a wild trial finite.
        advance(progress_, std::min(1.0, static_cast<double>(evaluations_++) / budget_));
        std::vector<double> steps = chords_;
        double sum = 0;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            sum += steps[i] *= std::exp(std::clamp(scales_[i] * x[i], -widest, widest));
        }
        for (double& step : steps) {
            step *= total_ / sum;
        }
        const auto [energy, slopes] = energyAndGradient(contour_, interpolate(contour_, steps));
        const double together = std::accumulate(slopes.begin(), slopes.end(), 0.0);
        for (std::size_t i = 0; gradient != nullptr && i < steps.size(); ++i) {
            gradient[i] = scales_[i] * (slopes[i] - together * steps[i] / total_) / energy;
        }
        if (energy < least_) {
            least_ = energy;
            best_ = std::move(steps);
        }
        return std::log(energy);
    }

    const Contour& contour_;
    const Progress& progress_;
    std::vector<double> chords_;
    std::vector<double> best_;
    std::vector<double> scales_;
    double total_;
    double least_ = 0;
    std::size_t budget_;
    std::size_t evaluations_ = 0;
    nlopt_opt optimiser_ = nullptr;
    std::exception_ptr failure_;
};

} // namespace

std::vector<double> leastEnergySteps(const Contour& contour, std::vector<double> steps,
                                     Warnings& warnings, const Progress& progress) {
    StepSearch search(contour, std::move(steps), progress);
    if (!search.run()) {
        warnings.emplace_back(
            "the search for the least-energy parameter stopped before it settled; "
            "the curve uses the best steps found");
    }
    return search.best();
}

} // namespace batten::contour
