#pragma once

#include "core/beam/analysis.h"
#include "tests/support/test.h"

#include <numbers>

// Short ways to write a beam.
namespace batten::test {

using namespace beam;
using enum SupportType;
using std::numbers::pi;

inline const Material steel{2e11, 0.25, 8000, 2e8};
inline const Context withSteel{{{"steel", steel}}};

inline Segment segmentOf(double length, const Law& law, Property property = Property::EI) {
    Segment segment{length};
    segment[property] = law;
    return segment;
}

inline Segment segmentOf(double length, double EI) {
    return segmentOf(length, Law::constant(EI));
}

inline Segment segmentOf(double length, const Shape& start, const Shape& end) {
    return {.length = length, .section = Section{start, end}, .material = "steel"};
}

inline Segment segmentOf(double length, const Shape& shape) {
    return segmentOf(length, shape, shape);
}

inline Shape rectangle(double height, double width) {
    return {ShapeKind::Rectangle, {height, width}};
}

inline Shape bar(double diameter) {
    return {ShapeKind::Round, {0, 0, 0, diameter}};
}

inline Shape channel(double height) {
    return {ShapeKind::Channel, {height, 0.06, 0.004}};
}

inline Load force(double x, double value) {
    return {LoadType::Force, x, value};
}

inline Load spread(double from, double to, double value, LoadType type = LoadType::Distributed) {
    return {type, from, value, to, value};
}

inline Beam beamOf(std::vector<Segment> segments, std::vector<Support> supports,
                   std::vector<Load> loads = {}, std::vector<double> hinges = {}) {
    return {.segments = std::move(segments),
            .supports = std::move(supports),
            .hinges = std::move(hinges),
            .loadCases = {{"Load", std::move(loads)}}};
}

inline Beam cantilever(const Segment& segment, std::vector<Load> loads = {}) {
    return beamOf({segment}, {{0, Fixed}}, std::move(loads));
}

inline Beam simpleSpan(const Segment& segment, std::vector<Load> loads = {}) {
    return beamOf({segment}, {{0, Pinned}, {segment.length, Roller}}, std::move(loads));
}

/// Of the first load case.
inline Response responseOf(const Beam& beam) {
    return solve(beam, withSteel).cases.at(0).response;
}

inline double deflectionOf(const Beam& beam, double x) {
    return responseOf(beam).value(Field::Deflection, x);
}

inline QString warningsOf(const Beam& beam) {
    QString all;
    for (const std::string& warning : solve(beam, withSteel).warnings) {
        all += QString::fromStdString(warning) + '\n';
    }
    return all;
}

} // namespace batten::test
