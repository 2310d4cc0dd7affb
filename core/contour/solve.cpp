#include "core/contour/extent.h"
#include "core/contour/fairing/fairing.h"
#include "core/contour/measures.h"
#include "core/contour/parameters.h"
#include "core/contour/spline.h"

namespace batten::contour {
namespace {

/// A point near a contour that lies far from the origin, and else zero. Each coordinate is within a
/// factor of two of every point's, so subtracting it and adding it back are exact.
Vec3 localOrigin(const Extent& extent) {
    Vec3 origin;
    for (int axis = 0; axis < 3; ++axis) {
        const double low = extent.low[axis];
        origin[axis] = std::abs(low) > 4 * (extent.high[axis] - low) ? low : 0;
    }
    return origin;
}

void throughPoints(const Contour& contour, Vec3 origin, Result& result, const Progress& progress) {
    const Spline spline =
        interpolate(contour, parameterSteps(contour, result.warnings, stage(progress, 0, 0.7)));
    advance(progress, 0.8);
    result.parameters = parametersFrom(spline.steps);
    result.derivatives.resize(contour.points.size());
    result.pieces.reserve(spline.steps.size());
    result.knots.reserve(spline.steps.size() + 1);
    std::size_t firstPiece = 0;
    for (const Run& run : spline.runs) {
        forEachSpan(contour, spline.steps, run, [&](Span span) {
            const Rotations rotations = rotationsOf(span);
            result.energy += energyOf(span, rotations);
            result.derivatives[span.index] = span.slope() - rotations.start;
            if (!contour.closed) {
                result.derivatives[span.index + 1] = span.slope() + rotations.end;
            }
            if (span.index == 0) {
                firstPiece = result.pieces.size();
            }
            span.from -= origin;
            span.to -= origin;
            const double stray =
                appendPieces(span, result.parameters[span.index], result.pieces, result.knots);
            result.pieceTolerance = std::max(result.pieceTolerance, stray);
            if (result.pieces.size() > maxPieces) {
                throw Error(
                    "the stiffness at points varies over too many spans; set it by span, or "
                    "give a tolerance");
            }
        });
    }
    // A closed contour's first run starts at its first corner.
    std::rotate(result.pieces.begin(), result.pieces.begin() + firstPiece, result.pieces.end());
    std::rotate(result.knots.begin(), result.knots.begin() + firstPiece, result.knots.end());
    result.knots.push_back(result.parameters.back());
    result.parameters.resize(contour.points.size());
}

} // namespace

Result solve(const Contour& contour, const Progress& progress) {
    validate(contour);
    const Extent extent = extentOf(contour);
    if (extent.diagonal() == 0) {
        throw Error("every point repeats the first, so there is no curve",
                    placeOf(contour.points.front()));
    }
    const Vec3 origin = localOrigin(extent);
    Result result;
    const bool faired = contour.tolerance > 0;
    if (!faired || !fair(contour, extent, origin, result, stage(progress, 0, 0.95))) {
        Contour exact = contour;
        exact.tolerance = 0;
        throughPoints(exact, origin, result, stage(progress, 0, 0.5));
    }
    if (!std::isfinite(result.energy)) {
        throw Error("the curve overflows: its spacing or stiffness varies too widely");
    }
    measure(result, contour.closed, stage(progress, faired ? 0.95 : 0.5, 1));
    if (origin != Vec3{}) {
        for (Bezier& piece : result.pieces) {
            for (Vec3& point : piece.points) {
                point += origin;
            }
        }
    }
    return result;
}

Location locate(const Result& result, double t) {
    const auto& knots = result.knots;
    const std::size_t piece =
        std::upper_bound(knots.begin() + 1, knots.end() - 1, t) - knots.begin() - 1;
    const double step = knots[piece + 1] - knots[piece];
    return {piece, step > 0 ? std::clamp((t - knots[piece]) / step, 0.0, 1.0) : 0};
}

Vec3 endDerivative(const Result& result, bool atStart) {
    if (!result.derivatives.empty() && result.parameters.back() == result.knots.back()) {
        return atStart ? result.derivatives.front() : result.derivatives.back();
    }
    const std::size_t piece = atStart ? 0 : result.pieces.size() - 1;
    return derivativeAt(result.pieces[piece], atStart ? 0 : 1) /
           (result.knots[piece + 1] - result.knots[piece]);
}

double parameterAt(const Result& result, Location where) {
    return std::lerp(result.knots[where.piece], result.knots[where.piece + 1], where.s);
}

} // namespace batten::contour
