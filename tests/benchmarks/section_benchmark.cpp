#include "core/project/section_drawing.h"
#include "tests/benchmarks/harness.h"
#include "tests/support/window.h"
#include "ui/section/section_editor.h"
#include "ui/workbench.h"

namespace batten::bench {
namespace {

/// The 160 × 60 × 4 channel, from its sizes to its stresses, to an accuracy of 10^−argument.
void channelTorsion(benchmark::State& state) {
    constexpr double reference = 5786.001;
    const SectionStudy channel{.shape = SectionShape{typicalShape(ShapeKind::Channel, 160)},
                               .options = {std::pow(10.0, -state.range(0))}};
    section::Torsion torsion;
    for ([[maybe_unused]] const auto step : state) {
        torsion = solve(channel, {}).torsion;
    }
    require(state,
            torsion.accuracyMet && torsion.bounds.lower < reference + 0.0005 &&
                torsion.bounds.upper > reference - 0.0005,
            "the bounds miss the reference");
    state.counters["unknowns"] = torsion.unknowns;
    state.counters["bracket"] = (torsion.bounds.upper - torsion.bounds.lower) / torsion.J;
}
BENCHMARK(channelTorsion)->Arg(3)->Arg(6)->Unit(benchmark::kMillisecond)->UseRealTime();

/// To the painted drawing and its exact properties, while torsion runs behind.
void sectionDrag(benchmark::State& state, const char* example, Vec2 from, Vec2 to) {
    test::Window window(ui::workbench(), test::example(example));
    window.resize(1400, 900);
    window.settle();
    auto* canvas = test::shown<ui::SectionCanvas>(window);
    bool moved = false;
    const SectionStudy before = window.value<SectionStudy>();
    timeDrag(state, canvas, canvas->viewport().toPixel(from), canvas->viewport().toPixel(to),
             [&] { moved = moved || window.value<SectionStudy>() != before; });
    require(state, moved && !canvas->fault(), "the drag did not give a sound section");
}
BENCHMARK_CAPTURE(sectionDrag, sill, "closed-hat-sill", Vec2{80, 75}, Vec2{100, 80})
    ->Apply(dragSteps);
BENCHMARK_CAPTURE(sectionDrag, bar, "four-material-bar", Vec2{8, 6}, Vec2{12, 4})->Apply(dragSteps);

} // namespace
} // namespace batten::bench
