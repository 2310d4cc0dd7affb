#include "core/io/import/header.h"

#include "core/io/import/notices.h"

#include <algorithm>

namespace batten::io::importing {
namespace {

constexpr std::size_t widestHeader = 1000;

std::optional<int> axisNamed(std::string_view word) {
    // The second spellings of X and Y are Cyrillic.
    constexpr std::array<std::string_view, 3> spellings{
        " x х xcoord coordx xpos posx xmm abscissa абсцисса easting ",
        " y у ycoord coordy ypos posy ymm ordinate ордината northing ",
        " z zcoord coordz zpos posz zmm аппликата "};
    for (int axis = 0; axis < 3; ++axis) {
        if (isAmong(word, spellings[axis])) {
            return axis;
        }
    }
    return std::nullopt;
}

bool hasWords(const Row& row) {
    return !row.text.starts_with("sep=") && !row.text.starts_with("```") &&
           !wordsOf(row.text).empty();
}

bool isUnitsRow(const Row& row) {
    return row.numbers == 0 && !namesAxes(row, 1) &&
           std::ranges::any_of(row.cells, [](const Cell& cell) { return unitNamed(cell.text); });
}

bool mayBeHeader(const Row& row, const BlockShape& shape) {
    const auto filled = std::ranges::count_if(row.cells, &Cell::isText);
    const bool fits = shape.spaced || row.comment ? row.cells.size() == shape.width
                                                  : row.cells.size() + 1 >= shape.width;
    return fits && filled >= 2 && row.numbers == 0 && !row[0].text.ends_with(':') &&
           std::ranges::none_of(row.cells, [](const Cell& c) { return isSpoiltNumber(c.text); });
}

/// The unit in "Units: mm", "Roof line (cm)" or "all sizes in inches", but not in "2 mm probe".
const FileUnit* statedUnit(const Row& row) {
    const std::vector<std::string> words = wordsOf(row.text);
    const FileUnit* found = nullptr;
    bool announced = false;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const bool last = i + 1 == words.size();
        const FileUnit* unit = words[i] == "in" && !last ? nullptr : unitNamed(words[i]);
        const bool bracketed = row.text.find('(' + words[i] + ')') != std::string_view::npos ||
                               row.text.find('[' + words[i] + ']') != std::string_view::npos;
        const bool measure = i > 0 && isDigit(words[i - 1].front());
        if (unit && !found &&
            (bracketed || (!measure && (announced || (i > 0 && isAmong(words[i - 1], " in в ")) ||
                                        (last && words[i].size() > 1 && words[i] != "in" &&
                                         words[i] != "м" && !words[i].starts_with('f')))))) {
            found = unit;
        }
        announced = announced || isAmong(words[i], " unit units einheit единицы единица ед ");
    }
    return found;
}

/// The header's labels, one a column.
std::vector<Label> fittedLabels(const Row& header, const BlockShape& shape) {
    std::vector<Label> labels;
    for (std::size_t i = 0; i < std::min(header.cells.size(), widestHeader); ++i) {
        labels.push_back(readLabel(header[i].text));
    }
    if (shape.spaced && labels.size() > shape.width) {
        std::erase_if(labels, [](const Label& label) { return !label.axis; });
    }
    if (shape.rowNames && labels.size() + 1 == shape.width) {
        labels.insert(labels.begin(), Label());
    }
    if (shape.spaced && labels.size() > shape.width) {
        labels.clear();
    }
    return labels;
}

void readUnitsRow(const Row& row, const BlockShape& shape, Heading& heading) {
    std::size_t column = 0;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const FileUnit* unit = unitNamed(row[i].text);
        // Between spaces a column with no unit leaves no trace, so the units go to the axes.
        while (shape.spaced && row.cells.size() < shape.width && column < heading.labels.size() &&
               !heading.labels[column].axis) {
            ++column;
        }
        if (column >= heading.labels.size()) {
            heading.unit = heading.unit ? heading.unit : unit;
        } else if (unit) {
            heading.labels[column].unit = unit;
        }
        ++column;
    }
}

} // namespace

