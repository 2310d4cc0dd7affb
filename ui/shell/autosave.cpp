#include "ui/shell/autosave.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "ui/shell/background_job.h"
#include "ui/shell/document.h"
#include "ui/shell/settings.h"
#include "ui/widgets/labels.h"

#include <QDir>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QUndoStack>
#include <QUuid>

#include <mutex>

namespace batten::ui {
namespace {

constexpr int shortestWaitMilliseconds = 1000;
/// A large project is saved less often, so that saving takes this share of the time at most.
constexpr int waitPerSavingTime = 10;

std::unique_ptr<QLockFile> lockOfCopy(const QString& path) {
    auto lock = std::make_unique<QLockFile>(path + ".lock");
    lock->setStaleLockTime(0);
    return lock;
}

QString notePath(const QString& path) {
    return path + ".origin";
}

} // namespace

/// The copy's file. The mutex keeps a late write from bringing back a discarded copy.
struct Autosave::Slot {
    QString path;
    std::mutex mutex;
};

Autosave::Autosave(Document& document, ProjectFile& file)
    : document_(document), file_(file), job_(new BackgroundJob(this)) {
    useSlot(dataFolder("recovery") + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".batten");
    timer_.setSingleShot(true);
    timer_.setInterval(shortestWaitMilliseconds);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    const auto follow = [this] {
        if (!document_.modified()) {
            discard();
        } else if (!timer_.isActive()) {
            timer_.start();
        }
    };
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, follow);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, follow);
}

Autosave::~Autosave() = default;

void Autosave::useSlot(const QString& path) {
    slot_ = std::make_shared<Slot>();
    slot_->path = path;
    lock_ = lockOfCopy(path);
    lock_->tryLock();
}

void Autosave::write() {
    const QJsonObject note{{"path", file_.origin().path},
                           {"fingerprint", QString(file_.origin().fingerprint)},
                           {"name", file_.displayName()}};
    job_->start(
        [slot = slot_, note, project = document_.project()](const JobControl& control) {
            QElapsedTimer clock;
            clock.start();
            const QByteArray bytes = io::projectText(project);
            const std::lock_guard lock(slot->mutex);
            advance(control.progress, 1.0);
            io::writeFile(notePath(slot->path), QJsonDocument(note).toJson());
            io::writeFile(slot->path, bytes);
            return static_cast<int>(clock.elapsed());
        },
        [this](int milliseconds) {
            timer_.setInterval(
                std::max(shortestWaitMilliseconds, waitPerSavingTime * milliseconds));
        },
        [this](const Error& error) { emit failed(qs(error.what())); }, {.finishRunning = true});
}

void Autosave::discard() {
    timer_.stop();
    job_->cancel();
    const std::lock_guard lock(slot_->mutex);
    remove(slot_->path);
}

void Autosave::remove(const QString& path) {
    QFile::remove(path);
    QFile::remove(notePath(path));
}

std::vector<Autosave::Abandoned> Autosave::abandoned() {
    std::vector<Abandoned> copies;
    const QDir folder(dataFolder("recovery"));
    for (const QFileInfo& file : folder.entryInfoList({"*.batten"}, QDir::Files, QDir::Time)) {
        if (!lockOfCopy(file.filePath())->tryLock()) {
            continue;
        }
        QFile noteFile(notePath(file.filePath()));
        const QJsonObject note =
            QJsonDocument::fromJson(noteFile.open(QFile::ReadOnly) ? noteFile.readAll() : "")
                .object();
        copies.push_back({file.filePath(),
                          {note["path"].toString(), note["fingerprint"].toString().toLatin1()},
                          note["name"].toString(tr("Untitled")),
                          file.lastModified()});
    }
    return copies;
}

bool Autosave::recover(const Abandoned& copy) {
    if (!file_.recover(copy.path, copy.origin)) {
        return false;
    }
    discard();
    useSlot(copy.path);
    return true;
}

} // namespace batten::ui
