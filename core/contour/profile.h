#pragma once

#include "core/contour/result.h"

namespace batten::contour {

/// Curvature and deviation against distance along a solved curve.
struct Profile {
    std::vector<double> pieceStarts; ///< The distance to each piece, and to the end.

    std::vector<double> distances;  ///< Rising; a jump in curvature repeats its distance.
    std::vector<double> curvatures; ///< Positive to the left; in space, its magnitude.
    double meanCurvature = 0;       ///< Of the magnitude.

    std::vector<double> pointDistances; ///< Rising; empty unless the curve is faired.
    std::vector<double> deviations;     ///< In a plane, positive to the left of the curve.

    double distanceTo(const Result& result, Location where) const;
    Location locationAt(const Result& result, double distance) const;
};

Profile profileOf(const Contour& contour, const Result& result, const Progress& progress = {});

} // namespace batten::contour
