#pragma once

#include "core/contour/result.h"
#include "core/project/table.h"

namespace batten {

/// Length, smallest radius, inflections, deviation and the like.
Table contourSummary(const contour::Contour& contour, const contour::Result& result);

/// The first `limit` points, with their stiffness and, if the curve is faired, their deviation.
Table contourPoints(const contour::Contour& contour, const contour::Result* result,
                    std::size_t limit);

/// Where the first `limit` inflections lie.
Table contourInflections(const contour::Contour& contour, const contour::Result& result,
                         std::size_t limit);

/// The smallest radius with its unit, or "straight".
std::string smallestRadiusText(const contour::Result& result, LengthUnit unit);

} // namespace batten
