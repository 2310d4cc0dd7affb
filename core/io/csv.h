#pragma once

#include "core/project/table.h"

namespace batten::io {

/// One field, quoted if need be. Text that a spreadsheet would run as a formula gets an apostrophe.
std::string csvField(std::string_view text, char separator = ',');

/// A header row with units, then the rows to full precision in those units.
std::string csvText(const Table& table, char separator = ',');

} // namespace batten::io
