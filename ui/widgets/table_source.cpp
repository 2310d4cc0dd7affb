#include "ui/widgets/table_source.h"

#include <QClipboard>
#include <QGuiApplication>

namespace batten::ui {
namespace {

using Entry = TableSource::Entry;

/// Throws Error if the text does not suit the column.
Table::Cell readCell(const QString& typed, const TableSource::Column& column) {
    if (column.entry == Entry::Text) {
        return typed.toStdString();
    }
    if (column.entry == Entry::Choice) {
        for (const QString& choice : column.choices) {
            if (choice.compare(typed.trimmed(), Qt::CaseInsensitive) == 0) {
                return choice.toStdString();
            }
        }
        throw Error(QObject::tr("\"%1\" is not one of: %2")
                        .arg(typed, column.choices.join(", "))
                        .toStdString());
    }
    if (column.entry == Entry::OptionalNumber && typed.trimmed().isEmpty()) {
        return std::string();
    }
    return readQuantity(typed, column.unit, column.rules);
}

} // namespace

Error cellError(int row, int column, const Error& error) {
    return Error(QObject::tr("Row %1, column %2: ").arg(row + 1).arg(column + 1).toStdString() +
                 error.what());
}

QList<QStringList> clipboardCells() {
    const QString text = QGuiApplication::clipboard()->text();
    const QChar separator = text.contains('\t') ? '\t' : ';';
    QList<QStringList> rows;
    for (QString line : text.split('\n')) {
        if (line.trimmed().isEmpty()) {
            continue;
        }
        QStringList cells = line.remove('\r').split(separator);
        for (QString& cell : cells) {
            if (cell.size() > 1 && cell.startsWith('"') && cell.endsWith('"')) {
                cell = cell.mid(1, cell.size() - 2).replace("\"\"", "\"");
            }
        }
        rows.append(cells);
    }
    return rows;
}

bool isHeaderRow(const QStringList& cells, const std::vector<TableSource::Column>& columns,
                 int firstColumn) {
    bool words = false;
    for (int i = 0; i < cells.size() && firstColumn + i < std::ssize(columns); ++i) {
        const Entry entry = columns[firstColumn + i].entry;
        const QString cell = cells[i].trimmed();
        if ((entry == Entry::Number || entry == Entry::OptionalNumber) && !cell.isEmpty()) {
            if (!cell.front().isLetter()) {
                return false;
            }
            words = true;
        }
    }
    return words;
}

std::vector<TableSource::Edit> readCells(const std::vector<TableSource::Column>& columns,
                                         int firstRow, int firstColumn,
                                         const QList<QStringList>& cells) {
    std::vector<TableSource::Edit> edits;
    for (int row = firstRow; row < firstRow + cells.size(); ++row) {
        int column = firstColumn;
        for (const QString& typed : cells[row - firstRow]) {
            try {
                if (column >= std::ssize(columns)) {
                    if (!typed.trimmed().isEmpty()) {
                        throw Error(QObject::tr("the table has no such column").toStdString());
                    }
                } else if (columns[column].entry != Entry::None) {
                    edits.push_back({row, column, readCell(typed, columns[column])});
                }
            } catch (const Error& error) {
                throw cellError(row, column, error);
            }
            ++column;
        }
    }
    return edits;
}

std::vector<TableSource::Edit> readClipboard(const std::vector<TableSource::Column>& columns) {
    QList<QStringList> cells = clipboardCells();
    if (cells.size() > 1 && isHeaderRow(cells.front(), columns, 0)) {
        cells.removeFirst();
    }
    return readCells(columns, 0, 0, cells);
}

} // namespace batten::ui
