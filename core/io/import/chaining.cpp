#include "core/io/import/chaining.h"

#include "core/base/text.h"
#include "core/io/import/notices.h"
#include "core/io/import/points.h"

#include <QHashFunctions>

#include <unordered_map>
#include <unordered_set>

namespace batten::io::importing {
namespace {

constexpr std::size_t noEnd = std::numeric_limits<std::size_t>::max();

/// Numbers places, so that points within `reach` of a place share its number.
class Places {
public:
    explicit Places(double reach) : reach_(reach) {}

    std::size_t numberOf(Vec3 point) {
        // The cubes are wide, so that most points are far from their faces and look in one alone.
        const Vec3 low = cubeOf(point - Vec3{reach_, reach_, reach_});
        const Vec3 high = cubeOf(point + Vec3{reach_, reach_, reach_});
        for (int corner = 0; corner < (low == high ? 1 : 8); ++corner) {
            const auto [first, last] = cubes_.equal_range(
                keyOf({(corner & 1) != 0 ? high.x : low.x, (corner & 2) != 0 ? high.y : low.y,
                       (corner & 4) != 0 ? high.z : low.z}));
            for (auto entry = first; entry != last; ++entry) {
                if (norm(positions_[entry->second] - point) <= reach_) {
                    return entry->second;
                }
            }
        }
        cubes_.emplace(keyOf(cubeOf(point)), positions_.size());
        positions_.push_back(point);
        return positions_.size() - 1;
    }

private:
    Vec3 cubeOf(Vec3 point) const {
        const Vec3 scaled = point / (8 * reach_);
        return {std::round(scaled.x), std::round(scaled.y), std::round(scaled.z)};
    }
    static std::size_t keyOf(Vec3 cube) { return qHashMulti(0, cube.x, cube.y, cube.z); }

    double reach_;
    std::vector<Vec3> positions_;
    std::unordered_multimap<std::size_t, std::size_t> cubes_;
};

double sizeOf(const Path& path) {
    Extent extent;
    for (const Control& control : path.controls) {
        extent.add(control.position);
    }
    return extent.size();
}

/// Removes paths of no size, and those whose controls repeat another's in either direction.
std::size_t removeDoubles(std::vector<Path>& paths, double reach) {
    std::erase_if(paths, [reach](const Path& path) { return sizeOf(path) <= reach; });
    const auto hashOf = [reach](auto first, const auto& last) {
        std::size_t hash = 0;
        for (; first != last; ++first) {
            const Vec3 p = first->position / reach;
            hash = qHashMulti(hash, hash, std::round(p.x), std::round(p.y), std::round(p.z),
                              first->joint);
        }
        return hash;
    };
    std::unordered_set<std::size_t> seen;
    return std::erase_if(paths, [&](const Path& path) {
        const auto& c = path.controls;
        return !seen.insert(std::min(hashOf(c.begin(), c.end()), hashOf(c.rbegin(), c.rend())))
                    .second;
    });
}

/// Which ends may be joined where they meet.
enum class Joining {
    OnOneLayer,
    AnyTwo,
    PastSpurs, ///< As AnyTwo, not counting paths that lead nowhere, such as centre lines.
};

/// One round of joining. Path i has the ends 2i and 2i + 1.
class Linkage {
public:
    Linkage(std::vector<Path>& paths, double reach)
        : paths_(paths), reach_(reach), placeOf_(2 * paths.size()),
          partner_(2 * paths.size(), noEnd) {
        Places places(reach);
        for (std::size_t end = 0; end < placeOf_.size(); ++end) {
            if (!paths[end / 2].closed) {
                placeOf_[end] = places.numberOf(positionOf(end));
                endsAt_.resize(std::max(endsAt_.size(), placeOf_[end] + 1));
                endsAt_[placeOf_[end]].push_back(end);
            }
        }
    }

    void pairEnds(Joining joining) {
        const auto layerOf = [&](std::size_t end) {
            return joining == Joining::OnOneLayer ? paths_[end / 2].layer : "";
        };
        for (std::vector<std::size_t> ends : endsAt_) {
            std::erase_if(ends, [&](std::size_t end) {
                const std::size_t other = end ^ 1U;
                if (placeOf_[other] == placeOf_[end]) {
                    partner_[end] = sizeOf(paths_[end / 2]) > 4 * reach_ ? other : noEnd;
                    return true;
                }
                return joining == Joining::PastSpurs && endsAt_[placeOf_[other]].size() == 1;
            });
            std::ranges::sort(ends, {}, layerOf);
            for (auto first = ends.begin(); first != ends.end();) {
                const auto last =
                    std::ranges::upper_bound(first, ends.end(), layerOf(*first), {}, layerOf);
                if (last - first == 2) {
                    partner_[first[0]] = first[1];
                    partner_[first[1]] = first[0];
                    widest = std::max(widest, norm(positionOf(first[0]) - positionOf(first[1])));
                }
                first = last;
            }
        }
    }

