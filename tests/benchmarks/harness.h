#pragma once

#include <benchmark/benchmark.h>

#include <QPointF>
#include <QStringList>

#include <functional>

class QJsonObject;
class QWidget;

// What the benchmarks share. Each reports its findings as counters beside its own time.
namespace batten::bench {

/// The shortest of some runs, in seconds of wall time.
double bestSeconds(const std::function<void()>& job, int runs = 5);

/// Runs tests/benchmarks/peers/SCRIPT with Debian's Python, and returns the JSON object that it
/// prints. The script times itself, so that starting Python is not counted against it.
QJsonObject runPeer(const QString& script, const QStringList& arguments);

/// Marks the benchmark as failed unless `holds`, as when job and peer disagree.
void require(benchmark::State& state, bool holds, const char* otherwise);

/// Drags to and fro between two points of a widget in a shown window, one step an iteration, from
/// the mouse event to the end of painting. `finish`, if given, waits for what a step set going.
/// Reports the 95th percentile as p95_ms. Register with `->Apply(dragSteps)`.
void timeDrag(benchmark::State& state, QWidget* widget, QPointF from, QPointF to,
              const std::function<void()>& finish = {});
void dragSteps(benchmark::internal::Benchmark* benchmark);

} // namespace batten::bench
