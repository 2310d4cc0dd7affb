#include "core/base/text.h"
#include "core/numerics/disjoint_sets.h"
#include "core/section/mesher.h"
#include "core/section/weld.h"

#include <algorithm>
#include <numeric>
#include <queue>

namespace batten::section {
namespace {

/// An edge that strays less than this from an axis lies along it.
constexpr double lineTolerance = 2 * repeatTolerance;
constexpr double narrowestCell = 1e-13;

/// A grid may have this many cells, void ones included.
constexpr double mostGridCells = 16e6;

using Lines = std::vector<double>;

/// The points, moved so that edges which are all but level or upright are exactly so.
std::vector<Vec2> squaredUp(const Layout& layout) {
    std::vector<Vec2> points = layout.points;
    for (const auto& [axis, other] : {std::pair(&Vec2::x, &Vec2::y), {&Vec2::y, &Vec2::x}}) {
        DisjointSets inLine(points.size());
        for (const Segment& segment : layout.segments) {
            const Vec2 along = layout.points[segment.to] - layout.points[segment.from];
            if (std::abs(along.*axis) <= std::min(lineTolerance, std::abs(along.*other))) {
                inLine.join(segment.from, segment.to);
            }
        }
        for (int point = 0; point < std::ssize(points); ++point) {
            points[point].*axis = layout.points[inLine.find(point)].*axis;
        }
    }
    return points;
}

Lines linesThrough(std::span<const Vec2> points, double Vec2::* axis) {
    Lines lines;
    for (const Vec2 point : points) {
        lines.push_back(point.*axis);
    }
    std::sort(lines.begin(), lines.end());
    const auto same = [](double a, double b) { return b - a <= narrowestCell; };
    lines.erase(std::unique(lines.begin(), lines.end(), same), lines.end());
    return lines;
}

/// The last line at or before a coordinate.
int lineAt(const Lines& lines, double coordinate) {
    return static_cast<int>(std::upper_bound(lines.begin(), lines.end(), coordinate) -
                            lines.begin()) -
           1;
}

Lines divided(const Lines& lines, std::span<const int> parts) {
    Lines result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        for (int part = 0; part < parts[i]; ++part) {
            result.push_back(lines[i] + (lines[i + 1] - lines[i]) * part / parts[i]);
        }
    }
    result.push_back(lines.back());
    return result;
}

/// Adds lines, always where the cells are widest, until there are `count` cells or none is wider
/// than `widest`. That gives an even grid whenever one fits.
Lines evened(const Lines& lines, int count, double widest) {
    std::vector<int> parts(lines.size() - 1, 1);
    std::priority_queue<std::pair<double, int>> widths;
    for (int i = 0; i < std::ssize(parts); ++i) {
        widths.emplace(lines[i + 1] - lines[i], i);
    }
    for (auto cells = std::ssize(parts); cells < count && widths.top().first > widest; ++cells) {
        const int i = widths.top().second;
        widths.pop();
        widths.emplace((lines[i + 1] - lines[i]) / ++parts[i], i);
    }
    return divided(lines, parts);
}

class GridMesher final : public Mesher {
public:
    GridMesher(const Layout& layout, std::optional<std::array<int, 2>> counts, int maxCells) {
        const std::vector<Vec2> points = squaredUp(layout);
        lines_ = {linesThrough(points, &Vec2::x), linesThrough(points, &Vec2::y)};
        findWalls(layout, points);
        constexpr int mostAtFirst = 64;
        for (const int axis : {0, 1}) {
            Lines& lines = lines_[axis];
            if (counts && (*counts)[axis] + 1 < std::ssize(lines)) {
                throw Error(text("the grid needs at least ", lines.size() - 1, " cells along ",
                                 axis == 0 ? 'x' : 'y', " to follow the section's edges"));
            }
            lines = counts ? evened(lines, std::min((*counts)[axis], maxCells + 1), 0)
                           : evened(lines, mostAtFirst, coarsestSide(layout));
        }
        if (!build(lines_, maxCells)) {
            throw Error(text("the grid has more than the limit of ", maxCells, " cells"));
        }
    }

    const Mesh& mesh() const override { return mesh_; }

