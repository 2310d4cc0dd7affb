#include "ui/shell/project_file.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/project/material_library.h"
#include "ui/shell/document.h"
#include "ui/shell/settings.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/labels.h"

#include <QApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QLineEdit>
#include <QLockFile>
#include <QPointer>
#include <QUndoStack>

namespace batten::ui {
namespace {

QByteArray fingerprintOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

/// Empty if the file cannot be read.
QByteArray fingerprintOnDisk(const QString& path) {
    try {
        return fingerprintOf(io::readFile(path));
    } catch (const Error&) {
        return {};
    }
}

/// Changes when the file does, and costs no reading.
QString stampOf(const QString& path) {
    const QFileInfo file(path);
    return QString("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
}

/// One spelling for each file, whether it exists yet or not.
QString resolved(const QString& path) {
    const QFileInfo file(path);
    if (file.exists()) {
        return file.canonicalFilePath();
    }
    return file.dir().exists() ? file.dir().canonicalPath() + '/' + file.fileName()
                               : file.absoluteFilePath();
}

/// Null if another window has the file. Locks live apart from the files, which may be read-only.
std::unique_ptr<QLockFile> claim(const QString& path) {
    auto lock =
        std::make_unique<QLockFile>(dataFolder("locks") + '/' + fingerprintOf(path.toUtf8()));
    lock->setStaleLockTime(0);
    if (!lock->tryLock() && lock->error() == QLockFile::LockFailedError) {
        return nullptr;
    }
    return lock;
}

QString nameOfFile(const QString& path) {
    return QFileInfo(path).fileName();
}

QString backupPathFor(const QString& path) {
    const QFileInfo file(path);
    for (int number = 1;; ++number) {
        QString backup =
            file.dir().filePath(QString("%1 (other version %2).batten")
                                    .arg(file.completeBaseName(), QString::number(number)));
        if (!QFileInfo::exists(backup)) {
            return backup;
        }
    }
}

} // namespace

void commitTyping() {
    const QPointer field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    if (field && field->isModified()) {
        field->clearFocus();
        if (field && field->isVisible()) {
            field->setFocus();
        }
    }
}

ProjectFile::ProjectFile(Document& document, QWidget* window)
    : document_(document), window_(window) {}

ProjectFile::~ProjectFile() = default;

QString ProjectFile::displayName() const {
    if (!origin_.path.isEmpty()) {
        return nameOfFile(origin_.path);
    }
    return suggestedName_.isEmpty() ? tr("Untitled") : suggestedName_;
}

bool ProjectFile::mayDiscard() {
    commitTyping();
    if (!document_.modified()) {
        return true;
    }
    const int answer =
        ask(window_, tr("Save the changes to %1?").arg(displayName()),
            tr("They are lost if you do not."), {tr("&Save"), tr("&Discard"), tr("Cancel")});
    return answer == 0 ? save() : answer == 1;
}

bool ProjectFile::newProject() {
    if (!mayDiscard()) {
        return false;
    }
    origin_ = {};
    suggestedName_.clear();
    lock_.reset();
    document_.reset({.materials = materialLibrary()});
    emit originChanged();
    return true;
}

bool ProjectFile::open(const QString& path) {
    if (!mayDiscard()) {
        return false;
    }
    const QString file = resolved(path);
    if (file == origin_.path) {
        return load(file, {file, {}}, nullptr);
    }
    if (auto lock = claim(file)) {
        return load(file, {file, {}}, std::move(lock));
    }
    return ask(window_, tr("%1 is open in another window").arg(nameOfFile(file)),
               tr("You can work on a copy, and save it under another name."),
               {tr("Open a &copy"), tr("Cancel")}) == 0 &&
           load(file, {}, nullptr);
}

bool ProjectFile::openCopy(const QString& path) {
    return mayDiscard() && load(path, {}, nullptr);
}

bool ProjectFile::recover(const QString& path, const Origin& origin) {
    const bool isOpenHere = origin.path == origin_.path;
    auto lock = isOpenHere || origin.path.isEmpty() ? nullptr : claim(origin.path);
    const Origin kept = isOpenHere || lock ? origin : Origin{};
    if (!load(path, kept, std::move(lock))) {
        return false;
    }
    suggestedName_ = tr("Recovered");
    document_.undoStack().resetClean();
    emit originChanged();
    return true;
}

/// With no lock given, the present one is kept if the origin stays the same.
bool ProjectFile::load(const QString& path, Origin origin, std::unique_ptr<QLockFile> lock) {
    io::LoadedProject loaded;
    try {
        const QByteArray bytes = io::readFile(path);
        loaded = io::parseProject(bytes);
        if (origin.fingerprint.isEmpty()) {
            origin.fingerprint = fingerprintOf(bytes);
        }
    } catch (const std::exception& error) {
        showError(window_, tr("%1 was not opened").arg(nameOfFile(path)), error);
        return false;
    }
    if (lock || origin.path != origin_.path) {
        lock_ = std::move(lock);
    }
    origin_ = std::move(origin);
    suggestedName_ = QFileInfo(path).completeBaseName();
    if (!origin_.path.isEmpty()) {
        seenStamp_ = stampOf(origin_.path);
        addRecentFile(origin_.path);
    }
    document_.reset(std::move(loaded.project));
    emit originChanged();
    showWarnings(window_, tr("%1 was opened, with warnings").arg(nameOfFile(path)),
                 loaded.warnings);
    return true;
}

bool ProjectFile::save() {
    commitTyping();
    return origin_.path.isEmpty() ? saveAs() : saveTo(origin_.path);
}

bool ProjectFile::saveAs() {
    commitTyping();
    const QString path = askSavePath(window_, tr("Save project"),
                                     origin_.path.isEmpty() ? displayName() : origin_.path,
                                     tr("Batten projects (*.batten)"));
    return !path.isEmpty() && saveTo(resolved(path));
}

bool ProjectFile::saveTo(const QString& path) {
    if (path == origin_.path && QFileInfo::exists(path) &&
        fingerprintOnDisk(path) != origin_.fingerprint) {
        return settleConflict(path);
    }
    while (true) {
        try {
            write(path);
            return true;
        } catch (const std::exception& error) {
            const int answer =
                ask(window_, tr("The project was not saved"),
                    sentence(error.what()) + '\n' +
                        tr("Your work is still open, and the file on disk is as it was."),
                    {tr("Save &elsewhere…"), tr("&Try again"), tr("Cancel")});
            if (answer != 1) {
                return answer == 0 && saveAs();
            }
        }
    }
}

bool ProjectFile::settleConflict(const QString& path) {
    const QString backup = backupPathFor(path);
    const int answer =
        ask(window_, tr("%1 was changed by someone else").arg(nameOfFile(path)),
            tr("If you replace it, their version is kept as “%1”.").arg(nameOfFile(backup)),
            {tr("Save mine &elsewhere…"), tr("&Replace it"), tr("Cancel")});
    if (answer != 1) {
        return answer == 0 && saveAs();
    }
    try {
        const QByteArray theirs = io::readFile(path);
        io::writeFile(backup, theirs);
        origin_.fingerprint = fingerprintOf(theirs);
    } catch (const std::exception& error) {
        showError(window_, tr("Their version could not be kept, so it was not replaced"), error);
        return false;
    }
    return saveTo(path);
}

void ProjectFile::write(const QString& path) {
    std::unique_ptr<QLockFile> lock;
    if (path != origin_.path) {
        lock = claim(path);
        if (!lock) {
            throw Error(tr("%1 is open in another window").arg(path).toStdString());
        }
    }
    const QByteArray bytes = io::projectText(document_.project());
    io::writeFile(path, bytes);
    if (lock) {
        lock_ = std::move(lock);
    }
    origin_ = {path, fingerprintOf(bytes)};
    seenStamp_ = stampOf(path);
    addRecentFile(path);
    document_.undoStack().setClean();
    emit originChanged();
}

void ProjectFile::checkDisk() {
    const QString path = origin_.path;
    if (path.isEmpty() || document_.inGesture() ||
        std::exchange(seenStamp_, stampOf(path)) == stampOf(path)) {
        return;
    }
    if (!QFileInfo::exists(path)) {
        // The open project is now the only copy, so closing must ask.
        document_.undoStack().resetClean();
        return;
    }
    if (fingerprintOnDisk(path) == origin_.fingerprint) {
        return;
    }
    const bool modified = document_.modified();
    const int answer = ask(
        window_, tr("%1 was changed by someone else").arg(nameOfFile(path)),
        modified ? tr("You have changes too. Save yours under another name before you load theirs.")
                 : tr("You can load their version, or go on with the one that is open."),
        {modified ? tr("Save mine and &load theirs…") : tr("&Load theirs"), tr("&Keep mine open")});
    if (answer != 0) {
        document_.undoStack().resetClean();
    } else if (!modified || saveAs()) {
        open(path);
    }
}

} // namespace batten::ui
