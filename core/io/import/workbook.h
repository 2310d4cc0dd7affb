#pragma once

#include "core/io/import/import.h"

namespace batten::io::importing {

/// The chosen sheet of an XLSX workbook, or else the likeliest, as text in which sheetSeparator
/// parts the cells and line n is row n. Records the sheets and the choice in `result`.
std::string sheetText(const QByteArray& bytes, ImportResult& result, const Progress& progress);

} // namespace batten::io::importing
