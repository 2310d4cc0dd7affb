#include "core/solid/pattern.h"

#include <algorithm>
#include <limits>
#include <numbers>

namespace batten::solid {
namespace {

/// Grid lines, and a picture of the rows from the top down, in which each letter is a cell.
struct Grid {
    std::vector<double> across;
    std::vector<double> up;
    std::vector<std::string_view> picture;
};

/// A flat bar gets a cell at each edge, where its torsion is not that of a plate.
Grid barGrid(double w, double h, double aspect) {
    const double edge = std::min({0.25, aspect, 1 / aspect});
    if (aspect > 2) {
        return {{0, w}, {0, edge * h, (1 - edge) * h, h}, {"a", "b", "c"}};
    }
    if (aspect < 0.5) {
        return {{0, edge * w, (1 - edge) * w, w}, {0, h}, {"abc"}};
    }
    return {{0, w / 2, w}, {0, h / 2, h}, {"ab", "cd"}};
}

Grid gridOf(const Shape& shape, double aspect) {
    const double h = shape[Size::Height];
    const double w = shape[Size::Width];
    const double t = shape[Size::Thickness];
    const double f = shape[Size::Flange];
    const std::vector<double> hat{0, f, f + t, f + w - t, f + w, 2 * f + w};
    switch (shape.kind) {
    case ShapeKind::Box:
        return {{0, t, w - t, w}, {0, t, h - t, h}, {"abc", "d e", "fgh"}};
    case ShapeKind::Channel:
        return {{0, t, w}, {0, t, h - t, h}, {"ab", "c ", "de"}};
    case ShapeKind::IBeam:
        return {{0, (w - t) / 2, (w + t) / 2, w}, {0, t, h - t, h}, {"abc", " d ", "efg"}};
    case ShapeKind::Hat:
        return {hat, {0, t, h - t, h}, {" abc ", " d e ", "fg hi"}};
    case ShapeKind::ClosedHat:
        return {hat, {0, t, 2 * t, h - t, h}, {" abc ", " d e ", "fg hi", "fgjhi"}};
    default:
        return barGrid(w, h, aspect);
    }
}

/// A line of the finer grid: in one of the grid's intervals, and near which of its ends.
struct Division {
    int interval = 0;
    int part = 0; ///< 0 at its start; 1 and 2 just after its start and just before its end.
};

/// The grid's lines, and one more where a wide plate meets a junction. The last is the far edge.
std::vector<Division> divisionsOf(const std::vector<double>& start, const std::vector<double>& end,
                                  double widePlate) {
    std::vector<Division> divisions;
    const int last = static_cast<int>(start.size()) - 1;
    for (int i = 0; i < last; ++i) {
        divisions.push_back({i});
        if (std::max(start[i + 1] - start[i], end[i + 1] - end[i]) > widePlate) {
            if (i > 0) {
                divisions.push_back({i, 1});
            }
            if (i + 1 < last) {
                divisions.push_back({i, 2});
            }
        }
    }
    divisions.push_back({last});
    return divisions;
}

double placeOf(const std::vector<double>& lines, Division division, double thickness) {
    const double from = lines[division.interval] - lines.back() / 2;
    if (division.part == 0) {
        return from;
    }
    const double width = lines[division.interval + 1] - lines[division.interval];
    const double narrow = std::min(2.5 * thickness, width / 4);
    return from + (division.part == 1 ? narrow : width - narrow);
}

Pattern gridPattern(const Shape& start, const Shape& end, bool graded) {
    const double aspect =
        (start[Size::Height] + end[Size::Height]) / (start[Size::Width] + end[Size::Width]);
    const Grid first = gridOf(start, aspect);
    const Grid last = gridOf(end, aspect);
    const double thickness = std::max(start[Size::Thickness], end[Size::Thickness]);
    const double widePlate =
        graded && thickness > 0 ? 8 * thickness : std::numeric_limits<double>::infinity();
    const std::vector<Division> across = divisionsOf(first.across, last.across, widePlate);
    const std::vector<Division> up = divisionsOf(first.up, last.up, widePlate);
    const auto vertexOf = [](const Grid& grid, const Shape& shape, Division column, Division row) {
        return Vec2{placeOf(grid.across, column, shape[Size::Thickness]),
                    placeOf(grid.up, row, shape[Size::Thickness])};
    };
    Pattern pattern;
    const int stride = static_cast<int>(across.size());
    for (const Division& row : up) {
        for (const Division& column : across) {
            const int corner = static_cast<int>(pattern.start.size());
            pattern.start.push_back(vertexOf(first, start, column, row));
            pattern.end.push_back(vertexOf(last, end, column, row));
            const char letter = &row == &up.back() || &column == &across.back()
                                    ? ' '
                                    : first.picture.rbegin()[row.interval][column.interval];
            if (letter != ' ') {
                pattern.tiles.push_back({{corner, corner + 1, corner + stride + 1, corner + stride},
                                         9 * letter + 3 * row.part + column.part});
            }
        }
    }
    return pattern;
}

/// Appends the regular polygon with the area of a circle, starting from its lower left.
void addCircle(std::vector<Vec2>& vertices, double diameter, int sides) {
    const double step = 2 * std::numbers::pi / sides;
    const double radius = diameter / 2 * std::sqrt(step / std::sin(step));
    for (int i = 0; i < sides; ++i) {
        const double angle = step * i - 0.75 * std::numbers::pi;
        vertices.push_back({radius * std::cos(angle), radius * std::sin(angle)});
    }
}

Pattern tubePattern(const Shape& start, const Shape& end) {
    constexpr int facetsPerCell = 6;
    const int sides = facetsOf(ShapeKind::Tube);
    const auto vertices = [&](const Shape& shape) {
        std::vector<Vec2> both;
        addCircle(both, shape[Size::Diameter], sides);
        addCircle(both, shape[Size::Diameter] - 2 * shape[Size::Thickness], sides);
        return both;
    };
    Pattern pattern{vertices(start), vertices(end)};
    for (int i = 0; i < sides; ++i) {
        const int next = (i + 1) % sides;
        pattern.tiles.push_back({{i, next, sides + next, sides + i}, i / facetsPerCell});
    }
    return pattern;
}

/// A ring of tiles around a square core, in four quarters.
Pattern roundPattern(const Shape& start, const Shape& end) {
    const int sides = facetsOf(ShapeKind::Round);
    const int n = sides / 4;
    const auto vertices = [&](const Shape& shape) {
        std::vector<Vec2> all;
        addCircle(all, shape[Size::Diameter], sides);
        const double side = 0.55 * shape[Size::Diameter];
        for (int j = 0; j <= n; ++j) {
            for (int i = 0; i <= n; ++i) {
                all.push_back(side / n * Vec2{i - n / 2.0, j - n / 2.0});
            }
        }
        return all;
    };
    const auto core = [&](int i, int j) { return sides + j * (n + 1) + i; };
    const auto rim = [&](int k) {
        const int along = k % n;
        return std::array{core(along, 0), core(n, along), core(n - along, n),
                          core(0, n - along)}[k / n];
    };
    Pattern pattern{vertices(start), vertices(end)};
    for (int k = 0; k < sides; ++k) {
        const int next = (k + 1) % sides;
        pattern.tiles.push_back({{k, next, rim(next), rim(k)}});
    }
    for (int j = 0; j < n; ++j) {
        for (int i = 0; i < n; ++i) {
            pattern.tiles.push_back(
                {{core(i, j), core(i + 1, j), core(i + 1, j + 1), core(i, j + 1)}});
        }
    }
    for (Tile& tile : pattern.tiles) {
        const Vec2 middle = pointOf(pattern.quad(tile, 0.5), 0.5, 0.5);
        tile.cell = (middle.x > 0 ? 1 : 0) + (middle.y > 0 ? 2 : 0);
    }
    return pattern;
}

/// Where a vertical strip, which no corner lies inside, crosses one tile or a stack of them.
struct Chord {
    std::array<double, 2> bottom{}; ///< At the strip's left and right.
    std::array<double, 2> top{};
    int tile = 0; ///< The top one, and its top edge.
    int edge = 0;

