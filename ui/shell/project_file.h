#pragma once

#include <QObject>

#include <memory>

class QLockFile;

namespace batten::ui {

class Document;

/// Where a project came from, and what that file held then.
struct Origin {
    QString path;
    QByteArray fingerprint;
};

/// The document's file: opening and saving it, with the questions that keep work safe. Each
/// function that returns bool says whether it was done.
class ProjectFile : public QObject {
    Q_OBJECT

public:
    ProjectFile(Document& document, QWidget* window);
    ~ProjectFile() override;

    /// The path is empty until the project is saved.
    const Origin& origin() const { return origin_; }
    /// For the title: the file's name, an example's, or "Untitled".
    QString displayName() const;

    /// Offers to save changes first, as do the next three.
    bool mayDiscard();
    bool newProject();
    bool open(const QString& path);
    /// Opens as a project with no file.
    bool openCopy(const QString& path);

    /// Opens an autosaved project as unsaved changes to its origin.
    bool recover(const QString& path, const Origin& origin);

    bool save();
    bool saveAs();

    /// Asks what to do if someone else has changed the file, once for each change.
    void checkDisk();

signals:
    void originChanged();

private:
    bool load(const QString& path, Origin origin, std::unique_ptr<QLockFile> lock);
    bool saveTo(const QString& path);
    bool settleConflict(const QString& path);
    void write(const QString& path);

    Document& document_;
    QWidget* window_;
    Origin origin_;
    QString suggestedName_;
    QString seenStamp_;
    std::unique_ptr<QLockFile> lock_;
};

/// Makes a half-typed value count, as leaving its field would.
void commitTyping();

} // namespace batten::ui
