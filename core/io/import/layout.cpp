#include "core/io/import/layout.h"

#include "core/base/text.h"
#include "core/io/import/notices.h"

#include <algorithm>
#include <map>

namespace batten::io::importing {
namespace {

constexpr std::string_view indexWords = " i n no nr num number id idx index point pt pnt node row "
                                        "unnamed probe t time номер точка точки п punkt ";
constexpr std::string_view curveWords =
    " curve contour section line profile loop ring outline polyline spline path series group part "
    "panel name layer кривая контур сечение линия профиль имя название деталь kurve kontur ";
constexpr std::string_view remarkWords =
    " note notes comment comments remark remarks status flag quality type description date time "
    "operator unit units примечание комментарий статус дата bemerkung kommentar ";
constexpr std::string_view derivedWords =
    " err error dev deviation sigma std sd tol tolerance uncertainty residual delta d n normal "
    "tangent velocity v force f погрешность отклонение ";

using Columns = std::vector<std::size_t>;

/// What the first rows show of one column.
struct ColumnFacts {
    std::size_t numbers = 0;
    std::size_t texts = 0;
    bool whole = true;
    std::size_t repeats = 0; ///< Rows that have the value of the row before.
    std::size_t rises = 0;   ///< Rows that have one more.
    std::size_t restarts = 0;
    std::size_t skips = 0; ///< Rows that have several more, as where points were deleted.
    double first = 0;
    double largest = 0; ///< In magnitude.
    double squares = 0;

    bool numeric() const { return numbers > texts; }
    bool constant() const { return repeats + 1 == numbers; }
    bool countsPoints() const {
        return whole && rises >= 2 && rises > repeats + restarts + 3 * skips &&
               rises + repeats + restarts + skips + 1 == numbers;
    }
    bool countsCurves() const {
        return whole && first >= 0 && first <= 1 && rises > 0 && repeats >= 2 * (rises + 1) &&
               rises + repeats + 1 == numbers;
    }
};

ColumnFacts factsOf(const std::vector<Row>& sample, std::size_t column) {
    ColumnFacts facts;
    double last = 0;
    for (const Row& row : sample) {
        facts.texts += row[column].isText() ? 1 : 0;
        if (const auto value = row[column].value) {
            if (facts.numbers++ == 0) {
                facts.first = *value;
            } else if (*value == last) {
                ++facts.repeats;
            } else if (*value == last + 1) {
                ++facts.rises;
            } else if (*value == facts.first) {
                ++facts.restarts;
            } else if (*value > last) {
                ++facts.skips;
            }
            facts.largest = std::max(facts.largest, std::abs(*value));
            facts.squares += *value * *value;
            facts.whole = facts.whole && *value == std::floor(*value);
            last = *value;
        }
    }
    return facts;
}

class LayoutGuess {
public:
    LayoutGuess(Layout& layout, const std::vector<Row>& sample, Warnings& notices)
        : layout_(layout), labels_(layout.heading.labels), notices_(notices) {
        for (std::size_t column = 0; column < layout.width; ++column) {
            facts_.push_back(factsOf(sample, column));
            if (facts_.back().numeric()) {
                free_.push_back(column);
                layout.numericWidth = column + 1;
            } else if (unitNamed(sample.front()[column].text) &&
                       (labels_[column].text.empty() ||
                        labels_[column].mentions(" unit units einheit ед единицы "))) {
                layout.units = column;
            }
        }
    }

    void guessTracks() {
        if (!tracksByAxis()) {
            setAsideCounters();
            tracksByPosition();
        }
    }

