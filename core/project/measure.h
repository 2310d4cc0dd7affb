#pragma once

#include "core/project/units.h"

namespace batten {

/// The value of an expression with units.
struct Measure {
    double value = 0; ///< In SI, unless bare.
    Dimension dimension{};
    bool bare = true; ///< No unit or name appeared in the expression.
};

/// Evaluates arithmetic on numbers, unit symbols and names. Names stand for values stored as
/// `field` says, and a bare number added to a measure is in that unit too. Throws Error.
Measure parseMeasure(std::string_view typed, const Unit& field,
                     const std::map<std::string, double>& names);

} // namespace batten
