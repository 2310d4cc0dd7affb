#pragma once

#include "core/geometry/shape.h"

#include <span>

namespace batten::solid {

/// A convex quadrilateral of a cross-section, counter-clockwise. A triangle repeats its last
/// corner.
struct Tile {
    std::array<int, 4> corners{};
    int cell = 0; ///< Tiles of one cell share one polynomial.
    int region = 0;

    bool isTriangle() const { return corners[2] == corners[3]; }
};

using Quad = std::array<Vec2, 4>;

/// A cross-section cut into tiles that meet edge to edge, as seen from the member's left end: its x
/// is the member's z. Each vertex moves in a straight line from the start of a segment to its end
/// and each edge keeps its direction, so the faces that the edges sweep are flat.
struct Pattern {
    std::vector<Vec2> start;
    std::vector<Vec2> end;
    std::vector<Tile> tiles;
    int cells = 0;

    /// A tile at the fraction `s` of the way along.
    Quad quad(const Tile& tile, double s) const;

    /// The lowest and highest corner of the bounding box there.
    std::array<Vec2, 2> bounds(double s) const;
};

double areaOf(const Quad& quad);

/// What two tiles have in common; nothing if they only touch.
std::vector<Quad> overlapOf(const Quad& a, const Quad& b);

/// The bilinear map of the unit square onto a quadrilateral, and the area that it gives to du·dv.
Vec2 pointOf(const Quad& quad, double u, double v);
double jacobianOf(const Quad& quad, double u, double v);

/// The sides of the polygon of equal area that stands for a circle; 0 for shapes that have none.
int facetsOf(ShapeKind kind);

/// How far such a polygon is from its circle, relatively.
struct FacetError {
    double radius = 0; ///< At the corners, where it is furthest.
    double secondMoment = 0;
};

FacetError facetErrorOf(int sides);

/// How finely a named shape is divided into cells.
enum class Detail {
    Whole,  ///< One cell.
    Plates, ///< One for each plate and each junction of plates.
    Graded, ///< A wide plate also has a narrow cell beside each junction.
};

/// A named shape, centred on the origin.
Pattern shapePattern(const Shape& start, const Shape& end, Detail detail = Detail::Plates);

inline constexpr std::size_t maxPatternVertices = 4000;

/// Any polygons that do not overlap, one for each region, in nearly convex cells. Throws Error.
Pattern polygonPattern(std::span<const Polygon> regions);

/// Part of a tile's edge, from its corner `edge` to the next, on which vertical loads press.
struct Bearing {
    int tile = 0;
    int edge = 0;
    double from = 0;
    double to = 1;
};

/// The top face over the webs. A web is wherever the material's unbroken depth is more than about
/// half of its greatest.
std::vector<Bearing> bearingsOf(const Pattern& pattern);

} // namespace batten::solid
