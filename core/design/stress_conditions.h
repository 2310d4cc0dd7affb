#pragma once

#include "core/design/sensitivity.h"

namespace batten::design {

/// Adds conditions that hold a stress at both ends of each cell, and at any peak between them.
/// Their ids run from `firstId`; returns the first that is still free.
std::size_t addStressConditions(const Trial& trial, Sensitivity& sensitivity, const Limit& limit,
                                std::size_t firstId, Conditions& conditions);

} // namespace batten::design
