#pragma once

#include "core/base/material.h"
#include "core/project/table.h"

#include <QDialog>

namespace batten::ui {

class DataTable;
class Document;

Table materialsTable(const Materials& materials, UnitSystem units);

/// Edits the project's materials in place: each change is an undo step, and studies follow.
class MaterialsDialog : public QDialog {
    Q_OBJECT

public:
    MaterialsDialog(Document& document, QWidget* parent);

private:
    void showMaterials();
    void addMaterial(const std::string& name, const Material& material);
    void removeMaterials(const std::vector<int>& rows);

    Document& document_;
    DataTable* table_;
};

} // namespace batten::ui
