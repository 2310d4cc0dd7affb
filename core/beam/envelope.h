#pragma once

#include "core/beam/analysis.h"

// The bounds of a field over several cases, of which there must be at least one.
namespace batten::beam {

struct EnvelopeExtremes : Extremes {
    std::size_t minCase = 0; ///< The case in which each is reached.
    std::size_t maxCase = 0;
};

EnvelopeExtremes envelopeExtremes(std::span<const CaseResult> cases, Field field, Range range = {});

/// The least and the greatest value at one place.
EnvelopeExtremes envelopeAt(std::span<const CaseResult> cases, Field field, double x,
                            Side side = Side::Right);

struct EnvelopeDiagram {
    std::vector<Vec2> lower;
    std::vector<Vec2> upper;
};

/// Thinned as Response::diagram is.
EnvelopeDiagram envelopeDiagram(std::span<const CaseResult> cases, Field field, Range range = {},
                                int columns = 1000);

} // namespace batten::beam