    /// Each chain has at most two of the ends that meet nothing.
    std::size_t fewestChains() const {
        return std::ranges::count_if(endsAt_, [](auto& ends) { return ends.size() == 1; }) / 2;
    }

    /// A place at which more than two ends meet.
    std::optional<Vec3> fork() const {
        const auto found =
            std::ranges::find_if(endsAt_, [](auto& ends) { return ends.size() > 2; });
        return found == endsAt_.end() ? std::nullopt : std::optional(positionOf(found->front()));
    }

    void join() {
        std::vector<Path> chains;
        for (std::size_t i = 0; i < paths_.size(); ++i) {
            if (!paths_[i].controls.empty()) {
                chains.push_back(takeChain(i));
            }
        }
        paths_ = std::move(chains);
    }

    double widest = 0; ///< Of the gaps that were bridged.

private:
    Vec3 positionOf(std::size_t end) const {
        return end % 2 == 0 ? paths_[end / 2].front() : paths_[end / 2].back();
    }

    /// The chain that runs forwards through a path. Leaves its paths empty.
    Path takeChain(std::size_t path) {
        std::size_t start = 2 * path;
        while (partner_[start] != noEnd) {
            start = partner_[start] ^ 1U;
            if (start == 2 * path) {
                break;
            }
        }
        Path chain{{}, paths_[path].layer, paths_[path].closed};
        std::size_t end = start;
        do {
            std::vector<Control> controls = std::move(paths_[end / 2].controls);
            if (end % 2 == 1) {
                std::ranges::reverse(controls);
            }
            if (chain.controls.empty()) {
                chain.controls = std::move(controls);
            } else {
                chain.controls.insert(chain.controls.end(), controls.begin() + 1, controls.end());
            }
            end = partner_[end ^ 1U];
        } while (end != noEnd && end != start);
        if (end == start) {
            widest = std::max(widest, norm(chain.front() - chain.back()));
            chain.close();
        }
        return chain;
    }

    std::vector<Path>& paths_;
    double reach_;
    std::vector<std::size_t> placeOf_;
    std::vector<std::size_t> partner_;
    std::vector<std::vector<std::size_t>> endsAt_;
};

} // namespace

std::vector<Path> chained(std::vector<Path> paths, Warnings& notices) {
    Extent extent;
    for (const Path& path : paths) {
        for (const Control& control : path.controls) {
            extent.add(control.position);
        }
    }
    const double size = extent.size();
    if (!(size > 1e-100)) {
        return {};
    }
    if (const std::size_t doubles = removeDoubles(paths, 1e-9 * size)) {
        notify(notices, counted(doubles, "piece") + " drawn twice counted once");
    }
    if (paths.size() > maxImportedCurves) {
        checkCurveCount(Linkage(paths, widestGap * size).fewestChains());
    }
    // Ends that truly meet are joined first, so that a wide reach cannot swallow short pieces.
    constexpr std::array<std::pair<double, Joining>, 6> rounds{{{1e-9, Joining::OnOneLayer},
                                                                {1e-6, Joining::OnOneLayer},
                                                                {1e-6, Joining::AnyTwo},
                                                                {widestGap, Joining::AnyTwo},
                                                                {widestGap, Joining::PastSpurs},
                                                                {widestGap, Joining::PastSpurs}}};
    double widest = 0;
    for (const auto& [reach, joining] : rounds) {
        Linkage linkage(paths, reach * size);
        linkage.pairEnds(joining);
        linkage.join();
        widest = std::max(widest, linkage.widest);
    }
    if (widest > 1e-6 * size) {
        notify(notices, "gaps of up to " + rounded(widest, 2) + " between pieces were closed");
    }
    if (const auto fork = Linkage(paths, 1e-6 * size).fork()) {
        notify(notices, text("more than two pieces meet at (", fork->x, ", ", fork->y,
                             "), and were not joined there"));
    }
    return paths;
}

} // namespace batten::io::importing
