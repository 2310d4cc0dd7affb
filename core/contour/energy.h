#pragma once

#include "core/contour/spline.h"

namespace batten::contour {

struct EnergyAndGradient {
    double energy = 0;            ///< ∫e|r″|²dt.
    std::vector<double> gradient; ///< In the logarithm of each step.
};

EnergyAndGradient energyAndGradient(const Contour& contour, const Spline& spline);

} // namespace batten::contour
