#pragma once

#include "core/geometry/vector.h"

#include <span>
#include <vector>

namespace batten::section {

/// A straight edge between two points, with the region on each side of it; −1 is void.
struct Segment {
    int from = 0;
    int to = 0;
    int left = -1;
    int right = -1;
};

struct Triangulation {
    std::vector<Vec2> points; ///< The given points, then those that were added.
    std::vector<int> corners; ///< Three for each triangle, counter-clockwise.
    /// For each corner: whether the side that starts there lies along a segment.
    std::vector<char> onSegment;
};

// The points are distinct and lie within [−1, 1]², and the segments meet only at their ends.
// Both functions throw Error otherwise.

/// The constrained Delaunay triangles of a square round the points, whose corners are added.
Triangulation triangulatePlane(std::span<const Vec2> points, std::span<const Segment> segments);

/// Triangles of the regions alone, with no side above `longestSide` and no angle below 20° that
/// the drawing does not force. At `maxPoints` it stops, with some triangles still long or thin.
Triangulation triangulateRegions(std::span<const Vec2> points, std::span<const Segment> segments,
                                 double longestSide, std::size_t maxPoints);

} // namespace batten::section
