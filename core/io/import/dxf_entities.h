#pragma once

#include "core/io/import/dxf_records.h"
#include "core/io/import/path.h"

namespace batten::io::importing {

/// An affine map: where the origin and the unit vectors go.
struct Frame {
    Vec3 origin;
    Vec3 x{1, 0, 0};
    Vec3 y{0, 1, 0};
    Vec3 z{0, 0, 1};

    Vec3 direction(Vec3 v) const { return v.x * x + v.y * y + v.z * z; }
    Vec3 point(Vec3 p) const { return origin + direction(p); }
    /// The map that applies `inner` and then this.
    Frame after(const Frame& inner) const {
        return {point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z)};
    }
    void move(Path& path) const {
        for (Control& control : path.controls) {
            control.position = point(control.position);
        }
    }
};

/// An entity's object coordinate system, from its extrusion by DXF's arbitrary axis algorithm.
Frame objectFrame(const Record& entity);

/// The path of an entity, or nothing if it is not a curve or a point. Reads on through the vertices
/// of a POLYLINE. Throws Error, naming the line, if the entity is broken.
std::optional<Path> pathOf(const Record& entity, GroupReader& rest);

} // namespace batten::io::importing
