#include "core/contour/span.h"

#include "core/contour/result.h"
#include "core/numerics/power_law.h"

namespace batten::contour {
namespace {

/// Position and derivative at both ends of a span, or of part of one.
struct Stretch {
    Span span;
    Vec3 startDerivative;
    Vec3 endDerivative;
    double startParameter = 0;

    Bezier cubic() const {
        return hermite(span.from, span.step * startDerivative, span.to, span.step * endDerivative);
    }
};

std::array<Stretch, 2> halvesOf(const Stretch& whole) {
    Stretch left = whole;
    Stretch right = whole;
    const Span& span = whole.span;
    left.span.step = right.span.step = span.step / 2;
    left.span.endStiffness = right.span.startStiffness =
        (span.startStiffness + span.endStiffness) / 2;
    left.span.endMoment = right.span.startMoment = (span.startMoment + span.endMoment) / 2;

    const Rotations rotations = rotationsOf(left.span);
    const Vec3 slope = whole.startDerivative + rotations.start;
    left.span.to = right.span.from = span.from + left.span.step * slope;
    left.endDerivative = right.startDerivative = slope + rotations.end;
    right.startParameter += left.span.step;
    return {left, right};
}

/// How far a stretch's cubic strays from it, judged by position and derivative at the middle.
double strayOf(const Stretch& whole, const Stretch& left) {
    const Rotations rotations = rotationsOf(whole.span);
    const Rotations half = rotationsOf(left.span);
    const Vec3 turn = rotations.start + rotations.end;
    const Vec3 offset = (half.start - rotations.start) / 2 + turn / 8;
    const Vec3 tilt =
        half.start + half.end - rotations.start + (rotations.end - rotations.start) / 4;
    return whole.span.step * (norm(offset) + norm(tilt) / 4);
}

void appendWithin(const Stretch& stretch, double tolerance, int depth, std::vector<Bezier>& pieces,
                  std::vector<double>& knots) {
    const auto halves = halvesOf(stretch);
    if (depth == 0 || !(strayOf(stretch, halves[0]) > tolerance)) {
        pieces.push_back(stretch.cubic());
        knots.push_back(stretch.startParameter);
        return;
    }
    for (const Stretch& half : halves) {
        appendWithin(half, tolerance, depth - 1, pieces, knots);
    }
}

} // namespace

Flexibility taperedFlexibility(double step, double startStiffness, double endStiffness) {
    if (startStiffness > endStiffness) {
        const Flexibility reversed = taperedFlexibility(step, endStiffness, startStiffness);
        return {reversed.end, reversed.mixed, reversed.start};
    }
    // Seen from the softer end, the combinations of ∫sᵏ/e ds hardly cancel.
    const auto moments = inverseMoments({1, endStiffness / startStiffness});
    const double scale = step / startStiffness;
    return {scale * (moments[0] - 2 * moments[1] + moments[2]), scale * (moments[1] - moments[2]),
            scale * moments[2]};
}

double appendPieces(const Span& span, double startParameter, std::vector<Bezier>& pieces,
                    std::vector<double>& knots) {
    constexpr int maxDepth = 24;
    const Rotations rotations = rotationsOf(span);
    const Vec3 slope = span.slope();
    const Stretch whole{span, slope - rotations.start, slope + rotations.end, startParameter};
    if (span.startStiffness == span.endStiffness) {
        pieces.push_back(whole.cubic());
        knots.push_back(startParameter);
        return 0;
    }
    const double tolerance = pieceAccuracy * span.step *
                             (norm(slope) + (norm(rotations.start) + norm(rotations.end)) / 8);
    appendWithin(whole, tolerance, maxDepth, pieces, knots);
    return tolerance;
}

} // namespace batten::contour
