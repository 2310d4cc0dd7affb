#pragma once

#include "core/io/import/import.h"
#include "core/io/import/path.h"

namespace batten::io::importing {

/// The visible paths and points of a DXF file's model space, with blocks expanded, in the unit that
/// is recorded in `result`. Their layers refer to `text`.
std::vector<Path> dxfPaths(std::string_view text, ImportResult& result, const Progress& progress);

} // namespace batten::io::importing
