#include "core/io/import/rewriting.h"

#include "core/base/text.h"
#include "core/io/import/header.h"
#include "core/io/import/notices.h"

#include <QRegularExpression>

#include <algorithm>

namespace batten::io::importing {
namespace {

constexpr std::size_t judgedLines = 40;
constexpr std::size_t longestLine = std::size_t{1} << 24;

/// Each takes one kind of wrapping off a line, and says whether there was any.
using Unwrapper = bool (*)(QString& line);

/// A spreadsheet that expected another separator saves each row as one quoted cell.
bool unquote(QString& line) {
    static const QRegularExpression row(R"re(^"((?:[^"]++|"")++)"[,;\s]*+$)re");
    const QRegularExpressionMatch match = row.match(line);
    if (match.hasMatch()) {
        line = match.captured(1).replace("\"\"", "\"");
    }
    return match.hasMatch();
}

/// "{1, 2, 0}", "[ 1.  2.]", "Roof (1; 2)" or "p = [(1, 2), (3, 4)]".
bool unbracket(QString& line) {
    static const QString point = R"([[({]\s*+([-+.\d][^][(){},;\s]*+[,;\s][^][(){}]++)[])}])";
    static const QRegularExpression each(point);
    static const QRegularExpression whole(R"(^\s*+([^,;\t\d]{0,60}?(?:\d++[^,;\t\d]{0,9}?)??)(?:)" +
                                          point + R"([, ]*+)++[])},;\s]*+$)");
    static const QRegularExpression curveName(R"(^\pL[\pL ]*+$)");
    const QRegularExpressionMatch match = whole.match(line);
    if (!match.hasMatch()) {
        return false;
    }
    QStringList points;
    for (const QRegularExpressionMatch& found : each.globalMatch(line)) {
        points << found.captured(1);
    }
    const QString label = match.captured(1);
    line = points.join('\n');
    if (points.size() == 1 && label.contains(curveName)) {
        line.prepend(label + (line.contains(';') ? ';' : line.contains(", ") ? ',' : ' '));
    }
    return true;
}

/// "X=1 Y=2 Z=0", as CAD programs list points.
bool dropAxisNames(QString& line) {
    static const QRegularExpression listed(R"(^[^=\d]*?[Xx] *+=[^=]+?[Yy] *+=)");
    static const QRegularExpression name(R"(^[^=\d]*?[Xx] *+= *+|[YyZz] *+= *+)");
    const bool found = line.contains(listed);
    if (found) {
        line.remove(name);
    }
    return found;
}

/// "1) 10; 20".
bool dropNumbering(QString& line) {
    static const QRegularExpression number(R"(^\s*+\d++[):]\s++(?=[-+.\d]))");
    const qsizetype before = line.size();
    return line.remove(number).size() < before;
}

/// The rows of a matrix in MATLAB or Octave: "p = [1 2;", "3 4];".
bool dropRowEnd(QString& line) {
    static const QRegularExpression row(
        R"(^(?:[^[;]*+\[)?\s*+([-+.\d][^];\s]*+\s[^];]++)\]?;\s*+$)");
    const QRegularExpressionMatch match = row.match(line);
    if (match.hasMatch()) {
        line = match.captured(1);
    }
    return match.hasMatch();
}

/// Takes the next line off the text.
std::string_view takeLine(std::string_view& text) {
    const std::string_view line(
        text.begin(), std::ranges::find_if(text, [](char c) { return c == '\r' || c == '\n'; }));
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
    return line;
}

std::optional<std::string> unwrap(std::string_view line, Unwrapper unwrapper) {
    if (line.size() > longestLine) {
        return std::nullopt;
    }
    QString letters = QString::fromUtf8(QByteArrayView(line));
    return unwrapper(letters) ? std::optional(letters.toStdString()) : std::nullopt;
}

bool wrapsMostLines(std::string_view text, Unwrapper unwrapper) {
    std::size_t judged = 0;
    std::size_t wrapped = 0;
    for (std::size_t lines = 0; !text.empty() && lines < judgedLines; ++lines) {
        if (const std::string_view line = takeLine(text); std::ranges::any_of(line, isDigit)) {
            ++judged;
            wrapped += unwrap(line, unwrapper) ? 1 : 0;
        }
    }
    return 3 * wrapped > 2 * judged;
}

} // namespace

std::string unwrapped(std::string_view text, const Progress& progress) {
    constexpr std::array unwrappers{unquote, unbracket, dropAxisNames, dropNumbering, dropRowEnd};
    const auto* unwrapper =
        std::ranges::find_if(unwrappers, [text](auto each) { return wrapsMostLines(text, each); });
    std::string plain;
    const auto size = static_cast<double>(text.size());
    std::size_t points = 0;
    while (unwrapper != unwrappers.end() && !text.empty()) {
        const std::string_view line = takeLine(text);
        const auto bare = line.empty() ? std::nullopt : unwrap(line, *unwrapper);
        plain.append(bare ? *bare : line).push_back('\n');
        if (!line.empty() && ++points % 4096 == 0) {
            checkPointCount(points - 4096);
            advance(progress, 1 - static_cast<double>(text.size()) / size);
        }
    }
    return plain;
}

std::string transposed(RowReader reader, const Dialect& dialect) {
    std::vector<Row> rows;
    Row labels;
    for (Row row; rows.size() < 4 && reader.line() < judgedLines && reader.next(row);) {
        if (row.holdsPoint()) {
            labels.cells.push_back(row[0]);
            rows.push_back(row);
        }
    }
    std::string columns;
    if (rows.size() < 2 || rows.size() > 3 || !namesAxes(labels, rows.size())) {
        return columns;
    }
    for (std::size_t i = 0; std::ranges::any_of(rows, [i](auto& r) { return i < r.cells.size(); });
         ++i) {
        for (const Row& row : rows) {
            const bool bare = row[i].value && !row[i].unit;
            columns += bare ? storedNumberMark + exact(*row[i].value) : legible(row[i].text);
            columns += dialect.separator == sheetSeparator ? sheetSeparator : '\t';
        }
        columns += '\n';
    }
    return columns;
}

} // namespace batten::io::importing
