#pragma once

#include "ui/contour/solution.h"
#include "ui/widgets/plot_content.h"

namespace batten::ui {

/// Curvature against distance along the curve. With no solution, the empty diagram.
PlotContent curvatureDiagram(const ContourSolution* solution, LengthUnit unit);

/// How far each point lies from a faired curve.
PlotContent deviationDiagram(const ContourSolution* solution, LengthUnit unit);

} // namespace batten::ui
