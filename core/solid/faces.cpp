#include "core/solid/faces.h"

#include "core/base/text.h"
#include "core/numerics/disjoint_sets.h"
#include "core/numerics/quadrature.h"

#include <algorithm>

namespace batten::solid {
namespace {

/// The faces across the member at one cut, gathered by the pair of cells that they join.
class Cut {
public:
    explicit Cut(double x) : x_(x) {}

    void add(const Face& kind, const Quad& quad) {
        faces_.try_emplace(kind.cells, kind)
            .first->second.quads.push_back({inSpace(x_, quad[0]), inSpace(x_, quad[1]),
                                            inSpace(x_, quad[2]), inSpace(x_, quad[3])});
    }

    void join(const Mesh& mesh, const Slice& left, const Slice& right, Components components) {
        const Piece& before = mesh.pieceOf(left);
        const Piece& after = mesh.pieceOf(right);
        const bool steps = left.piece != right.piece && isStep(before, after);
        for (std::size_t i = 0; i < before.pattern.tiles.size(); ++i) {
            const Tile& tile = before.pattern.tiles[i];
            const Quad quad = before.quadAt(tile, x_);
            const auto with = [&](const Tile& other) {
                return Face{{left.firstCell + tile.cell, right.firstCell + other.cell},
                            {1, 0, 0},
                            {},
                            components};
            };
            if (!steps) {
                add(with(after.pattern.tiles[i]), quad);
                continue;
            }
            for (const Tile& other : after.pattern.tiles) {
                for (const Quad& part : overlapOf(quad, after.quadAt(other, x_))) {
                    add(with(other), part);
                }
            }
        }
    }

    void hold(const Mesh& mesh, const Slice& slice, double outward, const Clamp& clamp) {
        for (const Tile& tile : mesh.pieceOf(slice).pattern.tiles) {
            add({{slice.firstCell + tile.cell, -1},
                 {outward, 0, 0},
                 {},
                 clamp.held,
                 clamp.settlement},
                mesh.pieceOf(slice).quadAt(tile, x_));
        }
    }

    void moveTo(std::vector<Face>& faces) {
        for (auto& [cells, face] : faces_) {
            faces.push_back(std::move(face));
        }
    }

private:
    double x_;
    std::map<std::array<int, 2>, Face> faces_;
};

void addFacesAlong(std::vector<Face>& faces, const Piece& piece, const Slice& slice) {
    std::map<std::pair<int, int>, int> cellBeside;
    for (const Tile& tile : piece.pattern.tiles) {
        const Quad a = piece.quadAt(tile, slice.from);
        const Quad b = piece.quadAt(tile, slice.to);
        for (int i = 0; i < 4; ++i) {
            const int j = (i + 1) % 4;
            if (tile.corners[i] == tile.corners[j]) {
                continue;
            }
            cellBeside[{tile.corners[i], tile.corners[j]}] = tile.cell;
            const auto twin = cellBeside.find({tile.corners[j], tile.corners[i]});
            if (twin != cellBeside.end() && twin->second != tile.cell) {
                const std::array quad{inSpace(slice.from, a[j]), inSpace(slice.from, a[i]),
                                      inSpace(slice.to, b[i]), inSpace(slice.to, b[j])};
                const Vec3 normal =
                    cross(quad[1] - quad[0] + (quad[2] - quad[3]), quad[3] - quad[0]);
                faces.push_back({{slice.firstCell + tile.cell, slice.firstCell + twin->second},
                                 normal / norm(normal),
                                 {quad}});
            }
        }
    }
}

void requireOneBody(const Mesh& mesh, const std::vector<Face>& faces) {
    DisjointSets bodies(mesh.cells());
    for (const Face& face : faces) {
        if (face.cells[1] >= 0) {
            bodies.join(face.cells[0], face.cells[1]);
        }
    }
    for (const Slice& slice : mesh.slices) {
        const int cells = mesh.pieceOf(slice).pattern.cells;
        int loose = 0;
        for (int cell = 0; cell < cells; ++cell) {
            loose += bodies.find(slice.firstCell + cell) != bodies.find(0) ? 1 : 0;
        }
        if (loose > 0) {
            throw Error(
                loose == cells
                    ? text("the sections on either side of x = ", slice.from,
                           " m do not overlap, so the solid is in two parts; have it join them "
                           "with a plug (\"plugs\": true), or put a solid segment between them")
                    : text("the section at x = ", slice.from,
                           " m has disconnected parts, so the solid is not one body"),
                {.x = slice.from});
        }
    }
}

} // namespace

std::vector<WeightedPoint> Face::points(int degree) const {
    std::vector<WeightedPoint> all;
    for (const auto& [a, b, c, d] : quads) {
        for (const auto& [u, uWeight] : gaussLegendre(degree + 1)) {
            for (const auto& [v, vWeight] : gaussLegendre(degree + 1)) {
                const Vec3 near = a + u * (b - a);
                const Vec3 across = d + u * (c - d) - near;
                const double area = norm(cross((1 - v) * (b - a) + v * (c - d), across));
                all.push_back({near + v * across, uWeight * vWeight * area});
            }
        }
    }
    return all;
}

std::vector<Face> facesOf(const Model& model) {
    const Mesh& mesh = model.mesh;
    const std::size_t count = mesh.slices.size();
    std::vector<const Clamp*> clampAt(count + 1);
    for (const Clamp& clamp : model.clamps) {
        const auto [left, right] = mesh.slicesAt(clamp.x);
        clampAt[left != right ? right : clamp.x < mesh.length() / 2 ? 0 : count] = &clamp;
    }
    std::vector<Face> faces;
    for (std::size_t i = 0; i <= count; ++i) {
        Cut cut(i < count ? mesh.slices[i].from : mesh.length());
        const Components held = clampAt[i] ? clampAt[i]->held : Components{};
        if (i > 0 && i < count) {
            cut.join(mesh, mesh.slices[i - 1], mesh.slices[i], {!held[0], !held[1], !held[2]});
        }
        if (clampAt[i] && i > 0) {
            cut.hold(mesh, mesh.slices[i - 1], 1, *clampAt[i]);
        }
        if (clampAt[i] && i < count) {
            cut.hold(mesh, mesh.slices[i], -1, *clampAt[i]);
        }
        cut.moveTo(faces);
        if (i < count) {
            addFacesAlong(faces, mesh.pieceOf(mesh.slices[i]), mesh.slices[i]);
        }
    }
    requireOneBody(mesh, faces);
    return faces;
}

} // namespace batten::solid
