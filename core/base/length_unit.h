#pragma once

#include "core/base/names.h"

namespace batten {

/// The unit of a drawing's coordinates.
enum class LengthUnit { Millimetre, Centimetre, Metre, Inch };

inline constexpr Names<LengthUnit, 4> lengthUnitNames{{{LengthUnit::Millimetre, "mm"},
                                                       {LengthUnit::Centimetre, "cm"},
                                                       {LengthUnit::Metre, "m"},
                                                       {LengthUnit::Inch, "in"}}};

constexpr double metresPer(LengthUnit unit) {
    constexpr std::array metres{1e-3, 1e-2, 1.0, 0.0254};
    return metres[static_cast<std::size_t>(unit)];
}

} // namespace batten
