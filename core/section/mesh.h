#pragma once

#include "core/geometry/vector.h"

#include <span>
#include <vector>

namespace batten::section {

/// A cell as an affine image of the unit triangle or the unit square.
struct CellMap {
    Vec2 origin;
    Vec2 u;
    Vec2 v;

    Vec2 operator()(Vec2 local) const { return origin + local.x * u + local.y * v; }
    double determinant() const { return cross(u, v); }
    /// A gradient in x and y, from the derivatives in u and v.
    Vec2 gradient(double du, double dv) const {
        return Vec2{v.y * du - u.y * dv, u.x * dv - v.x * du} / determinant();
    }
};

/// Triangles, or rectangles that start at their lower left corner. Corner `cell·sides + i` also
/// numbers the side that runs counter-clockwise from it. Cells that touch only at a point do not
/// share it.
struct Mesh {
    int sides = 3;
    std::vector<Vec2> points;
    std::vector<char> drawn; ///< For each point: whether the outline may turn there.
    std::vector<int> corners;
    std::vector<int> twins; ///< For each side: the same side of the next cell, or −1.
    std::vector<int> regions;

    int cells() const { return static_cast<int>(regions.size()); }
    int next(int side) const { return (side + 1) % sides == 0 ? side + 1 - sides : side + 1; }
    Vec2 at(int corner) const { return points[corners[corner]]; }
    CellMap map(int cell) const {
        const Vec2 origin = at(cell * sides);
        return {origin, at(cell * sides + 1) - origin, at(cell * sides + sides - 1) - origin};
    }
};

/// Mesh::twins for the given corners.
std::vector<int> twinsOf(std::span<const int> corners, int sides);

/// Finds the twins, parts cells that touch only at a point, and drops unused points.
void connect(Mesh& mesh);

/// A closed chain of a mesh's boundary, with the material on its left.
struct Loop {
    std::vector<int> sides;
    int part = 0;
    double area = 0; ///< Positive round a part, and negative round a void in it.
};

struct Topology {
    int parts = 0;
    std::vector<int> partOf; ///< For each cell.
    std::vector<Loop> loops;
};

Topology topologyOf(const Mesh& mesh);

} // namespace batten::section
