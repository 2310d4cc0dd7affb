#include "core/contour/fairing/scan_survey.h"

#include <limits>

namespace batten::contour {
namespace {

constexpr std::size_t stretchesInSpan = 6;

struct Record {
    double value = std::numeric_limits<double>::lowest();
    std::optional<std::size_t> point;

    void offer(double candidate, std::size_t index) {
        if (candidate > value) {
            *this = {candidate, index};
        }
    }
};

struct SurveyedStretch {
    std::array<Vec3, 2> normals;
    std::array<Record, 4> sides;
    Record miss;
};

std::vector<SurveyedStretch> stretchesOf(const BSpline& curve) {
    std::vector<SurveyedStretch> stretches;
    stretches.reserve(curve.pieces.size() * stretchesInSpan);
    for (const Bezier& piece : curve.pieces) {
        for (std::size_t i = 0; i < stretchesInSpan; ++i) {
            const Vec3 tangent =
                derivativeAt(piece, (static_cast<double>(i) + 0.5) / stretchesInSpan);
            const bool steep = std::abs(tangent.z) > 0.9 * norm(tangent);
            const Vec3 normal = cross(steep ? Vec3{1, 0, 0} : Vec3{0, 0, 1}, tangent);
            stretches.push_back({{normal, cross(tangent, normal)}});
        }
    }
    return stretches;
}

} // namespace

Survey survey(const FairingTask& task, const BSpline& curve) {
    std::vector<SurveyedStretch> stretches = stretchesOf(curve);
    const std::size_t normals = task.contour.dimensions - 1;
    Location where;
    std::size_t index = 0;
    for (const Point& point : task.contour.points) {
        const Site site = task.siteOf(index++, point);
        where = curve.basis.locate(site.t, where.piece);
        const auto part =
            std::min(static_cast<std::size_t>(where.s * stretchesInSpan), stretchesInSpan - 1);
        SurveyedStretch& stretch = stretches[where.piece * stretchesInSpan + part];
        const Vec3 offset = site.position - curve.at(where);
        for (std::size_t k = 0; k < normals; ++k) {
            const double across = dot(offset, stretch.normals[k]);
            stretch.sides[2 * k].offer(across, site.point);
            stretch.sides[2 * k + 1].offer(-across, site.point);
        }
        if (dot(offset, offset) >= task.tolerance * task.tolerance) {
            if (const double distance = footOf(curve, site, where).distance;
                distance >= task.tolerance) {
                stretch.miss.offer(distance, site.point);
            }
        }
    }
    Survey found;
    for (const SurveyedStretch& stretch : stretches) {
        for (const Record& side : stretch.sides) {
            if (side.point) {
                found.outermost.push_back(*side.point);
            }
        }
        if (stretch.miss.point) {
            found.misses.push_back(*stretch.miss.point);
        }
    }
    return found;
}

} // namespace batten::contour
