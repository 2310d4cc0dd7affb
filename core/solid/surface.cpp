#include "core/solid/surface.h"

#include <algorithm>
#include <set>

namespace batten::solid {
namespace {

/// A flat part of a cell's outside.
struct Patch {
    std::array<Vec3, 4> corners;
    int cell = 0;
};

std::vector<Patch> patchesOf(const Mesh& mesh, const Slice& slice) {
    const Piece& piece = mesh.pieceOf(slice);
    const bool opens = slice.from == piece.from &&
                       (slice.piece == 0 || isStep(mesh.pieces[slice.piece - 1], piece));
    const bool closes = slice.to == piece.to &&
                        (piece.to == mesh.length() || isStep(piece, mesh.pieces[slice.piece + 1]));
    std::set<std::pair<int, int>> edges;
    for (const Tile& tile : piece.pattern.tiles) {
        for (int i = 0; i < 4; ++i) {
            edges.emplace(tile.corners[i], tile.corners[(i + 1) % 4]);
        }
    }
    std::vector<Patch> patches;
    for (const Tile& tile : piece.pattern.tiles) {
        Polyhedron prism;
        addPrism(prism, piece, tile, slice.from, slice.to);
        for (int side = 0; side < 6; ++side) {
            const bool shows =
                side < 2 ? (side == 0 ? opens : closes)
                         : !edges.contains({tile.corners[(side - 1) % 4], tile.corners[side - 2]});
            if (const auto& face = prism.faces[side]; shows) {
                patches.push_back(
                    {{face[0], face[1], face[2], face[3]}, slice.firstCell + tile.cell});
            }
        }
    }
    return patches;
}

/// Adds a patch in facets no longer than `fine`.
void addPatch(Surface& surface, const Field& field, std::size_t loadCase, const Patch& patch,
              double fine) {
    const auto [a, b, c, d] = patch.corners;
    const int cell = patch.cell;
    const auto parts = [&](double length) {
        return static_cast<int>(std::clamp(std::ceil(length / fine), 1.0, 10.0));
    };
    const int across = parts(std::max(norm(b - a), norm(c - d)));
    const int up = parts(std::max(norm(d - a), norm(c - b)));
    for (int j = 0; j <= up; ++j) {
        for (int i = 0; i <= across; ++i) {
            const Vec3 near = a + i * (b - a) / across;
            const Vec3 point = near + j * (d + i * (c - d) / across - near) / up;
            const int last = static_cast<int>(surface.vertices.size());
            surface.vertices.push_back({point, field.displacement(loadCase, cell, point),
                                        vonMises(field.stress(loadCase, cell, point))});
            if (i > 0 && j > 0) {
                surface.facets.push_back(
                    {{last - across - 2, last - across - 1, last, last - 1}, cell});
            }
        }
    }
}

} // namespace

double Surface::usualStress() const {
    std::vector<std::pair<double, double>> areas; // By stress.
    double total = 0;
    for (const Facet& facet : facets) {
        const auto [a, b, c, d] = facet.vertices;
        const double area = norm(
            cross(vertices[c].point - vertices[a].point, vertices[d].point - vertices[b].point));
        for (const int vertex : facet.vertices) {
            areas.emplace_back(vertices[vertex].stress, area);
            total += area;
        }
    }
    std::sort(areas.rbegin(), areas.rend());
    double above = 0;
    for (const auto& [stress, area] : areas) {
        above += area;
        if (above > 0.002 * total) {
            return stress;
        }
    }
    return 0;
}

Surface surfaceOf(const Mesh& mesh, const Field& field, std::size_t loadCase) {
    Surface surface;
    for (const Slice& slice : mesh.slices) {
        const double fine = mesh.pieceOf(slice).sizeAt((slice.from + slice.to) / 2) / 8;
        for (const Patch& patch : patchesOf(mesh, slice)) {
            addPatch(surface, field, loadCase, patch, fine);
        }
    }
    return surface;
}

Surface outlineOf(const Mesh& mesh) {
    Surface surface;
    for (int piece = 0; piece < std::ssize(mesh.pieces); ++piece) {
        for (const Patch& patch :
             patchesOf(mesh, {piece, mesh.pieces[piece].from, mesh.pieces[piece].to})) {
            const int first = static_cast<int>(surface.vertices.size());
            surface.facets.push_back({{first, first + 1, first + 2, first + 3}, patch.cell});
            for (const Vec3 corner : patch.corners) {
                surface.vertices.push_back({corner});
            }
        }
    }
    return surface;
}

} // namespace batten::solid
