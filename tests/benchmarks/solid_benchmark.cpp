#include "core/io/solid/deck.h"
#include "core/project/solid_check.h"
#include "tests/benchmarks/harness.h"
#include "tests/support/calculix.h"
#include "tests/support/window.h"
#include "ui/solid/solid_view.h"
#include "ui/workbench.h"

#include <QApplication>
#include <QJsonObject>

namespace batten::bench {
namespace {

/// The cross-member's tip, from bricks refined until it moved by 0.02 %.
constexpr double referenceDeflection = -3.018e-3;
constexpr double referenceTwist = 0.03413;

/// Twist counts half, as it does in Batten's own estimate.
double errorOf(double deflection, double twist) {
    return std::max(std::abs(deflection / referenceDeflection - 1),
                    std::abs(twist / referenceTwist - 1) / 2);
}

/// The peak memory of the command, in megabytes.
double megabytesOfCommand(const QString& path) {
    return runPeer("peak_memory.py", {test::programPath("batten-cli"), "solid", path})["megabytes"]
        .toDouble();
}

/// Batten with no settings, which solves every degree on the way and estimates its own error.
/// CalculiX solves once, on the coarsest of Batten's decks that is as accurate.
void solidCheck(benchmark::State& state) {
    const Project project = test::example("kamaz-53215-cross-member");
    const BeamStudy& study = *project.studies.front().as<BeamStudy>();
    const auto job = [&] { return checkSolid(study, project); };
    for ([[maybe_unused]] const auto step : state) {
        benchmark::DoNotOptimize(job());
    }
    const solid::Result result = job();
    const solid::Motion tip = result.cases[0].stations[0];
    const double error = errorOf(tip.deflection, tip.twist);
    require(state, error < 0.01, "the tip is more than 1 % out");
    state.counters["error_%"] = 100 * error;
    state.counters["unknowns"] = result.unknowns();
    state.counters["peak_MB"] =
        megabytesOfCommand(test::sourcePath("resources/examples/kamaz-53215-cross-member.batten"));
    for (int tenths = 2; tenths <= 20; ++tenths) {
        const solid::Bricks bricks(result.model, 0.1 * tenths);
        const QByteArray deck = io::deckOf("", result.model, bricks, std::array<std::size_t, 1>{});
        const test::CalculixStep step = test::calculixSteps(test::runCalculix(deck)).at(0);
        const double peerError = errorOf(step.motion(bricks, solid::Action::Vertical, 0),
                                         step.motion(bricks, solid::Action::Turn, 0));
        if (peerError <= error) {
            const double seconds = bestSeconds([&deck] { test::runCalculix(deck); }, 3);
            state.counters["ccx_ms"] = 1e3 * seconds;
            state.counters["ccx_error_%"] = 100 * peerError;
            state.counters["ccx_unknowns"] = 3.0 * static_cast<double>(bricks.nodes().size());
            state.counters["times_faster"] = seconds / bestSeconds(job, 3);
            return;
        }
    }
    require(state, false, "CalculiX does not reach the reference");
}
BENCHMARK(solidCheck)->Unit(benchmark::kMillisecond)->UseRealTime();

/// One step of orbiting the cross-member, from the mouse event to the painted view.
void solidOrbit(benchmark::State& state) {
    test::Window window(ui::workbench(), test::example("kamaz-53215-cross-member"));
    window.showPage(2);
    window.settle();
    auto* view = test::shown<ui::SolidView>(window);
    test::press(view, {300, 200});
    int steps = 0;
    for ([[maybe_unused]] const auto step : state) {
        test::moveTo(view, QPointF(310 + 4 * (++steps % 20), 200));
        QApplication::processEvents();
    }
    test::release(view, {300, 200});
    require(state, view->scene().deformed && view->camera().angles != ui::ViewAngles(),
            "nothing was orbited");
}
BENCHMARK(solidOrbit)->Iterations(200)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace batten::bench
