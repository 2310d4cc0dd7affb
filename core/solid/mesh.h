#pragma once

#include "core/base/material.h"
#include "core/solid/element.h"
#include "core/solid/pattern.h"

namespace batten::solid {

/// A length of the member whose cross-section changes linearly.
struct Piece {
    double from = 0;
    double to = 0;
    Pattern pattern; ///< In the member's z and y. Each tile's region is its place in the materials.

    double shareAt(double x) const { return (x - from) / (to - from); }
    Quad quadAt(const Tile& tile, double x) const { return pattern.quad(tile, shareAt(x)); }
    double areaAt(double x) const;

    /// The longer side of the section's bounding box.
    double sizeAt(double x) const;
};

/// A length of one piece, which has one cell for each cell of the piece's pattern.
struct Slice {
    int piece = 0;
    double from = 0;
    double to = 0;
    int firstCell = 0;
};

struct NamedMaterial {
    std::string name;
    Material material;
};

/// The member in cells. x runs along it, y is up, and z is to the right as seen from its left end.
struct Mesh {
    std::vector<NamedMaterial> materials;
    std::vector<Piece> pieces;
    std::vector<Slice> slices;

    double length() const { return pieces.back().to; }
    int cells() const;
    double largestSize() const;
    const Piece& pieceOf(const Slice& slice) const { return pieces[slice.piece]; }
    int cellAt(int slice, int tile) const;
    void addSlice(int piece, double from, double to);

    /// The first and last slice that touch x: two if it is on a cut, else one.
    std::array<int, 2> slicesAt(double x) const;
};

/// Places nearer than this share of the length are one.
inline constexpr double samePlace = 1e-9;

inline Vec3 inSpace(double x, Vec2 point) {
    return {x, point.y, point.x};
}

/// Adds the body that a tile sweeps between two places: its two ends, then a face for each edge.
void addPrism(Polyhedron& body, const Piece& piece, const Tile& tile, double from, double to);

/// A cell's body, frame and material.
struct Cell {
    Polyhedron body;
    Frame frame;
    Elasticity material;
};

/// `cell` counts within the slice.
Cell cellOf(const Mesh& mesh, const Slice& slice, int cell);

/// Whether the section jumps where one piece meets the next.
bool isStep(const Piece& left, const Piece& right);

/// Around a place where the stress varies quickly, slices start at this length and grow.
struct Feature {
    double x = 0;
    double sliceLength = 0;
    bool mustCut = true;
};

inline constexpr int maxSlices = 5000;

/// Cuts the pieces into slices, `count` of them if that is given and the features allow. Throws
/// Error if the features alone need more than maxSlices.
void cutSlices(Mesh& mesh, std::vector<Feature> features, std::optional<int> count);

} // namespace batten::solid
