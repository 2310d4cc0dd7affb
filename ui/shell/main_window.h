#pragma once

#include "ui/shell/study_kind.h"

#include <QMainWindow>

#include <memory>

class QLabel;
class QStackedWidget;
class QTabBar;

namespace batten::ui {

class Autosave;
class BackgroundJob;
class HelpViewer;
class ProjectFile;
class StudyList;
class Workspace;

/// One project: its studies on the left, and the current study's editor.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Workbench workbench);
    ~MainWindow() override;

    Document& document() const { return *document_; }
    ProjectFile& file() const { return *file_; }
    /// Null on the start page.
    Editor* editor() const;

    /// Opens a project, or adds a point file or a picture to the present one.
    void openPath(const QString& path);

    /// Asks about each project that a crash left unsaved.
    void offerRecovery();

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // In main_window_menus.cpp.
    QAction* command(QMenu* menu, const char* id, const QString& text, const QString& iconName,
                     const QKeySequence& keys, const std::function<void()>& run);
    void makeFileMenu();
    void makeEditMenu();
    void makeStudyMenu();
    void makeViewMenu();
    void makeHelpMenu();
    void makeToolBar();
    void followEditor();

    void followDocument();
    void showHint(const QString& hint);
    void importSource(const io::ImportSource& source);
    void writeReport();
    void editMaterials();
    void showHelp(const QString& page);
    MainWindow* openAnotherWindow();

    Workbench workbench_;
    std::unique_ptr<Document> document_;
    std::unique_ptr<ProjectFile> file_;
    std::unique_ptr<Autosave> autosave_;
    QTabBar* pages_;
    Workspace* workspace_;
    StudyList* studies_;
    QStackedWidget* centre_;
    QLabel* hint_;
    BackgroundJob* reportJob_;
    QMenu* editMenu_ = nullptr;
    QMenu* exportMenu_ = nullptr;
    HelpViewer* help_ = nullptr;
};

} // namespace batten::ui
