#include "core/design/suggestion.h"

#include "core/design/parameters.h"

#include <algorithm>
#include <cmath>

namespace batten::design {

using beam::Field;

namespace {

constexpr int suggestedZones = 20;

double roundedUp(double value, int digits) {
    const double scale = std::pow(10, digits - 1 - std::floor(std::log10(value)));
    return std::ceil(value * scale * (1 - 1e-12)) / scale;
}

std::optional<double> peakOf(std::span<const beam::CaseResult> cases, Field field) {
    double peak = 0;
    for (const beam::CaseResult& result : cases) {
        if (result.response.has(field)) {
            peak = std::max(peak, std::abs(result.response.extremes(field).largest().value));
        }
    }
    return peak > 0 ? std::optional(roundedUp(peak, 3)) : std::nullopt;
}

} // namespace

Variable suggestVariable(const beam::Beam& beam, Parameter parameter) {
    Variable variable{.parameter = parameter, .zones = suggestedZones};
    const double mean = meanOf(beam, parameter);
    if (!(mean > 0)) {
        return variable;
    }
    if (isStiffness(parameter)) {
        variable.min = roundedUp(0.1 * mean, 1);
        return variable;
    }
    variable.min = roundedUp(0.5 * mean, 2);
    variable.max = roundedUp((parameter == Parameter::Thickness ? 1.5 : 2) * mean, 2);
    return variable;
}

Limits suggestLimits(const beam::Beam& beam, const beam::Context& context,
                     std::span<const beam::CaseResult> cases) {
    Limits limits;
    if (const auto deflection = peakOf(cases, Field::Deflection)) {
        limits.deflection.push_back({*deflection});
    } else {
        limits.axialDisplacement = peakOf(cases, Field::AxialDisplacement);
    }
    limits.twist = peakOf(cases, Field::Twist);
    if (const auto present = peakOf(cases, Field::VonMises)) {
        for (const beam::Segment& segment : beam.segments) {
            const auto material = context.materials.find(segment.material);
            if (segment.section && material != context.materials.end()) {
                const double allowed = material->second.allowableStress.value_or(*present);
                limits.vonMises = std::min(allowed, limits.vonMises.value_or(allowed));
            }
        }
    }
    return limits;
}

Design suggestDesign(const beam::Beam& beam, const beam::Context& context,
                     std::span<const beam::CaseResult> cases) {
    using enum Parameter;
    const std::vector<Parameter> offered = parametersOf(beam);
    std::vector<Parameter> preferred{Thickness, Diameter, Height};
    for (const auto& [parameter, field] :
         {std::pair(EI, Field::Moment), std::pair(EA, Field::AxialForce),
          std::pair(GJ, Field::Torque)}) {
        if (peakOf(cases, field)) {
            preferred.push_back(parameter);
        }
    }
    preferred.insert(preferred.end(), {EI, EA, GJ});
    const auto parameter = std::ranges::find_first_of(preferred, offered);
    if (parameter == preferred.end()) {
        return {};
    }
    Design design{.variables = {suggestVariable(beam, *parameter)}};
    if (isStiffness(*parameter)) {
        design.goal = Goal::MaxStiffness;
    } else {
        design.limits = suggestLimits(beam, context, cases);
    }
    return design;
}

Field mainStress(std::span<const beam::CaseResult> cases, const Limits& limits) {
    const bool onlyTwists = peakOf(cases, Field::Torque) && !peakOf(cases, Field::Stress);
    return onlyTwists || (limits.vonMises && !limits.stress) ? Field::VonMises : Field::Stress;
}

Field mainMotion(std::span<const beam::CaseResult> cases, const Design& design) {
    if (!design.variables.empty() && design.variables.front().parameter > Parameter::EI) {
        return design.variables.front().parameter == Parameter::EA ? Field::AxialDisplacement
                                                                   : Field::Twist;
    }
    const Limits& limits = design.limits;
    if (design.goal != Goal::Pareto && limits.deflection.empty() &&
        (limits.twist || limits.axialDisplacement)) {
        return limits.twist ? Field::Twist : Field::AxialDisplacement;
    }
    for (const Field field : {Field::Deflection, Field::AxialDisplacement, Field::Twist}) {
        if (peakOf(cases, field)) {
            return field;
        }
    }
    return Field::Deflection;
}

std::map<std::string, double> namedLengths(const beam::Beam& beam, beam::Range range) {
    const double length = beam::lengthOf(beam);
    const double near = beam::samePlace * length;
    std::vector<double> ends{0, length};
    for (const beam::Support& support : beam.supports) {
        if (beam::holds(support.type, beam::Freedom::Deflection) || support.ky > 0) {
            ends.push_back(std::clamp(support.x, 0.0, length));
        }
    }
    std::ranges::sort(ends);
    std::map<std::string, double> anywhere{{"length", length}};
    std::map<std::string, double> inRange;
    for (std::size_t i = 1; i < ends.size(); ++i) {
        const double size = ends[i] - ends[i - 1];
        const char* name = i == 1 || i + 1 == ends.size() ? "overhang" : "span";
        if (size > near) {
            anywhere[name] = std::max(anywhere[name], size);
            if (ends[i] > range.from + near && ends[i - 1] < range.to - near) {
                inRange[name] = std::max(inRange[name], size);
            }
        }
    }
    inRange.merge(anywhere);
    if (inRange.contains("overhang")) {
        inRange.try_emplace("span", inRange["overhang"]);
    }
    return inRange;
}

} // namespace batten::design
