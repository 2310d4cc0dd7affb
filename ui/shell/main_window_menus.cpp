#include "core/base/version.h"
#include "core/io/import/import.h"
#include "ui/shell/editor.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_file.h"
#include "ui/shell/settings.h"
#include "ui/shell/start_page.h"
#include "ui/shell/study_list.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tool_surface.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabBar>
#include <QToolBar>
#include <QToolButton>
#include <QUndoStack>

namespace batten::ui {
namespace {

/// Entries of which one is ticked.
QList<QAction*> addChoices(QMenu* menu, const QStringList& texts, int current,
                           const std::function<void(int)>& choose) {
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < texts.size(); ++i) {
        QAction* action = group->addAction(menu->addAction(texts[i], [=] { choose(i); }));
        action->setCheckable(true);
        action->setChecked(i == current);
    }
    return group->actions();
}

QStringList unitSystemTitles() {
    QStringList titles;
    for (const auto& system : unitSystemNames) {
        titles << qs(system.name);
    }
    return titles;
}

void chooseUnits(Document& document, int index) {
    setPreferredUnits(unitSystemNames[index].value);
    document.setUnits(unitSystemNames[index].value);
}

QWidget* stretchingGap() {
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return gap;
}

} // namespace

QAction* MainWindow::command(QMenu* menu, const char* id, const QString& text,
                             const QString& iconName, const QKeySequence& keys,
                             const std::function<void()>& run) {
    QAction* action = menu->addAction(text, keys, this, run);
    action->setObjectName(id);
    if (!iconName.isEmpty()) {
        action->setIcon(icon(iconName));
    }
    return action;
}

void MainWindow::makeFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    const auto openThroughDialog = [this](const QString& title, const QString& filters) {
        const QString path = askOpenPath(this, title, filters + ";;" + tr("All files (*)"));
        if (!path.isEmpty()) {
            openPath(path);
        }
    };
    command(menu, "new", tr("&New project"), "file-plus", QKeySequence::New,
            [this] { file_->newProject(); });
    command(menu, "newWindow", tr("New &window"), {}, tr("Ctrl+Shift+N"),
            [this] { openAnotherWindow(); });
    command(menu, "open", tr("&Open project…"), "folder-open", QKeySequence::Open,
            [=] { openThroughDialog(tr("Open project"), tr("Batten projects (*.batten)")); });
    QMenu* recent = menu->addMenu(tr("Open recen&t"));
    recent->setObjectName("recent");
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles()) {
            recent->addAction(plainMenuText(path), this, [this, path] { openPath(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* examples = menu->addMenu(tr("Open exa&mple"));
    for (const QString& path : examplePaths()) {
        examples->addAction(QFileInfo(path).baseName(), this,
                            [this, path] { file_->openCopy(path); });
    }
    menu->addSeparator();
    command(menu, "save", tr("&Save"), "save", QKeySequence::Save, [this] { file_->save(); });
    command(menu, "saveAs", tr("Save &as…"), {}, tr("Ctrl+Shift+S"), [this] { file_->saveAs(); });
    menu->addSeparator();
    command(menu, "import", tr("&Import points…"), "import", tr("Ctrl+I"), [=] {
        openThroughDialog(tr("Import"), tr("Points, drawings and blueprints (*.csv *.tsv *.txt "
                                           "*.dat *.xlsx *.dxf *.png *.jpg *.jpeg)"));
    });
    command(menu, "importClipboard", tr("Import from clip&board…"), {}, tr("Ctrl+Shift+V"), [this] {
        importSource({QApplication::clipboard()->text().toUtf8(), tr("Pasted").toStdString()});
    });
    exportMenu_ = menu->addMenu(tr("&Export"));
    command(menu, "report", tr("&Report…"), "file-text", tr("Ctrl+P"), [this] { writeReport(); });
    menu->addSeparator();
    command(menu, "close", tr("&Close project"), "house", tr("Ctrl+W"),
            [this] { file_->newProject(); });
    command(menu, "quit", tr("&Quit"), {}, tr("Ctrl+Q"), &QApplication::closeAllWindows);
}

void MainWindow::makeEditMenu() {
    editMenu_ = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = document_->undoStack();
    QAction* undo = command(editMenu_, "undo", {}, "undo-2", QKeySequence::Undo, [this] {
        document_->commitGesture();
        document_->undoStack().undo();
    });
    QAction* redo = command(editMenu_, "redo", {}, "redo-2", {}, [this] {
        document_->commitGesture();
        document_->undoStack().redo();
    });
    redo->setShortcuts({tr("Ctrl+Shift+Z"), tr("Ctrl+Y")});
    const auto follow = [undo, redo, &history] {
        undo->setText(tr("&Undo %1").arg(history.undoText().toLower()).trimmed());
        undo->setEnabled(history.canUndo());
        redo->setText(tr("&Redo %1").arg(history.redoText().toLower()).trimmed());
        redo->setEnabled(history.canRedo());
    };
    connect(&history, &QUndoStack::indexChanged, this, follow);
    follow();
    editMenu_->addSeparator();
    command(editMenu_, "editMaterials", tr("&Materials…"), "layers", tr("Ctrl+M"),
            [this] { editMaterials(); });
    editMenu_->addSeparator();
}

void MainWindow::makeStudyMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Study"));
    menu->addActions(studies_->newActions());
    menu->addSeparator();
    menu->addActions(studies_->studyActions());
}

void MainWindow::makeViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    command(menu, "fitAll", tr("&Fit"), "maximize", tr("Ctrl+0"), [this] {
        for (ToolSurface* surface : centralWidget()->findChildren<ToolSurface*>()) {
            if (surface->isVisible()) {
                surface->fit();
            }
        }
    });
    command(menu, "nextPage", tr("&Next tab"), {}, tr("Ctrl+Tab"), [this] {
        pages_->setCurrentIndex((pages_->currentIndex() + 1) % std::max(pages_->count(), 1));
    });
    command(menu, "focusDrawing", tr("Keyboard to the &drawing"), {}, Qt::Key_F6, [this] {
        if (editor() != nullptr) {
            editor()->focusCentre();
        }
    });
    menu->addSeparator();
    const auto units = addChoices(menu->addMenu(tr("&Units")), unitSystemTitles(),
                                  static_cast<int>(document_->units()),
                                  [this](int index) { chooseUnits(*document_, index); });
    connect(document_.get(), &Document::changed, this,
            [this, units] { units[static_cast<int>(document_->units())]->setChecked(true); });
    addChoices(menu->addMenu(tr("&Appearance")), {tr("&System"), tr("&Light"), tr("&Dark")},
               static_cast<int>(appearance()),
               [](int index) { setAppearance(static_cast<Appearance>(index)); });
}

void MainWindow::makeHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    command(menu, "manual", tr("&Manual"), "circle-help", Qt::Key_F1, [this] {
        if (editor() == nullptr) {
            showHelp("README.md");
            return;
        }
        const StudyKind& kind = *workbench_.kindOf(editor()->study());
        const QString& page = kind.pages[std::max(pages_->currentIndex(), 0)].manualPage;
        showHelp(page.isEmpty() ? qs(kind.kind) + ".md" : page);
    });
    command(menu, "tutorial", tr("Ten-minute &tutorial"), "graduation-cap", {},
            [this] { showHelp("tutorial.md"); });
    command(menu, "shortcuts", tr("&Keyboard shortcuts"), {}, {},
            [this] { showHelp("shortcuts.md"); });
    menu->addSeparator();
    command(menu, "about", tr("&About Batten"), {}, {}, [this] {
        QMessageBox::about(this, tr("About Batten"),
                           tr("<h3>Batten %1</h3><p>A workbench for the concept design of vehicle "
                              "structures.</p><p>Free software under the GNU GPL, version 3 or "
                              "later, with no warranty. Built on Qt, QCustomPlot, Eigen, Spectra, "
                              "NLopt, CGAL, dxflib and libzip; icons from Lucide.</p>")
                               .arg(qs(version())));
    });
}

