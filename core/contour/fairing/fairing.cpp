#include "core/contour/fairing/fairing.h"

#include "core/base/text.h"
#include "core/contour/fairing/bending.h"
#include "core/contour/fairing/methods.h"

#include <limits>

namespace batten::contour {
namespace {

/// A scan that few pieces cannot follow is faired point by point, up to this size.
constexpr std::size_t maxPointByPoint = 20'000;

/// As a fraction of the shape's size; a finer tolerance is lost in rounding.
constexpr double finestTolerance = 1e-9;

/// How far the points reach from the line through two that lie far apart.
double widthOf(const Contour& contour) {
    const auto farthest = [&contour](const auto& measure) {
        const auto less = [&](const Point& a, const Point& b) {
            return measure(a.position) < measure(b.position);
        };
        return std::max_element(contour.points.begin(), contour.points.end(), less)->position;
    };
    const auto farthestFrom = [&](Vec3 from) {
        return farthest([from](Vec3 p) { return dot(p - from, p - from); });
    };
    const Vec3 start = farthestFrom(contour.points.front().position);
    const Vec3 chord = farthestFrom(start) - start;
    const auto across = [&](Vec3 p) { return norm(cross(p - start, chord)); };
    return across(farthest(across)) / norm(chord);
}

double usableTolerance(const Contour& contour, const Extent& extent, Warnings& warnings) {
    double tolerance = std::min(contour.tolerance, extent.diagonal());
    const double fine = 1e-3 * extent.diagonal();
    if (contour.closed && tolerance > fine) {
        const double most = std::max(widthOf(contour) / 4, fine);
        if (tolerance > most) {
            tolerance = most;
            warnings.push_back(
                text("within this tolerance the closed contour could collapse, so it "
                     "is faired to ",
                     rounded(most, 3), ' ', nameOf(lengthUnitNames, contour.unit)));
        }
    }
    const double rounding =
        std::numeric_limits<double>::epsilon() * (norm(extent.low) + norm(extent.high));
    return tolerance * (1 - 1e-5) - 8 * rounding;
}

/// Whether so many points zigzag beyond the tolerance that few pieces cannot follow them.
bool isScattered(const Contour& contour, double tolerance) {
    constexpr std::size_t samples = 200;
    std::size_t zigzags = 0;
    for (std::size_t i = 0; i < samples; ++i) {
        auto point = contour.points.from(i * (contour.points.size() - 5) / samples);
        Vec3 fourthDifference;
        for (const double weight : {1, -4, 6, -4, 1}) {
            fourthDifference += weight * (point++)->position;
        }
        zigzags += norm(fourthDifference) > 16 * tolerance;
    }
    return zigzags > samples / 2;
}

/// Moves a knot's junction, with its tangents, by the rounding error that parts it from its pin.
void meetPins(const FairingTask& task, BSpline& curve) {
    const std::size_t count = curve.pieces.size();
    for (const Condition& pin : task.conditions) {
        if (pin.order != 0) {
            continue;
        }
        const Location where = curve.basis.locate(pin.t);
        const Vec3 error = pin.value - curve.at(where);
        const std::size_t knot = where.piece + (where.s > 0.5 ? 1 : 0);
        if (knot < count || task.contour.closed) {
            curve.pieces[knot % count].points[0] = pin.value;
            curve.pieces[knot % count].points[1] += error;
        }
        if (knot > 0 || task.contour.closed) {
            curve.pieces[(knot + count - 1) % count].points[2] += error;
            curve.pieces[(knot + count - 1) % count].points[3] = pin.value;
        }
    }
}

/// Returns false, leaving the result alone, if rounding has put a point out of tolerance.
bool fill(const FairingTask& task, FairCurve& found, Result& result) {
    BSpline& curve = found.curve;
    meetPins(task, curve);
    Result filled{.warnings = result.warnings};
    filled.parameters.reserve(task.parameters.size());
    filled.deviations.reserve(task.parameters.size());
    Location where;
    std::size_t index = 0;
    for (const Point& point : task.contour.points) {
        const Site site = task.siteOf(index++, point);
        where = curve.basis.locate(site.t, where.piece);
        const Foot foot = point.pinned ? Foot{where, 0} : curve.footOf(site.position, where);
        if (!(foot.distance <= task.contour.tolerance)) {
            return false;
        }
        filled.parameters.push_back(curve.basis.parameterAt(foot.where));
        filled.deviations.push_back(foot.distance);
        filled.maxDeviation = std::max(filled.maxDeviation, foot.distance);
    }
    filled.energy = bendingEnergy(curve, bendingTerms(task, curve.basis, found.sites));
    for (const Knot& knot : curve.basis.knots()) {
        filled.knots.push_back(knot.t);
    }
    filled.pieces = std::move(curve.pieces);
    result = std::move(filled);
    return true;
}

} // namespace

bool fair(const Contour& contour, const Extent& extent, Vec3 origin, Result& result,
          const Progress& progress) {
    const std::size_t count = contour.points.size();
    FairingTask task{contour, origin, extent.diagonal(),
                     usableTolerance(contour, extent, result.warnings)};
    if (task.tolerance > finestTolerance * task.size) {
        std::optional<FairCurve> found;
        if (count > maxOutlinePoints &&
            (count <= maxPointByPoint || !isScattered(contour, task.tolerance))) {
            found = fairScan(task, result.warnings, progress);
        }
        if (!found && count <= maxPointByPoint) {
            found = fairOutline(task, result.warnings, progress);
        }
        if (found && fill(task, *found, result)) {
            return true;
        }
    }
    result.warnings.emplace_back("the tolerance is too small for the scatter of the points, so the "
                                 "curve passes through every one");
    return false;
}

} // namespace batten::contour
