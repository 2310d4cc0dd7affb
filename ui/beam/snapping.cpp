#include "ui/beam/snapping.h"

#include "ui/beam/items.h"
#include "ui/widgets/drawing.h"

#include <algorithm>

namespace batten::ui::beams {

double roundStepIn(const Unit& unit, double least) {
    return roundStep(least / unit.scale) * unit.scale;
}

PlaceSnapper::PlaceSnapper(const beam::Beam& beam, double metresPerPixel, const Unit& unit)
    : places_(boundariesOf(beam)), reach_(4 * metresPerPixel),
      step_(roundStepIn(unit, 1.4 * metresPerPixel)) {
    const double length = places_.back();
    // Among so many, every place would snap.
    constexpr std::size_t crowd = 100;
    if (places_.size() > crowd) {
        places_ = {0, length};
    }
    for (std::size_t i = 0; beam.supports.size() <= crowd && i < beam.supports.size(); ++i) {
        places_.push_back(beam.supports[i].x);
    }
    for (std::size_t i = 0, count = places_.size(); i < count; ++i) {
        places_.push_back(length - places_[i]);
    }
    places_.push_back(length / 2);
    for (double& place : places_) {
        place = tidied(place, length);
    }
}

double PlaceSnapper::operator()(double x) const {
    const auto distance = [x](double place) { return std::abs(place - x); };
    const double nearest = std::ranges::min(places_, {}, distance);
    return distance(nearest) <= reach_ ? nearest : snapped(x, step_);
}

} // namespace batten::ui::beams
