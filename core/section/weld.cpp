#include "core/section/weld.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace batten::section {
namespace {

/// Keeps a sixth power of length, and its products with a modulus, within a double's range.
constexpr double largestCoordinate = 1e30;

class Welder {
public:
    explicit Welder(std::span<const Region> regions) {
        for (int region = 0; region < std::ssize(regions); ++region) {
            const Polygon& polygon = regions[region].polygon;
            add(polygon.outline, {region, -1});
            for (int hole = 0; hole < std::ssize(polygon.holes); ++hole) {
                add(polygon.holes[hole], {region, hole});
            }
        }
        if (welded_.box.size() < 1 / largestCoordinate) {
            throw Error("the section has no area, or is too small to compute with");
        }
        const Box& box = welded_.box;
        noise_ = 4 * std::numeric_limits<double>::epsilon() *
                 std::max({-box.low.x, -box.low.y, box.high.x, box.high.y});
    }

    Welded run() {
        for (WeldedRing& ring : welded_.rings) {
            dropRepeats(ring, tolerance(repeatTolerance));
        }
        mergeVertices();
        splitEdges();
        return std::move(welded_);
    }

private:
    void add(const Ring& points, WeldedRing ring) {
        if (points.size() < 3) {
            throw Error(text(ring.name(), " needs at least 3 vertices"));
        }
        if (welded_.points.size() + points.size() > maxVertices) {
            throw Error(text("a section can have at most ", maxVertices, " vertices"));
        }
        for (const Vec2 point : points) {
            if (!(std::abs(point.x) + std::abs(point.y) <= largestCoordinate)) {
                throw Error(text("vertex ", ring.vertices.size() + 1, " of ", ring.name(),
                                 " is out of range"));
            }
            ring.vertices.push_back(static_cast<int>(welded_.points.size()));
            welded_.points.push_back(point);
            welded_.box.add(point);
            regionOf_.push_back(ring.region);
        }
        welded_.rings.push_back(std::move(ring));
    }

    double tolerance(double fraction) const {
        return std::max(fraction * welded_.box.size(), noise_);
    }

    double toleranceBetween(int vertex, int region) const {
        return tolerance(regionOf_[vertex] == region ? roundingTolerance : contactTolerance);
    }

    void dropRepeats(WeldedRing& ring, double within) const {
        const auto same = [&](int a, int b) {
            return norm(welded_.points[a] - welded_.points[b]) <= within;
        };
        std::vector<int> kept;
        for (const int vertex : ring.vertices) {
            if (kept.empty() || !same(kept.back(), vertex)) {
                kept.push_back(vertex);
            }
        }
        while (kept.size() > 1 && same(kept.back(), kept.front())) {
            kept.pop_back();
        }
        ring.vertices = std::move(kept);
    }

    void mergeVertices() {
        std::vector<Box> boxes;
        boxes.reserve(welded_.points.size());
        for (const Vec2 point : welded_.points) {
            boxes.push_back({point, point});
        }
        tree_.emplace(boxes);
        merged_.assign(boxes.size(), -1);
        for (WeldedRing& ring : welded_.rings) {
            for (int& vertex : ring.vertices) {
                if (merged_[vertex] < 0) {
                    absorbNeighbours(vertex);
                }
                vertex = merged_[vertex];
            }
            dropRepeats(ring, 0);
        }
    }

    void absorbNeighbours(int vertex) {
        const Vec2 at = welded_.points[vertex];
        tree_->forEachMeeting(boxAround(at, at, tolerance(contactTolerance)), [&](int other) {
            if (merged_[other] < 0 &&
                norm(welded_.points[other] - at) <= toleranceBetween(other, regionOf_[vertex])) {
                merged_[other] = vertex;
            }
        });
    }

    /// The vertices that lie on the edge from a to b, in order.
    std::vector<std::pair<double, int>> verticesOn(Vec2 a, Vec2 b, int region) const {
        std::vector<std::pair<double, int>> found;
        const double length = norm(b - a);
        tree_->forEachMeeting(boxAround(a, b, tolerance(contactTolerance)), [&](int vertex) {
            const Vec2 point = welded_.points[vertex];
            if (merged_[vertex] == vertex &&
                std::abs(cross(b - a, point - a)) <= toleranceBetween(vertex, region) * length &&
                dot(point - a, b - a) > 0 && dot(point - b, a - b) > 0) {
                found.emplace_back(dot(point - a, b - a), vertex);
            }
        });
        std::sort(found.begin(), found.end());
        return found;
    }

    void splitEdges() {
        std::size_t total = 0;
        for (WeldedRing& ring : welded_.rings) {
            std::vector<int> split;
            for (std::size_t i = 0; i < ring.vertices.size(); ++i) {
                const int from = ring.vertices[i];
                const int to = ring.vertices[(i + 1) % ring.vertices.size()];
                split.push_back(from);
                for (const auto& [along, vertex] :
                     verticesOn(welded_.points[from], welded_.points[to], ring.region)) {
                    split.push_back(vertex);
                }
                // In a sound drawing a vertex splits one edge, or two along a seam.
                if (total + split.size() > 4 * maxVertices) {
                    throw Error(text("the edges of ", ring.name(), " overlap many others"));
                }
            }
            total += split.size();
            ring.vertices = std::move(split);
        }
    }

    Welded welded_;
    std::vector<int> regionOf_;
    std::vector<int> merged_; ///< The vertex that stands for each; −1 for one that was dropped.
    std::optional<BoxTree> tree_;
    double noise_ = 0; ///< The rounding of coordinates far from the origin.
};

} // namespace

std::string WeldedRing::name() const {
    return isHole() ? text("hole ", hole + 1, " of region ", region + 1)
                    : text("the outline of region ", region + 1);
}

Welded weld(std::span<const Region> regions) {
    if (regions.empty()) {
        throw Error("the section is empty: it needs a shape or a region");
    }
    if (regions.size() > maxRegions) {
        throw Error(text("a section can have at most ", maxRegions, " regions"));
    }
    return Welder(regions).run();
}

} // namespace batten::section
