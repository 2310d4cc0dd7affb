#include "core/design/equal_stress.h"

#include "core/base/text.h"
#include "core/design/sensitivity.h"

#include <algorithm>
#include <cmath>
#include <limits>

// The Lagrangian is the strain energy plus a level times the material. Its gradient in a zone is
// the level less the energy density there, so a step down it moves material to where the stress is
// above the level. Each step is scaled to be the equal-stress correction, damped, held within the
// bounds, and taken at the level that keeps the material with those bounds in place.
namespace batten::design {
namespace {

constexpr int defaultEqualisingIterations = 5000;
constexpr double equalEnough = 1e-8;
constexpr double longestCorrection = 1.5; ///< In the logarithm.

/// Where a value's stress is read.
struct Probe {
    std::size_t index = 0;
    std::size_t segment = 0;
    double s = 0;
    double x = 0;
    beam::Side side = beam::Side::Right;
};

/// One on each side of a zone's middle or end, or the nearest place that the variable governs.
std::vector<Probe> probesOf(const Zoning& zoning) {
    const double near = beam::samePlace * zoning.length();
    std::vector<std::vector<Probe>> nearest(zoning.size());
    Row distances(zoning.size(), std::numeric_limits<double>::infinity());
    for (std::size_t i = 0; i < zoning.beam().segments.size(); ++i) {
        const double from = zoning.boundaries()[i];
        const double to = zoning.boundaries()[i + 1];
        for (const std::size_t v : zoning.variablesIn(i)) {
            const Variable& variable = zoning.variables()[v];
            const bool isLinear = variable.profile == Profile::Linear;
            const std::size_t first = zoning.blend(v, i, 0.5).first;
            for (std::size_t j = first;
                 j < std::min(first + (isLinear ? 2 : 1), zoning.startOf(v + 1)); ++j) {
                const double place =
                    zoning.length() / variable.zones *
                    (static_cast<double>(j - zoning.startOf(v)) + (isLinear ? 0 : 0.5));
                const double x = std::clamp(place, from, to);
                const double distance = std::abs(x - place);
                if (distance < distances[j] - near) {
                    distances[j] = distance;
                    nearest[j].clear();
                }
                if (distance > distances[j] + near) {
                    continue;
                }
                if (x > from + near) {
                    nearest[j].push_back({j, i, (x - from) / (to - from), x, beam::Side::Left});
                }
                if (x < to - near || x <= from + near) {
                    nearest[j].push_back({j, i, (x - from) / (to - from), x, beam::Side::Right});
                }
            }
        }
    }
    std::vector<Probe> probes;
    for (const std::vector<Probe>& some : nearest) {
        probes.insert(probes.end(), some.begin(), some.end());
    }
    return probes;
}

/// The zero of a function that falls from `low` to `high`, by the Illinois method; or the end that
/// is nearest to one.
template <class Function>
double zeroOfFalling(const Function& f, double low, double high) {
    double above = f(low);
    double below = f(high);
    if (above <= 0 || below >= 0) {
        return above <= 0 ? low : high;
    }
    double x = low;
    for (int i = 0, side = 0; i < 200; ++i) {
        x = (above * high - below * low) / (above - below);
        const double value = f(x);
        if (std::abs(value) < 1e-14 || x <= low || x >= high) {
            break;
        }
        if (value > 0) {
            low = x;
            above = value;
            below /= side > 0 ? 2 : 1;
        } else {
            high = x;
            below = value;
            above /= side < 0 ? 2 : 1;
        }
        side = value > 0 ? 1 : -1;
    }
    return x;
}

class Equaliser {
public:
    Equaliser(const Problem& problem, const Task& task, beam::Field stress)
        : problem_(problem), zoning_(problem.zoning), task_(task), stress_(stress),
          probes_(probesOf(zoning_)), x_(problem.domain.start()), damping_(x_.size(), 0.8),
          lastMove_(x_.size()) {}

    Outcome run(const Monitor& monitor) {
        const int allowed = monitor.maxIterations.value_or(defaultEqualisingIterations);
        // The limits play no part, so they are not worth checking on the way.
        const Task unchecked{.objective = task_.objective};
        for (int done = 0;; ++done) {
            const Trial trial(problem_, unchecked, x_);
            readStresses(trial);
            const double spread = largestChange(corrected(Row(x_.size(), 1)));
            if (monitor.record) {
                Iterate iterate = trial.iterate();
                iterate.violation = std::expm1(spread);
                monitor.record(x_, iterate);
            }
            const bool isEqual = done > 0 && spread < equalEnough;
            if (isEqual || done == allowed) {
                return finish(isEqual ? Stop::Converged : Stop::IterationLimit);
            }
            monitor.tick(done);
            step();
        }
    }

private:
    double stressAt(const Probe& probe, const Shape& shape,
                    const beam::InternalForces& forces) const {
        if (problem_.variesStiffness()) {
            const Parameter parameter =
                zoning_.variables()[zoning_.variableOf(probe.index)].parameter;
            const double force = parameter == Parameter::EI   ? forces.moment
                                 : parameter == Parameter::EA ? forces.axialForce
                                                              : forces.torque;
            return std::abs(force) / x_[probe.index];
        }
        const double stress =
            stress_ == beam::Field::VonMises
                ? beam::stressesOf(beam::fibresOf(shape), beam::shearStressesOf(shape), forces)
                      .vonMises
                : beam::normalStress(shape, forces.axialForce, forces.moment);
        return std::isfinite(stress) ? stress : 0;
    }