    /// Finds the columns that number the points and name the curves, among those still free.
    void guessRoles() {
        for (const Track& track : layout_.tracks) {
            std::erase_if(free_, [&](auto c) { return std::ranges::count(track.columns, c) > 0; });
        }
        for (std::size_t column = layout_.width; column-- > 0;) {
            const Label& label = labels_[column];
            const ColumnFacts& facts = facts_[column];
            if (facts.numeric() ? std::ranges::count(free_, column) == 0 : facts.texts == 0) {
                continue;
            }
            const bool certain = !label.axis && label.mentions(curveWords);
            if (facts.countsPoints() && !certain && (column == 0 || label.mentions(indexWords))) {
                layout_.index = column;
            } else if (certain || (!layout_.namesCertain && !label.mentions(remarkWords) &&
                                   column != layout_.units &&
                                   (!facts.numeric() || (column == 0 && facts.countsCurves())))) {
                layout_.names = column;
                layout_.namesCertain = certain;
            }
        }
    }

private:
    struct AxisGroup {
        std::string qualifier;
        std::array<std::optional<std::size_t>, 3> columns;

        Columns present() const {
            Columns list;
            for (const auto& column : columns) {
                if (column) {
                    list.push_back(*column);
                }
            }
            return list;
        }
    };

    std::vector<AxisGroup> axisGroups(bool byQualifier) {
        std::vector<AxisGroup> groups;
        for (std::size_t column = 0; column < layout_.width; ++column) {
            const Label& label = labels_[column];
            if (!label.axis || label.mentions(derivedWords)) {
                continue;
            }
            if (facts_[column].numbers + facts_[column].texts == 0 && free_.size() >= 2) {
                notify(notices_, layout_.describe(column) + " is empty and was left out");
                continue;
            }
            const std::string qualifier = byQualifier ? label.qualifier : "";
            auto group = std::ranges::find_if(groups, [&](const AxisGroup& other) {
                return other.qualifier == qualifier && !other.columns[*label.axis];
            });
            if (group == groups.end()) {
                group = groups.insert(group, {qualifier});
            }
            group->columns[*label.axis] = column;
        }
        return groups;
    }

    /// Takes "x, y, z" in any order, "x1, y1, x2, y2", and "x, y upper, y lower".
    bool tracksByAxis() {
        const auto complete = [](const AxisGroup& group) { return group.present().size() >= 2; };
        std::vector<AxisGroup> groups = axisGroups(true);
        if (std::ranges::count_if(groups, complete) < 2) {
            groups = axisGroups(false);
        }
        if (groups.empty() || !complete(groups.front())) {
            return false;
        }
        const Columns first = groups.front().present();
        for (const AxisGroup& group : groups) {
            Columns columns = group.present();
            if (columns.size() == 1 && first.size() == 2 && !group.columns[0]) {
                columns.insert(columns.begin(), first.front());
            }
            if (columns.size() == 1) {
                notify(notices_, layout_.describe(columns.front()) + " was left out");
            } else {
                layout_.tracks.push_back({columns});
            }
        }
        nameTracks();
        return true;
    }

    void nameTracks() {
        for (Track& track : layout_.tracks) {
            const Label& first = labels_[track.columns.front()];
            const Label& last = labels_[track.columns.back()];
            if (first.axis && !last.axis && layout_.heading.certain) {
                track.name = last.text;
            } else if (layout_.tracks.size() > 1) {
                track.name = first.above.empty() ? last.qualifier : first.above;
            }
        }
    }

    void setAsideCounters() {
        for (const std::size_t column : Columns(free_)) {
            const Label& label = labels_[column];
            const ColumnFacts& facts = facts_[column];
            if (free_.size() <= 2 || label.axis || label.unit) {
                continue;
            }
            const bool named = layout_.heading.certain &&
                               (label.mentions(indexWords) || label.mentions(curveWords) ||
                                label.mentions(derivedWords) || label.text == "#");
            // Beside a constant column and one other, even steps are a coordinate.
            const auto varying =
                std::ranges::count_if(free_, [this](auto c) { return !facts_[c].constant(); });
            const bool leads = column == free_.front() || (free_.size() > 3 && column == free_[1] &&
                                                           facts_[free_[0]].constant());
            const bool shown =
                leads && varying > 2 && (facts.countsPoints() || facts.countsCurves());
            if (!named && !shown) {
                continue;
            }
            if (!named) {
                notify(notices_, text(layout_.describe(column), " was taken to number the ",
                                      facts.countsPoints() ? "points" : "curves",
                                      "; if it is a coordinate, choose the columns (--columns)"));
            }
            std::erase(free_, column);
            counters_.push_back(column);
        }
    }

