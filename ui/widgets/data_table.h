#pragma once

#include "core/base/error.h"
#include "core/project/table.h"
#include "ui/widgets/quantity_field.h"

#include <QTableView>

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

/// The clipboard's cells as a whole table of these columns. Throws Error.
std::vector<TableSource::Edit> readClipboard(const std::vector<TableSource::Column>& columns);

/// A table that copies to and pastes from a spreadsheet. A paste with a bad cell changes nothing
/// and names the cell.
class DataTable : public QTableView {
    Q_OBJECT

public:
    explicit DataTable(QWidget* parent = nullptr);

    /// Call on each refresh. The selection and the scroll position stay where they can.
    void setSource(TableSource source);

    /// Shows figures that cannot be edited.
    void setTable(Table table);

    /// Ascending rows that have a selected cell.
    std::vector<int> chosenRows() const;

    /// Selects ascending rows and scrolls to the first, without emitting rowsChosen.
    void chooseRows(const std::vector<int>& rows);

    void copy();
    void paste();

    /// Why the last entry or paste was refused; empty if it was taken.
    const QString& refusal() const { return refusal_; }

signals:
    void rowsChosen();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void enter(int firstRow, int firstColumn, const QList<QStringList>& cells);
    void removeChosenRows();
    void fitColumns();

    Model* model_;
    bool choosing_ = false;
    QString refusal_;
};

} // namespace batten::ui
