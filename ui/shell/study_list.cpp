#include "ui/shell/study_list.h"

#include "core/base/error.h"
#include "core/project/removal.h"
#include "ui/shell/document.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QToolBar>
#include <QToolButton>

namespace batten::ui {
namespace {

/// A style sheet could pad the rows too, but would keep them from following the palette.
class RoomyRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 10);
    }
};

} // namespace

StudyList::StudyList(Document& document, const Workbench& workbench)
    : document_(document), workbench_(workbench), list_(new QListWidget) {
    for (const StudyKind& kind : workbench.kinds) {
        auto* action = new QAction(icon(kind.icon), tr("New %1").arg(kind.title.toLower()), this);
        action->setObjectName("new " + qs(kind.kind));
        connect(action, &QAction::triggered, this, [this, &kind] {
            Study study = kind.makeNew();
            study.name = kind.title.toStdString();
            addStudies(document_, tr("Add study"), {std::move(study)});
        });
        newActions_ << action;
    }
    addStudyActions();

    auto* add = new QToolButton;
    add->setIcon(icon("plus"));
    add->setText(tr("Add"));
    add->setToolTip(tr("Add a study"));
    add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    add->setPopupMode(QToolButton::InstantPopup);
    add->addActions(newActions_);
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->setMinimumHeight(34);
    bar->addWidget(add);
    bar->addActions(studyActions_.first(3));

    list_->setObjectName("studies");
    list_->setAccessibleName(tr("Studies"));
    list_->setFrameShape(QFrame::NoFrame);
    list_->setIconSize({18, 18});
    list_->setWordWrap(true);
    list_->setSpacing(1);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setEditTriggers(QAbstractItemView::DoubleClicked);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addActions(studyActions_.first(3));
    list_->viewport()->setBackgroundRole(QPalette::Window);
    list_->setItemDelegate(new RoomyRows(list_));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(bar);
    layout->addWidget(list_);

    connect(&document, &Document::changed, this, &StudyList::showStudies);
    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0) {
            document_.setCurrentStudy(document_.project().studies[row].name);
        }
    });
    connect(list_, &QListWidget::itemChanged, this, &StudyList::renameStudy);
    showStudies();
}

void StudyList::addStudyActions() {
    const auto add = [this](const char* id, const QString& text, const QString& iconName,
                            const QKeySequence& keys, const std::function<void()>& run) {
        auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, this);
        action->setObjectName(id);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, run);
        studyActions_ << action;
    };
    add("renameStudy", tr("&Rename study"), "pencil", Qt::Key_F2, [this] {
        list_->setFocus();
        list_->editItem(list_->currentItem());
    });
    add("duplicateStudy", tr("D&uplicate study"), "copy", tr("Ctrl+Shift+D"),
        [this] { duplicateStudy(); });
    add("deleteStudy", tr("&Delete study"), "trash-2", tr("Ctrl+Shift+Del"),
        [this] { deleteStudy(); });
    add("nextStudy", tr("Ne&xt study"), {}, tr("Ctrl+PgDown"), [this] { step(1); });
    add("previousStudy", tr("&Previous study"), {}, tr("Ctrl+PgUp"), [this] { step(-1); });
}

void StudyList::showStudies() {
    const auto& studies = document_.project().studies;
    const QSignalBlocker blocker(list_);
    while (list_->count() > std::ssize(studies)) {
        delete list_->takeItem(list_->count() - 1);
    }
    for (int row = 0; row < std::ssize(studies); ++row) {
        if (row == list_->count()) {
            auto* added = new QListWidgetItem(list_);
            added->setFlags(added->flags() | Qt::ItemIsEditable);
        }
        QListWidgetItem* item = list_->item(row);
        const StudyKind* kind = workbench_.kindOf(studies[row]);
        const QString name = qs(studies[row].name);
        const QString tip = plainToolTip(kind != nullptr ? kind->title + ": " + name : name);
        if (item->text() != name || item->toolTip() != tip) {
            item->setText(name);
            item->setToolTip(tip);
            item->setIcon(icon(kind != nullptr ? kind->icon : "layers"));
        }
        if (studies[row].name == document_.currentStudy() &&
            (list_->currentRow() != row || !item->isSelected())) {
            list_->setCurrentRow(row, QItemSelectionModel::ClearAndSelect);
        }
    }
    for (QAction* action : studyActions_) {
        action->setEnabled(!studies.empty());
    }
}

void StudyList::renameStudy(const QListWidgetItem* item) {
    Project next = document_.project();
    const std::string from = next.studies[list_->row(item)].name;
    const std::string to = item->text().trimmed().toStdString();
    try {
        rename(next, Reference::Study, from, to);
        document_.edit(tr("Rename study"), std::move(next), {}, to);
    } catch (const Error& error) {
        showRefusal(list_, sentence(error.what()));
    }
    showStudies();
}

void StudyList::duplicateStudy() {
    addStudies(document_, tr("Duplicate study"),
               {*findStudy(document_.project(), document_.currentStudy())});
}

void StudyList::deleteStudy() {
    Project next = document_.project();
    const std::string name = document_.currentStudy();
    QStringList users;
    for (const std::string& user : removeStudy(next, name)) {
        users << qs(user);
    }
    if (!users.isEmpty() &&
        ask(this, tr("“%1” is in use").arg(qs(name)),
            tr("These studies are built on it: %1.\nTo keep them, give them another section first.")
                .arg(users.join(", ")),
            {tr("Delete them too"), tr("Cancel")}) != 0) {
        return;
    }
    const auto row = std::min<std::size_t>(list_->currentRow(), next.studies.size() - 1);
    const std::string show = next.studies.empty() ? "" : next.studies[row].name;
    document_.edit(tr("Delete study"), std::move(next), {}, show);
}

void StudyList::step(int direction) {
    list_->setCurrentRow((list_->currentRow() + direction + list_->count()) % list_->count());
}

} // namespace batten::ui
