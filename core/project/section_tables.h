#pragma once

#include "core/project/table.h"
#include "core/section/result.h"

// A section's figures for people, the same on the command line, in the window and in the report.
namespace batten {

/// A named value with its unit.
struct SectionFigure {
    std::string key; ///< As in the JSON results.
    std::string name;
    std::string value;
};

std::vector<SectionFigure> geometryFigures(const section::Properties& properties);

/// EA, EI and the mass; empty if the section has no materials.
std::vector<SectionFigure> stiffnessFigures(const section::Properties& properties,
                                            UnitSystem units);

std::vector<SectionFigure> torsionFigures(const section::Result& result, UnitSystem units);
std::vector<SectionFigure> partFigures(const section::Part& part,
                                       const section::Properties& properties);

/// Shows Torsion::peakStress and the field's shear stress as the stress under a round torque.
struct TorqueScale {
    std::string torque; ///< Such as "1 N·m".
    Unit stress;
};

TorqueScale torqueScale(LengthUnit unit, UnitSystem units);

/// In kg/m; zero if the section has no materials.
double massPerLength(const section::Properties& properties);

/// All of the above, and the parts if there are several.
std::vector<Table> sectionTables(const section::Result& result,
                                 UnitSystem units = UnitSystem::Millimetre);

} // namespace batten
