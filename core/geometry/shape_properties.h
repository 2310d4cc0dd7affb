#pragma once

#include "core/geometry/shape.h"

// Closed forms for the named shapes, bent about the horizontal axis. None of them throws.
namespace batten {

struct ShapeBending {
    double area = 0;
    double inertia = 0; ///< About the horizontal axis through the centroid.
    double top = 0;     ///< From the centroid to the highest fibre.
    double bottom = 0;  ///< And to the lowest; the two add up to the height.
};

/// Exact.
ShapeBending bendingOf(const Shape& shape);

struct ShapeTorsion {
    double constant = 0;        ///< J
    double stressPerTorque = 0; ///< The largest shear stress, away from sharp inner corners.
};

/// Exact for round shapes and the rectangle; by thin-wall theory for the rest.
ShapeTorsion torsionOf(const Shape& shape);

/// Shear stresses for a unit vertical force, by Zhuravsky's formula.
struct ShapeShear {
    double peak = 0;  ///< At the neutral axis.
    double outer = 0; ///< Where a web meets a flange; 0 if there is none.
};

ShapeShear shearOf(const Shape& shape);

/// The area that gives the shear stiffness: of the webs, or a share of a solid or a tube.
double shearAreaOf(const Shape& shape);

/// How far the shear centre lies to the side of the web. Only a channel's does.
double shearCentreOffset(const Shape& shape);

} // namespace batten
