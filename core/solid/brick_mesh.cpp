#include "core/solid/brick_mesh.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/numerics/disjoint_sets.h"
#include "core/solid/point_numbers.h"

#include <algorithm>
#include <set>

namespace batten::solid {
namespace {

void requireRoom(std::size_t bricks) {
    if (bricks > maxBricks) {
        throw Error(
            text("the solid would need ", bricks, " bricks or more, and the limit is ", maxBricks));
    }
}

void addTile(Pattern& pattern, Tile tile, const Quad& start, const Quad& end) {
    const int first = static_cast<int>(pattern.start.size());
    tile.corners = {first, first + 1, first + 2, first + 3};
    pattern.tiles.push_back(tile);
    pattern.start.insert(pattern.start.end(), start.begin(), start.end());
    pattern.end.insert(pattern.end.end(), end.begin(), end.end());
}

/// If there is a triangle, every tile is split at its middle, so that they still meet edge to edge.
Pattern withoutTriangles(const Pattern& pattern) {
    if (std::none_of(pattern.tiles.begin(), pattern.tiles.end(),
                     [](const Tile& tile) { return tile.isTriangle(); })) {
        return pattern;
    }
    Pattern split{.cells = pattern.cells};
    for (const Tile& tile : pattern.tiles) {
        const int n = tile.isTriangle() ? 3 : 4;
        for (int i = 0; i < n; ++i) {
            const auto kite = [&](double s) {
                const Quad q = pattern.quad(tile, s);
                const Vec2 middle = (q[0] + q[1] + q[2] + (n - 3) * q[3]) / n;
                return Quad{q[i], (q[i] + q[(i + 1) % n]) / 2, middle,
                            (q[i] + q[(i + n - 1) % n]) / 2};
            };
            addTile(split, tile, kite(0), kite(1));
        }
    }
    return split;
}

/// A tile's two edges along u (0) or v (1), each in the sense in which that runs.
std::array<std::array<Vec2, 2>, 2> edgesAlong(const Quad& q, int direction) {
    const int next = direction == 0 ? 1 : 3;
    return {{{q[0], q[next]}, {q[4 - next], q[2]}}};
}

/// The u or v at which an edge lies across the tile, if it follows a line of constant u or v.
std::optional<double> crossingOf(const Quad& quad, int direction, Vec2 from, Vec2 to) {
    const auto [near, far] = edgesAlong(quad, direction);
    const Vec2 along = to - from;
    const double s = cross(along, from - near[0]) / cross(along, near[1] - near[0]);
    const double farS = cross(along, from - far[0]) / cross(along, far[1] - far[0]);
    if (!(s > 0 && s < 1 && std::abs(s - farS) < 1e-6)) {
        return std::nullopt;
    }
    const auto shareOf = [&](const std::array<Vec2, 2>& edge) {
        return dot(edge[0] + s * (edge[1] - edge[0]) - from, along) / dot(along, along);
    };
    const auto [low, high] = std::minmax({shareOf(near), shareOf(far)});
    return high > 1e-6 && low < 1 - 1e-6 ? std::optional(s) : std::nullopt;
}

/// Chooses the lines that divide each tile. Opposite edges need the same ones, and so do edges that
/// meet, in a section or from one piece to the next. At a step, each side also gets a line wherever
/// the other's walls end, so that whole bricks are tied and none only in part.
class Divider {
public:
    Divider(const std::vector<Piece>& pieces, double fineness)
        : numberOf_(pieces.back().to), sets_(4 * tilesIn(pieces)) {
        std::vector<std::size_t> firstTiles{0};
        for (const Piece& piece : pieces) {
            link(piece, firstTiles.back());
            firstTiles.push_back(firstTiles.back() + piece.pattern.tiles.size());
        }
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            count(pieces[i], firstTiles[i], fineness);
            if (i > 0 && isStep(pieces[i - 1], pieces[i])) {
                imprint(pieces[i - 1], firstTiles[i - 1], pieces[i], pieces[i].from);
                imprint(pieces[i], firstTiles[i], pieces[i - 1], pieces[i].from);
            }
        }
    }

    /// From 0 to 1. Tiles count through all the pieces.
    std::vector<double> linesOf(std::size_t tile, int direction) {
        const auto [row, mirrored] = rowOf(tile, direction);
        std::vector<double> lines{0};
        row.cuts.insert(1);
        for (const double cut : row.cuts) {
            constexpr double sliver = 0.002;
            const double from = lines.back();
            if (cut == 1 || (cut > from + sliver && cut < 1 - sliver)) {
                const double parts = std::max(1.0, std::floor(row.bricks * (cut - from) + 0.8));
                for (int part = 1; part <= parts; ++part) {
                    lines.push_back(std::lerp(from, cut, part / parts));
                }
            }
        }
        if (mirrored) {
            std::ranges::reverse(lines);
            std::ranges::transform(lines, lines.begin(), [](double s) { return 1 - s; });
        }
        return lines;
    }

private:
    /// Edges that are divided alike.
    struct Row {
        double bricks = 0;
        std::set<double> cuts;
    };

