#pragma once

#include "core/io/import/layout.h"

// Telling titles, notes and totals from points, and from points that were mistyped.
namespace batten::io::importing {

/// Whether a row's first text is "Total" or the like. "Max" counts only `apart` from the points,
/// since a point may well be labelled so.
bool isSummary(const Row& row, bool apart);

/// How many rows at the top of `sample` are titles or details that happen to hold numbers.
std::size_t titlesAmong(const std::vector<Row>& sample, const Row& after,
                        const std::vector<Row>& lead);

enum class LeadRow { Words, Figures, SpoiltPoint };

/// What a row above the first point of a block is.
LeadRow kindOfLeadRow(const Row& row, const Layout& layout, const Dialect& dialect);

/// Whether the next row that is not blank or a comment holds a point.
bool pointFollows(RowReader reader);

/// Whether a row among the points is a title, header or note, rather than a spoilt point. `apart`
/// says that a blank row or a total stands before it.
bool endsBlock(const Row& row, const RowReader& rest, const Layout& layout, bool apart);

} // namespace batten::io::importing
