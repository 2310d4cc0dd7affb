#pragma once

#include "core/geometry/vector.h"

#include <vector>

// Finding the order of points along the curve that they were taken from.
namespace batten::io::importing {

/// Whether the path doubles back where another order would be shorter and run smoothly.
bool looksScrambled(const std::vector<Vec3>& points, bool closed);

/// Puts the points in order, and returns whether any moved. Repeated points end up side by side,
/// except that one alone on a loop becomes its first and last.
bool reorder(std::vector<Vec3>& points, bool closed);

} // namespace batten::io::importing
