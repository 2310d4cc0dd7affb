#pragma once

#include "core/base/length_unit.h"

#include <map>
#include <string>
#include <string_view>

namespace batten {

enum class UnitSystem { Millimetre, Metre, Inch };

inline constexpr Names<UnitSystem, 3> unitSystemNames{{{UnitSystem::Millimetre, "mm-N-MPa"},
                                                       {UnitSystem::Metre, "m-kN"},
                                                       {UnitSystem::Inch, "inch-lbf"}}};

enum class Quantity {
    Number,
    Percent, ///< A fraction, shown times 100.
    Length,
    SmallLength, ///< Deflections and section sizes, which stay in mm beside lengths in m.
    Area,
    SectionModulus,
    SecondMoment,
    Angle,   ///< Slope and twist, shown in mrad.
    Degrees, ///< Held in radians.
    Force,   ///< Also EA and GAs.
    Moment,  ///< Also torque.
    ForcePerLength,
    MomentPerLength,
    Stress,
    Modulus,
    BendingStiffness, ///< Also GJ.
    Spring,
    RotationalSpring,
    Mass,
    MassPerLength,
    Density,
    MassInertia,
    Frequency,
    Energy,
};

/// Powers of length, mass, time and angle.
using Dimension = std::array<int, 4>;

/// How a stored value is shown: value / scale, followed by the symbol.
struct Unit {
    std::string symbol;
    double scale = 1;
    Dimension dimension{};
    double storedInSI = 1; ///< One stored unit in SI. Drawings are not stored in SI.

    bool operator==(const Unit&) const = default;
};

/// The unit in which a system shows a quantity that is stored in SI.
Unit unitOf(Quantity quantity, UnitSystem system = UnitSystem::Millimetre);

/// The unit of a drawing's length to some power (mm, mm², mm⁴, 1/mm), shown as it is stored.
Unit unitOf(LengthUnit unit, int power = 1);

/// A stored value with its unit, such as "2.081 mm".
std::string format(double value, const Unit& unit, int digits = 4);

/// Reads what a user types into a field that shows `unit`, and returns the stored value. Takes a
/// decimal point or comma, arithmetic, any unit of the right dimension, and the given names, which
/// stand for stored values: "2,5", "2.5 kN", "815/400", "span/400". Throws Error.
double parseQuantity(std::string_view typed, const Unit& unit,
                     const std::map<std::string, double>& names = {});

} // namespace batten
