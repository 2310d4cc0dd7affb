#pragma once

#include "core/beam/solver/cells.h"

namespace batten::beam {

/// The three ways in which a member deforms. A rod or a shaft obeys the equations of a beam that
/// only shears, so one solver serves all of them.
enum class Direction { Bending, Axial, Torsion };

inline constexpr std::array directions{Direction::Bending, Direction::Axial, Direction::Torsion};

/// The stiffness that resists the "shear" of a direction.
constexpr Property shearPropertyOf(Direction direction) {
    return std::array{Property::GAs, Property::EA, Property::GJ}[std::size_t(direction)];
}

/// The "deflection" of a direction.
constexpr Freedom freedomOf(Direction direction) {
    return std::array{Freedom::Deflection, Freedom::Axial, Freedom::Twist}[std::size_t(direction)];
}

inline constexpr Names<Freedom, 4> springNames{{{Freedom::Deflection, "ky"},
                                                {Freedom::Slope, "kr"},
                                                {Freedom::Axial, "kx"},
                                                {Freedom::Twist, "kt"}}};

/// What all the supports at a node do about one freedom.
struct Restraint {
    int holders = 0;
    double spring = 0;

    bool held() const { return holders > 0; }
    bool acts() const { return held() || spring > 0; }
};

/// A node as one direction sees it.
struct Joint {
    Restraint deflection;
    Restraint slope;
    double settlement = 0; ///< Of what holds it, or else the mean of its springs' feet.
    bool hinge = false;
};

/// The member with its nodes: the few places that carry unknowns.
struct Skeleton {
    /// Has nodes at the supports, the hinges and `extraNodes`. Throws Error.
    Skeleton(Member givenMember, std::vector<Support> givenSupports,
             std::vector<double> givenHinges, std::span<const double> extraNodes = {});

    const Layout& layout() const { return member.layout(); }

    /// The node at a place that was given for one.
    std::size_t nodeAt(double x) const;

    /// Throws Error if supports at one place settle by different amounts.
    std::vector<Joint> joints(Direction direction) const;

    Member member;
    std::vector<Support> supports;
    std::vector<double> hinges;
    std::vector<double> nodes;
    std::vector<std::size_t> supportNodes;
    std::vector<Cell> cells;
    std::vector<std::size_t> nodeCells; ///< The cell that starts at each node.
};

} // namespace batten::beam
