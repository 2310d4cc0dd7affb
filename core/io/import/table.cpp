#include "core/io/import/table.h"

#include "core/base/huge_pages.h"
#include "core/base/text.h"
#include "core/io/import/grouping.h"
#include "core/io/import/layout.h"
#include "core/io/import/notices.h"
#include "core/io/import/points.h"
#include "core/io/import/rewriting.h"
#include "core/io/import/row_kinds.h"
#include "core/io/import/unit_choice.h"

#include <algorithm>
#include <utility>

namespace batten::io::importing {
namespace {

constexpr std::size_t sampleRows = 200;
constexpr std::size_t sampleCells = 50'000;
constexpr std::size_t leadRows = 40;

TablePreview::Row previewOf(const Row& row) {
    TablePreview::Row shown{row.line};
    if (row.comment) {
        shown.cells.push_back(legible(row.text));
    }
    for (std::size_t i = 0; !row.comment && i < std::min<std::size_t>(row.cells.size(), 100); ++i) {
        shown.cells.push_back(legible(row[i].text));
    }
    return shown;
}

void fillPreview(RowReader reader, TablePreview& preview) {
    preview.rows.clear();
    for (Row row; preview.rows.size() < sampleRows && reader.next(row);) {
        preview.rows.push_back(previewOf(row));
    }
}

/// Reads a table as blocks: rows of words, then rows of points that share one layout.
class TableReader {
public:
    TableReader(std::string_view text, const Dialect& dialect, ImportResult& result,
                const Progress& progress)
        : reader_(text, dialect), dialect_(dialect), result_(result), progress_(progress),
          bytes_(text.size()) {}

    void read() {
        while (startBlock()) {
            readBlock();
            finishBlock();
        }
        if (result_.curves.empty()) {
            throw Error("no points were found: no row has two numbers");
        }
        for (const Row& row : lead_) {
            if (!row.comment && !wordsOf(row.text).empty()) {
                noteLeftOut(row);
            }
        }
    }

private:
    [[noreturn]] void refuse(const Row& row, const std::string& problem) {
        TablePreview& preview = result_.table;
        preview.faultyLine = row.line;
        if (preview.rows.back().line < row.line) {
            preview.rows.push_back(previewOf(row));
        }
        throw Error(dialect_.place(row.line) + ": " + problem);
    }

    [[noreturn]] void refuseCell(const Row& row, std::size_t column) {
        const Cell& cell = row[column];
        const bool otherMark =
            readCell(cell.text, dialect_.decimal == '.' ? ',' : '.').value.has_value();
        refuse(row,
               cell.text.empty()
                   ? layout_.describe(column) + " has no number"
                   : text(cited(cell.text), " in ", layout_.describe(column),
                          cell.value ? " is too large for a coordinate" : " is not a number",
                          otherMark && !cell.value ? " with the decimal mark of the others" : ""));
    }

    void noteLeftOut(const Row& row) {
        if (++leftOut_ <= leadRows) {
            notify(result_.notices, text(dialect_.place(row.line), ", ", cited(wordingOf(row)),
                                         ", was not read as a point"));
        }
    }

    void reportProgress() {
        if (++steps_ % 16'384 == 0) {
            advance(progress_, 1 - static_cast<double>(reader_.bytesLeft()) / bytes_);
        }
    }

    /// Keeps the first rows, which hold the title, and the last, which hold the header.
    void addToLead(const Row& row) {
        if (lead_.size() == leadRows) {
            const auto dropped = lead_.begin() + leadRows / 2;
            if (dropped->numbers > 0 && !dropped->comment) {
                noteLeftOut(*dropped);
            }
            lead_.erase(dropped);
        }
        lead_.push_back(row);
    }

    /// The rows of points that come next; `row` is left as the one that ends them.
    std::vector<Row> sampleAhead(Row& row) const {
        std::vector<Row> sample;
        RowReader ahead = reader_;
        for (std::size_t cells = 0;
             sample.size() < sampleRows && cells < sampleCells && ahead.next(row);) {
            if (row.holdsPoint()) {
                sample.push_back(row);
                cells += row.cells.size();
            } else if (!row.blank() && !row.comment) {
                break;
            }
        }
        return sample;
    }

    /// Reads up to the first point of the next block, and works out its layout.
    bool startBlock() {
        Row row;
        for (RowReader before = reader_; reader_.next(row); before = reader_) {
            reportProgress();
            if (!row.holdsPoint()) {
                if (!row.blank()) {
                    addToLead(row);
                }
                continue;
            }
            reader_ = before;
            const std::vector<Row> sample = sampleAhead(row);
            if (const std::size_t titles = titlesAmong(sample, row, lead_)) {
                while (reader_.line() <= sample[titles - 1].line && reader_.next(row)) {
                    if (!row.blank()) {
                        addToLead(row);
                    }
                }
                continue;
            }
            layout_ = guessLayout(lead_, sample, layout_, dialect_, result_);
            checkLead();
            lead_.clear();
            const auto rowBytes = sample.back().text.size() + sample[sample.size() / 2].text.size();
            groupings_.assign(layout_.tracks.size(), {});
            if (sample.size() == sampleRows && groupings_.size() == 1 && result_.curves.empty()) {
                std::vector<Vec3>& points = groupings_[0].points;
                points.reserve(std::min(3 * reader_.bytesLeft() / rowBytes, maxImportedPoints));
                preferHugePages(points.data(), points.capacity() * sizeof(Vec3));
            }
            return true;
        }
        return false;
    }

