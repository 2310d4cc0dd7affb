#pragma once

#include "core/design/trial.h"

namespace batten::design {

/// A design's objective and limits to first order, in the logarithms of its values.
struct Linearisation {
    Row gradient; ///< Of Score::objective.
    Row material; ///< Each value's share of the material.
    Row exponents;
    /// Each is the logarithm of a response over its allowance, at a peak. Those with much room are
    /// left out.
    Conditions conditions;
};

Linearisation linearise(const Trial& trial);

} // namespace batten::design
