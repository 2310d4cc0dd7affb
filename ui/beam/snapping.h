#pragma once

#include "core/beam/beam.h"
#include "core/project/units.h"

namespace batten::ui::beams {

/// The smallest step of at least `least` that is a round number in the unit.
double roundStepIn(const Unit& unit, double least);

/// Draws a place along the member to the ends, the middle, the segment ends, the supports and their
/// mirror images, or else to a round figure.
class PlaceSnapper {
public:
    PlaceSnapper(const beam::Beam& beam, double metresPerPixel, const Unit& unit);

    double operator()(double x) const;

    /// Of the round figures.
    double step() const { return step_; }

private:
    std::vector<double> places_;
    double reach_;
    double step_;
};

} // namespace batten::ui::beams
