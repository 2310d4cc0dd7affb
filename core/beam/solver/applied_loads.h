#pragma once

#include "core/beam/solver/chain.h"
#include "core/beam/solver/state.h"

namespace batten::beam {

/// The loads of one direction, piece by piece; empty if it carries none.
struct DirectionLoads {
    std::vector<State> states;     ///< With only the distributed load filled in.
    std::vector<PointLoad> points; ///< At the start of each piece.
};

/// The skeleton's cells, cut at the loads.
struct AppliedLoads {
    std::vector<Cell> pieces;
    std::vector<std::size_t> nodePieces; ///< The piece that starts at each node.
    std::array<DirectionLoads, directions.size()> loads;
};

/// Throws Error if a load is out of range.
AppliedLoads applyLoads(const Skeleton& skeleton, const Loading& loading,
                        std::span<const PointMass> masses);

} // namespace batten::beam
