#pragma once

#include "core/design/trial.h"

namespace batten::design {

/// Counts the iterations of all the searches of one run, and passes on what they find.
struct Monitor {
    Progress progress;
    std::function<void(const Row& x, const Iterate& iterate)> record; ///< May be empty.
    std::optional<int> maxIterations;                                 ///< For each search.
    int* iterations = nullptr;

    /// Counts an iteration, the `done`th of a search that cannot tell how many it will take.
    void tick(int done) const;
    void show(const Trial& trial) const;

    /// For the part of the work from `from` to `to`.
    Monitor during(double from, double to) const;
    /// The same, for a search whose iterates are not worth showing.
    Monitor quietly(double from, double to) const;
};

struct Outcome {
    Score best;
    Stop stop = Stop::Converged;
    std::string reason; ///< Empty if the stop says it all.
};

/// Minimises the task's objective over continuous values, by sequential quadratic programming in
/// their logarithms. Catalogues count only through the bounds. The walls of `start` must fit.
Outcome search(const Problem& problem, const Task& task, const Bounds& bounds, const Row& start,
               const Monitor& monitor);

} // namespace batten::design
