#pragma once

#include "core/solid/loads.h"
#include "core/solid/options.h"
#include "core/solid/pieces.h"

namespace batten::solid {

/// A support that holds every point of a cross-section.
struct Clamp {
    double x = 0;
    Components held{};
    double settlement = 0;
};

/// A spring, or a rigid hold, on a mean motion of the member.
struct Restraint {
    Load motion;            ///< The motion is the work that this load would do.
    double flexibility = 0; ///< 0 if it is rigid.
    double rest = 0;        ///< The motion at which it carries no force.
};

/// A load case or a combination.
struct Case {
    std::string name;
    std::vector<double> factors; ///< On each of the model's load cases.
};

/// A beam as a solid, ready to be solved or exported.
struct Model : Body {
    std::vector<Clamp> clamps;
    std::vector<Restraint> restraints;
    bool holdsTwist = false;       ///< If so, two of the restraints spread over each slice.
    bool rollersHoldTwist = false; ///< There are rollers, and they are not bearings.
    std::vector<std::vector<Load>> loadCases;
    std::vector<Case> cases;
};

inline constexpr int maxDegree = 12;
inline constexpr int maxCells = 40'000;

/// Throws Error, naming the segment, unless each has a section.
void requireSections(const beam::Beam& beam);

/// Throws Error, naming it, for what a solid cannot represent and for an option out of range.
void requireRepresentable(const beam::Beam& beam, const Options& options);

/// The beam must be one that beam::solve accepts. Throws Error.
Model modelOf(const beam::Beam& beam, const beam::Context& context, const Options& options,
              const Progress& progress = {});

} // namespace batten::solid
