#include "core/solid/convergence.h"

#include "core/base/text.h"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

namespace batten::solid {
namespace {

/// Left to itself the check goes at least to the first, if it can, and never past the second.
constexpr int leastSettledDegree = 4;
constexpr int mostUnaskedDegree = 9;

constexpr double mostRounding = 0.1;

double memoryAllowed() {
    double bytes =
        static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0) {
        bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
    }
    if (double limit = 0; std::ifstream("/sys/fs/cgroup/memory.max") >> limit) {
        bytes = std::min(bytes, limit);
    }
    return std::min(maxMemory, bytes / 2);
}

void requireRoom(const Model& model, const FieldSolver& solver, int degree) {
    const std::string size =
        text("its ", model.mesh.cells(), " cells of degree ", degree, " need ");
    const char* advice = "; use fewer slices, a lower degree or a simpler section";
    if (solver.memory(degree) > memoryAllowed()) {
        throw Error(text("the solid is too large for memory: ", size,
                         rounded(solver.memory(degree) / 1e9, 3), " GB, and the limit is ",
                         rounded(memoryAllowed() / 1e9, 3), " GB", advice));
    }
    if (solver.work(degree) > maxWork) {
        throw Error(text("the solid is too large to solve: ", size,
                         rounded(solver.work(degree) / maxWork, 2), " times the work allowed",
                         advice));
    }
}

/// Each motion is measured against its own largest value, unless that is slight beside the others.
double changeOfMotions(const std::vector<Motion>& before, const std::vector<Motion>& after,
                       double size) {
    const std::array parts{&Motion::deflection, &Motion::axial, &Motion::twist};
    const std::array reach{1.0, 1.0, size};
    // Twist settles last and is wanted less closely.
    constexpr std::array weights{1.0, 1.0, 0.5};
    double overall = 0;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        overall = std::max(overall, reach[k] * largestOf(after, parts[k]));
    }
    double change = 0;
    for (std::size_t k = 0; k < parts.size() && overall > 0; ++k) {
        const double scale = std::max(largestOf(after, parts[k]), 0.4 * overall / reach[k]);
        for (std::size_t i = 0; i < after.size(); ++i) {
            change = std::max(
                change, weights[k] * std::abs(after[i].*parts[k] - before[i].*parts[k]) / scale);
        }
    }
    return change;
}

/// A point force presses on a line, under which the strain energy has no bound. By degree 5 the
/// rest of the energy has settled, and from then on only the motions count.
bool energyCounts(const Model& model, const Case& loadCase, int degree) {
    const auto isKnifeEdge = [](const Load& load) {
        return load.action == Action::Press && load.from == load.to;
    };
    for (std::size_t i = 0; degree > 5 && i < loadCase.factors.size(); ++i) {
        if (loadCase.factors[i] != 0 && std::ranges::any_of(model.loadCases[i], isKnifeEdge)) {
            return false;
        }
    }
    return true;
}

double changeOfEnergy(const Field& before, const Field& after, std::size_t loadCase) {
    const auto [less, more] =
        std::minmax(before.strainEnergy[loadCase], after.strainEnergy[loadCase]);
    return more - less > after.energyResolution ? 1 - less / more : 0;
}

// The changes still to come are summed as a geometric series. Sharp corners keep its ratio from
// falling much below a half, and one degree may chance to add little, so the one before counts too.
double estimateOf(const std::vector<double>& changes) {
    const double last = changes.empty() ? 1 : changes.back();
    if (changes.size() < 2 || last == 0) {
        return std::min(1.0, 2 * last);
    }
    const double before = changes[changes.size() - 2];
    const double ratio = last >= before ? 0.8 : std::clamp(last / before, 0.55, 0.8);
    return std::min(1.0, std::max(last * ratio / (1 - ratio), before / 10));
}

/// Follows each case from one degree to the next.
class History {
public:
    explicit History(const Model& model) : model_(model), changes_(model.cases.size()) {
        result.caseErrors.resize(changes_.size());
    }

    void add(Field field, Motions motions) {
        const int degree = field.degree();
        const bool isFirst = result.trials.empty();
        Trial trial{degree, 3 * monomialCount(degree) * model_.mesh.cells(), isFirst ? 1.0 : 0.0};
        const double size = model_.mesh.largestSize();
        result.errorEstimate = 0;
        for (std::size_t i = 0; i < changes_.size(); ++i) {
            if (!isFirst) {
                const bool counts = energyCounts(model_, model_.cases[i], degree);
                changes_[i].push_back(
                    std::max(changeOfMotions(motions_[i], motions[i], size),
                             counts ? changeOfEnergy(result.field, field, i) : 0));
                trial.change = std::max(trial.change, changes_[i].back());
            }
            result.caseErrors[i] = std::max(estimateOf(changes_[i]), field.rounding);
            result.errorEstimate = std::max(result.errorEstimate, result.caseErrors[i]);
        }
        result.trials.push_back(trial);
        result.field = std::move(field);
        motions_ = std::move(motions);
    }

    Convergence result;

private:
    const Model& model_;
    std::vector<std::vector<double>> changes_;
    Motions motions_;
};

/// The share of the job that is done once a degree is solved, while the last is not known.
double shareAfter(int degree) {
    return 1 - 1 / (1 + std::pow((degree - 1) / 3.8, 4));
}

} // namespace

Convergence converge(const Model& model, const FieldSolver& solver, const Options& options,
                     const Progress& progress) {
    const int needed = options.degree.value_or(3);
    const int last = options.degree.value_or(mostUnaskedDegree);
    requireRoom(model, solver, needed);
    const std::vector<double> places = placesAlong(model.mesh, 16);
    const auto share = [&](int degree) {
        return options.degree ? solver.work(degree) / solver.work(last) : shareAfter(degree);
    };

    History history(model);
    Convergence& result = history.result;
    std::string obstacle = text("degree ", last, " is the highest that it tries");
    for (int degree = std::max(1, needed - (options.degree ? 2 : 1)); degree <= last; ++degree) {
        if (degree > needed &&
            (solver.memory(degree) > memoryAllowed() || solver.work(degree) > maxUnaskedWork)) {
            obstacle = text("degree ", degree, " would take too much memory or time");
            break;
        }
        std::optional<Field> field =
            solver.solve(degree, stage(progress, share(degree - 1), share(degree)));
        // Rounding grows with the degree, and in the end takes away more than the degree adds.
        const double bearable =
            degree > needed ? std::max(result.errorEstimate, options.accuracy) / 2 : mostRounding;
        if (field && field->rounding > std::min(bearable, mostRounding)) {
            field.reset();
        }
        if (!field && degree <= needed) {
            throw Error(
                text("rounding spoils the solid at degree ", degree,
                     ": the member is too slender, its walls too thin or its springs too soft"));
        }
        if (!field) {
            obstacle = text("rounding spoils degree ", degree);
            break;
        }
        Motions motions =
            motionsAt(solver, *field, places, stage(progress, share(degree), share(degree)));
        history.add(std::move(*field), std::move(motions));
        if (!options.degree && degree >= leastSettledDegree &&
            result.errorEstimate <= options.accuracy) {
            break;
        }
    }
    if (!options.degree && result.errorEstimate > options.accuracy) {
        result.warnings.push_back(text("the solid has settled only to about ",
                                       rounded(100 * result.errorEstimate, 2), " %: ", obstacle));
    }
    return std::move(result);
}

} // namespace batten::solid
