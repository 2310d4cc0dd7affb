#pragma once

#include "ui/shell/study_kind.h"

#include <QWidget>

class QListWidget;
class QListWidgetItem;
class QMenu;

namespace batten::ui {

/// The project's studies, with the actions that add, rename, duplicate and delete them.
class StudyList : public QWidget {
    Q_OBJECT

public:
    StudyList(Document& document, const Workbench& workbench);

    /// An action for each kind of study, that adds a new one.
    const QList<QAction*>& newActions() const { return newActions_; }
    /// The actions on the current study.
    const QList<QAction*>& studyActions() const { return studyActions_; }

private:
    void addStudyActions();
    void showStudies();
    void renameStudy(const QListWidgetItem* item);
    void duplicateStudy();
    void deleteStudy();
    void step(int direction);

    Document& document_;
    const Workbench& workbench_;
    QListWidget* list_;
    QList<QAction*> newActions_;
    QList<QAction*> studyActions_;
};

} // namespace batten::ui
