#pragma once

#include "core/beam/solver/skeleton.h"

namespace batten::beam {

/// The ways in which the member can move without bending. They follow from where the supports and
/// hinges are, whatever the stiffnesses.
struct Mechanisms {
    int count = 0;
    std::string description; ///< Of the leftmost.
    double x = 0;
};

Mechanisms mechanismsOf(const Skeleton& skeleton, std::span<const Joint> joints);

/// Throws Error, saying what can move, unless the supports hold the member in this direction.
void requireSupport(const Skeleton& skeleton, std::span<const Joint> joints, Direction direction);

/// Throws Error if the direction's stiffness is missing, or is zero where it may not be.
void requireStiffness(const Skeleton& skeleton, std::span<const Joint> joints, Direction direction);

} // namespace batten::beam
