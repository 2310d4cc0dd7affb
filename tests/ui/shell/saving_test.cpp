#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/support/full_disk.h"
#include "tests/ui/shell/small_workbench.h"
#include "ui/shell/project_file.h"
#include "ui/shell/settings.h"

#include <QDropEvent>
#include <QMimeData>

using namespace batten;
using namespace batten::test;

namespace {

double savedTolerance(const QString& path) {
    return io::loadProject(path).project.studies.at(0).as<ContourStudy>()->contour.tolerance;
}

void saveAsSomeoneElse(const QString& path, double tolerance) {
    ContourStudy study = *arch().as<ContourStudy>();
    study.contour.tolerance = tolerance;
    io::saveProject({.studies = {{"arch", study}}}, path);
}

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QString path_;

private slots:
    void init() {
        folder_.emplace();
        path_ = folder_->filePath("кузов ü.batten");
        saveAsSomeoneElse(path_, 1);
    }

    void cleanup() { QCOMPARE(dialogsAwaited(), 0); }

    void savesClosesAndReopensToTheSameState() {
        SmallWindow window;
        typeInto(window, "tolerance", "1/3");
        QVERIFY(window.isWindowModified());
        const Project edited = window.project();
        chooseFile(folder_->filePath("body"));
        QTest::keyClick(&window, Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(window.windowTitle(), "body.batten[*]");
        QVERIFY(!window.isWindowModified());

        window.trigger("close");
        QVERIFY(window.project().studies.empty());
        click(window, "recentFile");
        QVERIFY(window.project() == edited);
    }

    void savingTakesAHalfTypedValue() {
        SmallWindow window;
        window.openPath(path_);
        auto* field = shown<QLineEdit>(window, "tolerance");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "7");
        window.trigger("save");
        QCOMPARE(savedTolerance(path_), 7.0);
    }

    void closingAsks() {
        SmallWindow window;
        window.openPath(path_);
        typeInto(window, "tolerance", "2");
        answerDialog("Cancel");
        QVERIFY(!window.close());
        answerDialog("Save");
        QVERIFY(window.close());
        QCOMPARE(savedTolerance(path_), 2.0);
    }

    void aDroppedFileOpens() {
        SmallWindow window(std::nullopt);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path_)});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&window, &enter);
        QApplication::sendEvent(&window, &drop);
        QTRY_VERIFY(window.editor() != nullptr);
        QCOMPARE(ui::recentFiles().value(0), path_);
    }

    void aBrokenFileNamesThePlaceAndLeavesTheWork() {
        SmallWindow window;
        io::writeFile(path_, "{\"format\": \"batten-project\",\n\"version\": 1,}");
        QString said;
        answerDialog("OK", &said);
        window.openPath(path_);
        QVERIFY2(said.contains("line 2, column 13"), qPrintable(said));
        QCOMPARE(window.project().studies.size(), 1U);
    }

    void aFullDiskLeavesTheOldFileAndTheWork() {
        SmallWindow window;
        window.openPath(path_);
        typeInto(window, "tolerance", "2");
        QString said;
        answerDialog("Try again");
        answerDialog("Cancel", &said);
        {
            const FullDisk disk(40);
            window.trigger("save");
        }
        QVERIFY2(said.contains("was not saved"), qPrintable(said));
        QCOMPARE(savedTolerance(path_), 1.0);
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        QVERIFY(window.isWindowModified());
    }

    void aFolderThatCannotBeWrittenOffersAnother() {
        SmallWindow window;
        window.openPath(path_);
        typeInto(window, "tolerance", "2");
        folder_->remove();
        const QTemporaryDir elsewhere;
        answerDialog("Save elsewhere");
        chooseFile(elsewhere.filePath("kept.batten"));
        window.trigger("save");
        QCOMPARE(savedTolerance(elsewhere.filePath("kept.batten")), 2.0);
    }

    void replacingSomeoneElsesChangeKeepsBothVersions() {
        SmallWindow window;
        window.openPath(path_);
        typeInto(window, "tolerance", "2");
        saveAsSomeoneElse(path_, 30);
        answerDialog("Replace");
        QVERIFY(window.file().save());
        QCOMPARE(savedTolerance(path_), 2.0);
        QCOMPARE(savedTolerance(folder_->filePath("кузов ü (other version 1).batten")), 30.0);
    }

    void aChangeOnDiskIsNoticedOnce() {
        SmallWindow window;
        window.openPath(path_);
        saveAsSomeoneElse(path_, 30);
        answerDialog("Load theirs");
        window.file().checkDisk();
        QCOMPARE(window.tolerance(), 30.0);
        saveAsSomeoneElse(path_, 400);
        answerDialog("Keep mine");
        window.file().checkDisk();
        window.file().checkDisk();
        QCOMPARE(window.tolerance(), 30.0);
        QVERIFY(window.isWindowModified());
    }

    void aSecondWindowGetsACopy() {
        SmallWindow first;
        first.openPath(path_);
        SmallWindow second;
        answerDialog("Open a copy");
        second.openPath(path_);
        QVERIFY(second.project() == first.project());
        QVERIFY(second.file().origin().path.isEmpty());

        first.trigger("close");
        second.openPath(path_);
        QCOMPARE(second.file().origin().path, path_);
    }
};

BATTEN_TEST(SavingTest)
#include "saving_test.moc"
