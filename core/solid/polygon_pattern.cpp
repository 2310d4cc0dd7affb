#include "core/base/error.h"
#include "core/base/text.h"
#include "core/solid/pattern.h"

#include <algorithm>
#include <limits>
#include <map>
#include <numbers>

// Cuts run inward from the inner corners. A sharp corner is cut along both of its sides, which
// gives a junction of plates its own cell; a curved wall is cut across at intervals. Each part is
// then triangulated, and the triangles are paired into tiles.
namespace batten::solid {
namespace {

constexpr double oneDegree = std::numbers::pi / 180;

/// A side of a cell, which has the cell on its left.
struct Wall {
    int from;
    int to;
    int region;
};

Vec2 unitOf(Vec2 a) {
    return a / norm(a);
}

Vec2 leftOf(Vec2 a) {
    return {-a.y, a.x};
}

double turnBetween(Vec2 a, Vec2 b) {
    return std::atan2(cross(a, b), dot(a, b));
}

/// The ring with the material on its left, and without repeated or needless vertices.
Ring tidied(Ring ring, bool isHole, double tolerance) {
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) {
        area += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    }
    if ((area < 0) != isHole) {
        std::reverse(ring.begin(), ring.end());
    }
    for (std::size_t i = ring.size(); i-- > 0 && ring.size() >= 3;) {
        const Vec2 before = ring[(i + ring.size() - 1) % ring.size()];
        const Vec2 chord = ring[(i + 1) % ring.size()] - before;
        if (std::abs(cross(chord, ring[i] - before)) <= tolerance * norm(chord)) {
            ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    return ring.size() < 3 ? Ring() : ring;
}

class Cutter {
public:
    explicit Cutter(double tolerance) : tolerance_(tolerance) {}

    void addRing(const Ring& ring, int region) {
        Loop& loop = loops_.emplace_back(Loop{.region = region});
        for (const Vec2 point : ring) {
            loop.vertices.push_back(vertexAt(point));
        }
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const int next = loop.vertices[(i + 1) % ring.size()];
            if (next != loop.vertices[i]) {
                walls_.push_back({loop.vertices[i], next, region});
            }
        }
    }

    Pattern cut() {
        for (int vertex = 0; vertex < std::ssize(points_); ++vertex) {
            splitWallsAt(vertex);
        }
        for (const Loop& loop : loops_) {
            cutCorners(loop);
        }
        for (const Loop& loop : loops_) {
            cutCurves(loop);
        }
        Pattern pattern{points_, points_};
        triangulate(pattern);
        return pattern;
    }

private:
    struct Loop {
        std::vector<int> vertices;
        int region = 0;
    };

    struct Corner {
        int vertex;
        Vec2 in;
        Vec2 out;

        double inwardTurn() const { return -turnBetween(in, out); }
        Vec2 bisector() const { return unitOf(leftOf(unitOf(in) + unitOf(out))); }
    };

    struct Hit {
        double distance = std::numeric_limits<double>::infinity();
        int wall = -1;
    };

    Corner cornerOf(const Loop& loop, std::size_t i) const {
        const std::size_t n = loop.vertices.size();
        const Vec2 at = points_[loop.vertices[i]];
        return {loop.vertices[i], at - points_[loop.vertices[(i + n - 1) % n]],
                points_[loop.vertices[(i + 1) % n]] - at};
    }

    int vertexAt(Vec2 point) {
        for (std::size_t i = 0; i < points_.size(); ++i) {
            if (norm(points_[i] - point) <= tolerance_) {
                return static_cast<int>(i);
            }
        }
        points_.push_back(point);
        return static_cast<int>(points_.size()) - 1;
    }

    /// 1 on the left of a line, −1 on its right and 0 on it.
    int sideOf(int vertex, int from, int to) const {
        const Vec2 along = points_[to] - points_[from];
        const double offset = cross(along, points_[vertex] - points_[from]);
        return offset * offset <= tolerance_ * tolerance_ * dot(along, along) ? 0
               : offset > 0                                                   ? 1
                                                                              : -1;
    }

    bool liesOn(int vertex, int from, int to) const {
        const Vec2 along = points_[to] - points_[from];
        const Vec2 r = points_[vertex] - points_[from];
        return vertex != from && vertex != to && dot(r, along) > 0 &&
               dot(r, along) < dot(along, along) && sideOf(vertex, from, to) == 0;
    }

    void splitWallsAt(int vertex) {
        for (std::size_t i = walls_.size(); i-- > 0;) {
            if (const Wall wall = walls_[i]; liesOn(vertex, wall.from, wall.to)) {
                walls_[i].to = vertex;
                walls_.push_back({vertex, wall.to, wall.region});
            }
        }
    }

    /// Whether the line between two vertices crosses no wall and touches no other vertex.
    bool isClear(int a, int b) const {
        return std::none_of(walls_.begin(), walls_.end(), [&](const Wall& wall) {
            const int c = wall.from;
            const int d = wall.to;
            return (sideOf(c, a, b) * sideOf(d, a, b) < 0 &&
                    sideOf(a, c, d) * sideOf(b, c, d) < 0) ||
                   liesOn(c, a, b);
        });
    }

    Hit cast(int vertex, Vec2 direction, int region) const {
        Hit nearest;
        for (int i = 0; i < std::ssize(walls_); ++i) {
            const Wall& wall = walls_[i];
            const Vec2 a = points_[wall.from] - points_[vertex];
            const Vec2 b = points_[wall.to] - points_[vertex];
            const double facing = cross(direction, b - a);
            if (wall.region == region && facing > tolerance_ && cross(direction, a) <= tolerance_ &&
                cross(direction, b) >= -tolerance_) {
                const double distance = cross(a, b) / facing;
                if (distance > tolerance_ && distance < nearest.distance) {
                    nearest = {distance, i};
                }
            }
        }
        return nearest;
    }

    /// Cuts to the first wall, or to a vertex close by, unless a wall already runs that way.
    void cutFrom(int vertex, Vec2 direction, int region) {
        const Hit hit = cast(vertex, direction, region);
        if (hit.wall < 0 ||
            std::any_of(
                walls_.begin(), walls_.end(),
                [&](const Wall& wall) {
                    return wall.from == vertex && wall.region == region &&
                           std::abs(turnBetween(direction, points_[wall.to] - points_[vertex])) <
                               20 * oneDegree;
                })) {
            return;
        }
        const Vec2 point = points_[vertex] + hit.distance * direction;
        const Wall wall = walls_[hit.wall];
        int end =
            norm(points_[wall.from] - point) < norm(points_[wall.to] - point) ? wall.from : wall.to;
        if (norm(points_[end] - point) > 0.2 * hit.distance || !isClear(vertex, end)) {
            end = vertexAt(point);
            splitWallsAt(end);
        }
        walls_.push_back({vertex, end, region});
        walls_.push_back({end, vertex, region});
    }

    void cutCorners(const Loop& loop) {
        for (std::size_t i = 0; i < loop.vertices.size(); ++i) {
            const Corner corner = cornerOf(loop, i);
            const double turn = corner.inwardTurn();
            if (turn > 130 * oneDegree) {
                cutFrom(corner.vertex, unitOf(unitOf(corner.in) - unitOf(corner.out)), loop.region);
            } else if (turn > 50 * oneDegree) {
                cutFrom(corner.vertex, unitOf(corner.in), loop.region);
                cutFrom(corner.vertex, -unitOf(corner.out), loop.region);
            }
        }
    }

    /// Cuts where a flat plate ends, and wherever a curved wall has strayed from being flat.
    void cutCurves(const Loop& loop) {
        double turned = 0;
        double travelled = 0;
        for (std::size_t i = 0; i < loop.vertices.size(); ++i) {
            const Corner corner = cornerOf(loop, i);
            const double turn = corner.inwardTurn();
            turned = std::max(0.0, turned + turn);
            travelled = turned > 0 ? travelled + norm(corner.in) : 0;
            if (turn <= 0) {
                continue;
            }
            if (turn <= 50 * oneDegree) {
                const double thickness =
                    cast(corner.vertex, corner.bisector(), loop.region).distance;
                const double shorter = std::min(norm(corner.in), norm(corner.out));
                const double longer = std::max(norm(corner.in), norm(corner.out));
                const bool bulges = turned > 44 * oneDegree && turned * travelled > 4 * thickness;
                if (longer > 1.5 * thickness && longer > 3 * shorter) {
                    const Vec2 plate = longer == norm(corner.in) ? corner.in : corner.out;
                    cutFrom(corner.vertex, unitOf(leftOf(plate)), loop.region);
                } else if (bulges || turned > 89 * oneDegree ||
                           (shorter > thickness && turn > 16 * oneDegree)) {
                    cutFrom(corner.vertex, corner.bisector(), loop.region);
                } else {
                    continue;
                }
            }
            turned = travelled = 0;
        }
    }

    /// The third corner of the constrained Delaunay triangle on the left of an edge.
    int apexOver(int a, int b) const {
        std::vector<std::pair<double, int>> candidates; // By the cotangent of their angle, negated.
        const Vec2 base = points_[b] - points_[a];
        for (int c = 0; c < std::ssize(points_); ++c) {
            const double twiceArea = cross(base, points_[c] - points_[a]);
            if (twiceArea > tolerance_ * norm(base)) {
                candidates.emplace_back(
                    -dot(points_[a] - points_[c], points_[b] - points_[c]) / twiceArea, c);
            }
        }
        std::make_heap(candidates.begin(), candidates.end());
        for (auto end = candidates.end(); end != candidates.begin(); --end) {
            std::pop_heap(candidates.begin(), end);
            const int c = (end - 1)->second;
            const auto isInside = [&](const std::pair<double, int>& other) {
                return sideOf(other.second, b, c) > 0 && sideOf(other.second, c, a) > 0;
            };
            if (isClear(b, c) && isClear(c, a) && std::none_of(end, candidates.end(), isInside)) {
                return c;
            }
        }
        throw Error("the section cannot be cut into cells; look for outlines that cross or touch");
    }

    /// Fills one cell after another, working inward from its walls.
    void triangulate(Pattern& pattern) {
        std::map<std::pair<int, int>, int> open; // The region on each unfinished edge's left.
        for (const Wall& wall : walls_) {
            open[{wall.from, wall.to}] = wall.region;
        }
        for (; !open.empty(); ++pattern.cells) {
            const int region = open.begin()->second;
            std::vector<Tile> triangles;
            for (std::vector front{open.begin()->first}; !front.empty();) {
                const auto [a, b] = front.back();
                front.pop_back();
                if (open.erase({a, b}) == 0) {
                    continue;
                }
                const int c = apexOver(a, b);
                triangles.push_back({{a, b, c, c}, pattern.cells, region});
                if (triangles.size() > 2 * points_.size()) {
                    throw Error("the section's outlines do not close");
                }
                for (const auto& [from, to] : {std::pair(b, c), std::pair(c, a)}) {
                    if (open.erase({from, to}) == 0) {
                        open[{to, from}] = region;
                        front.emplace_back(to, from);
                        walls_.push_back({to, from, region});
                    }
                }
            }
            addPaired(pattern.tiles, triangles);
        }
    }

    /// Joins triangles across their longest edges where that makes a fair quadrilateral.
    void addPaired(std::vector<Tile>& tiles, const std::vector<Tile>& triangles) const {
        std::map<std::pair<int, int>, std::pair<std::size_t, int>> owners; // Triangle and apex.
        std::multimap<double, std::pair<int, int>> diagonals;
        for (std::size_t i = 0; i < triangles.size(); ++i) {
            for (int k = 0; k < 3; ++k) {
                const int a = triangles[i].corners[k];
                const int b = triangles[i].corners[(k + 1) % 3];
                owners[{a, b}] = {i, triangles[i].corners[(k + 2) % 3]};
                if (owners.contains({b, a})) {
                    diagonals.emplace(-norm(points_[b] - points_[a]), std::pair(a, b));
                }
            }
        }
        const auto turns = [&](int p, int q, int r) {
            return turnBetween(points_[q] - points_[p], points_[r] - points_[q]) > 20 * oneDegree;
        };
        std::vector<bool> paired(triangles.size());
        for (const auto& [length, diagonal] : diagonals) {
            const auto [a, b] = diagonal;
            const auto [first, c] = owners[{a, b}];
            const auto [second, d] = owners[{b, a}];
            if (!paired[first] && !paired[second] && turns(c, a, d) && turns(d, b, c)) {
                paired[first] = paired[second] = true;
                tiles.emplace_back(triangles[first]).corners = {a, d, b, c};
            }
        }
        for (std::size_t i = 0; i < triangles.size(); ++i) {
            if (!paired[i]) {
                tiles.push_back(triangles[i]);
            }
        }
    }

    double tolerance_;
    std::vector<Vec2> points_;
    std::vector<Wall> walls_;
    std::vector<Loop> loops_;
};

} // namespace

Pattern polygonPattern(std::span<const Polygon> regions) {
    double size = 0;
    std::size_t vertices = 0;
    for (const Polygon& polygon : regions) {
        vertices += polygon.outline.size();
        for (const Ring& hole : polygon.holes) {
            vertices += hole.size();
        }
        for (const Vec2 point : polygon.outline) {
            size = std::max(size, norm(point - polygon.outline.front()));
        }
    }
    if (vertices > maxPatternVertices) {
        throw Error(text("the section has ", vertices, " vertices, and the solid check takes ",
                         maxPatternVertices, " at most"));
    }
    const double tolerance = 1e-7 * size;
    Cutter cutter(tolerance);
    for (int region = 0; region < std::ssize(regions); ++region) {
        cutter.addRing(tidied(regions[region].outline, false, tolerance), region);
        for (const Ring& hole : regions[region].holes) {
            cutter.addRing(tidied(hole, true, tolerance), region);
        }
    }
    Pattern pattern = cutter.cut();
    if (pattern.tiles.empty()) {
        throw Error("the section has no area");
    }
    return pattern;
}

} // namespace batten::solid