    /// Pairs or triples that empty columns or a repeated header set apart.
    std::vector<Columns> visibleGroups() const {
        std::vector<Columns> groups;
        for (const std::size_t column : free_) {
            const std::string& label = labels_[column].text;
            if (groups.empty() || column != groups.back().back() + 1 ||
                (!label.empty() && label == labels_[free_.front()].text)) {
                groups.emplace_back();
            }
            groups.back().push_back(column);
        }
        const bool regular = std::ranges::all_of(groups, [&](const Columns& group) {
            return group.size() == groups.front().size() && group.size() > 1 && group.size() < 4;
        });
        return regular ? groups : std::vector<Columns>();
    }

    /// Scanners follow X, Y and Z with a unit normal or with a colour.
    bool hasNormalsOrColours() const {
        if (free_.size() < 6 || layout_.heading.certain) {
            return false;
        }
        const auto colour = [this](auto c) { return facts_[c].whole && facts_[c].largest <= 255; };
        const auto next = std::span(free_).subspan(3, 3);
        double meanSquare = 0;
        for (const std::size_t column : next) {
            meanSquare += facts_[column].squares / static_cast<double>(facts_[column].numbers);
        }
        return std::abs(meanSquare - 1) < 0.01 ||
               (std::ranges::all_of(next, colour) && !(colour(free_[0]) && colour(free_[1])));
    }

    void tracksByPosition() {
        if (free_.size() < 2) {
            throw Error("the table has no two columns of numbers to make points of");
        }
        const auto x = std::ranges::find_if(free_, [this](auto c) { return labels_[c].axis == 0; });
        std::vector<Columns> groups;
        if (x != free_.end() && layout_.heading.certain) {
            for (const std::size_t column : free_) {
                if (column != *x) {
                    groups.push_back({*x, column});
                }
            }
        } else if (groups = visibleGroups(); groups.empty()) {
            Columns varying = free_;
            if (hasNormalsOrColours()) {
                varying.resize(3);
            } else if (varying.size() > 3) {
                std::erase_if(varying, [this](auto column) { return facts_[column].constant(); });
            }
            if (varying.size() < 2 || varying.size() > 3) {
                throw Error(text("the table has ", free_.size(),
                                 " columns of numbers and no X and Y "
                                 "header; choose the columns (--columns 1,2)"));
            }
            groups = {varying};
        }
        for (const Columns& columns : groups) {
            layout_.tracks.push_back({columns});
            if (free_.size() > 2 || (layout_.heading.certain && !labels_[columns[0]].axis)) {
                std::string list;
                for (const std::size_t column : columns) {
                    list += (list.empty() ? "" : ", ") + layout_.describe(column);
                }
                notify(notices_,
                       list + " were read as " + (columns.size() == 2 ? "X and Y" : "X, Y and Z"));
            }
        }
        nameTracks();
        free_.insert(free_.end(), counters_.begin(), counters_.end());
    }

