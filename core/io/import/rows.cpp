#include "core/io/import/rows.h"

#include "core/base/text.h"

#include <algorithm>

namespace batten::io::importing {
namespace {

bool endsLine(char c) {
    return c == '\n' || c == '\r';
}

/// The length of a no-break space at the start of `rest`, unless it stands between thousands.
std::size_t partingSpace(std::string_view rest, bool afterDigit) {
    if (!rest.starts_with("\u00A0")) {
        return 0;
    }
    const std::string_view after = rest.substr(2, 4);
    const auto digits = std::ranges::find_if_not(after, isDigit) - after.begin();
    return afterDigit && digits == 3 ? 0 : 2;
}

} // namespace

std::string Dialect::place(std::size_t line) const {
    return text(separator == sheetSeparator ? "row " : "line ", line);
}

const Cell& Row::operator[](std::size_t column) const {
    static constexpr Cell empty;
    return column < cells.size() ? cells[column] : empty;
}

RowReader::RowReader(std::string_view text, const Dialect& dialect)
    : at_(text.data()), end_(text.data() + text.size()), dialect_(dialect) {}

bool RowReader::endsCell(const char* at) const {
    return at == end_ || *at == dialect_.separator || endsLine(*at) ||
           (*at == '\t' && dialect_.separator == ' ');
}

const char* RowReader::afterPadding(const char* at) const {
    while (at != end_ && (*at == ' ' || (*at == '\t' && dialect_.separator != '\t'))) {
        ++at;
    }
    return at;
}

void RowReader::passLineEnd(const char* at) {
    const bool isPair = end_ - at >= 2 && at[0] == '\r' && at[1] == '\n';
    at_ = at == end_ ? at : at + (isPair ? 2 : 1);
    ++line_;
}

bool RowReader::passCommentMark() {
    const char* start = afterPadding(at_);
    const std::string_view rest(start, end_);
    if (rest.starts_with('#')) {
        const char* stop = start;
        while (!endsCell(stop)) {
            ++stop;
        }
        if (!dialect_.hashComments || isSpoiltNumber({start, stop})) {
            return false;
        }
    } else if (!rest.starts_with('%') && !rest.starts_with('!') && !rest.starts_with("//") &&
               (!rest.starts_with(';') || dialect_.separator == ';')) {
        return false;
    }
    at_ = start + std::min(rest.find_first_not_of(rest.front()), rest.size());
    return true;
}

std::optional<std::string_view> RowReader::quotedCell() {
    const char* open = afterPadding(at_);
    if (open == end_ || *open != '"' || dialect_.separator == sheetSeparator) {
        return std::nullopt;
    }
    const char* close = std::find(open + 1, end_, '"');
    while (close != end_ && close + 1 != end_ && close[1] == '"') {
        close = std::find(close + 2, end_, '"');
    }
    if (close == end_) {
        return std::nullopt;
    }
    const char* after = dialect_.separator == ' ' ? close + 1 : afterPadding(close + 1);
    // A quotation that runs over many lines is two stray marks, and must not swallow the points.
    const auto lines = static_cast<std::size_t>(std::count(open, close, '\n'));
    if (!endsCell(after) || lines > 8) {
        return std::nullopt;
    }
    line_ += lines;
    at_ = after;
    return std::string_view(open + 1, close);
}

std::string_view RowReader::bareCell() {
    const char* start = at_;
    for (; !endsCell(at_); ++at_) {
        if (dialect_.separator == ' ' && *at_ == '\xC2') {
            if (const auto size = partingSpace({at_, end_}, at_ != start && isDigit(at_[-1]))) {
                at_ += size;
                break;
            }
        }
    }
    return {start, at_};
}

bool RowReader::next(Row& row) {
    if (at_ == end_) {
        return false;
    }
    const char* start = at_;
    const bool spaced = dialect_.separator == ' ';
    row.line = line_;
    row.cells.clear();
    row.comment = passCommentMark();
    while (true) {
        at_ = spaced ? afterPadding(at_) : at_;
        const auto quoted = row.comment ? std::nullopt : quotedCell();
        const Cell cell = readCell(quoted ? *quoted : bareCell(), dialect_.decimal);
        if (spaced && !row.cells.empty() && cell.text == "#") {
            at_ = std::find_if(at_, end_, endsLine);
        } else if (spaced && !quoted && !row.cells.empty() && unitNamed(cell.text) &&
                   !unitNamed(row.cells.back().text)) {
            // "12 mm" and "X (mm)" are one cell each.
            const char* begin = row.cells.back().text.data();
            row.cells.back() = readCell({begin, at_}, dialect_.decimal);
        } else if (row.cells.size() == maxColumns) {
            throw Error(text(dialect_.place(row.line), " has more than the limit of ", maxColumns,
                             " columns"));
        } else if (!spaced || quoted || !cell.text.empty()) {
            row.cells.push_back(cell);
        }
        if (at_ == end_ || endsLine(*at_)) {
            break;
        }
        at_ += spaced ? 0 : 1;
    }
    row.text = {start, at_};
    passLineEnd(at_);
    while (!row.cells.empty() && row.cells.back().text.empty()) {
        row.cells.pop_back();
    }
    row.numbers = static_cast<std::size_t>(
        std::ranges::count_if(row.cells, [](const Cell& cell) { return cell.value.has_value(); }));
    return true;
}

bool RowReader::nextNumbers(std::span<double> values) {
    if (dialect_.decimal == dialect_.separator) {
        return false;
    }
    const char* at = afterPadding(at_);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (i > 0) {
            if (at == end_ || !endsCell(at) || endsLine(*at)) {
                return false;
            }
            at = afterPadding(at + 1);
        }
        at = plainNumber(at, end_, dialect_.decimal, values[i]);
        if (!at) {
            return false;
        }
    }
    at = afterPadding(at);
    if (at != end_ && !endsLine(*at)) {
        return false;
    }
    passLineEnd(at);
    return true;
}

} // namespace batten::io::importing
