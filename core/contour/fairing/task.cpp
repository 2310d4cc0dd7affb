#include "core/contour/fairing/task.h"

namespace batten::contour {

void FairingTask::setParameters(std::vector<double> values) {
    lastParameter = values.back();
    values.resize(contour.points.size());
    parameters = std::move(values);

    std::vector<Knot> knots{{0, 1, true}, {lastParameter, 1, true}};
    conditions.clear();
    std::size_t index = 0;
    for (const Point& point : contour.points) {
        const double t = parameters[index++];
        if (point.corner || point.pinned) {
            knots.push_back({t, point.corner ? 3 : 1, true});
        }
        if (point.pinned && (conditions.empty() || conditions.back().t != t)) {
            conditions.push_back({t, 0, point.position - origin});
        }
    }
    fixedKnots = ordered(std::move(knots));

    for (const auto& [end, t] : {std::pair{&contour.start, 0.0}, {&contour.end, lastParameter}}) {
        const bool first = end->type == EndType::Derivative;
        if (!contour.closed && (first || end->type == EndType::SecondDerivative)) {
            conditions.push_back({t, first ? 1 : 2, end->value});
        }
    }
}

void FairingTask::addSites(std::vector<Site>& sites, std::span<const std::size_t> indices) const {
    for (const std::size_t index : indices) {
        sites.push_back(siteOf(index, contour.points[index]));
    }
    std::sort(sites.begin(), sites.end(), [](const Site& a, const Site& b) {
        return a.t < b.t || (a.t == b.t && a.point < b.point);
    });
    const auto same = [](const Site& a, const Site& b) { return a.point == b.point; };
    sites.erase(std::unique(sites.begin(), sites.end(), same), sites.end());
}

} // namespace batten::contour
