#include "ui/import/preview.h"

#include "core/contour/result.h"
#include "core/io/import/points.h"

namespace batten::ui {
namespace {

/// Past this many points in all, chords are as good a picture as the spline.
constexpr std::size_t mostSplinedPoints = 20'000;
constexpr std::size_t mostMarkedPoints = 600;
constexpr std::size_t mostDrawnPoints = 50'000;

/// The curve as the editor will draw it, or its chords if it cannot be solved.
std::vector<Vec3> splineLine(const io::ImportedCurve& curve, double size) {
    try {
        return flatten(contour::solve(io::contourOf(curve, {})).pieces, 1e-4 * size);
    } catch (const Error&) {
        return curve.points;
    }
}

/// Of each run of `stride` points, the first and the one that strays most, so that spikes show.
std::vector<Vec3> thinned(const std::vector<Vec3>& line, std::size_t stride) {
    std::vector<Vec3> kept;
    for (std::size_t first = 0; first + 1 < line.size(); first += stride) {
        const std::size_t last = std::min(first + stride, line.size() - 1);
        kept.push_back(line[first]);
        if (last > first + 1) {
            const auto detour = [&](Vec3 p) {
                return norm(p - line[first]) + norm(p - line[last]);
            };
            kept.push_back(*std::ranges::max_element(&line[first + 1], &line[last], {}, detour));
        }
    }
    kept.push_back(line.back());
    return kept;
}

} // namespace

ImportPreview makePreview(const io::ImportSource& source, const io::ImportOptions& options,
                          const Progress& progress) {
    ImportPreview preview{io::previewImport(source, options, progress)};
    io::ImportResult& result = preview.result;
    const bool outlines = options.purpose == io::ImportPurpose::Outlines;
    if (outlines && result.error.empty()) {
        try {
            result.notices = io::outlinesOf(result).notices;
        } catch (const Error& error) {
            result.error = error.what();
        }
    }
    io::importing::Extent extent;
    std::size_t count = 0;
    for (const io::ImportedCurve& curve : result.curves) {
        count += curve.points.size();
        std::ranges::for_each(curve.points, [&extent](Vec3 point) { extent.add(point); });
    }
    const Vec3 spread = extent.high - extent.low;
    if (spread.z > std::min(spread.x, spread.y)) {
        preview.axes = {spread.x >= spread.y ? 0 : 1, 2};
    }
    const auto seen = [&preview](const std::vector<Vec3>& points) {
        std::vector<Vec2> flat;
        flat.reserve(points.size());
        for (const Vec3 point : points) {
            flat.push_back({point[preview.axes[0]], point[preview.axes[1]]});
        }
        return flat;
    };
    for (const io::ImportedCurve& curve : result.curves) {
        advance(progress, 1.0);
        const bool splined = !outlines && count <= mostSplinedPoints;
        preview.sketches.push_back(
            {seen(splined ? splineLine(curve, extent.size())
                          : thinned(curve.points, 1 + 2 * count / mostDrawnPoints)),
             count <= mostMarkedPoints ? seen(curve.points) : std::vector<Vec2>(), curve.closed});
    }
    return preview;
}

} // namespace batten::ui
