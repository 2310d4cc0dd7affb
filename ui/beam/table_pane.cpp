#include "ui/beam/table_pane.h"

#include "ui/beam/beam_editor.h"
#include "ui/beam/conversions.h"
#include "ui/beam/item_columns.h"
#include "ui/beam/titles.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QToolButton>

namespace batten::ui::beams {

TablePane::TablePane(BeamEditor& editor)
    : editor_(editor), table_(new DataTable), add_(new QToolButton) {
    table_->setObjectName("beamTable");
    table_->hide();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 1, 4, 1);
    row->setSpacing(1);
    // The buttons must not keep the window from being made narrow.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto addTab = [&](const QString& id, const QString& text,
                            std::optional<Item::Kind> inputs, std::optional<ResultTable> results) {
        auto* tab = new QToolButton;
        tab->setObjectName(id);
        tab->setText(text);
        tab->setToolTip(tr("Show or hide the table"));
        tab->setCheckable(true);
        tab->setAutoRaise(true);
        connect(tab, &QToolButton::clicked, this, [=, this](bool on) {
            open(on ? inputs : std::nullopt, on ? results : std::nullopt);
        });
        row->addWidget(tab);
        tabs_.emplace_back(
            tab, [=, this] { return inputs_ == inputs && editor_.options().table == results; });
    };
    const std::array ids{"segments", "supports", "loads", "hinges", "masses", "stations"};
    for (std::size_t i = 0; i < itemKinds.size(); ++i) {
        addTab(ids[i] + QString("Table"), pluralTitle(itemKinds[i]), itemKinds[i], {});
    }
    add_->setObjectName("addRow");
    add_->setIcon(icon("plus"));
    add_->setText(tr("Add row"));
    add_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add_->setAutoRaise(true);
    row->addWidget(add_);
    row->addStretch();
    addTab("reactionsTable", tr("Reactions"), {}, ResultTable::Reactions);
    addTab("extremesTable", tr("Extremes"), {}, ResultTable::Extremes);
    addTab("valuesTable", tr("Values"), {}, ResultTable::Values);
    addTab("modesTable", tr("Modes"), {}, ResultTable::Frequencies);

    connect(add_, &QToolButton::clicked, this, [this] {
        editor_.addItem(tr("Add row"), [this](beam::Beam& next) {
            if (inputs_ == Item::Kind::Load) {
                ensureLoadCase(next);
            }
            return appendItem(next, itemAt(0));
        });
    });
    connect(table_, &DataTable::rowsChosen, this, [this] {
        const std::vector<int> rows = table_->chosenRows();
        if (inputs_ && !rows.empty()) {
            editor_.select(itemAt(rows.front()));
        }
    });
}

QWidget* TablePane::table() const {
    return table_;
}

Item TablePane::itemAt(std::size_t row) const {
    return {*inputs_, row, inputs_ == Item::Kind::Load ? editor_.activeLoadCase() : 0};
}

void TablePane::open(std::optional<Item::Kind> inputs, std::optional<ResultTable> results) {
    inputs_ = inputs;
    filled_.reset();
    table_->setSource({});
    editor_.changeOptions([results](DiagramOptions& options) { options.table = results; });
}

void TablePane::refresh() {
    for (const auto& [tab, isOpen] : tabs_) {
        tab->setChecked(isOpen());
    }
    table_->setVisible(inputs_ || editor_.options().table);
    add_->setVisible(inputs_.has_value());
    const Presentation* made = editor_.presentation();
    if (inputs_) {
        showInputs();
    } else if (made == nullptr) {
        table_->setSource({});
    } else if (editor_.options().table && !(filled_ && filled_->first.lock() == made->outcome &&
                                            filled_->second == made->options)) {
        filled_.emplace(made->outcome, made->options);
        table_->setTable(made->table);
    }
}

void TablePane::showInputs() {
    const Item like = itemAt(0);
    const auto columns = std::make_shared<const std::vector<ItemColumn>>(
        columnsOf(like.kind, editor_.beam(), editor_.project(), editor_.document().units()));
    TableSource source{.rowCount = static_cast<int>(countLike(editor_.beam(), like)),
                       .grows = true};
    for (const ItemColumn& column : *columns) {
        source.columns.push_back(column.heading);
    }
    source.cell = [columns, like, study = editor_.study()](int row, int column) {
        return (*columns)[column].get(study.as<BeamStudy>()->beam,
                                      {like.kind, static_cast<std::size_t>(row), like.loadCase});
    };
    source.apply = [this, columns, like](const std::vector<TableSource::Edit>& edits) {
        // An error goes to the table, which shows it.
        beam::Beam edited = editor_.beam();
        applyEdits(edited, like, *columns, edits, editor_.mirrors());
        editor_.editBeam(tr("Edit table"), [&](beam::Beam& next) { next = std::move(edited); });
    };
    source.removeRows = [this](const std::vector<int>& rows) { removeRows(rows); };
    table_->verticalHeader()->show();
    table_->setSource(std::move(source));

    const auto& selected = editor_.selection();
    const std::vector<int> chosen = table_->chosenRows();
    if (!selected || *selected != itemAt(selected->index)) {
        table_->chooseRows({});
    } else if (chosen.empty() || itemAt(chosen.front()) != *selected) {
        table_->chooseRows({static_cast<int>(selected->index)});
    }
}

void TablePane::removeRows(const std::vector<int>& rows) {
    if (rows.size() == 1) {
        editor_.select(itemAt(rows.front()));
        editor_.removeSelected();
    } else if (editor_.editBeam(tr("Delete rows"),
                                [&](beam::Beam& next) { removeItems(next, itemAt(0), rows); })) {
        editor_.select({});
    }
}

} // namespace batten::ui::beams
