#pragma once

#include "core/io/import/import.h"

#include <QTableWidget>

namespace batten::ui {

/// The first rows of a point table as they were split, with the coordinates and a faulty row
/// marked.
class PreviewTable : public QTableWidget {
    Q_OBJECT

public:
    PreviewTable();

    void setPreview(const io::TablePreview& table);

    /// "2: Height", or "Column 2" for a column with no header.
    static QStringList columnNames(const io::TablePreview& table);
};

} // namespace batten::ui
