#include "tests/benchmarks/harness.h"

#include "core/base/freed_memory.h"
#include "tests/support/window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace batten::bench {
namespace {

bool anyFailed = false;

double secondsOf(const std::function<void()>& job) {
    QElapsedTimer clock;
    clock.start();
    job();
    return static_cast<double>(clock.nsecsElapsed()) * 1e-9;
}

} // namespace

double bestSeconds(const std::function<void()>& job, int runs) {
    double best = secondsOf(job);
    for (int run = 1; run < runs; ++run) {
        best = std::min(best, secondsOf(job));
    }
    return best;
}

QJsonObject runPeer(const QString& script, const QStringList& arguments) {
    QProcess python;
    python.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    python.start("/usr/bin/python3",
                 QStringList{test::sourcePath("tests/benchmarks/peers/" + script)} + arguments);
    python.waitForFinished(-1);
    return QJsonDocument::fromJson(python.readAllStandardOutput()).object();
}

void require(benchmark::State& state, bool holds, const char* otherwise) {
    if (!holds) {
        anyFailed = true;
        state.SkipWithError(otherwise);
    }
}

void timeDrag(benchmark::State& state, QWidget* widget, QPointF from, QPointF to,
              const std::function<void()>& finish) {
    constexpr int stepsEachWay = 10;
    const auto* window = static_cast<ui::MainWindow*>(widget->window());
    const Project before = window->document().project();
    bool edited = false;
    std::vector<double> times;
    test::press(widget, from);
    QApplication::processEvents();
    while (state.KeepRunning()) {
        const int phase = static_cast<int>(times.size()) % (2 * stepsEachWay);
        const double along = 1 - 0.09 * std::abs(phase - stepsEachWay);
        times.push_back(secondsOf([&] {
            test::moveTo(widget, from + (to - from) * along);
            if (finish) {
                finish();
            }
            // The first pass lays out what changed; the second paints it.
            QApplication::processEvents();
            QApplication::processEvents();
        }));
        state.SetIterationTime(times.back());
        edited = edited || window->document().project() != before;
    }
    test::release(widget, to);
    std::ranges::sort(times);
    state.counters["p95_ms"] = 1e3 * times[times.size() * 95 / 100];
    require(state, edited, "the drag changed nothing");
}

void dragSteps(benchmark::internal::Benchmark* benchmark) {
    benchmark->Iterations(200)->UseManualTime()->Unit(benchmark::kMillisecond);
}

} // namespace batten::bench

int main(int argc, char** argv) {
    batten::keepFreedMemory();
    batten::test::isolateFromUser();
    const QApplication application(argc, argv);
    batten::test::watchDialogs();
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    return batten::bench::anyFailed ? 1 : 0;
}
