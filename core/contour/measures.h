#pragma once

#include "core/contour/result.h"

namespace batten::contour {

/// Where the curvature changes sign, passing over stretches in which it is below `straight`. In
/// space, a change of sign is a reversal of the binormal.
std::vector<Location> inflectionsOf(std::span<const Bezier> pieces, bool closed, double straight);

double lengthOf(std::span<const Bezier> pieces, const Progress& progress = {});

/// Fills in the length, the inflections and the sharpest place from the pieces.
void measure(Result& result, bool closed, const Progress& progress);

} // namespace batten::contour
