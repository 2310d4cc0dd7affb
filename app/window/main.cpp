#include "core/base/freed_memory.h"
#include "core/base/version.h"
#include "core/io/project_file.h"
#include "ui/shell/main_window.h"
#include "ui/shell/project_report.h"
#include "ui/shell/settings.h"
#include "ui/workbench.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QTemporaryDir>
#include <QTimer>

#include <iostream>

namespace {

using namespace batten;

constexpr int badInput = 2;

int refuse(const std::string& cause) {
    std::cerr << "batten: " << cause << '\n';
    return badInput;
}

int writeReport(const QCommandLineParser& parser) {
    const QStringList files = parser.positionalArguments();
    const auto units = valueOf(unitSystemNames, parser.value("units").toStdString());
    if (files.size() != 1) {
        return refuse("--report needs one project: batten --report OUT.pdf PROJECT");
    }
    if (!units) {
        return refuse("--units is one of mm-N-MPa, m-kN and inch-lbf");
    }
    if (QFileInfo(parser.value("report")) == QFileInfo(files[0])) {
        return refuse("the report would overwrite the project");
    }
    try {
        const io::LoadedProject loaded = io::loadProject(files[0]);
        for (const std::string& warning : loaded.warnings) {
            std::cerr << "batten: warning: " << warning << '\n';
        }
        Warnings faults;
        ui::writePdf(ui::projectReport(loaded.project, QFileInfo(files[0]).completeBaseName(),
                                       *units, ui::workbench(), faults),
                     parser.value("report"));
        for (const std::string& fault : faults) {
            refuse(fault);
        }
        return faults.empty() ? 0 : badInput;
    } catch (const std::exception& error) {
        return refuse(error.what());
    }
}

int runWindow(const QStringList& files) {
    auto* window = new ui::MainWindow(ui::workbench());
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    QTimer::singleShot(0, window, [window, files] {
        for (const QString& file : files) {
            window->openPath(file);
        }
        window->offerRecovery();
    });
    return QApplication::exec();
}

bool hasDisplay() {
    return !(qgetenv("DISPLAY") + qgetenv("WAYLAND_DISPLAY") + qgetenv("QT_QPA_PLATFORM"))
                .isEmpty();
}

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    QCommandLineParser parser;
    parser.setApplicationDescription("A workbench for the concept design of vehicle structures.");
    parser.addOptions(
        {{{"h", "help"}, "Print this help."},
         {"version", "Print the version."},
         {"report", "Write the project's report and exit.", "OUT.pdf"},
         {"units", "The report's units: mm-N-MPa, m-kN or inch-lbf.", "UNITS", "mm-N-MPa"}});
    parser.addPositionalArgument("FILE", "A project, a point file or a blueprint.", "[FILE]");
    // Parsed once here, because the platform must be chosen before the application starts.
    parser.parse(QStringList(argv, argv + argc));
    const bool needsNoWindow =
        parser.isSet("report") || parser.isSet("help") || parser.isSet("version");
    const bool canShowWindow = hasDisplay();
    std::optional<QTemporaryDir> runtimeFolder;
    if (needsNoWindow || !canShowWindow) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // A server has no such folder, and Qt would warn of that.
        qputenv("XDG_RUNTIME_DIR", runtimeFolder.emplace().path().toUtf8());
    }

    const QApplication application(argc, argv);
    ui::setUpApplication();
    if (!parser.parse(QApplication::arguments())) {
        return refuse(parser.errorText().toStdString());
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        std::cout << (parser.isSet("help") ? parser.helpText().toStdString()
                                           : "batten " + std::string(version()) + '\n');
        return 0;
    }
    if (parser.isSet("report")) {
        return writeReport(parser);
    }
    if (!canShowWindow) {
        return refuse("there is no display; batten-cli and batten --report need none");
    }
    return runWindow(parser.positionalArguments());
}
