#pragma once

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/solid/bricks.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

namespace batten::test {

/// What CalculiX finds at each node in one step.
struct CalculixStep {
    std::map<int, std::array<double, 6>> displacements;
    std::map<int, solid::Stress> stresses;

    /// The mean motion of a cross-section that matches a unit load.
    double motion(const solid::Bricks& bricks, solid::Action action, double x) const {
        double work = 0;
        for (const auto& [freedom, force] : bricks.forcesOf(solid::Load::at(action, x))) {
            work += force * displacements.at(freedom.node)[freedom.axis];
        }
        return work;
    }
};

/// Reads the fixed columns of a .frd file.
inline std::vector<CalculixStep> calculixSteps(const QByteArray& results) {
    std::vector<CalculixStep> steps;
    std::map<int, std::array<double, 6>>* block = nullptr;
    for (const QByteArray& line : results.split('\n')) {
        if (line.startsWith(" -4")) {
            block = line.contains("DISP")     ? &steps.emplace_back().displacements
                    : line.contains("STRESS") ? &steps.back().stresses
                                              : nullptr;
        } else if (block != nullptr && line.startsWith(" -1")) {
            auto& values = (*block)[line.mid(3, 10).trimmed().toInt() - 1];
            for (int i = 0; i < 6; ++i) {
                values[i] = line.mid(13 + 12 * i, 12).trimmed().toDouble();
            }
        }
    }
    return steps;
}

/// Runs ccx on all cores, and returns its .frd file. Throws Error if it fails.
inline QByteArray runCalculix(const QByteArray& deck) {
    const QTemporaryDir folder;
    io::writeFile(folder.filePath("job.inp"), deck);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("OMP_NUM_THREADS", QString::number(QThread::idealThreadCount()));
    QProcess ccx;
    ccx.setProcessEnvironment(environment);
    ccx.setWorkingDirectory(folder.path());
    ccx.start("ccx", {"job"});
    ccx.waitForFinished(-1);
    const QByteArray said = ccx.readAll();
    QFile results(folder.filePath("job.frd"));
    if (said.contains("*ERROR") || !said.contains("Job finished") ||
        !results.open(QFile::ReadOnly)) {
        throw Error(
            text("ccx, of the package calculix-ccx, failed: ", said.right(600).toStdString()));
    }
    return results.readAll();
}

} // namespace batten::test
