#pragma once

#include "core/base/extras.h"

#include <optional>

namespace batten::solid {

/// The settings of a beam's solid check. What is left unset, the check chooses.
struct Options {
    std::optional<int> degree; ///< Of the displacement; unset, it rises until the result settles.
    std::optional<int> slices; ///< Along the whole member; at least one between features.
    double accuracy = 0.01;    ///< The relative error at which the degree stops rising.
    bool holdTwist = false;    ///< Holds every cross-section against twist, as a floor would.
    bool bearings = false;     ///< Rollers let the member turn, as they do in beam theory.
    bool plugs = false;        ///< Joins sections that do not overlap, in place of refusing them.
    Extras extras;

    bool operator==(const Options&) const = default;
};

} // namespace batten::solid
