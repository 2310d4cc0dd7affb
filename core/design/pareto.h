#pragma once

#include "core/design/search.h"

namespace batten::design {

struct Front {
    std::vector<Row> designs; ///< Lightest first; none if nothing meets the limits.
    /// The lightest if the motion has a limit of its own, or else the best compromise.
    Outcome chosen;
};

/// Up to `points` designs, none both heavier and more flexible than another, evenly spaced along
/// the curve of material against the largest `motion`. Each is the lightest for a limit on that
/// motion, so hollows of the curve are reached too.
Front traceFront(const Problem& problem, const Task& task, beam::Field motion, int points,
                 const Monitor& monitor);

} // namespace batten::design
