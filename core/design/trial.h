#pragma once

#include "core/beam/analysis.h"
#include "core/design/problem.h"

namespace batten::design {

/// What one search is after.
struct Task {
    enum class Objective { Material, Compliance };
    enum class Budget { None, Exact, AtMost };

    Objective objective = Objective::Material;
    Budget budget = Budget::None; ///< Whether to spend what the beam as given has.
    std::vector<Limit> limits;
};

std::vector<Limit> limitsOf(const Limits& limits, double length);

/// A design's rank. Both figures are logarithms, so their differences are relative.
struct Score {
    Row x;
    double objective = 0;
    double excess = 0; ///< Of the worst limit; negative if all have room.

    bool feasible() const { return excess <= Check::tolerance; }
    /// Feasible and lower in the objective, or else nearer to feasible.
    bool beats(const Score& other) const;
};

/// One design, solved by the ordinary analysis.
class Trial {
public:
    /// The problem and the task must outlive it. Throws Error.
    Trial(const Problem& problem, const Task& task, const Row& x);
    /// The beam as given.
    Trial(const Problem& problem, const Task& task);

    const Problem& problem;
    const Task& task;
    const Row spending;
    const beam::Analysis analysis;
    std::vector<beam::Response> responses; ///< To each of the problem's loadings.
    std::vector<beam::Mode> modes;         ///< If the frequency is limited.
    std::vector<Check> checks;
    Score score;

    double compliance() const;
    Iterate iterate() const;
    Candidate candidate() const;

    /// The field's largest magnitude in any loading.
    double largest(beam::Field field) const;

private:
    Trial(const Problem& ofProblem, const Task& ofTask, const beam::Beam& beam, Row spent);

    double material() const;
    Check check(const Limit& limit) const;
};

} // namespace batten::design
