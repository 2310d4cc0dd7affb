#pragma once

#include "core/io/import/rows.h"

// What the rows above a block of points say about it.
namespace batten::io::importing {

/// A column's header, taken apart: "Roof X, mm" is axis 0 of "roof", in mm.
struct Label {
    std::string text;
    std::string above; ///< From a row of group names over the header.
    std::optional<int> axis;
    std::string qualifier; ///< The words other than the axis and the unit.
    const FileUnit* unit = nullptr;

    /// Whether one of the qualifier's words is in a list for isAmong.
    bool mentions(std::string_view list) const;
};

Label readLabel(std::string_view text);

/// Whether a row is a header that names at least `axes` of X, Y and Z.
bool namesAxes(const Row& row, std::size_t axes = 2);

/// The text of a row's cells, joined by spaces.
std::string wordingOf(const Row& row);

struct Heading {
    std::vector<Label> labels; ///< Empty if there is no header.
    std::size_t line = 0;      ///< Of the header, or of its row of units.
    bool certain = false;      ///< The header cannot be a title that happens to fit the columns.
    std::string title;
    const FileUnit* unit = nullptr; ///< Stated for the whole table.
};

/// The shape of the points' rows, to which a header must be fitted.
struct BlockShape {
    std::size_t width = 0;
    bool spaced = false;   ///< Spaces part the cells, and so also the words of a header.
    bool rowNames = false; ///< The first column is no coordinate, and may have no header.
};

/// `lead` holds the rows that are not blank.
Heading readHeading(const std::vector<Row>& lead, const BlockShape& shape);

} // namespace batten::io::importing
