#pragma once

#include "core/base/progress.h"

#include <cstddef>

namespace batten {

/// Runs task(0), task(1), ... on all cores. Tasks start in order and every task that has started is
/// finished, so one may wait for an earlier one. Progress is reported from the calling thread.
/// After a cancellation or an exception no more tasks start, and it is thrown again here.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& task,
                 const Progress& progress = {});

} // namespace batten