bool Label::mentions(std::string_view list) const {
    return std::ranges::any_of(wordsOf(qualifier),
                               [list](const std::string& word) { return isAmong(word, list); });
}

Label readLabel(std::string_view text) {
    Label label{legible(text)};
    std::vector<std::string> words = wordsOf(text);
    for (std::size_t i = words.size(); i-- > 0 && !label.unit && words.size() > 1;) {
        const bool ordinaryWord = isAmong(words[i], " in m ") && i + 1 < words.size();
        label.unit = ordinaryWord ? nullptr : unitNamed(words[i]);
        if (label.unit) {
            words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    const bool oneAxis =
        std::ranges::count_if(words, [](const auto& w) { return axisNamed(w).has_value(); }) == 1;
    for (const std::string& word : words) {
        if (oneAxis && axisNamed(word)) {
            label.axis = axisNamed(word);
        } else if (word != "in") {
            label.qualifier += (label.qualifier.empty() ? "" : " ") + word;
        }
    }
    return label;
}

bool namesAxes(const Row& row, std::size_t axes) {
    std::array<bool, 3> named{};
    const auto found = [&named] {
        return static_cast<std::size_t>(std::ranges::count(named, true));
    };
    for (std::size_t i = 0; i < std::min(row.cells.size(), widestHeader) && !row[i].value; ++i) {
        if (row[i].text.empty() && found() >= std::max<std::size_t>(axes, 2)) {
            return true; // Any numbers further on belong to notes beside the table.
        }
        if (const auto axis = row[i].isText() ? readLabel(row[i].text).axis : std::nullopt) {
            named[*axis] = true;
        }
    }
    return row.numbers == 0 && found() >= axes;
}

std::string wordingOf(const Row& row) {
    std::string joined;
    for (std::size_t i = 0; i < std::min<std::size_t>(row.cells.size(), 40); ++i) {
        joined.append(row[i].text.substr(0, 400)).push_back(' ');
    }
    return legible(joined);
}

Heading readHeading(const std::vector<Row>& lead, const BlockShape& shape) {
    std::vector<const Row*> rows;
    for (const Row& row : lead) {
        if (hasWords(row)) {
            rows.push_back(&row);
        }
    }
    auto header =
        std::find_if(rows.rbegin(), rows.rend(), [](const Row* row) { return namesAxes(*row); });
    Heading heading;
    heading.certain = header != rows.rend();
    if (!heading.certain) {
        header = std::find_if(rows.rbegin(), rows.rend(), [](const Row* row) {
            return !isUnitsRow(*row) && (row->numbers == 0 || row->comment);
        });
        header = header != rows.rend() && mayBeHeader(**header, shape) ? header : rows.rend();
        heading.certain = header != rows.rend() && !shape.spaced && !(*header)->comment;
    }
    const Row* headerRow = header == rows.rend() ? nullptr : *header;
    if (headerRow) {
        heading.labels = fittedLabels(*headerRow, shape);
        heading.line = headerRow->line;
    }
    for (const Row* row : rows) {
        const bool filledTwice = std::ranges::count_if(row->cells, &Cell::isText) > 1;
        if (row == headerRow && heading.certain) {
            continue;
        }
        if (isUnitsRow(*row) && row->line > heading.line && !row->comment) {
            readUnitsRow(*row, shape, heading);
            heading.line = row->line;
            continue;
        }
        const FileUnit* unit = statedUnit(*row);
        heading.unit = unit ? unit : heading.unit;
        const std::string wording = wordingOf(*row);
        if (!shape.spaced && filledTwice && row->line + 1 == heading.line) {
            for (std::size_t i = 0; i < heading.labels.size(); ++i) {
                heading.labels[i].above = legible((*row)[i].text);
            }
        } else if (heading.title.empty() && (shape.spaced || !filledTwice) &&
                   row->numbers < row->cells.size() &&
                   wording.find_first_of(":=") == std::string::npos) {
            heading.title = wording;
        }
    }
    return heading;
}

} // namespace batten::io::importing
