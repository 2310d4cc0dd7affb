#include "core/design/optimize.h"
#include "tests/benchmarks/harness.h"
#include "tests/core/design/beams.h"

namespace batten::bench {
namespace {

/// The cross-member's lightest wall within its deflection and stress limits, in that many zones.
void minMass(benchmark::State& state) {
    constexpr double finestMass = 17.31867; // What ever more zones tend to.
    const beam::Beam member = test::crossMember();
    const design::Design setUp = test::lightestWall(static_cast<int>(state.range(0)));
    design::Result result;
    for ([[maybe_unused]] const auto step : state) {
        result = design::optimize(member, test::steel(), setUp);
    }
    require(state,
            result.converged() && result.after.feasible() &&
                std::abs(result.after.figures.mass / finestMass - 1) < 1e-4,
            "the design is not the optimum");
    state.counters["steps"] = result.iterations;
    state.counters["kg"] = result.after.figures.mass;
}
BENCHMARK(minMass)->Arg(100)->Arg(1000)->Arg(10'000)->Unit(benchmark::kMillisecond)->UseRealTime();

} // namespace
} // namespace batten::bench
