#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace batten::ui {

/// The manual, which is built into the program, in a window of its own.
class HelpViewer : public QWidget {
    Q_OBJECT

public:
    explicit HelpViewer(QWidget* parent);

    /// A page by its path below docs/, such as "tutorial.md".
    void showPage(const QString& page);

private:
    QListWidget* contents_;
    QTextBrowser* browser_;
};

} // namespace batten::ui