    /// A spoilt first point must not pass for a title.
    void checkLead() {
        const auto& columns = layout_.tracks.front().columns;
        for (const Row& row : lead_) {
            const LeadRow kind = kindOfLeadRow(row, layout_, dialect_);
            if (kind == LeadRow::SpoiltPoint) {
                const auto fault =
                    std::ranges::find_if(columns, [&row](auto c) { return !row[c].value; });
                refuseCell(row, fault == columns.end() ? columns.front() : *fault);
            }
            if (kind == LeadRow::Figures) {
                noteLeftOut(row);
            }
        }
    }

    /// The scale of each of a track's columns. One with no unit takes that of its neighbours.
    Vec3 scalesOf(const Track& track, const Row& row) {
        std::array<const FileUnit*, 3> units{};
        const FileUnit* shared = layout_.units ? unitNamed(row[*layout_.units].text) : nullptr;
        for (std::size_t i = 0; i < track.columns.size(); ++i) {
            const std::size_t column = track.columns[i];
            units[i] = row[column].unit ? row[column].unit : layout_.heading.labels[column].unit;
            shared = shared || (row[column].unit && points_ > 0) ? shared : units[i];
        }
        Vec3 scales;
        for (int i = 0; i < static_cast<int>(track.columns.size()); ++i) {
            scales[i] = units_.scaleFrom(units[i] ? units[i]
                                         : shared ? shared
                                                  : layout_.heading.unit);
        }
        return scales;
    }

    /// Takes rows of bare numbers for as long as they last.
    void readPlainRows() {
        if (layout_.tracks.size() > 1 || layout_.names || layout_.units || points_ == 0) {
            return;
        }
        const std::vector<std::size_t>& columns = layout_.tracks.front().columns;
        const Vec3 scale = scalesOf(layout_.tracks.front(), {});
        std::vector<Vec3>& points = groupings_.front().points;
        values_.assign(layout_.numericWidth + 1, 0);
        if (std::ranges::max(columns) >= layout_.numericWidth) {
            return;
        }
        const std::size_t z = columns.size() == 3 ? columns[2] : layout_.numericWidth;
        const std::span<double> cells(values_.data(), layout_.numericWidth);
        for (RowReader before = reader_; reader_.nextNumbers(cells); before = reader_) {
            const Vec3 point{values_[columns[0]] * scale.x, values_[columns[1]] * scale.y,
                             values_[z] * scale.z};
            const bool counts = !layout_.index || values_[*layout_.index] > lastIndex_;
            if (!counts || points_ == maxImportedPoints ||
                !(dot(point, point) < contour::maxCoordinate * contour::maxCoordinate)) {
                reader_ = before;
                return;
            }
            lastIndex_ = values_[layout_.index.value_or(0)];
            points.push_back(point);
            ++points_;
            apart_ = false;
            reportProgress();
        }
    }

    void checkWidth(const Row& row) {
        const bool spaced = dialect_.separator == ' ';
        const bool longer = row.cells.size() > layout_.width && row.cells.back().value;
        if (longer && !spaced && row[layout_.width].text.empty()) {
            notify(result_.notices, "cells that stand apart, right of the table, were left out");
        } else if (row[layout_.width].value || longer ||
                   (spaced && row.cells.size() < layout_.numericWidth &&
                    layout_.tracks.size() == 1)) {
            refuse(row, text("it has ", counted(row.cells.size(), "cell"), " where the table has ",
                             counted(layout_.width, "column")));
        }
    }

    /// False if the track has nothing in this row.
    bool takePoint(const Row& row, const Track& track, Grouping& grouping) {
        const auto empty = [&row](std::size_t column) { return row[column].text.empty(); };
        const bool sharesX = layout_.tracks.size() > 1 &&
                             layout_.tracks[0].columns[0] == layout_.tracks[1].columns[0];
        if (std::all_of(track.columns.begin() + (sharesX ? 1 : 0), track.columns.end(), empty)) {
            grouping.markBlankRow(row.line);
            return false;
        }
        Vec3 point = scalesOf(track, row);
        for (int i = 0; i < static_cast<int>(track.columns.size()); ++i) {
            const Cell& cell = row[track.columns[i]];
            point[i] *= cell.value.value_or(0);
            if (!cell.value || !(std::abs(point[i]) <= contour::maxCoordinate)) {
                refuseCell(row, track.columns[i]);
            }
            if (cell.grouped && !std::exchange(notedThousands_, true)) {
                notify(result_.notices, text(dialect_.place(row.line), ": ", cited(cell.text),
                                             " was read as ", exact(*cell.value)));
            }
        }
        if (layout_.names) {
            grouping.markName(row[*layout_.names].text, row.line);
        }
        grouping.points.push_back(point);
        checkPointCount(++points_);
        return true;
    }

