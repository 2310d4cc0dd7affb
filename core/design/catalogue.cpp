#include "core/design/catalogue.h"

#include "core/base/text.h"
#include "core/design/neighbourhood.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace batten::design {
namespace {

// Work is counted in cells solved under one loading.
constexpr double enumerationWork = 1e5;
constexpr double branchingWork = 1.5e5;

double workOfTrial(const Problem& problem, const Task& task) {
    constexpr std::size_t loadingsInModes = 8;
    const bool findsModes = std::ranges::count(task.limits, LimitKind::Frequency, &Limit::kind) > 0;
    const std::size_t loadings = problem.loadings.size() + (findsModes ? loadingsInModes : 0);
    return static_cast<double>(problem.cells.size() * std::max<std::size_t>(loadings, 1));
}

/// Rounds the continuous optimum, changes a few values at a time while that pays, and then looks
/// for better by branch and bound.
class Chooser {
public:
    Chooser(const Problem& problem, const Task& task, const Monitor& monitor)
        : problem_(problem), domain_(problem.domain), task_(task), monitor_(monitor),
          quiet_(monitor.quietly(0.3, 0.3)) {}

    Outcome run(const Row& start, double effort) {
        const Outcome relaxed =
            search(problem_, task_, domain_.bounds(), start, monitor_.quietly(0, 0.3));
        for (const double lean : {1.0, 0.5, 0.0}) {
            offer(rounded(relaxed.best.x, lean));
        }
        if (!best_ || !best_->feasible()) {
            offer(rounded(domain_.heaviest(domain_.bounds()).value_or(start), 0));
            offer(domain_.bounds().lower);
        }
        exchangesLeft_ = static_cast<int>(
            std::clamp(effort * branchingWork / workOfTrial(problem_, task_) / 30, 2.0, 50.0));
        descend();
        firstIteration_ = *monitor_.iterations;
        allowance_ = effort * branchingWork / workOfTrial(problem_, task_);
        const bool isProven = !relaxed.best.feasible() || branch(domain_.bounds(), relaxed.best);
        descend();
        if (!best_) {
            throw Error("design: the walls do not fit with any choice from the catalogues");
        }
        if (relaxed.stop == Stop::IterationLimit) {
            return {*best_, Stop::IterationLimit};
        }
        if (isProven) {
            return {*best_, Stop::Converged, "no other choice from the catalogue is better"};
        }
        const double gap = std::expm1(std::max(best_->objective - relaxed.best.objective, 0.0));
        return {*best_, Stop::Converged,
                text("no better choice was found, and this one is within ",
                     batten::rounded(100 * gap, 2), " % of the optimum without a catalogue")};
    }

private:
    /// The catalogue values just below and above; the same twice if it is one of them.
    std::pair<double, double> around(std::size_t j, double value) const {
        constexpr double same = 1e-7;
        const std::span<const double> choices = domain_.choices(j);
        const auto above =
            std::min(std::ranges::lower_bound(choices, value * (1 - same)), choices.end() - 1);
        const bool isOn = above == choices.begin() || *above <= value * (1 + same);
        return {isOn ? *above : *(above - 1), *above};
    }

    /// Up for a lean of 1, down for 0, and to the nearest for a half.
    Row rounded(Row x, double lean) const {
        for (std::size_t j = 0; j < x.size(); ++j) {
            if (!domain_.choices(j).empty()) {
                const auto [below, above] = around(j, x[j]);
                x[j] = x[j] > std::lerp(above, below, lean) && lean > 0 ? above : below;
            }
        }
        return x;
    }

    /// Settles the continuous values round a choice, and keeps it if it is the best so far.
    bool offer(const Row& x) {
        Bounds fixed = domain_.bounds();
        for (std::size_t j = 0; j < x.size(); ++j) {
            if (!domain_.choices(j).empty()) {
                fixed.lower[j] = fixed.upper[j] = x[j];
            }
        }
        const std::optional<Row> valid = domain_.fitted(x, fixed);
        if (!valid) {
            return false;
        }
        quiet_.tick(0);
        const Score score = fixed.lower == fixed.upper
                                ? Trial(problem_, task_, *valid).score
                                : search(problem_, task_, fixed, *valid, quiet_).best;
        if (best_ && !score.beats(*best_)) {
            return false;
        }
        best_ = score;
        if (monitor_.record) {
            monitor_.show(Trial(problem_, task_, score.x));
        }
        return true;
    }

    /// The prediction only proposes: a batch that the analysis rejects is halved, down to one
    /// change.
    void descend() {
        std::set<std::pair<std::size_t, double>> rejected;
        while (best_ && best_->feasible()) {
            const Neighbourhood near(Trial(problem_, task_, best_->x));
            const std::vector<Change> savings = near.savings(rejected);
            std::span batch(savings);
            while (!batch.empty() && !offer(changed(best_->x, batch))) {
                batch = batch.first(batch.size() / 2);
            }
            if (batch.empty() && !savings.empty()) {
                rejected.insert({savings.front().index, savings.front().value});
            } else if (batch.empty() && !exchange(near)) {
                return;
            }
        }
    }

