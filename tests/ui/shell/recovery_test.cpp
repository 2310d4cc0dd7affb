#include "core/io/project_file.h"
#include "tests/ui/shell/small_workbench.h"
#include "ui/shell/autosave.h"
#include "ui/shell/settings.h"

#include <sys/resource.h>

#include <QProcess>

#include <csignal>

using namespace batten;
using namespace batten::test;

namespace {

constexpr const char* crashVariable = "BATTEN_TEST_CRASH";

bool autosaveExists() {
    return !QDir(ui::dataFolder("recovery")).entryList({"*.batten"}).isEmpty();
}

/// Runs this test program again, to edit the file, or a new project, and be killed.
bool crashWhileEditing(const QString& path) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(crashVariable, path);
    environment.insert("BATTEN_TEST_HOME", environment.value("XDG_DATA_HOME"));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationFilePath(), {"recovery_test"});
    return process.waitForFinished(-1) && process.exitStatus() == QProcess::CrashExit;
}

void editAndBeKilled(const QString& path) {
    SmallWindow window;
    if (!path.isEmpty()) {
        window.openPath(path);
    }
    typeInto(window, "tolerance", "5");
    QTRY_VERIFY_WITH_TIMEOUT(autosaveExists(), 60'000);
    if (!path.isEmpty()) {
        // The signal for passing this size comes in the middle of writing the project.
        const rlimit smallFiles{40, 40};
        setrlimit(RLIMIT_FSIZE, &smallFiles);
        std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
        window.trigger("save");
    } else {
        std::raise(SIGKILL);
    }
}

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (qEnvironmentVariableIsSet(crashVariable)) {
            editAndBeKilled(qEnvironmentVariable(crashVariable));
            QFAIL("the process survived");
        }
    }

    void init() { QDir(ui::dataFolder("recovery")).removeRecursively(); }

    void aProjectNeverSavedIsRecovered() {
        QVERIFY(crashWhileEditing(""));
        SmallWindow window(std::nullopt);
        answerDialog("Later");
        window.offerRecovery();
        QVERIFY(window.project().studies.empty());
        answerDialog("Recover");
        window.offerRecovery();
        QCOMPARE(window.tolerance(), 5.0);
        QVERIFY(window.isWindowModified());
        QVERIFY(autosaveExists());
        QVERIFY(ui::Autosave::abandoned().empty());

        answerDialog("Discard");
        QVERIFY(window.close());
        QVERIFY(!autosaveExists());
    }

    void aKillDuringASaveLosesNeitherVersion() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("arch.batten");
        const Project original{.studies = {arch()}};
        io::saveProject(original, path);
        QVERIFY(crashWhileEditing(path));
        QVERIFY(io::loadProject(path).project == original);

        SmallWindow window(std::nullopt);
        answerDialog("Recover");
        window.offerRecovery();
        QCOMPARE(window.tolerance(), 5.0);
        window.trigger("save");
        QVERIFY(io::loadProject(path).project == window.project());
        QVERIFY(!autosaveExists());
    }

    void aLivingWindowsCopyIsNotOffered() {
        SmallWindow window;
        typeInto(window, "tolerance", "5");
        QTRY_VERIFY_WITH_TIMEOUT(autosaveExists(), 60'000);
        QVERIFY(ui::Autosave::abandoned().empty());
        window.trigger("undo");
        QVERIFY(!autosaveExists());
    }
};

BATTEN_TEST(RecoveryTest)
#include "recovery_test.moc"
