#include "ui/import/preview_table.h"

#include "ui/widgets/labels.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>

namespace batten::ui {

PreviewTable::PreviewTable() {
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setAccessibleName(tr("The file's first rows"));
    horizontalHeader()->setDefaultSectionSize(112);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

QStringList PreviewTable::columnNames(const io::TablePreview& table) {
    constexpr std::size_t mostColumns = 100;
    std::size_t count = table.headers.size();
    for (const auto& row : table.rows) {
        count = std::max(count, row.cells.size());
    }
    QStringList names;
    for (std::size_t i = 0; i < std::min(count, mostColumns); ++i) {
        const bool headed = i < table.headers.size() && !table.headers[i].empty();
        names << (headed ? QString("%1: %2").arg(i + 1).arg(qs(table.headers[i]))
                         : tr("Column %1").arg(i + 1));
    }
    return names;
}

void PreviewTable::setPreview(const io::TablePreview& table) {
    const Theme& theme = Theme::of(palette());
    // The file's own header shows among the rows.
    QStringList names =
        columnNames({.headers = std::vector<std::string>(columnNames(table).size())});
    std::vector<bool> chosen(names.size());
    for (const std::vector<std::size_t>& columns : table.chosen) {
        for (std::size_t axis = 0; axis < columns.size() && columns[axis] < chosen.size(); ++axis) {
            if (!chosen[columns[axis]]) {
                names[columns[axis]].append(QString(" → %1").arg("XYZ"[axis]));
                chosen[columns[axis]] = true;
            }
        }
    }
    clear();
    clearSpans();
    setColumnCount(static_cast<int>(names.size()));
    setRowCount(static_cast<int>(table.rows.size()));
    setHorizontalHeaderLabels(names);
    QTableWidgetItem* fault = nullptr;
    for (int row = 0; row < rowCount(); ++row) {
        const auto& [line, cells] = table.rows[row];
        const bool faulty = line == table.faultyLine;
        const bool title = cells.size() == 1 && !faulty && columnCount() > 1;
        setVerticalHeaderItem(row,
                              new QTableWidgetItem((faulty ? "⚠ " : "") + QString::number(line)));
        for (int column = 0; column < (title ? 1 : columnCount()); ++column) {
            auto* item = new QTableWidgetItem(column < std::ssize(cells) ? qs(cells[column]) : "");
            const bool coordinate = chosen[column] && !title && !cells.empty();
            item->setForeground(coordinate || table.chosen.empty() ? theme.ink : theme.muted);
            if (faulty || coordinate) {
                item->setBackground(faulty ? withAlpha(theme.bad, 0.25)
                                           : withAlpha(theme.accent, 0.08));
            }
            item->setTextAlignment(Qt::AlignVCenter |
                                   (coordinate ? Qt::AlignRight : Qt::AlignLeft));
            setItem(row, column, item);
        }
        if (title) {
            setSpan(row, 0, 1, columnCount());
        }
        fault = faulty ? item(row, 0) : fault;
    }
    for (int column = 0; column < columnCount(); ++column) {
        setColumnWidth(column,
                       std::clamp(horizontalHeader()->sectionSizeHint(column) + 8, 112, 220));
    }
    if (fault != nullptr) {
        scrollToItem(fault, PositionAtCenter);
    }
}

} // namespace batten::ui
