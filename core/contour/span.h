#pragma once

#include "core/geometry/bezier.h"

namespace batten::contour {

/// With s from 0 to 1 along a span of step h: h∫(1−s)²/e ds, h∫s(1−s)/e ds and h∫s²/e ds.
struct Flexibility {
    double start = 0;
    double mixed = 0;
    double end = 0;
};

Flexibility taperedFlexibility(double step, double startStiffness, double endStiffness);

/// The batten between two points. It carries no load, so the moment e·r″ is linear along it.
struct Span {
    std::size_t index = 0;
    Vec3 from;
    Vec3 to;
    double step = 0; ///< Of the parameter.
    double startStiffness = 1;
    double endStiffness = 1;
    Vec3 startMoment;
    Vec3 endMoment;

    Vec3 slope() const { return (to - from) * (1 / step); }

    Flexibility flexibility() const {
        if (startStiffness != endStiffness) {
            return taperedFlexibility(step, startStiffness, endStiffness);
        }
        const double mixed = step / (6 * startStiffness);
        return {2 * mixed, mixed, 2 * mixed};
    }
};

/// What its moments do to a span: r′ is slope − start at one end and slope + end at the other.
struct Rotations {
    Vec3 start;
    Vec3 end;
};

inline Rotations rotationsOf(const Span& span) {
    const Flexibility f = span.flexibility();
    return {f.start * span.startMoment + f.mixed * span.endMoment,
            f.mixed * span.startMoment + f.end * span.endMoment};
}

/// ∫e|r″|²dt.
inline double energyOf(const Span& span, const Rotations& rotations) {
    return dot(span.startMoment, rotations.start) + dot(span.endMoment, rotations.end);
}

/// Appends the span as cubics, and the parameter at which each starts. Returns how far they may lie
/// from it: 0 if its stiffness is constant, and else at most pieceAccuracy of its size.
double appendPieces(const Span& span, double startParameter, std::vector<Bezier>& pieces,
                    std::vector<double>& knots);

} // namespace batten::contour
