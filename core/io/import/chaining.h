#pragma once

#include "core/base/error.h"
#include "core/io/import/path.h"

namespace batten::io::importing {

/// Ends that nothing else meets are joined across this fraction of the drawing's size.
inline constexpr double widestGap = 1e-4;

/// Joins paths whose ends meet, in either direction, and closes those that return to their start.
/// A path that was drawn twice counts once. Chains keep the order of their first paths.
std::vector<Path> chained(std::vector<Path> paths, Warnings& notices);

} // namespace batten::io::importing
