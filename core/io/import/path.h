#pragma once

#include "core/geometry/bezier.h"

#include <optional>

// The one form that every entity of a drawing takes: rational Bézier segments, end to end.
namespace batten::io::importing {

struct Control {
    Vec3 position;
    double weight = 1;
    bool joint = true; ///< Starts or ends a segment. Joints lie on the curve and have weight 1.
};

/// The controls from one joint to the next.
using Segment = std::span<const Control>;

Vec3 pointOn(Segment segment, double s);

/// Unit tangents, in the direction of travel.
Vec3 startTangent(Segment segment);
Vec3 endTangent(Segment segment);

struct Path {
    std::vector<Control> controls; ///< One alone is a point. A closed path repeats its first.
    std::string_view layer;
    bool closed = false;

    Vec3 front() const { return controls.front().position; }
    Vec3 back() const { return controls.back().position; }
    std::vector<Segment> segments() const;

    /// Starts the path if it is empty. A line of no length is passed over.
    void lineTo(Vec3 point);
    /// An arc parallel to the XY plane; `bulge` is the tangent of a quarter of its angle.
    void bulgeTo(Vec3 point, double bulge);
    /// Along centre + u·cos t + v·sin t, from the present point, which is at t = `from`.
    void addArc(Vec3 centre, Vec3 u, Vec3 v, double from, double sweep);
    /// With any positive weights. One that is straight becomes a line.
    void addSegment(std::vector<Control> segment);
    /// Moves the last point onto the first.
    void close();
};

/// A NURBS curve. There are degree + 1 more knots than controls, and they never fall.
Path splinePath(int degree, std::span<const double> knots, std::span<const Control> controls);

/// The cubic spline that CAD programs draw through fit points: parameterized by chord length, and
/// free of curvature at an end that has no tangent.
Path fittedPath(std::vector<Vec3> points, bool closed, std::optional<Vec3> startDirection,
                std::optional<Vec3> endDirection);

} // namespace batten::io::importing
