#pragma once

#include "core/base/progress.h"
#include "core/section/result.h"

namespace batten::section {

/// Checks and cleans the drawing, and integrates over it: quick enough to follow a drag.
/// Throws Error, with the place, if outlines cross, regions overlap or a hole is outside its
/// region.
Properties exactProperties(const Section& section);

/// The same, with torsion and shear.
Result solve(const Section& section, const Progress& progress = {});

/// Such as "regions 1, 3".
std::string regionsText(const Part& part);

} // namespace batten::section
