#include "core/io/import/ordering.h"

#include <algorithm>
#include <limits>

// The shortest route through points that sample a curve well is that curve. It is sought among at
// most `landmarkCount` points, spread evenly; the others fall in beside their nearest.
namespace batten::io::importing {
namespace {

using Route = std::vector<Vec3>;

constexpr std::size_t landmarkCount = 1000;
constexpr std::size_t judgedCount = 300;

double routeLength(const Route& route, bool closed) {
    double length = closed ? norm(route.front() - route.back()) : 0;
    for (std::size_t i = 1; i < route.size(); ++i) {
        length += norm(route[i] - route[i - 1]);
    }
    return length;
}

/// 1 − cos of the turn from one step to the next.
double sharpness(Vec3 a, Vec3 b) {
    const double sizes = norm(a) * norm(b);
    return sizes > 0 ? 1 - dot(a, b) / sizes : 0;
}

struct Turning {
    double roughness = 0;      ///< The sum of the turns' sharpness.
    std::size_t reversals = 0; ///< Turns of more than 120°.
};

Turning turningOf(const Route& route) {
    Turning turning;
    for (std::size_t i = 2; i < route.size(); ++i) {
        const double turn = sharpness(route[i - 1] - route[i - 2], route[i] - route[i - 1]);
        turning.roughness += turn;
        turning.reversals += turn > 1.5 ? 1 : 0;
    }
    return turning;
}

/// Sorts the points as Prim's spanning tree reaches them from the first, and returns the one that
/// lies deepest in the tree.
std::size_t growTree(Route& route) {
    std::vector<double> gap(route.size(), std::numeric_limits<double>::infinity());
    std::vector<double> depth(route.size());
    for (std::size_t done = 1; done < route.size(); ++done) {
        std::size_t next = done;
        for (std::size_t i = done; i < route.size(); ++i) {
            const double distance = norm(route[i] - route[done - 1]);
            if (distance < gap[i]) {
                gap[i] = distance;
                depth[i] = depth[done - 1] + distance;
            }
            next = gap[i] < gap[next] ? i : next;
        }
        std::swap(route[done], route[next]);
        std::swap(gap[done], gap[next]);
        std::swap(depth[done], depth[next]);
    }
    return std::ranges::max_element(depth) - depth.begin();
}

/// Reverses stretches (2-opt) and moves single points for as long as that shortens the route.
void shorten(Route& route, bool closed) {
    constexpr int maxPasses = 30;
    const int n = static_cast<int>(route.size());
    const double least = 1e-12 * routeLength(route, closed);
    const auto link = [&](int a, int b) {
        const auto wrapped = [n](int i) { return i < 0 ? n - 1 : i == n ? 0 : i; };
        const bool beyond = std::min(a, b) < 0 || std::max(a, b) == n;
        return beyond && !closed ? 0 : norm(route[wrapped(a)] - route[wrapped(b)]);
    };
    const auto at = [&route](int i) { return route.begin() + i; };
    bool changed = true;
    for (int pass = 0; changed && pass < maxPasses; ++pass) {
        changed = false;
        for (int i = 0; i < n; ++i) {
            for (int j = i + 1; j < (i == 0 ? n - 1 : n); ++j) {
                const double ends = link(i - 1, i) + link(j, j + 1) - least;
                const double across = link(i, j);
                if (link(i - 1, j) + link(i, j + 1) < ends) {
                    std::reverse(at(i), at(j + 1));
                } else if (link(i - 1, i + 1) + across + link(i, j + 1) < ends + link(i, i + 1)) {
                    std::rotate(at(i), at(i + 1), at(j + 1));
                } else if (link(i - 1, j) + across + link(j - 1, j + 1) < ends + link(j - 1, j)) {
                    std::rotate(at(i), at(j), at(j + 1));
                } else {
                    continue;
                }
                changed = true;
            }
        }
    }
}

/// Opens a loop at its longest step or, as at an airfoil's tail, at one between two sharp turns.
void openLoop(Route& loop) {
    const std::size_t n = loop.size();
    const auto step = [&](std::size_t to) { return loop[to % n] - loop[(to + n - 1) % n]; };
    double longest = 0;
    for (std::size_t i = 0; i < n; ++i) {
        longest = std::max(longest, norm(step(i)));
    }
    std::size_t first = 0;
    double best = 0;
    for (std::size_t i = 0; i < n; ++i) {
        const double merit = norm(step(i)) / longest + sharpness(step(i + n - 1), step(i)) +
                             sharpness(step(i), step(i + 1));
        if (merit > best) {
            best = merit;
            first = i;
        }
    }
    std::ranges::rotate(loop, loop.begin() + first);
}

Route shortRoute(Route open, bool closed) {
    const std::size_t end = growTree(open);
    std::swap(open.front(), open[end]);
    growTree(open);
    // A loop keeps the two sides of a thin shape apart, where an open route would stitch them.
    Route loop = open;
    shorten(loop, true);
    openLoop(loop);
    if (closed) {
        return loop;
    }
    shorten(open, false);
    return turningOf(loop).roughness < turningOf(open).roughness - 1 ? loop : open;
}

/// The points that lie nearer to one landmark than to any other.
struct Cluster {
    Vec3 landmark;
    Route members;
    Vec3 farthest;
    double radius = 0;

