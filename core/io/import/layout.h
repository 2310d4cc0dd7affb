#pragma once

#include "core/io/import/header.h"

// Which column of a block of rows holds what.
namespace batten::io::importing {

/// The two or three columns of one curve. Curves side by side have a track each.
struct Track {
    std::vector<std::size_t> columns;
    std::string name;
};

struct Layout {
    Heading heading; ///< With a label for each column.
    std::size_t width = 0;
    std::size_t numericWidth = 0; ///< To the last column that holds numbers.
    std::vector<Track> tracks;
    std::optional<std::size_t> index; ///< Numbers the points of each curve.
    std::optional<std::size_t> names; ///< May name the curve of each point.
    bool namesCertain = false;        ///< Its header says that it does.
    std::optional<std::size_t> units; ///< Gives each row's unit.

    /// `column "X"`, or `column 2`.
    std::string describe(std::size_t column) const;
};

/// The commonest number of cells.
std::size_t usualWidth(const std::vector<Row>& rows);

/// From the rows above a block and its first rows of points. A block with no header of its own
/// takes that of the block before. Throws Error if the coordinates cannot be told.
Layout guessLayout(const std::vector<Row>& lead, const std::vector<Row>& sample,
                   const Layout& previous, const Dialect& dialect, ImportResult& result);

} // namespace batten::io::importing
