#include "core/section/mesher.h"

#include <numeric>

namespace batten::section {

std::vector<double> regionAreas(const Layout& layout) {
    std::vector<double> areas(layout.regions.size());
    for (const auto& [from, to, left, right] : layout.segments) {
        const double swept =
            cross(layout.points[from], layout.points[to] - layout.points[from]) / 2;
        if (left >= 0) {
            areas[left] += swept;
        }
        if (right >= 0) {
            areas[right] -= swept;
        }
    }
    return areas;
}

double coarsestSide(const Layout& layout) {
    const std::vector<double> areas = regionAreas(layout);
    return std::sqrt(std::accumulate(areas.begin(), areas.end(), 0.0)) / 5;
}

} // namespace batten::section
