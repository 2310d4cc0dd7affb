#pragma once

#include "core/solid/solve.h"
#include "ui/widgets/plot_content.h"

namespace batten::ui {

/// The solid's motion over the beam's: first the one that the verdict is about, then any other of
/// deflection, twist and stretch that is not slight.
std::vector<PlotContent> comparisonPlots(const solid::Result& result, std::size_t loadCase,
                                         UnitSystem units);

} // namespace batten::ui
