#pragma once

#include "core/design/monitor.h"

namespace batten::design {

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
