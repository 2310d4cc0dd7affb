#pragma once

#include "ui/shell/study_kind.h"

#include <QStackedWidget>

class QTabBar;

namespace batten::ui {

/// Shows the current study's editor. Editors are made when first wanted and kept, with their view
/// and their running jobs, until their study goes.
class Workspace : public QStackedWidget {
    Q_OBJECT

public:
    /// `pages` shows the current study's tabs; the window places it.
    Workspace(Document& document, const Workbench& workbench, QTabBar& pages);

    /// Null if the project has no study.
    Editor* editor() const { return editor_; }

signals:
    void editorChanged();
    void hintChanged(const QString& hint);
    void materialsRequested();

private:
    struct OpenStudy {
        std::string_view kind;
        std::vector<Editor*> editors; ///< One a page; null until shown.
        int page = 0;
    };

    void followDocument();
    void followRename();
    void close(const OpenStudy& open);
    void closeAll();
    Editor* currentEditor();
    void showTabs(const StudyKind* kind, int page);

    Document& document_;
    const Workbench& workbench_;
    QTabBar& pages_;
    std::map<std::string, OpenStudy> open_;
    std::string shown_;
    std::ptrdiff_t shownIndex_ = 0;
    std::size_t studyCount_ = 0;
    Editor* editor_ = nullptr;
};

} // namespace batten::ui
