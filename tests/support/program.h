#pragma once

#include "tests/support/test.h"

#include <sys/resource.h>

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace batten::test {

struct ProgramRun {
    int status; ///< -1 after a crash.
    QString output;
    QString errors;

    /// What --json printed.
    QJsonArray studies() const {
        return QJsonDocument::fromJson(output.toUtf8())["studies"].toArray();
    }
};

/// Runs a program to its end with no display, in at most `memory` bytes of address space.
inline ProgramRun runProgram(const QString& path, const QStringList& arguments,
                             rlim_t memory = RLIM_INFINITY) {
    QProcess program;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    program.setProcessEnvironment(environment);
#ifndef __SANITIZE_ADDRESS__ // That sanitizer reserves terabytes.
    if (memory != RLIM_INFINITY) {
        program.setChildProcessModifier([memory] {
            const rlimit cap{memory, memory};
            setrlimit(RLIMIT_AS, &cap);
        });
    }
#else
    Q_UNUSED(memory)
#endif
    program.start(path, arguments);
    const bool exited = program.waitForFinished(-1) && program.exitStatus() == QProcess::NormalExit;
    return {exited ? program.exitCode() : -1, program.readAllStandardOutput(),
            program.readAllStandardError()};
}

inline ProgramRun runCli(const QStringList& arguments, rlim_t memory = RLIM_INFINITY) {
    return runProgram(programPath("batten-cli"), arguments, memory);
}

inline QString examplePath(const QString& name) {
    return sourcePath("resources/examples/" + name + ".batten");
}

} // namespace batten::test
