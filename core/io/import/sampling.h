#pragma once

#include "core/io/import/import.h"
#include "core/io/import/path.h"

// From the exact paths of a drawing to the points that Batten works with.
namespace batten::io::importing {

/// Few points whose spline stays within drawingTolerance of the path. It breaks at corners and at
/// the ends of lines; with `smooth`, not at slight bends between lines.
ImportedCurve splinePoints(const Path& path, bool smooth, Warnings& notices);

/// The vertices of a polygon that follows the path and encloses the same area.
ImportedCurve polygonPoints(const Path& path);

} // namespace batten::io::importing
