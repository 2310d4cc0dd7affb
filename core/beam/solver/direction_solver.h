#pragma once

#include "core/beam/solver/applied_loads.h"

namespace batten::beam {

/// One direction's flexibility, cell by cell.
class Flexibility {
public:
    Flexibility(const Skeleton& skeleton, Direction direction);

    /// Of a piece that was cut from the skeleton's cells.
    Strain strain(const Cell& piece, const State& state) const {
        if (steps_.empty()) {
            return anyStrain(piece, state);
        }
        Strain result;
        result.bend(state, piece.length, steps_[piece.segment]);
        return result;
    }

    std::vector<SpanFlexibility> spans(const Skeleton& skeleton) const;

private:
    Strain anyStrain(const Cell& piece, const State& state) const;

    std::vector<double> steps_; ///< Each segment's 1/EI, if all are uniform and none shears.
    std::optional<MomentTable> bending_;
    std::optional<MomentTable> shear_;
};

/// One direction under one loading; empty if it carries none.
struct DirectionSolution {
    std::vector<State> states;
    std::vector<PointLoad> nodeReactions;
    double tipCompliance = 0; ///< What quadrature misses at a tip of no stiffness.
};

/// Finds the forces by statics from the chain's unknowns, and the displacements by integration.
/// Throws Error if a result is infinite.
DirectionSolution solveDirection(const Skeleton& skeleton, const Flexibility& flexibility,
                                 const Chain& chain, const AppliedLoads& applied,
                                 DirectionLoads loads, bool settlement);

} // namespace batten::beam
