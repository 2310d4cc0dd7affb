#pragma once

#include "core/section/layout.h"
#include "core/section/torsion.h"

namespace batten::section {

/// All that follows from a solution, in the drawing's unit: the parts, shear centres, warping
/// constants, shear area, stresses and the field to draw. J lies at `share` of the way from its
/// lower bound to its upper.
Torsion recover(const TorsionSolution& solution, const Layout& layout, double share);

} // namespace batten::section
