#include "core/io/export/bspline.h"

#include <algorithm>

namespace batten::io::exporting {
namespace {

double polygonLength(const Bezier& piece) {
    const auto& [a, b, c, d] = piece.points;
    return norm(b - a) + norm(c - b) + norm(d - c);
}

struct Joint {
    int multiplicity = 3;
    double ratio = 0; ///< Of the knot interval after it to the one before.
    Vec3 control;     ///< With multiplicity 1, the one control in place of three.
};

Joint jointOf(const Bezier& before, const Bezier& after) {
    const auto& [a, b, c, joint] = before.points;
    const auto& [start, d, e, f] = after.points;
    const double ratio = norm(d - joint) / norm(joint - c);
    // What rounding leaves of continuity, which the ratio magnifies.
    const double noise = 1e-13 * (norm(joint) + polygonLength(before) + polygonLength(after));
    if (!(ratio > 1e-4 && ratio < 1e4) || norm((ratio * c + d) / (1 + ratio) - joint) > noise) {
        return {};
    }
    const Vec3 fromBefore = c + ratio * (c - b);
    const Vec3 fromAfter = d + (d - e) / ratio;
    const bool smooth = norm(fromBefore - fromAfter) <= noise * std::max(ratio, 1 / ratio);
    return {smooth ? 1 : 2, ratio, ratio < 1 ? fromBefore : fromAfter};
}

} // namespace

BSpline joinedSpline(std::span<const Bezier> pieces) {
    double total = 0;
    for (const Bezier& piece : pieces) {
        total += polygonLength(piece);
    }
    // Intervals stay near the pieces' lengths, and far above what a reader takes for a double knot.
    const double least = total > 0 ? std::max(1e-9 * total, 1e-8) : 1;
    BSpline spline{{0, 0, 0, 0}, {pieces.front().points[0], pieces.front().points[1]}};
    double interval = std::max(polygonLength(pieces.front()), least);
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        Joint joint = jointOf(pieces[i - 1], pieces[i]);
        const double knot = spline.knots.back() + interval;
        const double length = std::max(polygonLength(pieces[i]), least);
        interval *= joint.ratio;
        if (interval < least || interval < 1e-4 * length || interval > 1e4 * length) {
            joint.multiplicity = 3;
            interval = length;
        }
        spline.knots.insert(spline.knots.end(), joint.multiplicity, knot);
        // A control is the blossom at three knots in a row: one for each that is centred here.
        if (joint.multiplicity == 1) {
            spline.controls.push_back(joint.control);
            continue;
        }
        spline.controls.push_back(pieces[i - 1].points[2]);
        if (joint.multiplicity == 3) {
            spline.controls.push_back(pieces[i].points[0]);
        }
        spline.controls.push_back(pieces[i].points[1]);
    }
    const double last = spline.knots.back() + interval;
    spline.knots.insert(spline.knots.end(), 4, last);
    spline.controls.push_back(pieces.back().points[2]);
    spline.controls.push_back(pieces.back().points[3]);
    return spline;
}

} // namespace batten::io::exporting
