#pragma once

#include "core/project/section_study.h"

// The drawing of a section study: its polygons, and edits that take more than an assignment.
namespace batten {

/// With its fillets, its thickness and its contours. Throws Error.
Polygon polygonOf(const SectionRegion& region, LengthUnit unit, const Project& project);

/// A named shape as vertices with radii. Throws Error if its sizes do not fit.
SectionRegion regionOf(const SectionShape& shape);

/// A shape of ordinary proportions, to start from.
Shape typicalShape(ShapeKind kind, double height);

/// Whether a shape's sizes are valid.
bool fits(const Shape& shape);

/// Rings as regions and their holes. Throws Error past the limits.
std::vector<SectionRegion> nestedRegions(std::vector<Ring> rings);

/// Replaces a named shape by a region that can be edited vertex by vertex. Throws Error.
void convertToRegions(SectionStudy& study);

/// Multiplies every length by `factor`.
void scaleDrawing(SectionStudy& study, double factor);

/// Rounds the drawn vertices that make the given sharp corners, to `radius` or as much of it as
/// fits. Returns false if there is no such vertex, as at a corner between regions or on a contour.
bool filletCorners(SectionStudy& study, std::span<const section::SharpCorner> corners,
                   double radius);

} // namespace batten
