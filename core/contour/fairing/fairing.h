#pragma once

#include "core/contour/extent.h"
#include "core/contour/result.h"

namespace batten::contour {

/// Up to this many points, a faired curve has a piece for each span; more make a scan.
inline constexpr std::size_t maxOutlinePoints = 100;

/// Fills in the pieces, less `origin`, and the knots, parameters, deviations and energy. Returns
/// false, with a warning, if the tolerance leaves no choice but to pass through the points.
bool fair(const Contour& contour, const Extent& extent, Vec3 origin, Result& result,
          const Progress& progress);

} // namespace batten::contour
