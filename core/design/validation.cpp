#include "core/design/validation.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/design/parameters.h"

#include <algorithm>

namespace batten::design {
namespace {

template <class... Parts>
void require(bool holds, const Parts&... parts) {
    if (!holds) {
        throw Error(text("design: ", parts...));
    }
}

void requirePositive(std::optional<double> value, const std::string& key) {
    if (value) {
        require(*value > 0, key, " must be positive, not ", *value);
        require(*value >= 1 / beam::maxMagnitude && *value <= beam::maxMagnitude, key,
                " is out of range: ", *value);
    }
}

std::string offered(const beam::Beam& beam) {
    std::string names;
    for (const Parameter parameter : parametersOf(beam)) {
        names += text(names.empty() ? "; this beam has " : ", ", nameOf(parameterNames, parameter));
    }
    return names.empty() ? "; a section study has no sizes to vary" : names;
}

void validateVariable(const Variable& variable, const beam::Beam& beam) {
    const std::string name(nameOf(parameterNames, variable.parameter));
    require(meanOf(beam, variable.parameter) > 0, "no segment has ", name, " to vary",
            offered(beam));
    require(variable.zones >= 1 && variable.zones <= maxZones, "zones of ", name,
            " must be from 1 to ", maxZones, ", not ", variable.zones);
    if (variable.min != 0.0) {
        requirePositive(variable.min, "min of " + name);
    }
    requirePositive(variable.max, "max of " + name);
    const double low = variable.min.value_or(0);
    const double high = variable.max.value_or(beam::maxMagnitude);
    require(low <= high, "min of ", name, " (", low, ") is above its max (", high, ")");
    for (const double value : variable.catalogue) {
        requirePositive(value, "each value in the catalogue of " + name);
    }
    const auto isAllowed = [=](double value) { return value >= low && value <= high; };
    require(variable.catalogue.empty() || std::ranges::any_of(variable.catalogue, isAllowed),
            "no value in the catalogue of ", name, " lies between its min and max");
}

void validateVariables(const Design& design, const beam::Beam& beam) {
    require(!design.variables.empty(), "variables is empty; name a size or a stiffness to vary");
    const Variable& first = design.variables.front();
    for (const Variable& variable : design.variables) {
        validateVariable(variable, beam);
        require(std::ranges::count(design.variables, variable.parameter, &Variable::parameter) == 1,
                "variables names ", nameOf(parameterNames, variable.parameter), " twice");
        require(isStiffness(variable.parameter) == isStiffness(first.parameter),
                "variables must be all sizes or all stiffnesses, since a stiffness has no mass");
        require(design.goal != Goal::EqualStress || isStiffness(first.parameter) ||
                    (variable.zones == first.zones && variable.profile == first.profile),
                "equal_stress scales the sizes together, so they need the same zones and profile");
    }
}

void validateLimits(const Limits& limits, const beam::Beam& beam) {
    const double length = beam::lengthOf(beam);
    const double near = beam::samePlace * length;
    for (std::size_t i = 0; i < limits.deflection.size(); ++i) {
        const DeflectionLimit& limit = limits.deflection[i];
        const std::string name = text("deflection limit ", i + 1);
        requirePositive(limit.max, "max of " + name);
        const double from = limit.from.value_or(0);
        const double to = limit.to.value_or(length);
        require(std::min(from, to) >= -near && std::max(from, to) <= length + near, name,
                " runs from ", from, " to ", to, " m, outside the member (0 to ", length, " m)");
        require(from <= to, name, " has from (", from, " m) past to (", to, " m)");
    }
    requirePositive(limits.axialDisplacement, "the axial_displacement limit");
    requirePositive(limits.twist, "the twist limit");
    requirePositive(limits.stress, "the stress limit");
    requirePositive(limits.vonMises, "the von_mises limit");
    requirePositive(limits.minFrequency, "min_frequency");
    require(limits.slack >= 0 && limits.slack < 1,
            "slack is a fraction, from 0 to less than 1, not ", limits.slack);
    const auto hasSection = [](const beam::Segment& segment) {
        return segment.section.has_value();
    };
    require((!limits.stress && !limits.vonMises) || std::ranges::any_of(beam.segments, hasSection),
            "a stress limit needs segments with a section");
}

} // namespace

void validate(const Design& design, const beam::Beam& beam) {
    validateVariables(design, beam);
    validateLimits(design.limits, beam);
    require(design.goal != Goal::Pareto || (design.points >= 2 && design.points <= maxFrontPoints),
            "points must be from 2 to ", maxFrontPoints, ", not ", design.points);
    const int iterations = design.maxIterations.value_or(1);
    require(iterations >= 1 && iterations <= mostIterations, "max_iterations must be from 1 to ",
            mostIterations, ", not ", iterations);
    require(beam.supports.size() + beam.hinges.size() <= maxJoints, "a beam with more than ",
            maxJoints, " supports and hinges cannot be optimised");
    const auto hasFloor = [](const Variable& v) { return v.min > 0.0 || !v.catalogue.empty(); };
    require(design.goal != Goal::MinMass || !design.limits.empty() ||
                std::ranges::all_of(design.variables, hasFloor),
            "min_mass needs limits on deflection, stress or frequency");
}

} // namespace batten::design
