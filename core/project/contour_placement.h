#pragma once

#include "core/project/contour_study.h"

// Placing a contour study in its plane: its view, its blueprint and its unit.
namespace batten {

/// The axes of a view: to the right, up, and the one that is not seen.
struct Projection {
    int across = 0;
    int up = 1;
    int depth = 2;

    static Projection of(const ContourStudy& study);

    Vec2 flat(Vec3 point) const { return {point[across], point[up]}; }

    /// The point that is seen at `seen`, at the depth of `like`.
    Vec3 lift(Vec2 seen, Vec3 like = {}) const {
        like[across] = seen.x;
        like[up] = seen.y;
        return like;
    }
};

/// Scales and turns (counter-clockwise, in radians) about a point, then shifts.
struct Similarity {
    Vec2 about;
    double scale = 1;
    double turn = 0;
    Vec2 shift;
};

/// Makes two places lie `distance` apart. Throws Error if they coincide.
Similarity calibration(Vec2 from, Vec2 to, double distance);

/// Makes the line through two places horizontal or, if that is nearer, vertical.
Similarity levelling(Vec2 from, Vec2 to);

/// Moves the study's blueprint and, if they were traced from it, its points.
void moveBlueprint(ContourStudy& study, const Similarity& change, bool withPoints);

/// The same shape and size in another unit.
void convertUnit(ContourStudy& study, LengthUnit unit);

} // namespace batten