    void add(Vec3 point) {
        members.push_back(point);
        if (const double distance = norm(point - landmark); distance > radius) {
            radius = distance;
            farthest = point;
        }
    }
};

/// Each new landmark is the point farthest from those before it.
std::vector<Cluster> clustersOf(const Route& points) {
    std::vector<Cluster> clusters{{points.front()}};
    for (const Vec3 point : points) {
        clusters.front().add(point);
    }
    while (clusters.size() < landmarkCount) {
        const Cluster& widest = *std::ranges::max_element(clusters, {}, &Cluster::radius);
        if (widest.radius == 0) {
            break;
        }
        Cluster fresh{widest.farthest};
        for (Cluster& cluster : clusters) {
            if (norm(cluster.landmark - fresh.landmark) < 2 * cluster.radius) {
                Cluster rest{cluster.landmark};
                for (const Vec3 p : cluster.members) {
                    (norm(p - fresh.landmark) < norm(p - rest.landmark) ? fresh : rest).add(p);
                }
                cluster = std::move(rest);
            }
        }
        clusters.push_back(std::move(fresh));
    }
    return clusters;
}

Route routeThroughAll(const Route& points, bool closed) {
    std::vector<Cluster> clusters = clustersOf(points);
    Route landmarks;
    for (const Cluster& cluster : clusters) {
        landmarks.push_back(cluster.landmark);
    }
    landmarks = shortRoute(landmarks, closed);
    Route route;
    for (std::size_t i = 0; i < landmarks.size(); ++i) {
        Route& members = std::ranges::find(clusters, landmarks[i], &Cluster::landmark)->members;
        const Vec3 ahead =
            landmarks[std::min(i + 1, landmarks.size() - 1)] - landmarks[i == 0 ? 0 : i - 1];
        std::ranges::sort(members, {}, [ahead](Vec3 point) { return dot(point, ahead); });
        route.insert(route.end(), members.begin(), members.end());
    }
    return route;
}

/// A loop that was written with its first point again at the end shows one repeat, and no gap.
void closeAtRepeat(Route& route) {
    const auto repeat = std::ranges::adjacent_find(route);
    if (repeat == route.end() || std::adjacent_find(repeat + 1, route.end()) != route.end()) {
        return;
    }
    const double meanStep = routeLength(route, false) / static_cast<double>(route.size() - 2);
    if (route.size() > 5 && norm(route.front() - route.back()) < 2 * meanStep) {
        std::ranges::rotate(route, repeat + 1);
    }
}

} // namespace

bool looksScrambled(const std::vector<Vec3>& points, bool closed) {
    // Thinning hides a scan's noise, but not a scramble.
    Route sample;
    for (std::size_t i = 0; i < points.size(); i += 1 + (points.size() - 1) / judgedCount) {
        sample.push_back(points[i]);
    }
    const std::size_t reversals = turningOf(sample).reversals;
    // Rising X is a graph with peaks, unless it stitches the two sides of a shape all along.
    const bool graph =
        std::ranges::is_sorted(sample, {}, &Vec3::x) && reversals < 3 + sample.size() / 4;
    if (sample.size() < 4 || reversals == 0 || graph) {
        return false;
    }
    const Route better = shortRoute(sample, closed);
    return 2 * turningOf(better).reversals < reversals &&
           turningOf(better).roughness < turningOf(sample).roughness &&
           routeLength(better, closed) < routeLength(sample, closed);
}

bool reorder(std::vector<Vec3>& points, bool closed) {
    if (points.size() < 3) {
        return false;
    }
    Route route = routeThroughAll(points, closed);
    const Turning given = turningOf(points);
    if (!(routeLength(route, closed) < (1 - 1e-9) * routeLength(points, closed)) ||
        (given.reversals == 0 && given.roughness <= turningOf(route).roughness)) {
        return false;
    }
    if (closed) {
        std::ranges::rotate(route, std::ranges::find(route, points.front()));
    } else {
        if (route.front() != points.front() &&
            (route.back() == points.front() || route.back().x < route.front().x)) {
            std::ranges::reverse(route);
        }
        closeAtRepeat(route);
    }
    points = std::move(route);
    return true;
}

} // namespace batten::io::importing
