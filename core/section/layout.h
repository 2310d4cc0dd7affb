#pragma once

#include "core/base/error.h"
#include "core/section/cgal/triangulation.h"
#include "core/section/section.h"

namespace batten::section {

/// A checked drawing, as edges that meet only at their ends.
struct Layout {
    std::vector<Region> regions; ///< As Properties::regions.
    /// Points are moved and scaled into [−1, 1]², so that nothing later depends on the unit.
    Vec2 origin;
    double scale = 1;
    std::vector<Vec2> points;
    std::vector<Segment> segments;
    Warnings warnings;

    Vec2 toDrawing(Vec2 point) const { return origin + scale * point; }
};

/// Throws Error, with the place, if outlines cross, regions overlap or a hole is outside its
/// region.
Layout layOut(std::span<const Region> regions);

/// Such as "(3, 4.5)".
std::string pointText(Vec2 point);

/// Throws Error with "`problem` at (x, y)", and the place.
[[noreturn]] void refuseAt(Vec2 point, const std::string& problem);

} // namespace batten::section
