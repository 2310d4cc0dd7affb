#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/contour/contour.h"
#include "core/geometry/bezier.h"

namespace batten::contour {

/// Pieces stay this close to a curve that is not cubic, as a fraction of each span's size.
inline constexpr double pieceAccuracy = 1e-7;

inline constexpr std::size_t maxPieces = 10'000'000;

/// Stretches whose radius exceeds this many lengths of the curve count as straight.
inline constexpr double straightRadius = 200;

/// A place on the curve.
struct Location {
    std::size_t piece = 0;
    double s = 0;
};

/// A solved contour, in the contour's unit.
struct Result {
    std::vector<Bezier> pieces; ///< End to end; a closed curve returns to its start.
    std::vector<double> knots;  ///< The parameter at the start of each piece, and at the end.
    double pieceTolerance = 0;  ///< How far the pieces may lie from the true curve; 0 if cubic.

    std::vector<double> parameters; ///< One a point: where the curve passes it.
    std::vector<Vec3> derivatives;  ///< One a point, leaving it; empty if faired.
    std::vector<double> deviations; ///< Each point's distance from the curve; empty unless faired.
    double maxDeviation = 0;

    double length = 0;
    double energy = 0; ///< ∫e|r″|²dt.
    std::vector<Location> inflections;
    double maxCurvature = 0; ///< One over the smallest radius, corners aside.
    Location sharpest;       ///< Where that is.

    Warnings warnings;
};

/// The curve through the points or, with a tolerance, the fairest one near them. Throws Error.
Result solve(const Contour& contour, const Progress& progress = {});

/// The place at which the curve's parameter is `t`.
Location locate(const Result& result, double t);

double parameterAt(const Result& result, Location where);

/// r′ at the start or the end of the curve.
Vec3 endDerivative(const Result& result, bool atStart);

inline Vec3 pointAt(const Result& result, Location where) {
    return pointAt(result.pieces[where.piece], where.s);
}

} // namespace batten::contour
