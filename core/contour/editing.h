#pragma once

#include "core/contour/result.h"

#include <functional>

// Changes to a contour that keep its stiffnesses, marks and end conditions in step with its points.
namespace batten::contour {

/// No span leaves an open contour's last point, and a file keeps no stiffness for it.
void clearUnusedStiffness(Contour& contour);

/// Puts a point before the one at `index`, or at the end. It takes the stiffness of that place.
void insertPoint(Contour& contour, std::size_t index, Vec3 position);

/// The indices rise.
void removePoints(Contour& contour, std::span<const std::size_t> indices);

/// Sets the stiffness at each of the rising indices: of the point, or of the span that leaves it.
void setStiffness(Contour& contour, std::span<const std::size_t> indices, double stiffness);

/// Moves the stiffness from spans to points or back, as geometric means.
void setStiffnessAt(Contour& contour, StiffnessAt where);

/// Rescales the end values, which are derivatives in the parameter, to keep their effect.
void setParameterization(Contour& contour, Parameterization kind);

void setClosed(Contour& contour, bool closed);

/// Going from three to two drops z.
void setDimensions(Contour& contour, int dimensions);

/// The same curve, run from its other end. A closed contour keeps its first point.
void reverse(Contour& contour);

/// Applies `turn`, a rotation or a reflection, then scales, then shifts. The tolerance and the end
/// values follow, so that the curve stays similar.
void transform(Contour& contour, const std::function<Vec3(Vec3)>& turn, double scale, Vec3 shift);

/// Reflects in the plane on which the coordinate `axis` is `at`.
void mirror(Contour& contour, int axis, double at);

/// Continues an open contour with its reflection in the plane through its last point. It closes if
/// its first point lies in that plane too. Throws Error.
void appendMirrorImage(Contour& contour, int axis);

/// The span that holds a place on the solved curve.
std::size_t spanAt(const Contour& contour, const Result& result, Location where);

/// The spline over a few spans to each side of a point, from that neighbourhood alone. A point's
/// pull fades fourfold a span, so this shows an edit long before a large contour is solved.
std::vector<Bezier> previewAround(const Contour& contour, std::size_t index, std::size_t reach);

} // namespace batten::contour
