#pragma once

#include "core/io/import/import.h"

namespace batten::io::importing {

/// Whether the text starts as an ASCII DXF file does.
bool isDrawing(std::string_view text);

/// Adds the curves of a DXF file to `result`, each named after its layer, and fills in the unit.
void readDrawing(std::string_view text, ImportResult& result, const Progress& progress);

} // namespace batten::io::importing
