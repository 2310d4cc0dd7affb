#pragma once

#include "core/solid/field.h"

namespace batten::solid {

/// The outside of the solid in one case, in small quadrilaterals for drawing.
struct Surface {
    struct Vertex {
        Vec3 point;
        Vec3 displacement;
        double stress = 0; ///< Von Mises.
    };
    struct Facet {
        std::array<int, 4> vertices{}; ///< Counter-clockwise from outside.
        int cell = 0;
    };

    std::vector<Vertex> vertices;
    std::vector<Facet> facets;

    /// The stress that all but a small share of the area stays below. The rest is at point loads,
    /// supports and sharp corners, where the true stress has no bound.
    double usualStress() const;
};

Surface surfaceOf(const Mesh& mesh, const Field& field, std::size_t loadCase);

/// The outside at rest, in as few facets as it takes. The mesh need not be cut into slices.
Surface outlineOf(const Mesh& mesh);

} // namespace batten::solid
