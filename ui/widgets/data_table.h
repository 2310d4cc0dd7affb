#pragma once

#include "ui/widgets/table_source.h"

#include <QTableView>

namespace batten::ui {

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
