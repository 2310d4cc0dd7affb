#pragma once

#include "core/project/beam_study.h"
#include "ui/widgets/plot_content.h"

#include <QString>

namespace batten::ui::beams {

/// Draws the limits on a field, or else the allowable stress, on the sides where they matter.
void addLimitLines(PlotContent& plot, const BeamStudy& study, const Materials& materials,
                   beam::Field field, const beam::Extremes& found);

/// A limit beside the worst that any case comes to.
struct Check {
    QString title;
    Quantity quantity;
    double value;
    double limit;
    bool isFloor; ///< The value must reach the limit, as a frequency must.
    bool met;
    QString worstCase;
    std::optional<double> x;
};

std::vector<Check> checksOf(const BeamStudy& study, const beam::Result& result, UnitSystem units);

} // namespace batten::ui::beams
