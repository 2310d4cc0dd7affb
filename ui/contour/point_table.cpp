#include "ui/contour/point_table.h"

#include "core/base/text.h"
#include "core/contour/editing.h"
#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_editor.h"

#include <QCoreApplication>

namespace batten::ui {
namespace {

struct PointTable {
    Q_DECLARE_TR_FUNCTIONS(PointTable)

public:
    /// Indexed by corner + 2·pinned.
    static QStringList marks() {
        return {QString("–"), tr("corner"), tr("pinned"), tr("pinned corner")};
    }
};

Table::Cell pointCell(const contour::Contour& contour, std::size_t row, int column) {
    const contour::Point& point = contour.points[row];
    if (column < contour.dimensions) {
        return point.position[column];
    }
    if (column > contour.dimensions) {
        return PointTable::marks()[(point.corner ? 1 : 0) + (point.pinned ? 2 : 0)].toStdString();
    }
    const bool unused =
        contour.stiffnessAt == contour::StiffnessAt::Spans && row == contour.spanCount();
    return unused ? Table::Cell(std::string()) : point.stiffness;
}

void applyPointEdits(contour::Contour& contour, const std::vector<TableSource::Edit>& edits) {
    if (edits.empty()) {
        return;
    }
    const std::size_t count = contour.points.size();
    const std::size_t first = std::min<std::size_t>(edits.front().row, count);
    const std::size_t last = edits.back().row + 1;
    if (last > contour::maxPoints) {
        throw Error(text("a contour can have at most ", contour::maxPoints, " points"));
    }
    std::vector<contour::Point> rows(contour.points.from(first),
                                     contour.points.from(std::min(last, count)));
    const std::size_t replaced = rows.size();
    rows.resize(last - first);
    const QStringList marks = PointTable::marks();
    for (const TableSource::Edit& edit : edits) {
        contour::Point& point = rows[edit.row - first];
        const auto* number = std::get_if<double>(&edit.value);
        if (edit.column < contour.dimensions) {
            point.position[edit.column] = *number;
        } else if (edit.column == contour.dimensions) {
            point.stiffness = number != nullptr ? *number : 1;
        } else {
            const qsizetype mark =
                marks.indexOf(QString::fromStdString(std::get<std::string>(edit.value)));
            point.corner = mark % 2 == 1;
            point.pinned = mark >= 2;
        }
    }
    contour.points.replace(first, replaced, rows);
    contour::clearUnusedStiffness(contour);
}

} // namespace

FieldRules coordinateRules() {
    return {.min = -contour::maxCoordinate, .max = contour::maxCoordinate};
}

FieldRules stiffnessRules() {
    return {.min = contour::minStiffness, .max = contour::maxStiffness, .positive = true};
}

TableSource pointTable(ContourEditor& editor) {
    using Entry = TableSource::Entry;
    const contour::Contour& contour = editor.contour();
    TableSource source{.rowCount = static_cast<int>(contour.points.size()), .grows = true};
    for (int axis = 0; axis < contour.dimensions; ++axis) {
        source.columns.push_back(
            {QChar("xyz"[axis]), unitOf(contour.unit), Entry::Number, coordinateRules()});
    }
    source.columns.push_back(
        {PointTable::tr("Stiffness"), {}, Entry::OptionalNumber, stiffnessRules()});
    source.columns.push_back({PointTable::tr("Mark"), {}, Entry::Choice, {}, PointTable::marks()});
    source.cell = [contour](int row, int column) { return pointCell(contour, row, column); };
    source.apply = [&editor](const std::vector<TableSource::Edit>& edits) {
        const bool wasEmpty = editor.contour().points.empty();
        editor.editContour(PointTable::tr("Edit points"),
                           [&](contour::Contour& next) { applyPointEdits(next, edits); });
        if (wasEmpty) {
            editor.canvas().fit();
        }
    };
    source.removeRows = [&editor](const std::vector<int>&) { editor.removeSelectedPoints(); };
    return source;
}

} // namespace batten::ui