    static std::size_t tilesIn(const std::vector<Piece>& pieces) {
        std::size_t tiles = 0;
        for (const Piece& piece : pieces) {
            tiles += piece.pattern.tiles.size();
        }
        return tiles;
    }

    /// Each direction of each tile is in the sets twice: as it runs, and then reversed.
    static int senseOf(std::size_t tile, int direction) {
        return static_cast<int>(4 * tile) + 2 * direction;
    }

    /// And whether the tile runs against it.
    std::pair<Row&, bool> rowOf(std::size_t tile, int direction) {
        const int forward = sets_.find(senseOf(tile, direction));
        const int backward = sets_.find(senseOf(tile, direction) + 1);
        return {rows_[std::min(forward, backward)], backward < forward};
    }

    void link(const Piece& piece, std::size_t tile) {
        for (const Tile& each : piece.pattern.tiles) {
            for (const double x : {piece.from, piece.to}) {
                for (const int direction : {0, 1}) {
                    const int own = senseOf(tile, direction);
                    for (const auto& [from, to] : edgesAlong(piece.quadAt(each, x), direction)) {
                        const int a = numberOf_(inSpace(x, from));
                        const int b = numberOf_(inSpace(x, to));
                        sets_.join(own, firstOnEdge_.try_emplace({a, b}, own).first->second);
                        sets_.join(own + 1,
                                   firstOnEdge_.try_emplace({b, a}, own + 1).first->second);
                    }
                }
            }
            ++tile;
        }
    }

    void count(const Piece& piece, std::size_t tile, double fineness) {
        constexpr double bricksPerSize = 6;
        const double size = std::max(piece.sizeAt(piece.from), piece.sizeAt(piece.to));
        for (const Tile& each : piece.pattern.tiles) {
            for (const double x : {piece.from, piece.to}) {
                for (const int direction : {0, 1}) {
                    double& bricks = rowOf(tile, direction).first.bricks;
                    for (const auto& [from, to] : edgesAlong(piece.quadAt(each, x), direction)) {
                        bricks =
                            std::max(bricks, fineness * bricksPerSize * norm(to - from) / size);
                    }
                }
            }
            ++tile;
        }
    }

    void imprint(const Piece& piece, std::size_t tile, const Piece& other, double x) {
        for (const Tile& each : piece.pattern.tiles) {
            const Quad quad = piece.quadAt(each, x);
            for (const Tile& across : other.pattern.tiles) {
                const Quad stamp = other.quadAt(across, x);
                for (int i = 0; i < 8; ++i) {
                    if (const auto s = crossingOf(quad, i / 4, stamp[i % 4], stamp[(i + 1) % 4])) {
                        const auto [row, mirrored] = rowOf(tile, i / 4);
                        row.cuts.insert(mirrored ? 1 - *s : *s);
                    }
                }
            }
            ++tile;
        }
    }

    PointNumbers numberOf_;
    DisjointSets sets_;
    std::map<std::pair<int, int>, int> firstOnEdge_;
    std::map<int, Row> rows_;
};

void addDivided(Pattern& fine, const Pattern& coarse, const Tile& tile,
                const std::vector<double>& us, const std::vector<double>& vs) {
    for (std::size_t j = 1; j < vs.size(); ++j) {
        for (std::size_t i = 1; i < us.size(); ++i) {
            const auto part = [&](const Quad& quad) {
                return Quad{pointOf(quad, us[i - 1], vs[j - 1]), pointOf(quad, us[i], vs[j - 1]),
                            pointOf(quad, us[i], vs[j]), pointOf(quad, us[i - 1], vs[j])};
            };
            addTile(fine, tile, part(coarse.quad(tile, 0)), part(coarse.quad(tile, 1)));
        }
    }
}

} // namespace

Mesh brickMeshOf(const Mesh& coarse, double fineness) {
    Mesh mesh{coarse.materials, coarse.pieces};
    for (Piece& piece : mesh.pieces) {
        piece.pattern = withoutTriangles(piece.pattern);
    }
    Divider divider(mesh.pieces, fineness);
    std::size_t tiles = 0;
    for (Piece& piece : mesh.pieces) {
        Pattern fine{.cells = piece.pattern.cells};
        for (const Tile& tile : piece.pattern.tiles) {
            addDivided(fine, piece.pattern, tile, divider.linesOf(tiles, 0),
                       divider.linesOf(tiles, 1));
            ++tiles;
        }
        requireRoom(fine.tiles.size());
        piece.pattern = std::move(fine);
    }
    std::size_t bricks = 0;
    for (const Slice& slice : coarse.slices) {
        const double length = slice.to - slice.from;
        const double size = coarse.pieceOf(slice).sizeAt(slice.from + length / 2);
        const double wanted = std::min(8 * length / size, std::clamp(2 * length / size, 3.0, 8.0));
        const double parts = std::max(1.0, std::round(fineness * wanted));
        for (int part = 0; part < parts; ++part) {
            mesh.slices.push_back({slice.piece, std::lerp(slice.from, slice.to, part / parts),
                                   std::lerp(slice.from, slice.to, (part + 1) / parts),
                                   slice.firstCell});
            bricks += mesh.pieceOf(slice).pattern.tiles.size();
        }
    }
    requireRoom(bricks);
    return mesh;
}

} // namespace batten::solid
