#include "core/base/text.h"
#include "core/io/import/notices.h"
#include "core/io/import/rows.h"

#include <algorithm>
#include <map>

namespace batten::io::importing {
namespace {

constexpr std::size_t dialectRows = 200;
constexpr std::size_t headBytes = std::size_t{1} << 18;

/// Enough of the text to judge by: up to the thousandth line that has a digit.
std::string_view headOf(std::string_view text) {
    text = text.substr(0, headBytes);
    std::size_t end = 0;
    for (int lines = 0; lines < 1000 && end != std::string_view::npos; ++lines) {
        end = text.find_first_of("\r\n", text.find_first_of("0123456789", end));
    }
    return text.substr(0, end);
}

/// Digits run together with a separator, as "5; 46" is when "120,5; 46,75" is cut at its commas.
bool isUnsplit(const Cell& cell) {
    return (cell.isText() || cell.text.ends_with(',')) &&
           cell.text.find_first_of(",;|\t ") != std::string_view::npos &&
           cell.text.find_first_not_of("0123456789.+-eE,;|\t ") == std::string_view::npos;
}

/// How well a dialect explains the text: rows of numbers, cleanly cut, in the same columns.
std::size_t fitness(std::string_view head, const Dialect& dialect) {
    RowReader reader(head, dialect);
    Row row;
    std::map<std::uint64_t, std::size_t> patterns;
    std::size_t score = 0;
    std::size_t commonest = 0;
    for (std::size_t rows = 0; rows < dialectRows && reader.next(row);) {
        if (!row.holdsPoint()) {
            continue;
        }
        ++rows;
        std::uint64_t pattern = 0;
        for (std::size_t i = 0; i < std::min<std::size_t>(row.cells.size(), 64); ++i) {
            pattern |= row[i].value ? std::uint64_t{1} << i : 0;
        }
        commonest = std::max(commonest, ++patterns[pattern]);
        score += std::ranges::any_of(row.cells, isUnsplit) ? 1 : 4;
    }
    return score + commonest;
}

/// Sets the separator among `candidates`, of which the earlier wins a tie. False if none fits.
bool chooseSeparator(std::string_view head, std::string_view candidates, Dialect& dialect) {
    std::size_t best = 0;
    for (const char separator : candidates) {
        for (const char decimal : {'.', ','}) {
            const std::size_t score = fitness(head, {separator, decimal, dialect.hashComments});
            // Semicolons and bars have no other use between numbers; commas and spaces have.
            const bool plain = separator == ',' || separator == ' ' || separator == '\t';
            const std::size_t weighted = plain ? 2 * score : 3 * score;
            if (weighted > best) {
                best = weighted;
                dialect.separator = separator;
            }
        }
    }
    return best > 0;
}

/// Whether the first points are written as "0,5, 1,5", so that only the spaces tell the commas
/// apart.
bool mixesCommas(std::string_view head) {
    RowReader reader(head, {});
    bool decimals = false;
    Row row;
    for (std::size_t rows = 0; rows < dialectRows && reader.next(row); ++rows) {
        if (!row.holdsPoint()) {
            continue;
        }
        const std::string_view line = trimmed(row.text);
        if (row.numbers < row.cells.size() || line.find('.') != line.npos ||
            line.find(", ") == line.npos) {
            return false;
        }
        decimals = decimals || std::ranges::count(line, ',') > std::ranges::count(line, ' ');
    }
    return decimals;
}

/// The separator that a first line such as "sep=;" gives to Excel.
std::optional<char> declaredSeparator(std::string_view text) {
    text.remove_prefix(text.starts_with('"') ? 1 : 0);
    if (text.size() > 5 && (text.starts_with("sep=") || text.starts_with("SEP=")) &&
        std::string_view(",;|\t :").find(text[4]) != std::string_view::npos) {
        return text[4];
    }
    return std::nullopt;
}

struct DecimalEvidence {
    std::size_t points = 0; ///< Cells that are numbers only with a decimal point.
    std::size_t commas = 0;
    std::string_view doubtful; ///< The first that is a number either way, such as "1,234".
    std::size_t doubtfulLine = 0;
    bool shortWhole = false; ///< There are numbers such as 500, which "1,234" may well follow.
    bool longWhole = false;  ///< There are numbers such as 1500, so thousands are not marked.

