#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/import/import.h"
#include "tests/benchmarks/harness.h"

#include <QJsonObject>
#include <QTemporaryDir>

namespace batten::bench {
namespace {

/// A million rows of a scan, to the number of significant digits given.
QByteArray scanTable(int digits) {
    std::string rows = "x_mm,y_mm\n";
    for (int i = 0; i < 1'000'000; ++i) {
        const double x = 0.0041234567 * i;
        rows += text(rounded(x, digits), ',',
                     rounded(700 * std::sin(x / 1300) + std::sin(x), digits), '\n');
    }
    return QByteArray::fromStdString(rows);
}

/// From the file's name to points that are ready to fit, with every guess and check.
void importCsv(benchmark::State& state) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("scan.csv");
    io::writeFile(path, scanTable(static_cast<int>(state.range(0))));
    const auto job = [&path] { return io::importCurves(io::importSource(path)); };
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(job());
    }
    const QJsonObject peer = runPeer("loadtxt.py", {path});
    const io::ImportResult result = job();
    const std::vector<Vec3>& points = result.curves.front().points;
    Vec3 sum;
    for (const Vec3 point : points) {
        sum += point;
    }
    require(state,
            std::ssize(points) == peer["rows"].toInteger() && sum.x == peer["x_sum"].toDouble() &&
                sum.y == peer["y_sum"].toDouble(),
            "numpy.loadtxt read other numbers");
    state.counters["loadtxt_ms"] = 1e3 * peer["seconds"].toDouble();
    state.counters["times_faster"] = peer["seconds"].toDouble() / bestSeconds(job);
}

BENCHMARK(importCsv)
    ->ArgName("digits")
    ->Arg(8)
    ->Arg(17)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

} // namespace
} // namespace batten::bench
