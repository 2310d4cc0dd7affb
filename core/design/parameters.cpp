#include "core/design/parameters.h"

#include <algorithm>
#include <cmath>

namespace batten::design {

Size sizeOf(Parameter parameter) {
    constexpr std::array sizes{Size::Height, Size::Width, Size::Thickness, Size::Diameter,
                               Size::Flange};
    return sizes.at(static_cast<std::size_t>(parameter));
}

beam::Property propertyOf(Parameter parameter) {
    return parameter == Parameter::EI   ? beam::Property::EI
           : parameter == Parameter::EA ? beam::Property::EA
                                        : beam::Property::GJ;
}

bool gives(const beam::Segment& segment, Parameter parameter) {
    if (isStiffness(parameter)) {
        return segment[propertyOf(parameter)].has_value();
    }
    return segment.hasShape() &&
           std::ranges::count(sizesOf(segment.section->start.kind), sizeOf(parameter)) > 0;
}

double valueAt(const beam::Segment& segment, Parameter parameter, double s) {
    if (isStiffness(parameter)) {
        return beam::powerLawOf(*segment[propertyOf(parameter)])(s);
    }
    const Size size = sizeOf(parameter);
    return std::lerp(segment.section->start[size], segment.section->end[size], s);
}

double meanOf(const beam::Segment& segment, Parameter parameter) {
    return isStiffness(parameter) ? beam::powerLawOf(*segment[propertyOf(parameter)]).mean()
                                  : valueAt(segment, parameter, 0.5);
}

double meanOf(const beam::Beam& beam, Parameter parameter) {
    double integral = 0;
    double length = 0;
    for (const beam::Segment& segment : beam.segments) {
        if (gives(segment, parameter)) {
            integral += segment.length * meanOf(segment, parameter);
            length += segment.length;
        }
    }
    return length > 0 ? integral / length : 0;
}

void setLinear(beam::Segment& segment, Parameter parameter, double start, double end) {
    if (isStiffness(parameter)) {
        beam::Law& law = *segment[propertyOf(parameter)];
        law = {.start = start, .end = end, .extras = law.extras};
    } else {
        segment.section->start[sizeOf(parameter)] = start;
        segment.section->end[sizeOf(parameter)] = end;
    }
}

std::vector<Parameter> parametersOf(const beam::Beam& beam) {
    std::vector<Parameter> parameters;
    for (const auto& named : parameterNames) {
        const auto givesIt = [&](const beam::Segment& s) { return gives(s, named.value); };
        if (std::ranges::any_of(beam.segments, givesIt)) {
            parameters.push_back(named.value);
        }
    }
    return parameters;
}

std::vector<Vec2> profileOf(const beam::Beam& beam, Parameter parameter) {
    constexpr double samplesAlongMember = 200;
    const std::vector<double> boundaries = beam::boundariesOf(beam);
    std::vector<Vec2> points;
    for (std::size_t i = 0; i < beam.segments.size(); ++i) {
        const beam::Segment& segment = beam.segments[i];
        const bool given = gives(segment, parameter);
        const double share =
            given && isStiffness(parameter) ? segment.length / boundaries.back() : 0;
        const int steps = 1 + static_cast<int>(samplesAlongMember * share);
        for (int step = 0; step <= steps; ++step) {
            const double s = static_cast<double>(step) / steps;
            points.push_back({std::lerp(boundaries[i], boundaries[i + 1], s),
                              given ? valueAt(segment, parameter, s) : 0});
        }
    }
    return points;
}

} // namespace batten::design
