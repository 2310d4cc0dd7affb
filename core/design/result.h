#pragma once

#include "core/base/error.h"
#include "core/beam/response.h"
#include "core/design/design.h"

namespace batten::design {

/// For each variable, a value a zone, or one at each zone end for a linear profile.
using Values = std::vector<std::vector<double>>;

/// Magnitudes, and the largest over all load cases and combinations.
struct Figures {
    double mass = 0;
    /// Against the study as given: the member's own mass, or ∫stiffness dx if a stiffness varies.
    double material = 1;
    double compliance = 0; ///< Summed over the load cases.
    double maxDeflection = 0;
    double maxAxialDisplacement = 0;
    double maxTwist = 0;
    double maxStress = 0;
    double maxVonMises = 0;
    std::optional<double> frequency; ///< The first, if it is limited.

    /// Of a motion or a stress.
    double largest(beam::Field field) const;
};

/// `Material` is the mass or the ∫stiffness dx that a goal keeps, as a fraction of the study's.
enum class LimitKind {
    Deflection,
    AxialDisplacement,
    Twist,
    Stress,
    VonMises,
    Frequency,
    Material
};

inline constexpr Names<LimitKind, 7> limitKindNames{
    {{LimitKind::Deflection, "deflection"},
     {LimitKind::AxialDisplacement, "axial_displacement"},
     {LimitKind::Twist, "twist"},
     {LimitKind::Stress, "stress"},
     {LimitKind::VonMises, "von_mises"},
     {LimitKind::Frequency, "min_frequency"},
     {LimitKind::Material, "material"}}};

/// The field that a limit on motion or stress bounds.
beam::Field fieldOf(LimitKind kind);

/// Where a design keeps its limit on a stress, the twist or the axial displacement.
std::optional<double> Limits::* limitOn(beam::Field field);

struct Limit {
    LimitKind kind = LimitKind::Deflection;
    double value = 0;
    double allowed = 0;               ///< With the slack.
    std::optional<beam::Range> range; ///< If it holds on a part of the member only.
};

/// A design against one limit, at its worst place in its worst case.
struct Check {
    Limit limit;
    double value = 0;
    double use = 0; ///< The part of the allowance that is taken; over 1 fails.
    std::optional<double> x;
    std::string loadCase;

    /// Rounding does not fail a design that lies exactly on its limit.
    static constexpr double tolerance = 1e-9;

    bool met() const { return use <= 1 + tolerance; }
};

/// One design, as the ordinary analysis finds it.
struct Candidate {
    Values values;
    Figures figures;
    std::vector<Check> checks;
    bool fromCatalogue = false;

    bool feasible() const;
    /// Whether a limit decides this design: it is reached, or in a choice among gauges, nearest.
    bool governs(const Check& check) const;
};

/// A catalogue value along the whole member, with the other variables as in the result.
struct Gauge {
    std::size_t variable = 0;
    double value = 0;
    std::optional<Candidate> design; ///< None if the section cannot take this size.
};

enum class Stop { Converged, Stalled, IterationLimit, Infeasible };

inline constexpr Names<Stop, 4> stopNames{{{Stop::Converged, "converged"},
                                           {Stop::Stalled, "stalled"},
                                           {Stop::IterationLimit, "iteration_limit"},
                                           {Stop::Infeasible, "infeasible"}}};

struct Iterate {
    double mass = 0;
    double material = 1;
    double compliance = 0;
    /// The fraction by which the worst limit is passed; for equal stress, by which stresses differ.
    double violation = 0;
};

struct Result {
    Stop stop = Stop::Converged;
    std::string reason; ///< Why it stopped, as a clause for the user.
    int iterations = 0;
    Candidate before; ///< The study as given; it has no values.
    Candidate after;  ///< If nothing is feasible, the nearest design.
    std::vector<Iterate> history;
    std::vector<Gauge> gauges;
    std::vector<Candidate> front; ///< Lightest first.
    /// How the member mainly moves: its deflection, unless it only stretches or twists.
    beam::Field motion = beam::Field::Deflection;
    beam::Field stress = beam::Field::Stress; ///< Normal or von Mises: the one to show.
    Warnings warnings;

    bool converged() const { return stop == Stop::Converged; }
};

} // namespace batten::design
