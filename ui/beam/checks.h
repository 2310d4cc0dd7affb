#pragma once

#include "core/project/beam_study.h"
#include "core/project/units.h"

#include <QString>

namespace batten::ui::beams {

/// A bound on the magnitude of a field.
struct FieldLimit {
    beam::Field field;
    double max;
    beam::Range range;
    double slack = 0;
};

/// Those of the study's design, and full utilisation of the materials' allowable stress.
std::vector<FieldLimit> limitsOf(const BeamStudy& study);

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
