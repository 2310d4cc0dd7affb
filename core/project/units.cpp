#include "core/project/units.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/project/measure.h"

#include <cmath>

namespace batten {
namespace {

/// The symbols in the order of UnitSystem. Scale and dimension follow from the symbol.
std::array<const char*, 3> symbolsOf(Quantity quantity) {
    switch (quantity) {
    case Quantity::Number:
        break;
    case Quantity::Percent:
        return {"%", "%", "%"};
    case Quantity::Length:
        return {"mm", "m", "in"};
    case Quantity::SmallLength:
        return {"mm", "mm", "in"};
    case Quantity::Area:
        return {"mm²", "cm²", "in²"};
    case Quantity::SectionModulus:
        return {"mm³", "cm³", "in³"};
    case Quantity::SecondMoment:
        return {"mm⁴", "cm⁴", "in⁴"};
    case Quantity::Angle:
        return {"mrad", "mrad", "mrad"};
    case Quantity::Degrees:
        return {"°", "°", "°"};
    case Quantity::Force:
        return {"N", "kN", "lbf"};
    case Quantity::Moment:
        return {"N·m", "kN·m", "lbf·in"};
    case Quantity::ForcePerLength:
    case Quantity::Spring:
        return {"N/mm", "kN/m", "lbf/in"};
    case Quantity::MomentPerLength:
        return {"N·m/m", "kN·m/m", "lbf·in/in"};
    case Quantity::Stress:
        return {"MPa", "MPa", "psi"};
    case Quantity::Modulus:
        return {"MPa", "GPa", "ksi"};
    case Quantity::BendingStiffness:
        return {"N·m²", "kN·m²", "lbf·in²"};
    case Quantity::RotationalSpring:
        return {"N·m/rad", "kN·m/rad", "lbf·in/rad"};
    case Quantity::Mass:
        return {"kg", "kg", "lb"};
    case Quantity::MassPerLength:
        return {"kg/m", "kg/m", "lb/in"};
    case Quantity::Density:
        return {"kg/m³", "kg/m³", "lb/in³"};
    case Quantity::MassInertia:
        return {"kg·m²", "kg·m²", "lb·in²"};
    case Quantity::Frequency:
        return {"Hz", "Hz", "Hz"};
    case Quantity::Energy:
        return {"J", "J", "lbf·in"};
    }
    return {"", "", ""};
}

} // namespace

Unit unitOf(Quantity quantity, UnitSystem system) {
    const std::string symbol = symbolsOf(quantity)[static_cast<std::size_t>(system)];
    if (symbol.empty()) {
        return {};
    }
    const Measure measure = parseMeasure(symbol, {}, {});
    return {symbol, measure.value, measure.dimension};
}

Unit unitOf(LengthUnit unit, int power) {
    constexpr std::array superscripts{"", "", "²", "³", "⁴", "⁵", "⁶"};
    const std::string symbol = power == 0
                                   ? ""
                                   : text(power < 0 ? "1/" : "", nameOf(lengthUnitNames, unit),
                                          superscripts.at(std::abs(power)));
    return {symbol, 1, {power}, std::pow(metresPer(unit), power)};
}

std::string format(double value, const Unit& unit, int digits) {
    const bool spaced = !unit.symbol.empty() && unit.symbol != "°";
    return text(rounded(value / unit.scale, digits), spaced ? " " : "", unit.symbol);
}

double parseQuantity(std::string_view typed, const Unit& unit,
                     const std::map<std::string, double>& names) {
    const Measure measure = parseMeasure(typed, unit, names);
    if (!measure.bare && measure.dimension != unit.dimension) {
        throw Error(unit.symbol.empty()
                        ? text('"', typed, "\" must be a plain number")
                        : text('"', typed, "\" cannot be converted to ", unit.symbol));
    }
    const double stored =
        measure.bare ? measure.value * unit.scale : measure.value / unit.storedInSI;
    if (!std::isfinite(stored)) {
        throw Error(text('"', typed, "\" is not a finite number"));
    }
    // A conversion leaves noise in the last digit: 815 mm should be stored as 0.815.
    const bool converted = !measure.bare || unit.scale != 1;
    return converted ? parseNumber(rounded(stored, 15)).value_or(stored) : stored;
}

} // namespace batten
