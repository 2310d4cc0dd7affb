#pragma once

#include "core/io/import/cell.h"
#include "core/io/import/import.h"

#include <span>

// Text cut into rows and cells.
namespace batten::io::importing {

inline constexpr std::size_t maxColumns = 16'384;

/// Parts the cells of a worksheet that has been written out as text. Such text has no quoting.
inline constexpr char sheetSeparator = '\x1F';

struct Dialect {
    char separator = ','; ///< A space stands for any run of spaces and tabs.
    char decimal = '.';
    bool hashComments = true; ///< False where points are labelled "#1", "#2".

    /// "line 4", or "row 4" in a worksheet.
    std::string place(std::size_t line) const;
};

struct Row {
    std::size_t line = 0;
    std::string_view text;
    std::vector<Cell> cells; ///< Without empty ones at the end, or a comment's mark.
    std::size_t numbers = 0;
    bool comment = false;

    bool blank() const { return cells.empty() && !comment; }
    bool holdsPoint() const { return numbers >= 2 && !comment; }
    /// An empty cell past the end.
    const Cell& operator[](std::size_t column) const;
};

/// A position in a text. A copy looks ahead.
class RowReader {
public:
    RowReader(std::string_view text, const Dialect& dialect);

    /// False at the end of the text.
    bool next(Row& row);

    /// The quick way: takes the next row only if it is exactly this many plain numbers.
    bool nextNumbers(std::span<double> values);

    const Dialect& dialect() const { return dialect_; }
    /// The line of the row that comes next.
    std::size_t line() const { return line_; }
    std::size_t bytesLeft() const { return static_cast<std::size_t>(end_ - at_); }

private:
    bool endsCell(const char* at) const;
    const char* afterPadding(const char* at) const;
    void passLineEnd(const char* at);
    bool passCommentMark();
    std::optional<std::string_view> quotedCell();
    std::string_view bareCell();

    const char* at_;
    const char* end_;
    std::size_t line_ = 1;
    Dialect dialect_;
};

/// Guesses what `result.used` leaves open, and records it there. Throws Error if the numbers can be
/// read in two ways and nothing favours one.
Dialect guessDialect(std::string_view text, ImportResult& result);

} // namespace batten::io::importing
