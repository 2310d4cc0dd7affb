#pragma once

#include "core/base/progress.h"
#include "core/beam/context.h"
#include "core/solid/mesh.h"

namespace batten::solid {

/// A member with more changes of section than this has its small ones smoothed into tapers.
inline constexpr std::size_t maxExactPieces = 160;

/// A member's geometry, not yet cut into slices.
struct Body {
    Mesh mesh;
    MassProperties mass; ///< Of the member as given, before any smoothing.
    int facets = 0;      ///< The fewest sides that stand for a circle; 0 if nothing is round.
    Warnings warnings;
};

/// y = 0 is the line that the beam keeps straight. Sections are centred on each other sideways,
/// except that a run of channels keeps the back of its web flat. Every segment must have a valid
/// section. Throws Error.
Body bodyOf(const beam::Beam& beam, const beam::Context& context, const Progress& progress = {});

} // namespace batten::solid