    void takeRow(const Row& row) {
        if (const auto index = layout_.index ? row[*layout_.index].value : std::nullopt) {
            // A first index that comes again starts a curve, unless it closes this one.
            if (index == firstIndex_ && *index < lastIndex_ && pointFollows(reader_)) {
                std::ranges::for_each(groupings_, [&](Grouping& g) { g.markNewCurve(row.line); });
            }
            firstIndex_ = firstIndex_.value_or(*index);
            lastIndex_ = *index;
        }
        bool taken = false;
        for (std::size_t i = 0; i < groupings_.size(); ++i) {
            taken = takePoint(row, layout_.tracks[i], groupings_[i]) || taken;
        }
        if (taken) {
            checkWidth(row);
        } else {
            noteLeftOut(row);
        }
        apart_ = false;
    }

    void readBlock() {
        Row row;
        apart_ = false;
        firstIndex_.reset();
        std::string_view label; // Of the last point.
        for (bool first = true; reader_.next(row); first = false) {
            reportProgress();
            const bool worded = row.numbers < row.cells.size();
            const std::string_view name = layout_.names ? row[*layout_.names].text : "";
            const bool usual = row.holdsPoint() && row.numbers + 1 >= row.cells.size() &&
                               (!worded || (!name.empty() && name == label));
            if (row.blank()) {
                apart_ = true;
                std::ranges::for_each(groupings_, [&](Grouping& g) { g.markBlankRow(row.line); });
            } else if (row.comment) {
                if (apart_ && row.numbers < 2 && namesCurve(row)) {
                    addToLead(row);
                    return;
                }
            } else if (!usual && row.numbers > 0 && isSummary(row, apart_ || label.empty())) {
                noteLeftOut(row);
                apart_ = true;
            } else if (!usual && !first && endsBlock(row, reader_, layout_, apart_)) {
                if (!apart_ && !namesAxes(row, 1) && pointFollows(reader_)) {
                    notify(result_.notices,
                           text(dialect_.place(row.line), ", ", cited(wordingOf(row)),
                                ", was taken to head a new curve"));
                }
                addToLead(row);
                return;
            } else {
                takeRow(row);
                label = name;
            }
            if (firstIndex_ || !layout_.index) {
                readPlainRows();
            }
        }
    }

    /// A comment after a blank row heads a new curve if the last one was headed by words too.
    bool namesCurve(const Row& comment) const {
        return namesAxes(comment) || !layout_.heading.title.empty();
    }

    void finishBlock() {
        for (std::size_t i = 0; i < groupings_.size(); ++i) {
            const Track& track = layout_.tracks[i];
            for (ImportedCurve& curve :
                 groupings_[i].takeCurves(layout_.namesCertain, dialect_, result_)) {
                const bool numbered = !curve.name.empty() && parseNumber(curve.name);
                if (numbered && !layout_.heading.labels[*layout_.names].text.empty()) {
                    curve.name = layout_.heading.labels[*layout_.names].text + ' ' + curve.name;
                } else if (curve.name.empty() || layout_.tracks.size() > 1) {
                    curve.name = track.name.empty() ? layout_.heading.title : track.name;
                }
                curve.dimensions = static_cast<int>(track.columns.size());
                result_.curves.push_back(std::move(curve));
            }
        }
        checkCurveCount(std::max(result_.curves.size(), ++blocks_));
    }

    RowReader reader_;
    Dialect dialect_;
    ImportResult& result_;
    const Progress& progress_;
    double bytes_;
    UnitChoice units_{result_};
    std::vector<Row> lead_; ///< The rows since the last point that are not blank.
    Layout layout_;
    std::vector<Grouping> groupings_; ///< One a track.
    std::vector<double> values_;
    std::size_t points_ = 0;
    std::size_t blocks_ = 0;
    std::size_t steps_ = 0;
    std::size_t leftOut_ = 0;
    bool apart_ = false; ///< A blank row or a total has come since the last point.
    std::optional<double> firstIndex_;
    double lastIndex_ = 0;
    bool notedThousands_ = false;
};

} // namespace

void readTable(std::string_view text, ImportResult& result, const Progress& progress) {
    const std::string plain =
        result.used.separator == sheetSeparator ? "" : unwrapped(text, stage(progress, 0, 0));
    text = plain.empty() ? text : plain;
    Dialect dialect;
    try {
        dialect = guessDialect(text, result);
    } catch (const Error&) {
        fillPreview({text, {result.used.separator.value_or(',')}}, result.table);
        throw;
    }
    const std::string columns = transposed({text, dialect}, dialect);
    if (!columns.empty()) {
        notify(result.notices, "the coordinates stand in rows, and were turned into columns");
        text = columns;
        dialect.separator = dialect.separator == sheetSeparator ? sheetSeparator : '\t';
    }
    fillPreview({text, dialect}, result.table);
    TableReader(text, dialect, result, progress).read();
}

} // namespace batten::io::importing
