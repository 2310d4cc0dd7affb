#pragma once

#include "core/io/import/rows.h"

// Points that are not written as a plain table, rewritten as one.
namespace batten::io::importing {

/// Without the quotes, brackets, numbering or "X=" that most lines have round their points; empty
/// if they have none. Lines keep their numbers, unless one holds several points.
std::string unwrapped(std::string_view text, const Progress& progress);

/// A table with X in one row and Y in the next, rewritten in columns; empty for any other table.
std::string transposed(RowReader reader, const Dialect& dialect);

} // namespace batten::io::importing
