#include "core/io/import/points.h"

#include "core/base/text.h"
#include "core/io/import/notices.h"
#include "core/io/import/ordering.h"

namespace batten::io::importing {
namespace {

/// Judging an order takes milliseconds, so a file of thousands of curves is judged by its first.
constexpr std::size_t curvesJudged = 100;

std::string describe(Vec3 point, int dimensions) {
    return text('(', point.x, ", ", point.y, dimensions == 3 ? text(", ", point.z) : "", ')');
}

void mergeRepeats(ImportedCurve& curve, const std::string& prefix, Warnings& notices) {
    std::vector<Vec3>& points = curve.points;
    const double reach = samePoint * extentOf(points).size();
    const auto same = [reach](Vec3 a, Vec3 b) { return dot(a - b, a - b) <= reach * reach; };
    const auto first = std::adjacent_find(points.begin(), points.end(), same);
    if (first != points.end()) {
        const std::string where = describe(*first, curve.dimensions);
        const std::size_t before = points.size();
        points.erase(std::unique(first, points.end(), same), points.end());
        const std::size_t merged = before - points.size();
        notify(notices,
               prefix + (merged == 1 ? "a repeated point was merged, at " + where
                                     : text(merged, " repeated points were merged, from ", where)));
    }
    if (points.size() > 3 && same(points.front(), points.back())) {
        points.pop_back();
        curve.closed = true;
    }
}

/// Whether a closed curve starts as an airfoil does: furthest along X, where it doubles back.
bool startsAtTrailingEdge(const ImportedCurve& curve) {
    constexpr std::size_t fewestPoints = 16;
    constexpr double widestWedge = 0.7; // Radians.
    const std::vector<Vec3>& points = curve.points;
    if (!curve.closed || points.size() < fewestPoints) {
        return false;
    }
    const Vec3 upper = points[1] - points.front();
    const Vec3 lower = points.back() - points.front();
    return dot(upper, lower) > std::cos(widestWedge) * norm(upper) * norm(lower) &&
           points.front().x == extentOf(points).high.x;
}

/// An axis along which the curves do not spread: all of them together, or else each alone.
std::optional<int> constantAxis(const std::vector<ImportedCurve>& curves, bool together) {
    std::array<bool, 3> constant{true, true, true};
    Extent extent;
    for (const ImportedCurve& curve : curves) {
        if (curve.dimensions == 3) {
            const Extent own = extentOf(curve.points);
            extent = together ? extent : own;
            extent.add(own.low);
            extent.add(own.high);
            for (int axis = 0; axis < 3; ++axis) {
                constant[axis] =
                    constant[axis] && extent.high[axis] - extent.low[axis] <= 1e-9 * extent.size();
            }
        }
    }
    for (int axis = 2; axis >= 0; --axis) {
        if (constant[axis]) {
            return axis;
        }
    }
    return std::nullopt;
}

Vec3 without(int axis, Vec3 point) {
    return {axis == 0 ? point.y : point.x, axis == 2 ? point.y : point.z, 0};
}

} // namespace

Extent extentOf(std::span<const Vec3> points) {
    Extent extent;
    for (const Vec3 point : points) {
        extent.add(point);
    }
    return extent;
}

void tidyPoints(std::vector<ImportedCurve>& curves, ImportResult& result,
                const Progress& progress) {
    const bool outlines = result.used.purpose == ImportPurpose::Outlines;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        advance(progress, static_cast<double>(i) / static_cast<double>(curves.size()));
        ImportedCurve& curve = curves[i];
        const std::string prefix = curves.size() == 1   ? ""
                                   : curve.name.empty() ? text("curve ", i + 1, ": ")
                                                        : "curve " + cited(curve.name) + ": ";
        mergeRepeats(curve, prefix, result.notices);
        curve.closed = curve.closed || (outlines && curve.points.size() > 2);
        if (curve.points.size() == 1) {
            notify(result.notices, "the lone point " + describe(curve.points[0], curve.dimensions) +
                                       " makes no curve and was left out");
        } else if (result.used.reorder) {
            if (reorder(curve.points, curve.closed)) {
                notify(result.notices, prefix + "the points were put in order along the curve");
                mergeRepeats(curve, prefix, result.notices);
            }
        } else if (i < curvesJudged && looksScrambled(curve.points, curve.closed)) {
            curve.scrambled = true;
            notify(result.notices, prefix + "the points seem to be out of order; if so, put them "
                                            "in order along the curve (--reorder)");
        } else if (!outlines && startsAtTrailingEdge(curve)) {
            curve.corners = {0};
            notify(result.notices, prefix + "the sharp trailing edge was made a corner");
        }
    }
    std::erase_if(curves, [](const ImportedCurve& curve) { return curve.points.size() < 2; });
}

void dropConstantAxis(ImportResult& result) {
    const bool outlines = result.used.purpose == ImportPurpose::Outlines;
    const auto axis = constantAxis(result.curves, !outlines);
    for (ImportedCurve& curve : result.curves) {
        if (!axis || curve.dimensions == 2) {
            continue;
        }
        const double value = curve.points.front()[*axis];
        if (result.format != ImportFormat::Drawing || *axis != 2 || std::abs(value) > 1e-9) {
            notify(result.notices, text("XYZ"[*axis], " is ", value,
                                        " throughout and was dropped, which leaves a plane curve"));
        }
        for (Vec3& point : curve.points) {
            point = without(*axis, point);
        }
        curve.start.value = without(*axis, curve.start.value);
        curve.end.value = without(*axis, curve.end.value);
        curve.dimensions = 2;
    }
}

} // namespace batten::io::importing
