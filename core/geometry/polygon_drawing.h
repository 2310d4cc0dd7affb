#pragma once

#include "core/geometry/polygon.h"

#include <span>

// Ways to make polygons from what people draw.
namespace batten {

/// The angle by which a path a, b, c turns at b; positive to the left.
double turnAt(Vec2 a, Vec2 b, Vec2 c);

/// The point of the segment from a to b that is nearest to `point`.
Vec2 nearestOnSegment(Vec2 point, Vec2 a, Vec2 b);

bool contains(std::span<const Vec2> ring, Vec2 point);
bool contains(const Polygon& polygon, Vec2 point);

/// Sorts rings that do not cross into outlines and their holes. A ring within a hole is an outline
/// again.
std::vector<Polygon> nestRings(std::vector<Ring> rings);

/// The chain with each corner rounded to its radius (none, if `radii` is empty). An arc becomes
/// chords of at most 7.5° that enclose the same area. Throws Error if the arcs do not fit.
std::vector<Vec2> filleted(std::span<const Vec2> points, std::span<const double> radii,
                           bool closed);

/// The sheet about a centre line, with square ends. Bends are mitred, or rounded to `radii` on the
/// centre line. Throws Error if a leg is too short for the thickness.
Polygon thickened(std::span<const Vec2> line, std::span<const double> radii, bool closed,
                  double thickness);

} // namespace batten
