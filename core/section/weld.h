#pragma once

#include "core/geometry/box_tree.h"
#include "core/section/section.h"

namespace batten::section {

// As fractions of the section's size:
/// Successive vertices this close are one.
inline constexpr double repeatTolerance = 1e-7;
/// Different regions this close touch.
inline constexpr double contactTolerance = 1e-8;
/// One region touches itself only within rounding, so that a narrow slit stays open.
inline constexpr double roundingTolerance = 1e-13;

/// An outline or a hole, by the numbers of its vertices.
struct WeldedRing {
    int region = 0;
    int hole = -1; ///< −1 for the outline.
    std::vector<int> vertices;

    bool isHole() const { return hole >= 0; }
    /// Such as "hole 2 of region 1".
    std::string name() const;
};

/// Rings that share a vertex wherever they touch.
struct Welded {
    std::vector<Vec2> points;
    std::vector<WeldedRing> rings;
    Box box;
};

/// Throws Error if the drawing is empty or beyond the limits.
Welded weld(std::span<const Region> regions);

} // namespace batten::section
