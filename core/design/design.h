#pragma once

#include "core/base/extras.h"
#include "core/base/names.h"

#include <optional>
#include <vector>

namespace batten::design {

enum class Goal { MinMass, MaxStiffness, EqualStress, Pareto };

inline constexpr Names<Goal, 4> goalNames{{{Goal::MinMass, "min_mass"},
                                           {Goal::MaxStiffness, "max_stiffness"},
                                           {Goal::EqualStress, "equal_stress"},
                                           {Goal::Pareto, "pareto"}}};

/// What a variable changes: a size of the section segments, or a stiffness given as a law.
enum class Parameter { Height, Width, Thickness, Diameter, Flange, EI, EA, GJ };

inline constexpr Names<Parameter, 8> parameterNames{{{Parameter::Height, "height"},
                                                     {Parameter::Width, "width"},
                                                     {Parameter::Thickness, "thickness"},
                                                     {Parameter::Diameter, "diameter"},
                                                     {Parameter::Flange, "flange"},
                                                     {Parameter::EI, "EI"},
                                                     {Parameter::EA, "EA"},
                                                     {Parameter::GJ, "GJ"}}};

constexpr bool isStiffness(Parameter parameter) {
    return parameter >= Parameter::EI;
}

/// One value a zone, or a value at each zone end and straight between them.
enum class Profile { Steps, Linear };

inline constexpr Names<Profile, 2> profileNames{
    {{Profile::Steps, "steps"}, {Profile::Linear, "linear"}}};

struct Variable {
    Parameter parameter = Parameter::Thickness;
    int zones = 1; ///< Equal lengths along the member, whatever its segments.
    std::optional<double> min;
    std::optional<double> max;
    std::vector<double> catalogue; ///< If not empty, the only values allowed.
    Profile profile = Profile::Steps;
    Extras extras;

    bool operator==(const Variable&) const = default;
};

/// A bound on the magnitude of the deflection, over the whole member unless a range is given.
struct DeflectionLimit {
    double max = 0;
    std::optional<double> from;
    std::optional<double> to;
    Extras extras;

    bool operator==(const DeflectionLimit&) const = default;
};

/// Limits hold in every load case and combination.
struct Limits {
    std::vector<DeflectionLimit> deflection;
    std::optional<double> axialDisplacement;
    std::optional<double> twist;
    std::optional<double> stress;   ///< The largest normal stress.
    std::optional<double> vonMises; ///< With the shear stresses of torque and shear force.
    std::optional<double> minFrequency;
    double slack = 0; ///< The fraction by which a limit may be passed.
    Extras extras;

    bool empty() const {
        return deflection.empty() && !axialDisplacement && !twist && !stress && !vonMises &&
               !minFrequency;
    }
    bool operator==(const Limits&) const = default;
};

/// What to optimise in a beam, and within which limits.
struct Design {
    Goal goal = Goal::MinMass;
    std::vector<Variable> variables;
    Limits limits;
    int points = 12;                  ///< Designs on a Pareto front.
    std::optional<int> maxIterations; ///< For each search; by default, enough to converge.
    Extras extras;

    bool operator==(const Design&) const = default;
};

inline constexpr int maxZones = 10'000;
inline constexpr int maxFrontPoints = 200;
inline constexpr std::size_t maxCatalogueValues = 1'000;
inline constexpr std::size_t maxDeflectionLimits = 1'000;

} // namespace batten::design
