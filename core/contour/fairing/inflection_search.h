#pragma once

#include "core/contour/fairing/springs.h"

namespace batten::contour {

/// A settled curve, and the rules under which it settled.
struct RuledCurve {
    BSpline curve;
    std::vector<TurnRule> rules;
    double straight = 0; ///< The curvature below which the curve counts as straight.
    std::size_t inflections = 0;
    std::vector<Location>
        ripples; ///< Amid the hollows that are shallower than the tolerance, yet stayed.
};

/// Least energy is not fewest inflections. This settles the batten, then forbids its shallow
/// hollows one at a time, keeping each change that leaves fewer inflections.
RuledCurve withFewInflections(const SprungBatten& batten);

} // namespace batten::contour
