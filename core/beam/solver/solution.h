#pragma once

#include "core/beam/response.h"
#include "core/beam/solver/direction_solver.h"

namespace batten::beam {

/// A place as a piece and a fraction of it.
struct Spot {
    std::size_t piece = 0;
    double u = 0;
};

/// The stresses that any forces give on the cross-section at one place.
class StressGauge {
public:
    StressGauge(const Layout& layout, const Cell& piece, double u, Field field);
    StressGauge(const StressGauge&) = delete;
    StressGauge& operator=(const StressGauge&) = delete;

    double operator()(const InternalForces& forces) const;

private:
    std::array<Fibre, 2> shapeFibres_;
    std::span<const Fibre> fibres_;
    ShearStresses shear_;
    Field field_;
};

/// What a Response reads.
class Solution {
public:
    /// Unloaded, and with no pieces yet.
    explicit Solution(const Skeleton& skeleton);

    /// Keeps a direction's result, and shares each node's reaction among the supports there.
    void add(Direction direction, DirectionSolution solved, const Skeleton& skeleton,
             std::span<const Joint> joints, bool settlement);

    const Layout& layout() const { return member.layout(); }

    /// Empty if the direction carries no load.
    const std::vector<State>& statesOf(Direction direction) const {
        return states[std::size_t(direction)];
    }

    Spot locate(double x, Side side) const;
    double xOf(Spot spot) const {
        const Cell& piece = pieces[spot.piece];
        return spot.u == 1 ? pieces[spot.piece + 1].start.x()
                           : piece.start.x() + spot.u * piece.length;
    }

    bool has(Field field) const;
    double value(Field field, Spot spot) const;
    InternalForces forces(Spot spot) const;

    /// The derivative of the deflection, which shear sets apart from the slope.
    double gradient(Spot spot) const;

    double compliance() const;

    /// Multiplies every field.
    void scale(double factor);

    Member member;
    std::vector<Cell> pieces;
    std::array<std::vector<State>, directions.size()> states;
    std::vector<Reaction> reactions;
    double tipCompliance = 0;

private:
    double slope(Spot spot) const;
    double displacement(Direction direction, Spot spot) const;
    double stress(Field field, Spot spot) const;
};

/// Of a field that is no stress.
constexpr Direction directionOf(Field field) {
    if (field <= Field::Shear) {
        return Direction::Bending;
    }
    return field <= Field::AxialForce ? Direction::Axial : Direction::Torsion;
}

/// Whether a segment's section shrinks to nothing. The shear force's stress is left out there.
bool runsToPoint(const Layout& layout, std::size_t segment);

} // namespace batten::beam