    void weigh(const Cell& cell, std::size_t line) {
        if (cell.text.find_first_of(".,") == std::string_view::npos) {
            const double size = std::abs(cell.value.value_or(0));
            shortWhole = shortWhole || (size > 0 && size < 1000);
            longWhole = longWhole || size >= 1000;
            return;
        }
        const auto withPoint = readCell(cell.text, '.').value;
        const auto withComma = readCell(cell.text, ',').value;
        if (withPoint && withComma && doubtful.empty()) {
            doubtful = cell.text;
            doubtfulLine = line;
        }
        points += withPoint && !withComma ? 1 : 0;
        commas += withComma && !withPoint ? 1 : 0;
    }
};

DecimalEvidence gatherEvidence(std::string_view text, const Dialect& dialect) {
    DecimalEvidence evidence;
    RowReader reader(text, dialect);
    Row row;
    for (std::size_t rows = 0;
         evidence.points + evidence.commas < dialectRows && reader.next(row);) {
        const auto digits = std::ranges::count_if(row.cells, [](const Cell& cell) {
            return cell.value || (!cell.text.empty() && isDigit(cell.text.back()));
        });
        if (row.comment || digits < 2) {
            continue;
        }
        checkPointCount(++rows);
        for (const Cell& cell : row.cells) {
            const bool stored = cell.value && cell.text.data() != text.data() &&
                                *(cell.text.data() - 1) == storedNumberMark;
            if (stored) {
                evidence.shortWhole = evidence.shortWhole || std::abs(*cell.value) < 1000;
            } else {
                evidence.weigh(cell, row.line);
            }
        }
    }
    return evidence;
}

char guessDecimal(std::string_view contents, const Dialect& dialect, Warnings& notices) {
    // Between commas, a decimal comma needs quotes, and would not keep them for late in the file.
    const std::string_view searched =
        dialect.separator == ',' ? contents.substr(0, headBytes) : contents;
    const auto has = [searched](char c) { return searched.find(c) != std::string_view::npos; };
    // Only with semicolons, or as a sheet's text, can a lone point be a thousands mark.
    const bool pointInDoubt = dialect.separator == ';' || dialect.separator == sheetSeparator;
    if (dialect.separator == ',' ? !has('"') : !has(',') && !(pointInDoubt && has('.'))) {
        return '.';
    }
    const DecimalEvidence evidence = gatherEvidence(contents, dialect);
    if (evidence.points + evidence.commas > 0 || evidence.doubtful.empty()) {
        return evidence.commas > evidence.points ? ',' : '.';
    }
    const char mark = evidence.doubtful.find(',') == std::string_view::npos ? '.' : ',';
    if (evidence.longWhole || (mark == '.' && !pointInDoubt)) {
        return mark;
    }
    const std::string doubt =
        text(dialect.place(evidence.doubtfulLine), ": the ", mark == ',' ? "comma" : "point",
             " in ", cited(evidence.doubtful), " may mark decimals or thousands");
    const std::string remedy = "choose the decimal mark (--decimal point or --decimal comma)";
    // Semicolons go with decimal commas, and no table has only numbers above a thousand.
    if (evidence.shortWhole && !(mark == ',' && dialect.separator == ';')) {
        throw Error(doubt + "; " + remedy);
    }
    notify(notices, doubt + " and was read as decimals; if that is wrong, " + remedy);
    return mark;
}

} // namespace

Dialect guessDialect(std::string_view text, ImportResult& result) {
    ImportOptions& used = result.used;
    const std::string_view head = headOf(text);
    const auto given = used.separator ? used.separator : declaredSeparator(text);
    const std::string candidates = given ? std::string(1, *given) : "\t;| ,";
    Dialect dialect{candidates.back()};
    if (!chooseSeparator(head, candidates, dialect)) {
        dialect.hashComments = false;
        dialect.hashComments = !chooseSeparator(head, candidates, dialect);
    }
    if (!given && dialect.separator == ',' && mixesCommas(head)) {
        dialect.separator = ' ';
        used.decimal = used.decimal.value_or(',');
    }
    used.separator = dialect.separator;
    if (!used.decimal) {
        used.decimal = guessDecimal(text, dialect, result.notices);
    }
    dialect.decimal = *used.decimal;
    return dialect;
}

} // namespace batten::io::importing