    Layout& layout_;
    const std::vector<Label>& labels_;
    Warnings& notices_;
    std::vector<ColumnFacts> facts_;
    Columns free_; ///< Columns of numbers that have no role yet.
    Columns counters_;
};

/// By its whole header, by the header without its unit, or by its number.
std::optional<std::size_t> findColumn(const std::string& wanted, const std::vector<Label>& labels) {
    const auto number = parseNumber(wanted);
    if (number && *number >= 1 && *number <= static_cast<double>(labels.size()) &&
        *number == std::floor(*number)) {
        return static_cast<std::size_t>(*number) - 1;
    }
    const Label sought = readLabel(wanted);
    auto found = std::ranges::find(labels, sought.text, &Label::text);
    if (found == labels.end() && (sought.axis || !sought.qualifier.empty())) {
        found = std::ranges::find_if(labels, [&sought](const Label& label) {
            return label.axis == sought.axis && label.qualifier == sought.qualifier;
        });
    }
    return found == labels.end() ? std::nullopt
                                 : std::optional(static_cast<std::size_t>(found - labels.begin()));
}

Track chosenTrack(const std::vector<std::string>& wanted, const Layout& layout,
                  const Layout& previous) {
    if (wanted.size() != 2 && wanted.size() != 3) {
        throw Error("choose two or three columns, for X, Y and perhaps Z");
    }
    Track track;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        auto column = findColumn(wanted[i], layout.heading.labels);
        if (!column && !previous.tracks.empty() && previous.width == layout.width) {
            column = previous.tracks.front().columns[i];
        }
        if (!column) {
            std::string known;
            for (std::size_t c = 0; c < std::min<std::size_t>(layout.width, 20); ++c) {
                known += (c == 0 ? "" : ", ") + layout.describe(c);
            }
            throw Error("there is no column " + cited(wanted[i]) + "; the table has " + known);
        }
        if (std::ranges::count(track.columns, *column) > 0) {
            throw Error(layout.describe(*column) + " is chosen twice");
        }
        track.columns.push_back(*column);
    }
    return track;
}

/// A header narrower than rows of whole numbers is what decimal commas between commas look like.
void checkCommasAreSeparators(const std::vector<Row>& sample, std::size_t named,
                              const Dialect& dialect) {
    const auto wide = std::ranges::find_if(
        sample, [named](const Row& row) { return row[named].value.has_value(); });
    if (dialect.separator == ',' && wide != sample.end() &&
        wide->text.find('.') == std::string_view::npos) {
        throw Error(text(dialect.place(wide->line), " has ", wide->cells.size(),
                         " cells under a header of ", named,
                         "; if its commas are decimal marks, save the file with semicolons"));
    }
}

} // namespace

std::string Layout::describe(std::size_t column) const {
    const std::string& label = heading.labels[column].text;
    return label.empty() ? text("column ", column + 1) : "column " + cited(label);
}

std::size_t usualWidth(const std::vector<Row>& rows) {
    std::map<std::size_t, std::size_t> counts;
    std::size_t usual = rows.front().cells.size();
    for (const Row& row : rows) {
        if (++counts[row.cells.size()] > counts[usual]) {
            usual = row.cells.size();
        }
    }
    return usual;
}

Layout guessLayout(const std::vector<Row>& lead, const std::vector<Row>& sample,
                   const Layout& previous, const Dialect& dialect, ImportResult& result) {
    Layout layout;
    layout.width = usualWidth(sample);
    const std::vector<Cell>& top = sample.front().cells;
    if (std::ranges::any_of(top, [](const Cell& cell) { return cell.text.empty(); })) {
        layout.width = std::max(layout.width, top.size());
    }
    const ColumnFacts first = factsOf(sample, 0);
    const bool rowNames = (!first.numeric() || (first.countsPoints() &&
                                                (first.first == 1 || dialect.separator == ' '))) &&
                          factsOf(sample, layout.width - 1).numeric();
    Heading& heading = layout.heading;
    heading = readHeading(lead, {layout.width, dialect.separator == ' ', rowNames});
    heading.unit = heading.unit ? heading.unit : previous.heading.unit;
    if (heading.certain && !heading.labels.empty()) {
        checkCommasAreSeparators(sample, heading.labels.size(), dialect);
    } else if (previous.width == layout.width && previous.heading.certain) {
        heading.labels = previous.heading.labels;
        heading.certain = true;
        heading.line = 0;
    }
    layout.width = std::max(layout.width, heading.labels.size());
    heading.labels.resize(layout.width);

    TablePreview& preview = result.table;
    if (previous.tracks.empty()) {
        for (const Label& label : heading.labels) {
            preview.headers.push_back(label.text);
        }
    }
    LayoutGuess guess(layout, sample, result.notices);
    if (result.used.columns.empty()) {
        guess.guessTracks();
    } else {
        layout.tracks = {chosenTrack(result.used.columns, layout, previous)};
    }
    guess.guessRoles();
    if (previous.tracks.empty()) {
        for (const Track& track : layout.tracks) {
            preview.chosen.push_back(track.columns);
        }
    }
    return layout;
}

} // namespace batten::io::importing
