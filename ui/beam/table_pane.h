#pragma once

#include "ui/beam/diagrams.h"
#include "ui/beam/items.h"

#include <QWidget>

class QToolButton;

namespace batten::ui {
class BeamEditor;
class DataTable;
} // namespace batten::ui

namespace batten::ui::beams {

/// A row of buttons, each of which opens a table of inputs or of results, and closes it again.
class TablePane : public QWidget {
    Q_OBJECT

public:
    explicit TablePane(BeamEditor& editor);

    /// The editor places it above the buttons.
    QWidget* table() const;

    void refresh();

private:
    void open(std::optional<Item::Kind> inputs, std::optional<ResultTable> results);
    void showInputs();
    void removeRows(const std::vector<int>& rows);
    Item itemAt(std::size_t row) const;

    BeamEditor& editor_;
    DataTable* table_;
    QToolButton* add_;
    std::optional<Item::Kind> inputs_;
    std::vector<std::pair<QToolButton*, std::function<bool()>>> tabs_;
    /// What the table of results was last filled from.
    std::optional<std::pair<std::weak_ptr<const Outcome>, DiagramOptions>> filled_;
};

} // namespace batten::ui::beams
