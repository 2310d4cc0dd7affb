#pragma once

#include "core/section/mesh.h"
#include "core/section/result.h"

namespace batten::section {

/// The corners at which a mesh's boundary turns into the material. Stress is singular at each.
struct InnerCorners {
    std::vector<SharpCorner> sharp;
    /// Those that turn so little that they stand for a curve.
    std::vector<SharpCorner> gentle;
};

InnerCorners innerCorners(const Mesh& mesh, const Topology& topology);

} // namespace batten::section
