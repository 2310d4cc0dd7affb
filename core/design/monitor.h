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

} // namespace batten::design
