#pragma once

#include "core/base/error.h"
#include "core/project/table.h"
#include "ui/widgets/quantity_field.h"

#include <functional>

namespace batten::ui {

/// What a DataTable shows. Cells are fetched as they come into view, so a million rows cost
/// nothing.
struct TableSource {
    enum class Entry { None, Number, OptionalNumber, Text, Choice };

    struct Column {
        QString title;
        Unit unit;
        Entry entry = Entry::Number;
        FieldRules rules;
        QStringList choices;
    };

    /// A number is a stored value; a choice is its text; an emptied optional number is empty text.
    struct Edit {
        int row;
        int column;
        Table::Cell value;
    };

    std::vector<Column> columns;
    int rowCount = 0;
    std::function<Table::Cell(int row, int column)> cell;
    /// Gets a typed cell or a whole paste at once, as one undo step. May throw Error.
    std::function<void(const std::vector<Edit>&)> apply;
    /// Whether a paste may run past the last row; `apply` then adds rows.
    bool grows = false;
    /// For the Delete key; rows ascend. May be empty.
    std::function<void(const std::vector<int>& rows)> removeRows;
};

/// The same error, naming the cell.
Error cellError(int row, int column, const Error& error);

/// Rows of cells as a spreadsheet puts them on the clipboard.
QList<QStringList> clipboardCells();

/// Whether a pasted row has words, and nothing else, where its columns take numbers.
bool isHeaderRow(const QStringList& cells, const std::vector<TableSource::Column>& columns,
                 int firstColumn);

/// Typed or pasted text as edits. Throws Error, naming the cell.
std::vector<TableSource::Edit> readCells(const std::vector<TableSource::Column>& columns,
                                         int firstRow, int firstColumn,
                                         const QList<QStringList>& cells);

/// The clipboard's cells as a whole table of these columns. Throws Error.
std::vector<TableSource::Edit> readClipboard(const std::vector<TableSource::Column>& columns);

} // namespace batten::ui