void MainWindow::makeToolBar() {
    QToolBar* bar = addToolBar(tr("Main"));
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->toggleViewAction()->setVisible(false);
    for (const char* id : {"close", "open", "save", "import", "", "undo", "redo", ""}) {
        if (*id == '\0') {
            bar->addSeparator();
        } else {
            bar->addAction(findChild<QAction*>(id));
        }
    }
    bar->addWidget(stretchingGap());
    pages_->setObjectName("pages");
    pages_->setDrawBase(false);
    pages_->setUsesScrollButtons(false);
    bar->addWidget(pages_);
    bar->addWidget(stretchingGap());

    auto* units = new QComboBox;
    units->setObjectName("displayUnits");
    units->setToolTip(tr("Display units"));
    units->setAccessibleName(units->toolTip());
    units->addItems(unitSystemTitles());
    const auto follow = [this, units] {
        units->setCurrentIndex(static_cast<int>(document_->units()));
    };
    follow();
    connect(document_.get(), &Document::changed, this, follow);
    connect(units, &QComboBox::currentIndexChanged, this,
            [this](int index) { chooseUnits(*document_, index); });
    bar->addWidget(units);
    exportMenu_->setIcon(icon("download"));
    for (QAction* action : {findChild<QAction*>("editMaterials"), exportMenu_->menuAction(),
                            findChild<QAction*>("report")}) {
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setPopupMode(QToolButton::InstantPopup);
    }
}

void MainWindow::followEditor() {
    // An editor's own actions are those whose parent is not the menu.
    for (QMenu* menu : {editMenu_, exportMenu_}) {
        for (QAction* action : menu->actions()) {
            if (action->parent() != menu) {
                menu->removeAction(action);
            }
        }
    }
    Editor* shown = editor();
    showHint({});
    if (shown != nullptr) {
        editMenu_->addActions(shown->editActions());
        exportMenu_->addActions(shown->exportActions());
        // Stepping through the list or the tabs by keyboard must not lose the focus.
        const QWidget* focused = focusWidget();
        if (focused != pages_ && !(studies_->isAncestorOf(focused) && focused->isVisible())) {
            shown->focusCentre();
        }
    }
    exportMenu_->menuAction()->setEnabled(!exportMenu_->isEmpty());
    findChild<QAction*>("report")->setEnabled(shown != nullptr);
}

} // namespace batten::ui
