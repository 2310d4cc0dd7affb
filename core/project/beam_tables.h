#pragma once

#include "core/beam/analysis.h"
#include "core/project/table.h"

// A beam's results as tables, for the command line, CSV files, the window and the report.
namespace batten {

Quantity quantityOf(beam::Field field);
Quantity quantityOf(beam::Property property);

/// Such as "Axial force".
std::string titleOf(beam::Field field);

/// The fields that apply in at least one of the cases.
std::vector<beam::Field> fieldsOf(std::span<const beam::CaseResult> cases);

// Each has a first column that names the case, if there are several.
Table reactionTable(std::span<const beam::CaseResult> cases, UnitSystem units);
Table extremeTable(std::span<const beam::CaseResult> cases, UnitSystem units);
Table stationTable(std::span<const beam::CaseResult> cases, std::span<const double> stations,
                   UnitSystem units);

/// Each field's extremes over all the cases, with the case that gives them.
Table envelopeTable(std::span<const beam::CaseResult> cases, UnitSystem units);

Table frequencyTable(std::span<const beam::Mode> modes);

} // namespace batten
