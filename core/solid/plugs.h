#pragma once

#include "core/base/error.h"
#include "core/solid/mesh.h"

namespace batten::solid {

/// Wherever two sections do not overlap, as where a stub meets a tube, fills in the end of the
/// larger one with a plug, which weighs what it replaces. The mesh must not yet have slices.
/// Returns a warning that says where.
Warnings addPlugs(Mesh& mesh);

} // namespace batten::solid
