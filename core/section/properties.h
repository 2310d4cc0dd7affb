#pragma once

#include "core/section/layout.h"
#include "core/section/result.h"

namespace batten::section {

/// The exact properties of a section that has been laid out.
Properties propertiesOf(const Section& section, const Layout& layout);

/// The polar moment of a round bar or tube, which is its torsion constant.
double polarMoment(const Annulus& annulus);

} // namespace batten::section
