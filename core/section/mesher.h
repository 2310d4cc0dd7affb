#pragma once

#include "core/section/layout.h"
#include "core/section/mesh.h"

#include <memory>

namespace batten::section {

/// A mesh of a layout that can be refined.
class Mesher {
public:
    virtual ~Mesher() = default;

    virtual const Mesh& mesh() const = 0;

    /// Divides the cells with the largest `errors`, in the hope of a total of `goal`, but into
    /// about `maxCells` at most. Returns false if it could not.
    virtual bool refine(std::span<const double> errors, double goal, int maxCells) = 0;
};

/// Triangles for an element whose error in energy falls as size to the power 2·`order`.
std::unique_ptr<Mesher> triangleMesher(const Layout& layout, int order);

/// Rectangles between lines through every vertex: a grid of the given counts, or else a coarse one.
/// Throws Error if an edge slants, or there would be more than `maxCells`.
std::unique_ptr<Mesher> gridMesher(const Layout& layout, std::optional<std::array<int, 2>> counts,
                                   int maxCells);

/// The area within a layout's segments, for each region.
std::vector<double> regionAreas(const Layout& layout);

/// A size of cell that is fine enough to show how stress varies across a solid section.
double coarsestSide(const Layout& layout);

} // namespace batten::section
