#include "tests/support/test.h"

#include "core/base/error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <map>

namespace batten::test {
namespace {

auto& registeredTests() {
    static std::map<QString, std::unique_ptr<QObject> (*)()> tests;
    return tests;
}

QDir buildFolder() {
    return {QCoreApplication::applicationDirPath() + "/../.."};
}

} // namespace

bool registerTest(const char* file, std::unique_ptr<QObject> (*make)()) noexcept {
    return registeredTests().emplace(QFileInfo(file).baseName(), make).second;
}

int runTests(int argc, char** argv) {
    // RapidCheck draws the same cases in every run unless told otherwise.
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=1");
    }
    qputenv("QTEST_DISABLE_STACK_DUMP", "1"); // Attaching a debugger can hang a crashed test.
    QStringList arguments(argv, argv + argc);
    const QString only = argc > 1 ? arguments.takeAt(1) : QString();
    if (!only.isEmpty() && !registeredTests().contains(only)) {
        qCritical("There is no test file %s", qPrintable(only));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, make] : registeredTests()) {
        if (only.isEmpty() || only == name) {
            try {
                failures += QTest::qExec(make().get(), arguments);
            } catch (const std::exception& error) {
                qCritical("%s threw: %s", qPrintable(name), error.what());
                return 1;
            }
        }
    }
    return failures == 0 ? 0 : 1;
}

QString sourcePath(const QString& relative) {
    // Read at run time: compiled in, the path would defeat the compiler cache.
    QFile note(buildFolder().filePath("tests/source_folder.txt"));
    note.open(QIODevice::ReadOnly);
    return QDir(QString::fromUtf8(note.readAll())).filePath(relative);
}

QString programPath(const QString& name) {
    return QDir::cleanPath(buildFolder().filePath("bin/" + name));
}

QString refusal(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

bool checkNear(double actual, double expected, double tolerance, const char* what, const char* file,
               int line) {
    const QString found =
        QString::asprintf("is %.15g, expected %.15g within %.3g", actual, expected, tolerance);
    return QTest::qVerify(std::abs(actual - expected) <= tolerance, what, qPrintable(found), file,
                          line);
}

} // namespace batten::test

#ifdef __SANITIZE_ADDRESS__
/// glibc's newlocale never frees its copy of LOCPATH, which ForeignLocale sets.
extern "C" const char* __lsan_default_suppressions() {
    return "leak:__argz_add_sep";
}
#endif
