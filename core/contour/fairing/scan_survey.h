#pragma once

#include "core/contour/fairing/task.h"

namespace batten::contour {

/// What a pass over every point of a scan found, in short stretches of a curve.
struct Survey {
    std::vector<std::size_t> outermost; ///< The farthest point to each side of each stretch.
    std::vector<std::size_t> misses;    ///< The worst of each stretch, if it is out of tolerance.
};

Survey survey(const FairingTask& task, const BSpline& curve);

} // namespace batten::contour
