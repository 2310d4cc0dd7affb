#include "core/beam/envelope.h"

#include "core/beam/solver/thinning.h"

namespace batten::beam {
namespace {

template <class Find>
EnvelopeExtremes widestOf(std::span<const CaseResult> cases, const Find& find) {
    EnvelopeExtremes widest{find(cases.front().response)};
    for (std::size_t i = 1; i < cases.size(); ++i) {
        const Extremes extremes = find(cases[i].response);
        if (extremes.min.value < widest.min.value) {
            widest.min = extremes.min;
            widest.minCase = i;
        }
        if (extremes.max.value > widest.max.value) {
            widest.max = extremes.max;
            widest.maxCase = i;
        }
    }
    return widest;
}

/// Walks along a polyline that may jump.
struct PolylineWalk {
    std::span<const Vec2> points;
    std::size_t next = 0;

    double nextX() const { return next < points.size() ? points[next].x : INFINITY; }

    /// Takes the next point if it is at x, or else interpolates.
    double take(double x) {
        if (nextX() == x) {
            return points[next++].y;
        }
        if (next == 0 || next == points.size()) {
            return next == 0 ? points.front().y : points.back().y;
        }
        const Vec2 a = points[next - 1];
        const Vec2 b = points[next];
        return a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x);
    }
};

/// The upper (sign +1) or lower (−1) bound of two diagrams.
std::vector<Vec2> boundOf(std::span<const Vec2> first, std::span<const Vec2> second, double sign,
                          int columns) {
    Thinner thinner(first.front().x, first.back().x, columns);
    PolylineWalk a{first};
    PolylineWalk b{second};
    while (a.next < first.size() || b.next < second.size()) {
        const double x = std::min(a.nextX(), b.nextX());
        const double fromA = a.take(x);
        thinner.add({x, sign * std::max(sign * fromA, sign * b.take(x))});
    }
    return thinner.finish();
}

} // namespace

EnvelopeExtremes envelopeExtremes(std::span<const CaseResult> cases, Field field, Range range) {
    return widestOf(cases, [&](const Response& one) { return one.extremes(field, range); });
}

EnvelopeExtremes envelopeAt(std::span<const CaseResult> cases, Field field, double x, Side side) {
    return widestOf(cases, [&](const Response& one) {
        const Extreme here{x, one.value(field, x, side), side};
        return Extremes{here, here};
    });
}

EnvelopeDiagram envelopeDiagram(std::span<const CaseResult> cases, Field field, Range range,
                                int columns) {
    EnvelopeDiagram envelope;
    envelope.lower = envelope.upper = cases.front().response.diagram(field, range, columns);
    for (const CaseResult& other : cases.subspan(1)) {
        const std::vector<Vec2> diagram = other.response.diagram(field, range, columns);
        envelope.lower = boundOf(envelope.lower, diagram, -1, columns);
        envelope.upper = boundOf(envelope.upper, diagram, 1, columns);
    }
    return envelope;
}

} // namespace batten::beam
