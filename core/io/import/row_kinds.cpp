#include "core/io/import/row_kinds.h"

#include "core/io/import/notices.h"

#include <algorithm>

namespace batten::io::importing {
namespace {

bool isWord(const Cell& cell) {
    return cell.isText() && !isSpoiltNumber(cell.text);
}

/// The header that pandas gives to unnamed columns: ",0,1".
bool countsColumns(const Row& row) {
    for (std::size_t i = 1; i < row.cells.size(); ++i) {
        if (row[i].text != std::to_string(i - 1)) {
            return false;
        }
    }
    return row.cells.size() > 2 && row[0].text.empty();
}

} // namespace

bool isSummary(const Row& row, bool apart) {
    const auto label = std::ranges::find_if(row.cells, &Cell::isText);
    if (label == row.cells.end() || label->text.size() > 30 || isDigit(label->text.back())) {
        return false;
    }
    const std::vector<std::string> words = wordsOf(label->text);
    return !words.empty() && words.size() <= 2 &&
           (isAmong(words.back(), " total totals subtotal sum average mean count итого итог всего "
                                  "сумма среднее summe gesamt mittelwert ") ||
            (apart && isAmong(words.front(), " min max minimum maximum мин макс ")));
}

std::size_t titlesAmong(const std::vector<Row>& sample, const Row& after,
                        const std::vector<Row>& lead) {
    const std::size_t width = usualWidth(sample);
    const bool headerFollows = sample.size() < 10 && namesAxes(after);
    std::size_t count = countsColumns(sample.front()) && sample.back()[0].value ? 1 : 0;
    while (count < sample.size() && isWord(sample[count][0]) &&
           (headerFollows || sample.size() == 1 ||
            (sample[count].cells.size() != width && !isWord(sample.back()[0])))) {
        ++count;
    }
    const bool headed = !lead.empty() && namesAxes(lead.back());
    return headed ? 0 : count;
}

LeadRow kindOfLeadRow(const Row& row, const Layout& layout, const Dialect& dialect) {
    const bool headed = layout.heading.certain && layout.heading.line > 0;
    if (row.comment || (headed && row.line <= layout.heading.line) || countsColumns(row)) {
        return LeadRow::Words;
    }
    const bool unitless = std::ranges::count(row.cells, "-", &Cell::text) > 0;
    if (headed && row.line == layout.heading.line + 1 && row.numbers == 0 && unitless) {
        return LeadRow::Figures; // A row of units, with dashes for none.
    }
    const bool spaced = dialect.separator == ' ';
    std::size_t numbers = 0;
    std::size_t spoilt = 0;
    std::size_t words = 0;
    for (const std::size_t column : layout.tracks.front().columns) {
        const Cell& cell = row[column];
        const bool measured = !spaced && row.numbers > 0 && std::ranges::any_of(cell.text, isDigit);
        numbers += cell.value ? 1 : 0;
        spoilt += cell.isText() && (measured || !isWord(cell)) ? 1 : 0;
        words += isWord(cell) && !measured ? 1 : 0;
    }
    const bool full = row.cells.size() == layout.width;
    const double lone = row.cells.size() == 1 ? row[0].value.value_or(0) : 0;
    const bool count = !headed && lone >= 2 && lone == std::floor(lone) &&
                       (spaced || row.text.find(dialect.separator) == std::string_view::npos);
    const bool titled = isWord(row[0]) && spaced && !full;
    if (!count && !titled &&
        ((numbers > 0 && (headed || words == 0 || (full && row[0].value))) ||
         (spoilt > 1 && full && (headed || !spaced)))) {
        return LeadRow::SpoiltPoint;
    }
    const bool title =
        !row.holdsPoint() && isWord(row[0]) && wordingOf(row) == layout.heading.title;
    return numbers > 0 && !title && (full || count || row.holdsPoint()) ? LeadRow::Figures
                                                                        : LeadRow::Words;
}

bool pointFollows(RowReader reader) {
    Row row;
    while (reader.next(row) && (row.blank() || row.comment)) {
    }
    return row.holdsPoint();
}

bool endsBlock(const Row& row, const RowReader& rest, const Layout& layout, bool apart) {
    const bool spaced = rest.dialect().separator == ' ';
    std::size_t numbers = 0;
    std::size_t texts = 0;
    bool spoilt = false;
    for (const Track& track : layout.tracks) {
        for (const std::size_t column : track.columns) {
            numbers += row[column].value ? 1 : 0;
            texts += row[column].isText() ? 1 : 0;
            spoilt = spoilt || isSpoiltNumber(row[column].text);
        }
    }
    if (row.numbers == 0) {
        const std::string& firstLabel = layout.heading.labels[0].text;
        const bool header =
            namesAxes(row, 1) || (!firstLabel.empty() && legible(row[0].text) == firstLabel);
        // Words straight between two points are a title only if the curve before had one too.
        const bool titled = !layout.heading.title.empty() && (texts < 2 || spaced);
        return header || (spoilt ? apart && texts < 2 : apart || titled || !pointFollows(rest));
    }
    const auto first = std::ranges::find_if(row.cells, [](auto& c) { return !c.text.empty(); });
    if (!isWord(*first) || (numbers >= 2 && texts == 0)) {
        return false;
    }
    const bool labelled = layout.names && &*first == &row[*layout.names];
    const auto words = wordsOf(first->text);
    const auto titleWords = wordsOf(layout.heading.title);
    return first->text.ends_with(':') || (apart && !labelled) ||
           (!words.empty() && !titleWords.empty() && words[0] == titleWords[0] && !labelled) ||
           (spaced && row.cells.size() > layout.width && isWord(row[1]));
}

} // namespace batten::io::importing