    double depth(int side) const { return top[side] - bottom[side]; }
};

Chord deepestChord(const std::vector<Quad>& quads, std::array<double, 2> strip, double tolerance) {
    const double middle = (strip[0] + strip[1]) / 2;
    std::vector<Chord> chords;
    for (std::size_t tile = 0; tile < quads.size(); ++tile) {
        Chord chord{.tile = static_cast<int>(tile), .edge = -1};
        for (int edge = 0; edge < 4; ++edge) {
            const Vec2 a = quads[tile][edge];
            const Vec2 b = quads[tile][(edge + 1) % 4];
            if ((a.x < middle) != (b.x < middle)) {
                const auto y = [&](double x) {
                    return std::lerp(a.y, b.y, (x - a.x) / (b.x - a.x));
                };
                (b.x < a.x ? chord.top : chord.bottom) = {y(strip[0]), y(strip[1])};
                chord.edge = b.x < a.x ? edge : chord.edge;
            }
        }
        if (chord.edge >= 0) {
            chords.push_back(chord);
        }
    }
    const auto level = [](const std::array<double, 2>& y) { return y[0] + y[1]; };
    std::sort(chords.begin(), chords.end(),
              [&](const Chord& a, const Chord& b) { return level(a.top) < level(b.top); });
    Chord deepest;
    for (std::size_t i = 0; i < chords.size(); ++i) {
        if (i > 0 && level(chords[i].bottom) < level(chords[i - 1].top) + tolerance) {
            chords[i].bottom = chords[i - 1].bottom;
        }
        if (chords[i].depth(0) + chords[i].depth(1) + tolerance >
            deepest.depth(0) + deepest.depth(1)) {
            deepest = chords[i];
        }
    }
    return deepest;
}

/// The part of a convex polygon that is inside a tile.
Ring clipped(Ring polygon, const Quad& tile) {
    for (int edge = 0; edge < 4 && !polygon.empty(); ++edge) {
        const Vec2 along = tile[(edge + 1) % 4] - tile[edge];
        Ring kept;
        for (std::size_t i = 0; i < polygon.size(); ++i) {
            const Vec2 a = polygon[i];
            const Vec2 b = polygon[(i + 1) % polygon.size()];
            const double sideA = cross(along, a - tile[edge]);
            const double sideB = cross(along, b - tile[edge]);
            if (sideA >= 0) {
                kept.push_back(a);
            }
            if (sideA * sideB < 0) {
                kept.push_back(a + sideA / (sideA - sideB) * (b - a));
            }
        }
        polygon = std::move(kept);
    }
    return polygon;
}

} // namespace

Quad Pattern::quad(const Tile& tile, double s) const {
    Quad corners;
    for (int i = 0; i < 4; ++i) {
        corners[i] = start[tile.corners[i]] + s * (end[tile.corners[i]] - start[tile.corners[i]]);
    }
    return corners;
}

std::array<Vec2, 2> Pattern::bounds(double s) const {
    Vec2 low = quad(tiles.front(), s)[0];
    Vec2 high = low;
    for (const Tile& tile : tiles) {
        for (const Vec2 corner : quad(tile, s)) {
            low = {std::min(low.x, corner.x), std::min(low.y, corner.y)};
            high = {std::max(high.x, corner.x), std::max(high.y, corner.y)};
        }
    }
    return {low, high};
}

double areaOf(const Quad& quad) {
    return cross(quad[2] - quad[0], quad[3] - quad[1]) / 2;
}

std::vector<Quad> overlapOf(const Quad& a, const Quad& b) {
    const Ring both = clipped(Ring(a.begin(), a.end()), b);
    std::vector<Quad> parts;
    for (std::size_t k = 1; k + 1 < both.size(); k += 2) {
        const Quad part{both[0], both[k], both[k + 1], both[std::min(k + 2, both.size() - 1)]};
        if (areaOf(part) > 1e-7 * areaOf(a)) {
            parts.push_back(part);
        }
    }
    return parts;
}

Vec2 pointOf(const Quad& q, double u, double v) {
    return (1 - v) * ((1 - u) * q[0] + u * q[1]) + v * ((1 - u) * q[3] + u * q[2]);
}

double jacobianOf(const Quad& q, double u, double v) {
    return cross((1 - v) * (q[1] - q[0]) + v * (q[2] - q[3]),
                 (1 - u) * (q[3] - q[0]) + u * (q[2] - q[1]));
}

int facetsOf(ShapeKind kind) {
    return kind == ShapeKind::Tube ? 48 : kind == ShapeKind::Round ? 24 : 0;
}

FacetError facetErrorOf(int sides) {
    const double step = 2 * std::numbers::pi / sides;
    const double squared = step / std::sin(step);
    return {std::sqrt(squared) - 1, squared * (2 + std::cos(step)) / 3 - 1};
}

Pattern shapePattern(const Shape& start, const Shape& end, Detail detail) {
    const auto hasBore = [](const Shape& shape) {
        return shape.kind == ShapeKind::Tube && 2 * shape[Size::Thickness] < shape[Size::Diameter];
    };
    Pattern pattern = hasBore(start) || hasBore(end) ? tubePattern(start, end)
                      : facetsOf(start.kind) > 0
                          ? roundPattern(start, end)
                          : gridPattern(start, end, detail == Detail::Graded);
    // Walls that just meet leave no room for the plate between them.
    double area = 0;
    for (const Tile& tile : pattern.tiles) {
        area += areaOf(pattern.quad(tile, 0.5));
    }
    std::erase_if(pattern.tiles,
                  [&](const Tile& tile) { return areaOf(pattern.quad(tile, 0.5)) < 1e-12 * area; });
    std::vector<int> used;
    for (Tile& tile : pattern.tiles) {
        tile.cell = detail == Detail::Whole ? 0 : tile.cell;
        const auto number = std::find(used.begin(), used.end(), tile.cell) - used.begin();
        if (number == std::ssize(used)) {
            used.push_back(tile.cell);
        }
        tile.cell = static_cast<int>(number);
    }
    pattern.cells = static_cast<int>(used.size());
    return pattern;
}

std::vector<Bearing> bearingsOf(const Pattern& pattern) {
    constexpr double webShare = 0.55;
    std::vector<Quad> quads;
    std::vector<double> lines;
    for (const Tile& tile : pattern.tiles) {
        for (const Vec2 corner : quads.emplace_back(pattern.quad(tile, 0.5))) {
            lines.push_back(corner.x);
        }
    }
    std::sort(lines.begin(), lines.end());
    const double tolerance = 1e-9 * (lines.back() - lines.front());
    lines.erase(std::unique(lines.begin(), lines.end(),
                            [&](double a, double b) { return b - a < tolerance; }),
                lines.end());
    std::vector<Chord> chords;
    double least = 0;
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
        chords.push_back(deepestChord(quads, {lines[i], lines[i + 1]}, tolerance));
        least = std::max(least, webShare * std::max(chords[i].depth(0), chords[i].depth(1)));
    }
    std::vector<Bearing> bearings;
    for (std::size_t i = 0; i < chords.size(); ++i) {
        const Chord& chord = chords[i];
        if (std::max(chord.depth(0), chord.depth(1)) <= least) {
            continue;
        }
        const Vec2 a = quads[chord.tile][chord.edge];
        const Vec2 b = quads[chord.tile][(chord.edge + 1) % 4];
        const auto limit = [&](int side) {
            const double share = chord.depth(side) >= least
                                     ? side
                                     : (least - chord.depth(0)) / (chord.depth(1) - chord.depth(0));
            return (std::lerp(lines[i], lines[i + 1], share) - a.x) / (b.x - a.x);
        };
        bearings.push_back({chord.tile, chord.edge, limit(1), limit(0)});
    }
    return bearings;
}

} // namespace batten::solid
