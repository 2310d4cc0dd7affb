#pragma once

#include "core/io/import/import.h"

namespace batten::io::importing {

/// Adds the curves of a table in UTF-8 text to `result`, as they stand in the file, and fills in
/// the preview, the unit and the guesses. Takes the options from `result.used`.
void readTable(std::string_view text, ImportResult& result, const Progress& progress);

} // namespace batten::io::importing
