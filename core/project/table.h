#pragma once

#include "core/project/units.h"

#include <variant>
#include <vector>

namespace batten {

/// Figures for people. The command line prints them, CSV export writes them, and the window and
/// the report lay them out.
struct Table {
    struct Column {
        std::string title;
        Unit unit;
    };
    /// Text, or a stored value that is shown in its column's unit.
    using Cell = std::variant<std::string, double>;

    std::string title;
    std::vector<Column> columns; ///< With all titles empty, the table has no header row.
    std::vector<std::vector<Cell>> rows;
};

/// A table of names and ready-made values, such as {"Mass", "18.54 kg"}.
Table summaryTable(std::string title, const std::vector<std::pair<std::string, std::string>>& rows);

/// The column's title with its unit: "Force, N".
std::string heading(const Table::Column& column);

/// A cell as people read it, without the unit.
std::string cellText(const Table::Cell& cell, const Unit& unit, int digits = 5);

/// The table as aligned plain text.
std::string plainText(const Table& table);

} // namespace batten
