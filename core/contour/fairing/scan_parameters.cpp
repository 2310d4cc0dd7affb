#include "core/contour/fairing/scan_parameters.h"

namespace batten::contour {
namespace {

struct Cluster {
    Vec3 mean;
    std::size_t count = 0;
    double distance = 0;
};

std::vector<Cluster> clustersOf(const FairingTask& task, const std::vector<bool>& alone) {
    const double reach = std::min(2.5 * task.tolerance, task.size / 32);
    std::vector<Cluster> clusters;
    Vec3 first;
    bool open = false;
    std::size_t index = 0;
    for (const Point& point : task.contour.points) {
        const Vec3 position = point.position - task.origin;
        const bool joins = !alone[index++] && !point.corner && !point.pinned;
        if (!open || !joins || dot(position - first, position - first) > reach * reach) {
            clusters.emplace_back();
            first = position;
        }
        clusters.back().mean += position;
        ++clusters.back().count;
        open = joins;
    }
    for (std::size_t i = 0; i < clusters.size(); ++i) {
        Cluster& cluster = clusters[i];
        cluster.mean = cluster.mean / static_cast<double>(cluster.count);
        if (i > 0) {
            cluster.distance = clusters[i - 1].distance + norm(cluster.mean - clusters[i - 1].mean);
        }
    }
    return clusters;
}

} // namespace

std::vector<double> distancesAlongScan(const FairingTask& task, const std::vector<bool>& alone) {
    const std::vector<Cluster> clusters = clustersOf(task, alone);
    const bool closed = task.contour.closed;
    const Cluster& front = clusters.front();
    const Cluster& back = clusters.back();
    const double gap = closed ? norm(front.mean - back.mean) : task.size;
    const Cluster beforeFirst{(closed ? back : front).mean, 0, -gap};
    const Cluster afterLast{(closed ? front : back).mean, 0, back.distance + gap};

    std::vector<double> distances;
    distances.reserve(task.contour.points.size() + 1);
    auto point = task.contour.points.begin();
    for (std::size_t i = 0; i < clusters.size(); ++i) {
        const Cluster& cluster = clusters[i];
        const Cluster& before = i > 0 ? clusters[i - 1] : beforeFirst;
        const Cluster& after = i + 1 < clusters.size() ? clusters[i + 1] : afterLast;
        const Vec3 chord = after.mean - before.mean;
        const Vec3 direction = norm(chord) > 0 ? chord / norm(chord) : chord;
        for (std::size_t k = 0; k < cluster.count; ++k, ++point) {
            const double along = dot(point->position - task.origin - cluster.mean, direction);
            const double t = std::clamp(cluster.distance + along, before.distance, after.distance);
            distances.push_back(closed && t < 0 ? t + afterLast.distance : t);
        }
    }
    if (closed) {
        distances.push_back(afterLast.distance);
        return distances;
    }
    const auto [least, most] = std::minmax_element(distances.begin(), distances.end());
    const double start = *least;
    distances.push_back(double{*most});
    for (double& t : distances) {
        t -= start;
    }
    return distances;
}

} // namespace batten::contour
