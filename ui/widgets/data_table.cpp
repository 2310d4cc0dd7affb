#include "ui/widgets/data_table.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/csv.h"
#include "ui/widgets/labels.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <algorithm>

namespace batten::ui {
namespace {

using Entry = TableSource::Entry;

constexpr int choicesRole = Qt::UserRole;

QString columnHeading(const TableSource::Column& column) {
    return qs(heading({column.title.toStdString(), column.unit}));
}

class ChoiceDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QStringList choices = index.data(choicesRole).toStringList();
        if (choices.isEmpty()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        connect(box, &QComboBox::activated, box, &QWidget::clearFocus);
        return box;
    }
};

} // namespace

class DataTable::Model : public QAbstractTableModel {
public:
    explicit Model(DataTable* table) : QAbstractTableModel(table), table_(table) {}

    const TableSource& source() const { return source_; }

    /// Returns whether the columns changed.
    bool replace(TableSource source) {
        const bool sameColumns =
            std::ranges::equal(source.columns, source_.columns, {}, columnHeading, columnHeading);
        const int before = source_.rowCount;
        const int after = source.rowCount;
        if (!sameColumns) {
            beginResetModel();
            source_ = std::move(source);
            endResetModel();
        } else if (after > before) {
            beginInsertRows({}, before, after - 1);
            source_ = std::move(source);
            endInsertRows();
        } else if (after < before) {
            // The old source may read rows that are already gone.
            source_.cell = nullptr;
            beginRemoveRows({}, after, before - 1);
            source_ = std::move(source);
            endRemoveRows();
        } else {
            source_ = std::move(source);
        }
        return !sameColumns;
    }

    int rowCount(const QModelIndex& /*parent*/) const override { return source_.rowCount; }

    int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(source_.columns.size());
    }

    QString text(int row, int column, int digits) const {
        return qs(cellText(source_.cell(row, column), source_.columns[column].unit, digits));
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!source_.cell) {
            return {};
        }
        switch (role) {
        case Qt::DisplayRole:
            return text(index.row(), index.column(), 6);
        case Qt::EditRole:
            return text(index.row(), index.column(), 12);
        case Qt::TextAlignmentRole: {
            const bool number = source_.cell(index.row(), index.column()).index() == 1;
            return (Qt::AlignVCenter | (number ? Qt::AlignRight : Qt::AlignLeft)).toInt();
        }
        case choicesRole:
            return source_.columns[index.column()].choices;
        default:
            return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole) {
            return {};
        }
        return orientation == Qt::Vertical ? QString::number(section + 1)
                                           : columnHeading(source_.columns[section]);
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const bool editable = index.isValid() && source_.apply &&
                              source_.columns[index.column()].entry != Entry::None;
        return QAbstractTableModel::flags(index) |
               (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        if (value != data(index, Qt::EditRole)) {
            table_->enter(index.row(), index.column(), {{value.toString()}});
        }
        return true;
    }

private:
    DataTable* table_;
    TableSource source_;
};

DataTable::DataTable(QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    setModel(model_);
    setItemDelegate(new ChoiceDelegate(this));
    setTabKeyNavigation(false);
    setWordWrap(false);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(50);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!choosing_) {
            emit rowsChosen();
        }
    });
}

void DataTable::setSource(TableSource source) {
    const QScopedValueRollback quiet(choosing_, true);
    const bool wasEmpty = model_->source().rowCount == 0;
    if (model_->replace(std::move(source)) || wasEmpty) {
        fitColumns();
    }
    viewport()->update();
}

void DataTable::setTable(Table table) {
    TableSource source{.rowCount = static_cast<int>(table.rows.size())};
    for (const Table::Column& column : table.columns) {
        source.columns.push_back({qs(column.title), column.unit, Entry::None});
    }
    source.cell = [rows = std::move(table.rows)](int row, int column) {
        return column < std::ssize(rows[row]) ? rows[row][column] : Table::Cell();
    };
    verticalHeader()->hide();
    setSource(std::move(source));
}

void DataTable::fitColumns() {
    const int count = horizontalHeader()->count();
    std::vector<int> widths(count);
    int total = 0;
    for (int i = 0; i < count; ++i) {
        widths[i] = std::clamp(
            std::max(sizeHintForColumn(i) + 6, horizontalHeader()->sectionSizeHint(i)), 56, 320);
        total += widths[i];
    }
    // Spare room is shared out, but a few columns do not stretch across a wide window.
    const int spare = std::clamp((viewport()->width() - total) / std::max(count, 1), 0, 90);
    for (int i = 0; i < count; ++i) {
        setColumnWidth(i, widths[i] + spare);
    }
}

