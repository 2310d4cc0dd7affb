#include "core/contour/span.h"

#include "core/contour/result.h"
#include "core/numerics/power_law.h"

namespace batten::contour {
namespace {

Bezier cubicOf(const Span& span) {
    const Rotations rotations = rotationsOf(span);
    const Vec3 chord = span.to - span.from;
    return hermite(span.from, chord - span.step * rotations.start, span.to,
                   chord + span.step * rotations.end);
}

/// The span from its start to `s`. `whole` are the span's rotations.
Span firstPart(const Span& span, const Rotations& whole, double s) {
    Span part = span;
    part.step = s * span.step;
    part.endStiffness = std::lerp(span.startStiffness, span.endStiffness, s);
    part.endMoment = (1 - s) * span.startMoment + s * span.endMoment;
    part.to =
        span.from + s * (span.to - span.from) + part.step * (rotationsOf(part).start - whole.start);
    return part;
}

/// Three cubics with continuous r″ that share a span's r, r′ and r″ at both of its ends.
std::array<Bezier, 3> smoothCubicsOf(const Span& span, const Rotations& rotations) {
    // r″ is linear on each third. Its two inner values follow from the span's rotations.
    const Vec3 first = span.startMoment / span.startStiffness;
    const Vec3 last = span.endMoment / span.endStiffness;
    const Vec3 a = 54 / span.step * rotations.start - 8 * first - last;
    const Vec3 b = 54 / span.step * rotations.end - first - 8 * last;
    const std::array bends{first, (2 * a - b) / 18, (2 * b - a) / 18, last};

    const double step = span.step / 3;
    Vec3 derivative = span.slope() - rotations.start;
    Vec3 from = span.from;
    std::array<Bezier, 3> cubics;
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 to = i == 2
                            ? span.to
                            : from + step * (derivative + step / 6 * (2 * bends[i] + bends[i + 1]));
        const Vec3 next = derivative + step / 2 * (bends[i] + bends[i + 1]);
        cubics[i] = hermite(from, step * derivative, to, step * next);
        from = to;
        derivative = next;
    }
    return cubics;
}

/// Halves a tapered span until three cubics follow each part.
struct Subdivision {
    double tolerance;
    std::vector<Bezier>& pieces;
    std::vector<double>& knots;

    void append(const Span& span, double startParameter, int depth) const {
        // Only a stiffness that all but vanishes at one end leads this deep.
        constexpr int maxDepth = 20;
        if (depth == maxDepth) {
            pieces.push_back(cubicOf(span));
            knots.push_back(startParameter);
            return;
        }
        const Rotations rotations = rotationsOf(span);
        const auto cubics = smoothCubicsOf(span, rotations);
        const auto strays = [&](std::size_t third) {
            const Vec3 exact =
                firstPart(span, rotations, (static_cast<double>(third) + 0.5) / 3).to;
            return norm(pointAt(cubics[third], 0.5) - exact) > tolerance / 2;
        };
        if (!strays(0) && !strays(1) && !strays(2)) {
            pieces.insert(pieces.end(), cubics.begin(), cubics.end());
            for (const double share : {0.0, 1.0 / 3, 2.0 / 3}) {
                knots.push_back(startParameter + share * span.step);
            }
            return;
        }
        const Span left = firstPart(span, rotations, 0.5);
        append(left, startParameter, depth + 1);
        append({span.index, left.to, span.to, left.step, left.endStiffness, span.endStiffness,
                left.endMoment, span.endMoment},
               startParameter + left.step, depth + 1);
    }
};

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
    if (span.startStiffness == span.endStiffness) {
        pieces.push_back(cubicOf(span));
        knots.push_back(startParameter);
        return 0;
    }
    const Rotations rotations = rotationsOf(span);
    const double size =
        norm(span.to - span.from) + span.step * (norm(rotations.start) + norm(rotations.end)) / 8;
    const double rounding = 1e-14 * norm(span.from);
    const double tolerance = std::max(pieceAccuracy * size, rounding);
    Subdivision{tolerance, pieces, knots}.append(span, startParameter, 0);
    return tolerance;
}

} // namespace batten::contour
