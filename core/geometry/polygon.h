#pragma once

#include "core/geometry/vector.h"

#include <vector>

namespace batten {

/// A closed chain of vertices that does not repeat its first.
using Ring = std::vector<Vec2>;

struct Polygon {
    Ring outline;
    std::vector<Ring> holes;

    bool operator==(const Polygon&) const = default;
};

} // namespace batten
