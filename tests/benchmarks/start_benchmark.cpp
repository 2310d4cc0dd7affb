#include "tests/benchmarks/harness.h"
#include "tests/support/program.h"

#include <QElapsedTimer>

namespace batten::bench {
namespace {

/// From starting the real program until Qt's log says that it has painted an editor and sent the
/// frame to the screen.
void startToFirstPaint(benchmark::State& state, const char* example) {
    while (state.KeepRunning()) {
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_LOGGING_RULES", "qt.widgets.painting=true");
        environment.insert("QT_FORCE_STDERR_LOGGING", "1");
        program.setProcessEnvironment(environment);
        program.setReadChannel(QProcess::StandardError);
        QElapsedTimer clock;
        clock.start();
        program.start(test::programPath("batten"), {test::examplePath(example)});
        bool drawn = false;
        bool shown = false;
        while (!shown && (program.canReadLine() || program.waitForReadyRead(10'000))) {
            while (!shown && program.canReadLine()) {
                const QByteArray line = program.readLine();
                drawn = drawn || (line.contains("Drawing") && line.contains("PropertyForm"));
                shown = drawn && line.contains("Flushing");
            }
        }
        state.SetIterationTime(static_cast<double>(clock.nsecsElapsed()) * 1e-9);
        program.kill();
        program.waitForFinished();
        require(state, shown, "the example was never painted");
    }
}

void fiveStarts(benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(5)->UseManualTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(startToFirstPaint, crossMember, "kamaz-53215-cross-member")->Apply(fiveStarts);
BENCHMARK_CAPTURE(startToFirstPaint, outline, "vaz-2106-outline")->Apply(fiveStarts);
BENCHMARK_CAPTURE(startToFirstPaint, sill, "closed-hat-sill")->Apply(fiveStarts);

} // namespace
} // namespace batten::bench
