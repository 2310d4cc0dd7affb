#include "ui/shell/materials_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/project/material_library.h"
#include "ui/shell/document.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QUndoStack>

namespace batten::ui {
namespace {

enum MaterialColumn { NameColumn, ModulusColumn, PoissonColumn, DensityColumn, AllowableColumn };

std::vector<std::string> namesOf(const Materials& materials) {
    std::vector<std::string> names;
    for (const auto& entry : materials) {
        names.push_back(entry.first);
    }
    return names;
}

std::string unusedMaterialName(const Materials& materials, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; materials.contains(name); ++number) {
        name = text(wanted, ' ', number);
    }
    return name;
}

Project withEdits(Project project, const std::vector<TableSource::Edit>& edits) {
    std::vector<std::string> names = namesOf(project.materials);
    for (const auto& [row, column, cell] : edits) {
        while (row >= std::ssize(names)) {
            names.push_back(unusedMaterialName(project.materials, "material"));
            project.materials[names.back()] = {};
        }
        if (column == NameColumn) {
            rename(project, Reference::Material, names[row], std::get<std::string>(cell));
            names[row] = std::get<std::string>(cell);
            continue;
        }
        Material& material = project.materials[names[row]];
        const double* number = std::get_if<double>(&cell);
        if (column == AllowableColumn) {
            material.allowableStress = number != nullptr ? std::optional(*number) : std::nullopt;
        } else {
            const std::array values{&material.E, &material.nu, &material.density};
            *values[column - ModulusColumn] = std::get<double>(cell);
        }
    }
    return project;
}

} // namespace

Table materialsTable(const Materials& materials, UnitSystem units) {
    const auto title = [](const char* words) { return MaterialsDialog::tr(words).toStdString(); };
    Table table{{},
                {{title("Material"), {}},
                 {"E", unitOf(Quantity::Modulus, units)},
                 {title("Poisson's ratio"), {}},
                 {title("Density"), unitOf(Quantity::Density, units)},
                 {title("Allowable stress"), unitOf(Quantity::Stress, units)}},
                {}};
    for (const auto& [name, material] : materials) {
        table.rows.push_back(
            {name, material.E, material.nu, material.density,
             material.allowableStress ? Table::Cell(*material.allowableStress) : Table::Cell()});
    }
    return table;
}

MaterialsDialog::MaterialsDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), table_(new DataTable) {
    setWindowTitle(tr("Materials"));
    resize(760, 440);
    table_->setObjectName("materials");

    auto* library = new QMenu(this);
    library->addAction(tr("New material"), this, [this] { addMaterial("material", {}); });
    library->addSeparator();
    for (const auto& entry : materialLibrary()) {
        library->addAction(qs(entry.first), this,
                           [this, &entry] { addMaterial(entry.first, entry.second); });
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(tr("&Add"), QDialogButtonBox::ResetRole)->setMenu(library);
    QPushButton* remove = buttons->addButton(tr("&Delete"), QDialogButtonBox::ResetRole);
    remove->setObjectName("deleteMaterial");
    connect(remove, &QPushButton::clicked, this, [this] { removeMaterials(table_->chosenRows()); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    addAction({}, QKeySequence::Undo, &document.undoStack(), &QUndoStack::undo);
    addAction({}, QKeySequence::Redo, &document.undoStack(), &QUndoStack::redo);

    QLabel* advice = plainLabel(
        tr("These are saved with the project. The library's values are typical ones: check them "
           "against your supplier's data."));
    advice->setWordWrap(true);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(table_);
    layout->addWidget(advice);
    layout->addWidget(buttons);
    connect(&document, &Document::changed, this, &MaterialsDialog::showMaterials);
    showMaterials();
}

void MaterialsDialog::showMaterials() {
    using Entry = TableSource::Entry;
    const Table table = materialsTable(document_.project().materials, document_.units());
    TableSource source{
        .rowCount = static_cast<int>(table.rows.size()),
        .cell = [rows = table.rows](int row, int column) { return rows[row][column]; },
        .apply =
            [this](const auto& edits) {
                document_.edit(tr("Edit material"), withEdits(document_.project(), edits));
            },
        .grows = true,
        .removeRows = [this](const std::vector<int>& rows) { removeMaterials(rows); }};
    for (const Table::Column& column : table.columns) {
        source.columns.push_back({qs(column.title), column.unit});
    }
    source.columns[NameColumn].entry = Entry::Text;
    source.columns[ModulusColumn].rules = {.positive = true};
    source.columns[PoissonColumn].rules = {.min = -0.99, .max = 0.499};
    source.columns[DensityColumn].rules = {.min = 0};
    source.columns[AllowableColumn].entry = Entry::OptionalNumber;
    source.columns[AllowableColumn].rules = {.positive = true};
    table_->setSource(std::move(source));
}

void MaterialsDialog::addMaterial(const std::string& name, const Material& material) {
    Project next = document_.project();
    const auto added = next.materials.emplace(unusedMaterialName(next.materials, name), material);
    const auto row = static_cast<int>(std::distance(next.materials.begin(), added.first));
    document_.edit(tr("Add material"), std::move(next));
    table_->chooseRows({row});
}

void MaterialsDialog::removeMaterials(const std::vector<int>& rows) {
    Project next = document_.project();
    const std::vector<std::string> names = namesOf(next.materials);
    for (const int row : rows) {
        const auto users = usersOf(next, Reference::Material, names[row]);
        if (!users.empty()) {
            showRefusal(table_, tr("“%1” is used by “%2”.").arg(qs(names[row]), qs(users.front())));
            return;
        }
        next.materials.erase(names[row]);
    }
    document_.edit(tr("Delete material"), std::move(next));
}

} // namespace batten::ui