    bool exchange(const Neighbourhood& near) {
        return --exchangesLeft_ >= 0 &&
               std::ranges::any_of(near.exchanges(), [this](const std::vector<Change>& changes) {
                   return offer(changed(best_->x, changes));
               });
    }

    /// Returns whether all designs within the bounds were ruled out or tried.
    bool branch(const Bounds& bounds, const Score& relaxed) {
        if (!relaxed.feasible() ||
            (best_ && best_->feasible() && relaxed.objective > best_->objective - 1e-6)) {
            return true;
        }
        std::size_t pick = 0;
        double farthest = 0;
        for (std::size_t j = 0; j < relaxed.x.size(); ++j) {
            if (!domain_.choices(j).empty()) {
                const auto [below, above] = around(j, relaxed.x[j]);
                const double distance =
                    std::min(relaxed.x[j] - below, above - relaxed.x[j]) / relaxed.x[j];
                if (below < above && distance > farthest) {
                    farthest = distance;
                    pick = j;
                }
            }
        }
        if (farthest == 0) {
            offer(rounded(relaxed.x, 0.5));
            return true;
        }
        const auto [below, above] = around(pick, relaxed.x[pick]);
        const bool upFirst = relaxed.x[pick] > (below + above) / 2;
        for (const bool up : {upFirst, !upFirst}) {
            const double spent = (*monitor_.iterations - firstIteration_) / allowance_;
            if (spent >= 1) {
                return false;
            }
            quiet_ = monitor_.quietly(0.3 + 0.7 * spent, 0.3 + 0.7 * spent);
            quiet_.tick(0);
            Bounds narrower = bounds;
            (up ? narrower.lower : narrower.upper)[pick] = up ? above : below;
            const std::optional<Row> start = domain_.fitted(narrower.clamp(relaxed.x), narrower);
            if (start &&
                !branch(narrower, search(problem_, task_, narrower, *start, quiet_).best)) {
                return false;
            }
        }
        return true;
    }

    const Problem& problem_;
    const Domain& domain_;
    const Task& task_;
    const Monitor& monitor_;
    Monitor quiet_;
    std::optional<Score> best_;
    int exchangesLeft_ = 0;
    int firstIteration_ = 0;
    double allowance_ = 0; ///< In iterations.
};

Outcome bestOf(const std::vector<Row>& designs, const Problem& problem, const Task& task,
               const Monitor& monitor) {
    Score best;
    for (std::size_t i = 0; i < designs.size(); ++i) {
        advance(monitor.progress, static_cast<double>(i) / static_cast<double>(designs.size()));
        ++*monitor.iterations;
        const Trial trial(problem, task, designs[i]);
        if (i == 0 || trial.score.beats(best)) {
            best = trial.score;
            monitor.show(trial);
        }
    }
    return {best, Stop::Converged, "every choice from the catalogue was tried"};
}

} // namespace

std::optional<std::vector<Row>> allDesigns(const Problem& problem, const Task& task) {
    const Domain& domain = problem.domain;
    const double most = std::max<double>(enumerationWork / workOfTrial(problem, task), 100);
    std::vector<Row> designs{domain.bounds().lower};
    for (std::size_t j = 0; j < problem.zoning.size(); ++j) {
        const std::span<const double> choices = domain.choices(j);
        if (domain.bounds().lower[j] == domain.bounds().upper[j]) {
            continue;
        }
        const std::size_t before = designs.size();
        if (choices.empty() || static_cast<double>(before * choices.size()) > most) {
            return std::nullopt;
        }
        for (const double value : choices.subspan(1)) {
            for (std::size_t i = 0; i < before; ++i) {
                designs.push_back(designs[i]);
                designs.back()[j] = value;
            }
        }
    }
    std::erase_if(designs, [&domain](const Row& x) { return !domain.wallsFit(x); });
    return designs.empty() ? std::nullopt : std::optional(designs);
}

Outcome chooseFromCatalogues(const Problem& problem, const Task& task, const Row& start,
                             const Monitor& monitor, double effort) {
    if (const auto designs = allDesigns(problem, task)) {
        return bestOf(*designs, problem, task, monitor);
    }
    return Chooser(problem, task, monitor).run(start, effort);
}

std::vector<Gauge> gaugeTable(const Problem& problem, const Task& task, const Row& x,
                              const Progress& progress) {
    const Zoning& zoning = problem.zoning;
    std::vector<Gauge> gauges;
    for (std::size_t v = 0; v < zoning.variables().size(); ++v) {
        const Variable& variable = zoning.variables()[v];
        for (const double value : std::set(variable.catalogue.begin(), variable.catalogue.end())) {
            if (value < variable.min.value_or(value) || value > variable.max.value_or(value)) {
                continue;
            }
            advance(progress, 1.0);
            Row uniform = x;
            std::fill(uniform.data() + zoning.startOf(v), uniform.data() + zoning.startOf(v + 1),
                      value);
            Gauge& gauge = gauges.emplace_back(Gauge{v, value});
            try {
                gauge.design = Trial(problem, task, uniform).candidate();
            } catch (const Error&) {
                gauge.design.reset(); // The analysis refuses a section whose walls do not fit.
            }
        }
    }
    return gauges;
}

} // namespace batten::design
