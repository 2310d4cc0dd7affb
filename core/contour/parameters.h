#pragma once

#include "core/base/progress.h"
#include "core/contour/contour.h"

namespace batten::contour {

/// The parameter's step over each span of a valid contour. Throws Error, naming the points, if a
/// step is not positive. In a contour with a tolerance, a repeated point may give a step of zero.
std::vector<double> parameterSteps(const Contour& contour, Warnings& warnings,
                                   const Progress& progress = {});

/// The centre of the polar angle.
Vec2 centreOf(const Contour& contour);

/// The running sum of the steps, from 0.
std::vector<double> parametersFrom(std::span<const double> steps);

/// The steps with the same sum that give the spline its least energy.
std::vector<double> leastEnergySteps(const Contour& contour, std::vector<double> steps,
                                     Warnings& warnings, const Progress& progress);

} // namespace batten::contour
