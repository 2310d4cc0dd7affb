#pragma once

#include "ui/shell/study_kind.h"

#include <QScrollArea>

class QBoxLayout;
class QGridLayout;

namespace batten::ui {

/// The paths of the examples that are built into the program.
QStringList examplePaths();

/// What an empty project shows: the examples as cards, ways to begin, and recent files.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    StartPage(const Workbench& workbench, const QList<QAction*>& beginnings);

signals:
    void exampleChosen(const QString& path);
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void makeCards();
    void arrangeCards();
    void listRecentFiles();

    const Workbench& workbench_;
    QGridLayout* grid_;
    QBoxLayout* recent_;
    std::vector<QWidget*> cards_;
};

} // namespace batten::ui
