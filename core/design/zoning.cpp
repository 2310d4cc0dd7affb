#include "core/design/zoning.h"

#include "core/beam/editing.h"

#include <algorithm>
#include <cmath>

namespace batten::design {

Zoning::Zoning(const beam::Beam& beam, std::vector<Variable> variables)
    : beam_(beam), variables_(std::move(variables)), starts_{0} {
    const double whole = beam::lengthOf(beam);
    std::vector<double> cuts;
    for (const Variable& variable : variables_) {
        for (int zone = 1; zone < variable.zones; ++zone) {
            cuts.push_back(whole * zone / variable.zones);
        }
        const int count = variable.zones + (variable.profile == Profile::Linear ? 1 : 0);
        starts_.push_back(starts_.back() + count);
    }
    std::ranges::sort(cuts);
    beam::splitAt(beam_, cuts);
    boundaries_ = beam::boundariesOf(beam_);
    for (const beam::Segment& segment : beam_.segments) {
        std::vector<std::size_t>& given = variablesIn_.emplace_back();
        for (std::size_t v = 0; v < variables_.size(); ++v) {
            if (gives(segment, variables_[v].parameter)) {
                given.push_back(v);
            }
        }
    }
}

std::size_t Zoning::variableOf(std::size_t index) const {
    return std::ranges::upper_bound(starts_, index) - starts_.begin() - 1;
}

Blend Zoning::blend(std::size_t variable, std::size_t segment, double s) const {
    const int zones = variables_[variable].zones;
    const double from = boundaries_[segment] / length() * zones;
    const double to = boundaries_[segment + 1] / length() * zones;
    const int zone = std::min(static_cast<int>((from + to) / 2), zones - 1);
    const std::size_t first = starts_[variable] + zone;
    if (variables_[variable].profile == Profile::Steps) {
        return {first};
    }
    // A zone end takes its own value exactly, so that neighbouring segments meet.
    const double along = from + s * (to - from) - zone;
    const double near = 2 * beam::samePlace * zones;
    return along < near ? Blend{first} : along > 1 - near ? Blend{first + 1} : Blend{first, along};
}

Shape Zoning::shapeAt(const Row& x, std::size_t segment, double s) const {
    const beam::Section& section = *beam_.segments[segment].section;
    Shape shape = between(section.start, section.end, s);
    for (const std::size_t v : variablesIn_[segment]) {
        shape[sizeOf(variables_[v].parameter)] = blend(v, segment, s).of(x);
    }
    return shape;
}

beam::Beam Zoning::applied(const Row& x) const {
    beam::Beam result = beam_;
    for (std::size_t i = 0; i < result.segments.size(); ++i) {
        for (const std::size_t v : variablesIn_[i]) {
            setLinear(result.segments[i], variables_[v].parameter, blend(v, i, 0).of(x),
                      blend(v, i, 1).of(x));
        }
    }
    return result;
}

Values Zoning::valuesOf(const Row& x) const {
    Values values;
    for (std::size_t v = 0; v < variables_.size(); ++v) {
        values.emplace_back(x.data() + starts_[v], x.data() + starts_[v + 1]);
    }
    return values;
}

std::vector<bool> valuesInUse(const beam::Beam& beam, const Variable& variable) {
    const Zoning zoning(beam, {variable});
    std::vector<bool> used(zoning.size());
    for (std::size_t i = 0; i < zoning.beam().segments.size(); ++i) {
        if (!zoning.variablesIn(i).empty()) {
            const Blend blend = zoning.blend(0, i, 0.5);
            used[blend.first] = true;
            used[blend.first + (blend.toNext != 0 ? 1 : 0)] = true;
        }
    }
    return used;
}

beam::Beam applied(const beam::Beam& beam, const Design& design, const Values& values) {
    const Zoning zoning(beam, design.variables);
    Row x;
    for (const std::vector<double>& ofVariable : values) {
        x.insert(x.end(), ofVariable.begin(), ofVariable.end());
    }
    if (x.size() != zoning.size()) {
        throw Error("the values are not those of this design's zones");
    }
    return zoning.applied(x);
}

} // namespace batten::design
