#include "tests/benchmarks/harness.h"
#include "tests/ui/beam/beam_window.h"

namespace batten::bench {
namespace {

using test::Item;

/// The cross-member as so many tapered channel segments, under a wavy height.
Project manySegments(int count) {
    Project project = test::example("kamaz-53215-cross-member");
    BeamStudy study = *project.studies.front().as<BeamStudy>();
    beam::Segment segment = study.beam.segments.front();
    segment.length = 2.5 / count;
    study.beam.segments.clear();
    for (int i = 0; i < count; ++i) {
        segment.section->start[Size::Height] = 0.12 + 0.04 * std::sin(40.0 * i / count);
        segment.section->end[Size::Height] = 0.12 + 0.04 * std::sin(40.0 * (i + 1) / count);
        study.beam.segments.push_back(segment);
    }
    project.studies.front().set(std::move(study));
    return project;
}

struct PaintCounter : QObject {
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    int count = 0;
};

/// A step ends only when the diagrams of its own edit are painted.
void timeUntilSolved(benchmark::State& state, test::BeamWindow& window, QWidget* view, QPointF from,
                     QPointF by) {
    const ui::BeamEditor& editor = window.beamEditor();
    PaintCounter paints;
    test::shown<ui::beams::DiagramStack>(window)
        ->findChildren<ui::Plot*>()
        .back()
        ->installEventFilter(&paints);
    timeDrag(state, view, from, from + by, [&] {
        while (!editor.solved()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    });
    require(state, window.notice().isEmpty(), "the beam was not solved");
    require(state, paints.count >= 0.9 * static_cast<double>(state.iterations()),
            "the diagrams were not painted at each step");
}

void dragSupport(benchmark::State& state, const Project& project) {
    test::BeamWindow window(project);
    timeUntilSolved(state, window, window.member(), window.at({Item::Kind::Support}), {120, 0});
}

void dragBeamSupport(benchmark::State& state, const char* example) {
    dragSupport(state, test::example(example));
}

void dragBeamOfSegments(benchmark::State& state) {
    dragSupport(state, manySegments(static_cast<int>(state.range(0))));
}

/// With the segment's properties and cross-section on show.
void dragBeamProfile(benchmark::State& state, const char* example) {
    test::BeamWindow window(test::example(example));
    const QPointF from = window.inProfile(0.2, window.profile()->frame().y.high / 2);
    timeUntilSolved(state, window, window.profile(), from, {0, -30});
}

} // namespace

BENCHMARK_CAPTURE(dragBeamSupport, axle, "kamaz-65115-axle")->Apply(dragSteps);
BENCHMARK_CAPTURE(dragBeamSupport, crossMember, "kamaz-53215-cross-member")->Apply(dragSteps);
BENCHMARK_CAPTURE(dragBeamSupport, driveShaft, "drive-shaft")->Apply(dragSteps);
BENCHMARK_CAPTURE(dragBeamProfile, leafSpring, "leaf-spring")->Apply(dragSteps);
BENCHMARK_CAPTURE(dragBeamSupport, tieRod, "tie-rod")->Apply(dragSteps);
BENCHMARK_CAPTURE(dragBeamProfile, axle, "kamaz-65115-axle")->Apply(dragSteps);
BENCHMARK_CAPTURE(dragBeamProfile, crossMember, "kamaz-53215-cross-member")->Apply(dragSteps);
BENCHMARK(dragBeamOfSegments)->Arg(1000)->Apply(dragSteps);
BENCHMARK(dragBeamOfSegments)->Arg(100'000)->Apply(dragSteps)->Iterations(20);

} // namespace batten::bench
