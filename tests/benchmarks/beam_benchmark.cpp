#include "core/beam/analysis.h"
#include "tests/benchmarks/harness.h"

#include <Eigen/SparseCholesky>
#include <malloc.h>

#include <fstream>

namespace batten::bench {
namespace {

using namespace beam;

constexpr double memberLength = 2;
constexpr double lineLoad = -5000;
/// The spring that stands for a support in the peers.
constexpr double held = 1e40;

/// Simply supported, under a uniform load.
Beam spanOf(std::vector<Segment> segments) {
    return {
        .segments = std::move(segments),
        .supports = {{0, SupportType::Pinned}, {memberLength, SupportType::Roller}},
        .loadCases = {{"Load", {{LoadType::Distributed, 0, lineLoad, memberLength, lineLoad}}}}};
}

Beam steppedBeam(int count) {
    std::vector<Segment> segments(count, {memberLength / count});
    for (int i = 0; i < count; ++i) {
        segments[i][Property::EI] = Law::constant(1e5 * (1 + i % 7));
    }
    return spanOf(std::move(segments));
}

Beam continuousBeam(int supports) {
    Beam beam = steppedBeam(1);
    beam.supports.resize(supports);
    for (int i = 0; i < supports; ++i) {
        beam.supports[i] = {memberLength * i / (supports - 1)};
    }
    return beam;
}

/// A channel that tapers from 160 to 50 mm, in any number of segments.
Beam taperedChannel(int count) {
    const auto shapeAt = [count](int i) {
        return Shape{ShapeKind::Channel, {0.16 - 0.11 * i / count, 0.06, 0.004}};
    };
    std::vector<Segment> segments;
    segments.reserve(count);
    for (int i = 0; i < count; ++i) {
        segments.push_back({.length = memberLength / count,
                            .section = Section{shapeAt(i), shapeAt(i + 1)},
                            .material = "steel"});
    }
    return spanOf(std::move(segments));
}

/// The peer: one cubic element a segment, for a beam from spanOf. Gives the deflection and slope of
/// each node. The matrix is written straight into its columns, and a chain needs no reordering.
Eigen::VectorXd solveCubicElements(std::span<const double> lengths, std::span<const double> EI) {
    const auto count = static_cast<int>(lengths.size());
    const int size = 2 * count + 2;
    Eigen::SparseMatrix<double> upper(size, size);
    upper.reserve(4 * size);
    Eigen::VectorXd load(size);
    for (int node = 0; node <= count; ++node) {
        const double a = node > 0 ? lengths[node - 1] : 0;
        const double b = node < count ? lengths[node] : 0;
        const double left = node > 0 ? EI[node - 1] / (a * a * a) : 0;
        const double right = node < count ? EI[node] / (b * b * b) : 0;
        const int v = 2 * node;
        upper.startVec(v);
        if (node > 0) {
            upper.insertBack(v - 2, v) = -12 * left;
            upper.insertBack(v - 1, v) = -6 * a * left;
        }
        upper.insertBack(v, v) = node == 0 || node == count ? held : 12 * (left + right);
        upper.startVec(v + 1);
        if (node > 0) {
            upper.insertBack(v - 2, v + 1) = 6 * a * left;
            upper.insertBack(v - 1, v + 1) = 2 * a * a * left;
        }
        upper.insertBack(v, v + 1) = 6 * (b * right - a * left);
        upper.insertBack(v + 1, v + 1) = 4 * (a * a * left + b * b * right);
        load[v] = lineLoad * (a + b) / 2;
        load[v + 1] = lineLoad * (b * b - a * a) / 12;
    }
    upper.finalize();
    using Solver = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>, Eigen::Upper,
                                         Eigen::NaturalOrdering<int>>;
    return Solver(upper).solve(load);
}

/// The same as it is usually written: from triplets, with Eigen's default ordering.
Eigen::VectorXd solveFromTriplets(std::span<const double> lengths, std::span<const double> EI) {
    const auto size = static_cast<int>(2 * lengths.size() + 2);
    std::vector<Eigen::Triplet<double>> terms{{0, 0, held}, {size - 2, size - 2, held}};
    terms.reserve(5 * size);
    Eigen::VectorXd load = Eigen::VectorXd::Zero(size);
    for (int v = 0; v + 2 < size; v += 2) {
        const double h = lengths[v / 2];
        const double k = EI[v / 2] / (h * h * h);
        const std::array lower{12.0, 6 * h, 4 * h * h, -12.0,  -6 * h,
                               12.0, 6 * h, 2 * h * h, -6 * h, 4 * h * h};
        for (int row = 0, term = 0; row < 4; ++row) {
            for (int column = 0; column <= row; ++column) {
                terms.emplace_back(v + row, v + column, k * lower[term++]);
            }
        }
        load.segment<4>(v) += lineLoad * h / 12 * Eigen::Vector4d(6, h, 6, -h);
    }
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(terms.begin(), terms.end());
    return Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(load);
}

void steppedSolve(benchmark::State& state) {
    constexpr int count = 1000;
    const Beam beam = steppedBeam(count);
    std::vector<double> lengths;
    std::vector<double> EI;
    for (const Segment& segment : beam.segments) {
        lengths.push_back(segment.length);
        EI.push_back(segment[Property::EI]->start);
    }
    double own = 0;
    double peer = 0;
    const auto job = [&] {
        own = solve(beam).cases[0].response.value(Field::Deflection, memberLength / 2);
    };
    for ([[maybe_unused]] const auto step : state) {
        job();
    }
    const double ownSeconds = bestSeconds(job, 1000);
    const double peerSeconds =
        bestSeconds([&] { peer = solveCubicElements(lengths, EI)[count]; }, 1000);
    double usual = 0;
    const double usualSeconds =
        bestSeconds([&] { usual = solveFromTriplets(lengths, EI)[count]; }, 1000);
    // The elements' rounding grows as the fourth power of their number.
    require(state, std::abs(peer / own - 1) + std::abs(usual / own - 1) < 1e-3,
            "the deflections differ");
    state.counters["batten_us"] = 1e6 * ownSeconds;
    state.counters["eigen_us"] = 1e6 * peerSeconds;
    state.counters["eigen_error"] = std::abs(peer / own - 1);
    state.counters["speedup"] = peerSeconds / ownSeconds;
    state.counters["eigen_triplets_us"] = 1e6 * usualSeconds;
    state.counters["speedup_on_triplets"] = usualSeconds / ownSeconds;
}
BENCHMARK(steppedSolve)->Unit(benchmark::kMicrosecond);

/// Solving, with the stiffness profile and the diagrams and extremes that the window shows.
void taperedDiagrams(benchmark::State& state) {
    const Context context{{{"steel", Material{}}}};
    double sag = 0;
    const auto draw = [&](const Beam& beam) {
        const Result result = solve(beam, context);
        const Response& response = result.cases[0].response;
        benchmark::DoNotOptimize(result.member.profile(Property::EI, 0, memberLength, 1000));
        for (const Field field :
             {Field::Deflection, Field::Slope, Field::Moment, Field::Shear, Field::Stress}) {
            benchmark::DoNotOptimize(response.diagram(field));
            const Extremes extremes = response.extremes(field);
            sag = field == Field::Deflection ? extremes.min.value : sag;
        }
    };
    draw(taperedChannel(1));
    const double inOneSegment = sag;
    const Beam beam = taperedChannel(1000);
    for ([[maybe_unused]] const auto step : state) {
        draw(beam);
    }
    require(state, std::abs(sag / inOneSegment - 1) < 1e-10, "one segment gives another answer");
    state.counters["batten_ms"] = 1e3 * bestSeconds([&] { draw(beam); }, 100);
}
BENCHMARK(taperedDiagrams)->Unit(benchmark::kMillisecond);

double statusKilobytes(std::string_view key) {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != key) {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes;
}

/// The resident memory that a solution holds.
double megabytesOf(const Beam& beam) {
    malloc_trim(0);
    const double before = statusKilobytes("RssAnon:");
    const Result result = solve(beam);
    return (statusKilobytes("RssAnon:") - before) / 1024;
}

void beamScaling(benchmark::State& state, Beam (*make)(int), int count) {
    const Beam large = make(count);
    const std::vector<Beam> tenths(10, make(count / 10));
    double carried = 0;
    for ([[maybe_unused]] const auto step : state) {
        const Result result = solve(large);
        carried = 0;
        for (const Reaction& reaction : result.cases[0].response.reactions()) {
            carried += reaction.force;
        }
    }
    require(state, std::abs(carried / (lineLoad * memberLength) + 1) < 1e-10,
            "the reactions do not carry the load");
    const double seconds = bestSeconds([&] { solve(large); }, 30);
    const double megabytes = megabytesOf(large);
    state.counters["batten_ms"] = 1e3 * seconds;
    // Ten in turn come from memory, as the large one must; one alone stays in the cache.
    const auto solveEach = [&] {
        for (const Beam& tenth : tenths) {
            solve(tenth);
        }
    };
    state.counters["time_ratio"] = 10 * seconds / bestSeconds(solveEach, 30);
    state.counters["time_ratio_cached"] = seconds / bestSeconds([&] { solve(tenths[0]); }, 30);
    state.counters["MB"] = megabytes;
    state.counters["memory_ratio"] = megabytes / megabytesOf(tenths[0]);
}
BENCHMARK_CAPTURE(beamScaling, segments, steppedBeam, 100'000)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(beamScaling, supports, continuousBeam, 10'000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace batten::bench
