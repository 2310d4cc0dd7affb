#pragma once

#include "core/solid/mesh.h"

namespace batten::solid {

inline constexpr std::size_t maxBricks = 300'000;

/// The same member in small quadrilateral tiles and short slices, so that each tile of each slice
/// is a brick. Tiles keep the numbers of their cells. `fineness` scales how many there are in each
/// direction. Throws Error if there would be more than maxBricks.
Mesh brickMeshOf(const Mesh& coarse, double fineness);

} // namespace batten::solid