    /// The logarithm of each value's stress, and the power of the sizes with which that falls.
    void readStresses(const Trial& trial) {
        Row stresses(x_.size());
        powers_.assign(x_.size(), 1);
        for (const Probe& probe : probes_) {
            Shape shape;
            Shape larger;
            if (!problem_.variesStiffness()) {
                larger = shape = zoning_.shapeAt(x_, probe.segment, probe.s);
                for (const std::size_t v : zoning_.variablesIn(probe.segment)) {
                    larger[sizeOf(zoning_.variables()[v].parameter)] *= 1 + sizeNudge;
                }
            }
            for (const beam::Response& response : trial.responses) {
                const beam::InternalForces forces = response.forcesAt(probe.x, probe.side);
                const double stress = stressAt(probe, shape, forces);
                if (stress > stresses[probe.index]) {
                    stresses[probe.index] = stress;
                    if (!problem_.variesStiffness()) {
                        const double relief = 1 - stressAt(probe, larger, forces) / stress;
                        powers_[probe.index] = std::max(relief / sizeNudge, 0.2);
                    }
                }
            }
        }
        logStresses_.resize(x_.size());
        for (std::size_t v = 0; v < zoning_.variables().size(); ++v) {
            const double peak = *std::max_element(stresses.data() + zoning_.startOf(v),
                                                  stresses.data() + zoning_.startOf(v + 1));
            if (peak == 0) {
                throw Error(text("design: no load stresses the zones of ",
                                 nameOf(parameterNames, zoning_.variables()[v].parameter),
                                 " where their stress is read"));
            }
            for (std::size_t j = zoning_.startOf(v); j < zoning_.startOf(v + 1); ++j) {
                logStresses_[j] = std::log(std::max(stresses[j], 1e-12 * peak));
            }
        }
    }

    /// The next design, at the level of each stock that spends it exactly.
    Row corrected(const Row& damping) const {
        const Bounds& bounds = problem_.domain.bounds();
        Row next = x_;
        for (std::size_t stock = 0; stock < problem_.stocks(); ++stock) {
            const std::size_t first = problem_.variesStiffness() ? zoning_.startOf(stock) : 0;
            const std::size_t last =
                problem_.variesStiffness() ? zoning_.startOf(stock + 1) : x_.size();
            const auto overspending = [&](double logLevel) {
                for (std::size_t j = first; j < last; ++j) {
                    const double move = damping[j] * (logStresses_[j] - logLevel) / powers_[j];
                    next[j] = std::clamp(
                        x_[j] * std::exp(std::clamp(move, -longestCorrection, longestCorrection)),
                        bounds.lower[j], bounds.upper[j]);
                }
                next = problem_.domain.fitted(next, bounds).value_or(x_);
                return std::log(problem_.spending(next)[stock]);
            };
            const auto [low, high] =
                std::minmax_element(logStresses_.data() + first, logStresses_.data() + last);
            constexpr double beyond = 10;
            overspending(zeroOfFalling(overspending, *low - beyond, *high + beyond));
        }
        return next;
    }

    double largestChange(const Row& next) const {
        double largest = 0;
        for (std::size_t j = 0; j < x_.size(); ++j) {
            largest = std::max(largest, powers_[j] * std::abs(std::log(next[j] / x_[j])));
        }
        return largest;
    }

    /// Damps a value that swings, and eases one that creeps.
    void step() {
        const Row next = corrected(damping_);
        for (std::size_t j = 0; j < x_.size(); ++j) {
            const double move = std::log(next[j] / x_[j]);
            if (lastMove_[j] != 0) {
                const double trend = move / lastMove_[j];
                damping_[j] = std::clamp(damping_[j] / std::clamp(1 - trend, 0.8, 2.0), 0.02, 20.0);
            }
            lastMove_[j] = move;
        }
        x_ = next;
    }

    Outcome finish(Stop stop) {
        if (!problem_.domain.hasCatalogue()) {
            return {Trial(problem_, task_, x_).score, stop,
                    stop == Stop::Converged ? "the stress is equal wherever the bounds allow" : ""};
        }
        Bounds chosen = problem_.domain.bounds();
        for (std::size_t j = 0; j < x_.size(); ++j) {
            if (const auto choices = problem_.domain.choices(j); !choices.empty()) {
                x_[j] = *std::ranges::min_element(
                    choices, {}, [&](double value) { return std::abs(value - x_[j]); });
                chosen.lower[j] = chosen.upper[j] = x_[j];
            }
        }
        const std::optional<Row> valid = problem_.domain.fitted(x_, chosen);
        if (!valid) {
            throw Error("design: the walls do not fit with the nearest catalogue values");
        }
        return {Trial(problem_, task_, *valid).score, stop,
                stop == Stop::Converged ? "the stress is as equal as the catalogue allows" : ""};
    }

    const Problem& problem_;
    const Zoning& zoning_;
    const Task& task_;
    beam::Field stress_;
    std::vector<Probe> probes_;
    Row x_;
    Row logStresses_;
    Row powers_;
    Row damping_;
    Row lastMove_;
};

} // namespace

Outcome equaliseStress(const Problem& problem, const Task& task, beam::Field stress,
                       const Monitor& monitor) {
    return Equaliser(problem, task, stress).run(monitor);
}

} // namespace batten::design