    /// Halves the columns and rows that hold most of the error. A cell blames its longer side.
    bool refine(std::span<const double> errors, double /*goal*/, int maxCells) override {
        const auto columns = std::ssize(lines_[0]) - 1;
        std::vector<std::pair<double, int>> strips(columns + lines_[1].size() - 1);
        for (int strip = 0; strip < std::ssize(strips); ++strip) {
            strips[strip].second = strip;
        }
        for (int cell = 0; cell < mesh_.cells(); ++cell) {
            const CellMap map = mesh_.map(cell);
            const double wide = dot(map.u, map.u) / (dot(map.u, map.u) + dot(map.v, map.v));
            strips[lineAt(lines_[0], map.origin.x)].first -= wide * errors[cell];
            strips[columns + lineAt(lines_[1], map.origin.y)].first -= (1 - wide) * errors[cell];
        }
        std::sort(strips.begin(), strips.end());
        constexpr double markedShare = 0.85;
        double left = markedShare * std::accumulate(errors.begin(), errors.end(), 0.0);
        std::vector<int> parts(strips.size(), 1);
        for (auto strip = strips.begin(); strip != strips.end() && left > 0; ++strip) {
            parts[strip->second] = 2;
            left += strip->first;
        }
        return build({divided(lines_[0], std::span(parts).first(columns)),
                      divided(lines_[1], std::span(parts).subspan(columns))},
                     maxCells);
    }

private:
    /// An upright segment, and the region to its right.
    struct Wall {
        double x;
        double bottom;
        double top;
        int region;
    };

    void findWalls(const Layout& layout, std::span<const Vec2> points) {
        const auto onGrid = [this](Vec2 point) {
            return Vec2{lines_[0][lineAt(lines_[0], point.x)],
                        lines_[1][lineAt(lines_[1], point.y)]};
        };
        for (const auto& [from, to, left, right] : layout.segments) {
            const Vec2 a = onGrid(points[from]);
            const Vec2 b = onGrid(points[to]);
            if (a.x != b.x && a.y != b.y) {
                refuseAt(layout.toDrawing((a + b) / 2),
                         "this element needs a section made of rectangles, but an edge slants");
            }
            if (a.y != b.y) {
                walls_.push_back(a.y < b.y ? Wall{a.x, a.y, b.y, right}
                                           : Wall{a.x, b.y, a.y, left});
            }
        }
        std::sort(walls_.begin(), walls_.end(),
                  [](const Wall& a, const Wall& b) { return a.x < b.x; });
    }

    /// Sweeps from left to right. Changes nothing if there would be too many cells.
    bool build(std::array<Lines, 2> lines, int maxCells) {
        const auto& [xs, ys] = lines;
        const auto coincide = [](double a, double b) { return b - a < narrowestCell; };
        if (static_cast<double>(xs.size()) * static_cast<double>(ys.size()) > mostGridCells ||
            std::ranges::adjacent_find(xs, coincide) != xs.end() ||
            std::ranges::adjacent_find(ys, coincide) != ys.end()) {
            return false;
        }
        Mesh mesh{.sides = 4};
        std::vector<int> regions(ys.size() - 1, -1);
        std::vector<int> left(ys.size(), -1);
        auto wall = walls_.begin();
        for (std::size_t column = 0; column + 1 < xs.size(); ++column) {
            for (; wall != walls_.end() && wall->x <= xs[column]; ++wall) {
                std::fill(regions.begin() + lineAt(ys, wall->bottom),
                          regions.begin() + lineAt(ys, wall->top), wall->region);
            }
            std::vector<int> right(ys.size(), -1);
            const auto addCorner = [&](bool onRight, std::size_t row) {
                int& number = (onRight ? right : left)[row];
                if (number < 0) {
                    number = static_cast<int>(mesh.points.size());
                    mesh.points.push_back({xs[onRight ? column + 1 : column], ys[row]});
                }
                mesh.corners.push_back(number);
            };
            for (std::size_t row = 0; row < regions.size(); ++row) {
                if (regions[row] >= 0) {
                    addCorner(false, row);
                    addCorner(true, row);
                    addCorner(true, row + 1);
                    addCorner(false, row + 1);
                    mesh.regions.push_back(regions[row]);
                }
            }
            if (mesh.cells() > maxCells) {
                return false;
            }
            left = std::move(right);
        }
        mesh.drawn.assign(mesh.points.size(), 1);
        connect(mesh);
        mesh_ = std::move(mesh);
        lines_ = std::move(lines);
        return true;
    }

    std::array<Lines, 2> lines_;
    std::vector<Wall> walls_;
    Mesh mesh_;
};

} // namespace

std::unique_ptr<Mesher> gridMesher(const Layout& layout, std::optional<std::array<int, 2>> counts,
                                   int maxCells) {
    return std::make_unique<GridMesher>(layout, counts, maxCells);
}

} // namespace batten::section
