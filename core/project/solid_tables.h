#pragma once

#include "core/project/table.h"
#include "core/solid/solve.h"

// The solid check in words and tables, for the command line, the window and the report.
namespace batten {

/// A share, to two digits.
std::string percentText(double share);

/// Such as "Beam theory is off by 45 %".
std::string headlineOf(const solid::Verdict& verdict);

/// What the solid does against the beam, and why, in plain sentences.
std::string explanationOf(const beam::Beam& beam, const solid::CaseResult& result,
                          UnitSystem units);

/// The case in which beam theory is furthest off. There must be one.
std::size_t worstCaseOf(const solid::Result& result);

/// What a case's one figure of stress stands for.
std::string stressNote();

/// How closely the facets follow a round section; empty if nothing is round.
std::string facetNote(const solid::Model& model);

Table solidModelTable(const solid::Result& result, UnitSystem units);
Table solidCaseTable(const solid::Result& result, UnitSystem units);
Table solidStationTable(const solid::Result& result, UnitSystem units);

/// All of those, and the verdicts.
std::vector<Table> solidTables(const beam::Beam& beam, const solid::Result& result,
                               UnitSystem units);

} // namespace batten
