#include "core/contour/parameters.h"
#include "core/contour/spline.h"
#include "tests/benchmarks/harness.h"
#include "tests/ui/contour/contour_window.h"
#include "ui/widgets/data_table.h"

#include <gsl/gsl_interp.h>

#include <QJsonObject>
#include <QScrollBar>
#include <QTemporaryFile>

namespace batten::bench {
namespace {

/// Hands a contour's points to peers/contour.py as pairs of doubles.
QJsonObject runContourPeer(const contour::Contour& contour, QStringList arguments) {
    QTemporaryFile file;
    file.open();
    for (const contour::Point& point : contour.points) {
        const std::array pair{point.position.x, point.position.y};
        file.write(reinterpret_cast<const char*>(pair.data()), sizeof pair);
    }
    file.flush();
    return runPeer("contour.py", arguments << file.fileName());
}

/// Each contender gets the chord parameter ready made, and finds natural splines for x and y.
void splineThroughAMillionPoints(benchmark::State& state) {
    constexpr std::size_t count = 1'000'000;
    constexpr std::size_t probe = 654'321;
    contour::Contour contour = test::vazScan(count);
    contour.start.type = contour.end.type = contour::EndType::SecondDerivative;
    Warnings warnings;
    std::vector<double> steps = contour::parameterSteps(contour, warnings);
    const std::vector<double> t = contour::parametersFrom(steps);
    std::array<std::vector<double>, 2> coordinates;
    for (const contour::Point& point : contour.points) {
        coordinates[0].push_back(point.position.x);
        coordinates[1].push_back(point.position.y);
    }

    Vec3 ours;
    const auto job = [&] {
        contour::Spline spline = contour::interpolate(contour, std::move(steps));
        ours = spline.runs[0].moments[probe];
        steps = std::move(spline.steps);
    };
    for ([[maybe_unused]] auto round : state) {
        job();
    }
    Vec3 fromGsl;
    const double gsl = bestSeconds([&] {
        for (int axis = 0; axis < 2; ++axis) {
            gsl_interp* spline = gsl_interp_alloc(gsl_interp_cspline, count);
            gsl_interp_init(spline, t.data(), coordinates[axis].data(), count);
            fromGsl[axis] = gsl_interp_eval_deriv2(spline, t.data(), coordinates[axis].data(),
                                                   t[probe], nullptr);
            gsl_interp_free(spline);
        }
    });
    const double seconds = bestSeconds(job);
    const QJsonObject scipy = runContourPeer(contour, {"spline", QString::number(probe)});
    const Vec3 fromScipy{scipy["x"].toDouble(), scipy["y"].toDouble()};
    state.counters["batten_ms"] = 1e3 * seconds;
    state.counters["gsl_ms"] = 1e3 * gsl;
    state.counters["scipy_ms"] = 1e3 * scipy["seconds"].toDouble();
    state.counters["speedup"] = std::min(gsl, scipy["seconds"].toDouble()) / seconds;
    require(state, norm(ours - fromGsl) + norm(ours - fromScipy) < 1e-6 * norm(ours),
            "the splines differ");
}

void fairScan(benchmark::State& state) {
    contour::Contour scan = test::vazScan(state.range(0));
    scan.tolerance = 1;
    contour::Result result;
    const auto job = [&] { result = contour::solve(scan); };
    for ([[maybe_unused]] auto round : state) {
        job();
    }
    state.counters["pieces"] = static_cast<double>(result.pieces.size());
    state.counters["deviation_mm"] = result.maxDeviation;
    require(state, result.maxDeviation <= 1, "the curve is out of tolerance");
    if (state.range(0) > 100'000) {
        return;
    }
    const double seconds = bestSeconds(job);
    const QJsonObject scipy = runContourPeer(scan, {"fair", "1"});
    state.counters["scipy_ms"] = 1e3 * scipy["seconds"].toDouble();
    state.counters["scipy_pieces"] = scipy["pieces"].toDouble();
    state.counters["scipy_deviation_mm"] = scipy["deviation"].toDouble();
    state.counters["speedup"] = scipy["seconds"].toDouble() / seconds;
    require(state, std::abs(scipy["length"].toDouble() / result.length - 1) < 1e-3,
            "the curves differ in length");
}

/// With `untilSolved`, a step also waits for the whole curve and its diagrams, which for a scan
/// otherwise follow from the background.
void dragContour(benchmark::State& state, std::size_t scanPoints, double tolerance,
                 bool untilSolved) {
    contour::Contour contour =
        scanPoints > 0 ? test::vazScan(scanPoints)
                       : test::example("vaz-2106-outline").studies[0].as<ContourStudy>()->contour;
    contour.tolerance = tolerance;
    test::ContourWindow window(contour);
    window.resize(1400, 900);
    window.settle();
    const QPointF from = window.pixelOfPoint(contour.points.size() / 2);
    timeDrag(state, window.canvas(), from, from + QPointF(0, -40), [&] {
        while (untilSolved && window.contourEditor().solving()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    });
}

/// Scrolls the table of a million points to a far row, selects it, and paints the window.
void pickFromAMillionRows(benchmark::State& state) {
    contour::Contour scan = test::vazScan(1'000'000);
    scan.tolerance = 1;
    test::ContourWindow window(scan);
    auto* table = test::shown<ui::DataTable>(window);
    int row = 0;
    for ([[maybe_unused]] auto round : state) {
        row = (row + 314'159) % 1'000'000;
        table->setCurrentIndex(table->model()->index(row, 0));
        QCoreApplication::processEvents();
    }
    require(state, window.contourEditor().selection() == std::vector<std::size_t>(1, row),
            "the row was not selected");
}

} // namespace

BENCHMARK(splineThroughAMillionPoints)->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK(fairScan)->Arg(100'000)->Arg(1'000'000)->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(dragContour, outline, 0, 0, true)->Apply(dragSteps);
BENCHMARK_CAPTURE(dragContour, fairedOutline, 0, 0.5, true)->Apply(dragSteps);
BENCHMARK_CAPTURE(dragContour, scan, 100'000, 0, false)->Apply(dragSteps);
BENCHMARK_CAPTURE(dragContour, fairedScan, 100'000, 1, false)->Apply(dragSteps);
BENCHMARK_CAPTURE(dragContour, scanUntilSolved, 100'000, 0, true)->Apply(dragSteps)->Iterations(40);
BENCHMARK_CAPTURE(dragContour, fairedScanUntilSolved, 100'000, 1, true)
    ->Apply(dragSteps)
    ->Iterations(40);
BENCHMARK(pickFromAMillionRows)->Iterations(50)->Unit(benchmark::kMillisecond);

} // namespace batten::bench
