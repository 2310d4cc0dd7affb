#include "ui/beam/positions.h"

#include "core/base/error.h"
#include "ui/widgets/drawing.h"

#include <QObject>

#include <algorithm>

namespace batten::ui::beams {
namespace {

using beam::Beam;

void movePositions(Beam& beam, const std::function<double(double)>& moved) {
    for (beam::Support& support : beam.supports) {
        support.x = moved(support.x);
    }
    for (beam::PointMass& mass : beam.masses) {
        mass.x = moved(mass.x);
    }
    for (auto* places : {&beam.hinges, &beam.stations}) {
        std::ranges::transform(*places, places->begin(), moved);
    }
    for (beam::LoadCase& loadCase : beam.loadCases) {
        for (beam::Load& load : loadCase.loads) {
            load.x = moved(load.x);
            load.endX = isDistributed(load.type) ? moved(load.endX) : load.endX;
        }
    }
}

} // namespace

double tidied(double x, double length) {
    return snapped(x, roundStep(1e-14 * length) * 10);
}

void tidyLengthsBeside(Beam& beam, std::size_t boundary) {
    const double whole = lengthOf(beam);
    for (std::size_t i = std::max<std::size_t>(boundary, 1) - 1;
         i <= boundary && i < beam.segments.size(); ++i) {
        beam.segments[i].length = tidied(beam.segments[i].length, whole);
    }
}

void followBoundaries(Beam& beam, const std::vector<double>& before, bool mirror) {
    const std::vector<double> now = boundariesOf(beam);
    const double old = before.back();
    const double length = now.back();
    if (now == before || !(old > 0 && old <= beam::maxMagnitude && length > 0)) {
        return;
    }
    const double near = beam::samePlace * old;
    movePositions(beam, [&](double x) {
        const std::size_t next = std::ranges::lower_bound(before, x - near) - before.begin();
        double to = x;
        if (x >= old - near) {
            to = length;
        } else if (now.size() == before.size() && before[next] <= x + near) {
            to = now[next];
        } else if (mirror && x >= old / 2 - near) {
            to = x <= old / 2 + near ? length / 2 : x + length - old;
        }
        to = std::max(std::min(to, length), 0.0);
        return to == x ? x : tidied(to, length);
    });
}

void stretchTo(Beam& beam, double length) {
    const double old = lengthOf(beam);
    if (!(old > 0)) {
        throw Error(QObject::tr("the segments need positive lengths first").toStdString());
    }
    const auto stretched = [=](double x) { return tidied(x * length / old, length); };
    for (beam::Segment& segment : beam.segments) {
        segment.length = stretched(segment.length);
    }
    movePositions(beam, stretched);
}

void repeatSegment(Beam& beam, std::size_t index) {
    const beam::Segment copy = beam.segments[index];
    beam.segments.insert(beam.segments.begin() + index, copy);
    const std::vector<double> boundaries = boundariesOf(beam);
    const double length = boundaries.back();
    movePositions(beam, [&](double x) {
        return x < boundaries[index + 1] - beam::samePlace * length
                   ? x
                   : tidied(x + copy.length, length);
    });
}

void closeGaps(Beam& beam, const std::vector<int>& indices) {
    const std::vector<double> boundaries = boundariesOf(beam);
    std::vector<double> removed{0};
    for (const int index : indices) {
        removed.push_back(removed.back() + beam.segments[index].length);
    }
    movePositions(beam, [&](double x) {
        const auto next = std::ranges::partition_point(
            indices, [&](int index) { return boundaries[index + 1] <= x; });
        const double kept = next == indices.end() ? x : std::min(x, boundaries[*next]);
        return tidied(kept - removed[next - indices.begin()], boundaries.back());
    });
}

} // namespace batten::ui::beams
