#pragma once

#include "ui/design/design_run.h"
#include "ui/widgets/plot_content.h"

// The diagrams of a design, for the window and the report. A null `after` leaves the beam as given.
namespace batten::ui {

/// A variable along the member, over the original.
PlotContent variablePlot(const beam::Beam& before, const design::Variable& variable,
                         const std::vector<double>* after, UnitSystem units);

/// A motion or the stress, as the envelope of all cases, with its limits.
PlotContent responsePlot(beam::Field field, const SolvedBeam& before, const SolvedBeam* after,
                         const design::Limits& limits, UnitSystem units);

bool hasStress(const SolvedBeam& solved);

PlotContent convergencePlot(const design::Design& design, std::span<const design::Iterate> history,
                            UnitSystem units);

/// The front's points are its first series.
PlotContent frontPlot(const DesignRun& run, const design::Candidate& shown, UnitSystem units);

} // namespace batten::ui
