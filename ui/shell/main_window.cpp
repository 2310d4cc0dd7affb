#include "ui/shell/main_window.h"

#include "core/io/import/import.h"
#include "ui/shell/autosave.h"
#include "ui/shell/background_job.h"
#include "ui/shell/editor.h"
#include "ui/shell/help_viewer.h"
#include "ui/shell/job_bar.h"
#include "ui/shell/materials_dialog.h"
#include "ui/shell/project_report.h"
#include "ui/shell/settings.h"
#include "ui/shell/start_page.h"
#include "ui/shell/study_list.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QUndoStack>

namespace batten::ui {
namespace {

bool looksLikeProject(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    return suffix == "batten" || suffix == "json";
}

QStringList localFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(Workbench workbench)
    : workbench_(std::move(workbench)), document_(std::make_unique<Document>()),
      file_(std::make_unique<ProjectFile>(*document_, this)),
      autosave_(std::make_unique<Autosave>(*document_, *file_)), pages_(new QTabBar),
      workspace_(new Workspace(*document_, workbench_, *pages_)),
      studies_(new StudyList(*document_, workbench_)), centre_(new QStackedWidget),
      hint_(plainLabel()), reportJob_(new BackgroundJob(this)) {
    document_->setUnits(preferredUnits());
    auto* splitter = new QSplitter;
    splitter->addWidget(studies_);
    splitter->addWidget(workspace_);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({180, 1000});
    centre_->addWidget(splitter);
    setCentralWidget(centre_);
    makeFileMenu();
    makeEditMenu();
    makeStudyMenu();
    makeViewMenu();
    makeHelpMenu();
    makeToolBar();

    auto* start =
        new StartPage(workbench_, QList(studies_->newActions()) << findChild<QAction*>("import")
                                                                << findChild<QAction*>("open")
                                                                << findChild<QAction*>("tutorial"));
    centre_->insertWidget(0, start);
    connect(start, &StartPage::exampleChosen, file_.get(), &ProjectFile::openCopy);
    connect(start, &StartPage::fileChosen, this, &MainWindow::openPath);

    hint_->setObjectName("hint");
    hint_->setContentsMargins(6, 0, 0, 0);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    statusBar()->addWidget(hint_, 1);
    statusBar()->addPermanentWidget(new JobBar(*reportJob_, tr("Writing the report")));

    connect(document_.get(), &Document::changed, this, &MainWindow::followDocument);
    connect(file_.get(), &ProjectFile::originChanged, this, &MainWindow::followDocument);
    connect(&document_->undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::followDocument);
    connect(workspace_, &Workspace::editorChanged, this, &MainWindow::followEditor);
    connect(workspace_, &Workspace::hintChanged, this, &MainWindow::showHint);
    connect(workspace_, &Workspace::materialsRequested, this, &MainWindow::editMaterials,
            Qt::QueuedConnection);
    connect(autosave_.get(), &Autosave::failed, this, [this](const QString& cause) {
        showHint(tr("Autosave failed, so save your work: %1").arg(cause));
    });

    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        const QSize frame(16, 48); // Its true size is known only once the window is shown.
        resize(QSize(1400, 900).boundedTo(screen()->availableSize() - frame));
    }
    followDocument();
    followEditor();
}

MainWindow::~MainWindow() {
    // The views refer to the document, so they go first, and hear nothing more from it.
    document_->blockSignals(true);
    document_->undoStack().blockSignals(true);
    delete takeCentralWidget();
}

Editor* MainWindow::editor() const {
    return workspace_->editor();
}

void MainWindow::followDocument() {
    // Qt reads "[*]" as the place of the modified mark, and a doubled one as text.
    setWindowTitle(file_->displayName().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(document_->modified());
    const int page = document_->project().studies.empty() ? 0 : 1;
    if (centre_->currentIndex() != page) {
        centre_->setCurrentIndex(page);
        followEditor();
    }
}

void MainWindow::showHint(const QString& hint) {
    hint_->setText(hint.simplified());
}

void MainWindow::openPath(const QString& path) {
    if (looksLikeProject(path)) {
        file_->open(path);
        return;
    }
    try {
        for (const StudyKind& kind : workbench_.kinds) {
            if (auto study = kind.fromFile ? kind.fromFile(path) : std::nullopt) {
                addStudies(*document_, tr("Import"), {std::move(*study)});
                return;
            }
        }
        importSource(io::importSource(path));
    } catch (const std::exception& error) {
        showError(this, tr("%1 was not imported").arg(QFileInfo(path).fileName()), error);
    }
}

void MainWindow::importSource(const io::ImportSource& source) {
    addStudies(*document_, tr("Import"), workbench_.importPoints(this, source));
}

void MainWindow::writeReport() {
    commitTyping();
    const QString title = file_->displayName().remove(".batten");
    const QString path = askSavePath(this, tr("Write report"), title, tr("PDF file (*.pdf)"));
    if (path.isEmpty()) {
        return;
    }
    const auto fail = [this](const Error& error) {
        showError(this, tr("The report was not written"), error);
    };
    reportJob_->start(
        [project = document_->project(), title, units = document_->units(),
         workbench = workbench_](const JobControl& control) {
            Warnings faults;
            Report report =
                projectReport(project, title, units, workbench, faults, control.progress);
            return std::pair(std::move(report), std::move(faults));
        },
        [this, path, fail](const std::pair<Report, Warnings>& made) {
            try {
                writePdf(made.first, path);
                showHint(tr("Wrote %1").arg(path));
                showWarnings(this, tr("The report was written, but not all could be solved"),
                             made.second);
            } catch (const Error& error) {
                fail(error);
            }
        },
        fail);
}

void MainWindow::editMaterials() {
    MaterialsDialog(*document_, this).exec();
}

void MainWindow::showHelp(const QString& page) {
    if (help_ == nullptr) {
        help_ = new HelpViewer(this);
    }
    help_->showPage(page);
}

MainWindow* MainWindow::openAnotherWindow() {
    auto* window = new MainWindow(workbench_);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::offerRecovery() {
    for (const Autosave::Abandoned& copy : Autosave::abandoned()) {
        const int answer =
            ask(this, tr("Recover the unsaved changes to %1?").arg(copy.name),
                tr("Batten did not close properly. It kept a copy of your work from %1.")
                    .arg(QLocale().toString(copy.time, QLocale::ShortFormat)),
                {tr("&Recover"), tr("&Discard"), tr("&Later")});
        if (answer == 1) {
            Autosave::remove(copy.path);
        } else if (answer == 0) {
            const bool free = !document_->modified() && (document_->project().studies.empty() ||
                                                         file_->origin().path == copy.origin.path);
            (free ? this : openAnotherWindow())->autosave_->recover(copy);
        }
    }
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::WindowActivate) {
        QMetaObject::invokeMethod(
            this,
            [this] {
                if (QApplication::activeModalWidget() == nullptr) {
                    file_->checkDisk();
                }
            },
            Qt::QueuedConnection);
    }
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(file_->mayDiscard());
    if (event->isAccepted()) {
        autosave_->discard();
        QSettings().setValue("geometry", saveGeometry());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    // Later, so that a dialog does not hold up the program that the files came from.
    QMetaObject::invokeMethod(
        this,
        [this, paths = localFiles(*event->mimeData())] {
            for (const QString& path : paths) {
                openPath(path);
            }
        },
        Qt::QueuedConnection);
}

} // namespace batten::ui
