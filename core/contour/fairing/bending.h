#pragma once

#include "core/contour/fairing/task.h"

namespace batten::contour {

/// ∫e|r″|²dt as a sum of squares: two terms |Σwᵢcᵢ|² for each span, in order. The stiffness follows
/// the sites, and is raised to `softest` where it is less.
std::vector<Weights> bendingTerms(const FairingTask& task, const Basis& basis,
                                  std::span<const Site> sites, double softest = 0);

double bendingEnergy(const BSpline& curve, std::span<const Weights> terms);

} // namespace batten::contour
