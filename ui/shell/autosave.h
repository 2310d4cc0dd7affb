#pragma once

#include "ui/shell/project_file.h"

#include <QDateTime>
#include <QTimer>

namespace batten::ui {

class BackgroundJob;

/// Keeps a copy of unsaved work in the user's data folder, and finds the copies that a crash left.
/// A copy is locked for as long as its window lives; one that is not locked was abandoned.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Abandoned {
        QString path;
        Origin origin;
        QString name;
        QDateTime time;
    };

    Autosave(Document& document, ProjectFile& file);
    ~Autosave() override;

    /// Newest first.
    static std::vector<Abandoned> abandoned();
    static void remove(const QString& path);

    /// Opens a copy and goes on saving to it, so that the work is never without one.
    bool recover(const Abandoned& copy);

    /// The user has saved the work or given it up.
    void discard();

signals:
    void failed(const QString& cause);

private:
    struct Slot;

    void useSlot(const QString& path);
    void write();

    Document& document_;
    ProjectFile& file_;
    BackgroundJob* job_;
    QTimer timer_;
    std::shared_ptr<Slot> slot_;
    std::unique_ptr<QLockFile> lock_;
};

} // namespace batten::ui
