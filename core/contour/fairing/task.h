#pragma once

#include "core/contour/fairing/bspline.h"

namespace batten::contour {

/// The curve, or its derivative of that order in t, must equal `value`.
struct Condition {
    double t = 0;
    int order = 0;
    Vec3 value;
};

/// A point that a fit attends to.
struct Site {
    double t = 0;
    std::size_t point = 0;
    Vec3 position;
    double stiffness = 1;
    bool anchored = false; ///< An end or a corner, which cannot slide along the curve.
};

/// A contour to be faired, with its parameter chosen.
struct FairingTask {
    const Contour& contour;
    Vec3 origin;                    ///< Subtracted from every position.
    double size;                    ///< Of the points' box.
    double tolerance;               ///< With room left for rounding.
    std::vector<double> parameters; ///< One a point; on a noisy scan they need not rise.
    double lastParameter = 0;       ///< At the end, or back at the start.
    std::vector<Knot> fixedKnots;
    std::vector<Condition> conditions;

    /// Takes one parameter a point and then the last, and derives the knots and conditions.
    void setParameters(std::vector<double> values);

    Site siteOf(std::size_t index, const Point& point) const {
        const bool end = !contour.closed && (index == 0 || index + 1 == parameters.size());
        return {parameters[index], index, point.position - origin, point.stiffness,
                point.corner || end};
    }

    /// Adds the sites of the given points, keeping all in order of t and each once.
    void addSites(std::vector<Site>& sites, std::span<const std::size_t> indices) const;
};

/// Where the curve passes a site, found from `start`.
inline Foot footOf(const BSpline& curve, const Site& site, Location start) {
    return site.anchored ? Foot{start, norm(curve.at(start) - site.position)}
                         : curve.footOf(site.position, start);
}

} // namespace batten::contour