std::vector<int> DataTable::chosenRows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(row);
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void DataTable::chooseRows(const std::vector<int>& rows) {
    if (rows == chosenRows()) {
        return;
    }
    const QScopedValueRollback quiet(choosing_, true);
    const int lastColumn = horizontalHeader()->count() - 1;
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) {
            ++last;
        }
        selection.select(model_->index(rows[first], 0), model_->index(rows[last], lastColumn));
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!rows.empty()) {
        const QModelIndex first = model_->index(rows.front(), std::max(currentIndex().column(), 0));
        selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        scrollTo(first);
    }
}

void DataTable::copy() {
    const TableSource& source = model_->source();
    int left = std::numeric_limits<int>::max();
    int right = -1;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        left = std::min(left, range.left());
        right = std::max(right, range.right());
    }
    const std::vector<int> rows = chosenRows();
    std::string copied;
    if (std::ssize(rows) == source.rowCount && right - left + 1 == std::ssize(source.columns)) {
        for (int column = left; column <= right; ++column) {
            copied += io::csvField(columnHeading(source.columns[column]).toStdString(), '\t');
            copied += column == right ? '\n' : '\t';
        }
    }
    // A spreadsheet reads pasted numbers in the user's locale.
    const char decimalMark = QLocale().decimalPoint() == "," ? ',' : '.';
    for (const int row : rows) {
        for (int column = left; column <= right; ++column) {
            const Table::Cell cell = source.cell(row, column);
            std::string field = cellText(cell, source.columns[column].unit, 15);
            if (std::holds_alternative<double>(cell)) {
                std::ranges::replace(field, '.', decimalMark);
                copied += field;
            } else {
                copied += io::csvField(field, '\t');
            }
            copied += column == right ? '\n' : '\t';
        }
    }
    if (!rows.empty()) {
        QGuiApplication::clipboard()->setText(qs(copied));
    }
}

void DataTable::paste() {
    const TableSource& source = model_->source();
    QList<QStringList> cells = clipboardCells();
    if (!source.apply || cells.isEmpty()) {
        return;
    }
    const QItemSelection selection = selectionModel()->selection();
    const int row = selection.isEmpty() ? 0 : selection.front().top();
    const int column = selection.isEmpty() ? 0 : selection.front().left();
    if (cells.size() > 1 && isHeaderRow(cells.front(), source.columns, column)) {
        cells.removeFirst();
    } else if (cells.size() == 1 && !selection.isEmpty()) {
        cells.fill(QStringList(cells.front()), selection.front().height());
    }
    enter(row, column, cells);
}

void DataTable::enter(int firstRow, int firstColumn, const QList<QStringList>& cells) {
    // A copy, since applying replaces the source.
    const TableSource source = model_->source();
    refusal_.clear();
    try {
        if (!source.grows && firstRow + cells.size() > source.rowCount) {
            throw Error(tr("%1 rows do not fit here").arg(cells.size()).toStdString());
        }
        source.apply(readCells(source.columns, firstRow, firstColumn, cells));
    } catch (const Error& error) {
        refusal_ = sentence(error.what());
        showRefusal(this, refusal_);
    }
}

void DataTable::removeChosenRows() {
    const auto remove = model_->source().removeRows;
    const std::vector<int> rows = chosenRows();
    if (remove && !rows.empty()) {
        remove(rows);
    }
}

bool DataTable::event(QEvent* event) {
    // These keys act on the table while it has the focus, whatever else has them as a shortcut.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool types = model_->source().apply && !key->text().isEmpty() &&
                           key->text().front().isPrint() &&
                           !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
        for (const auto own : {QKeySequence::Copy, QKeySequence::Paste, QKeySequence::SelectAll,
                               QKeySequence::Delete}) {
            if (types || key->matches(own)) {
                event->accept();
                return true;
            }
        }
    }
    return QTableView::event(event);
}

void DataTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->key() == Qt::Key_Delete) {
        removeChosenRows();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void DataTable::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu;
    menu.addAction(tr("&Copy"), QKeySequence::Copy, this, &DataTable::copy);
    if (model_->source().apply) {
        menu.addAction(tr("&Paste"), QKeySequence::Paste, this, &DataTable::paste);
    }
    if (model_->source().removeRows) {
        menu.addAction(tr("&Delete rows"), QKeySequence::Delete, this,
                       &DataTable::removeChosenRows);
    }
    menu.addAction(tr("Select &all"), QKeySequence::SelectAll, this, &DataTable::selectAll);
    menu.exec(event->globalPos());
}

void DataTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitColumns();
    }
}

} // namespace batten::ui
