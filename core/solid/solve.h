#pragma once

#include "core/solid/convergence.h"
#include "core/solid/verdict.h"

namespace batten::solid {

struct CaseResult {
    std::string name;
    double strainEnergy = 0;
    double stress = 0;            ///< Von Mises, as Surface::usualStress() gives it.
    std::vector<Motion> stations; ///< At the beam's stations.
    std::vector<Motion> curve;    ///< Closely spaced, for plots.
    beam::Response beam;          ///< What beam theory gives.
    Verdict verdict;
};

struct Result : Convergence {
    Model model;
    std::vector<CaseResult> cases; ///< The load cases, then the combinations.

    int unknowns() const { return trials.back().unknowns; }
};

/// Whether some segment has a section, so that the solid check is worth offering.
bool hasSections(const beam::Beam& beam);

/// The beam's own results, without modes. Throws Error if it is not valid or cannot be solved.
beam::Result beamTheoryOf(beam::Beam beam, const beam::Context& context,
                          const Progress& progress = {});

/// Solves a beam both by beam theory and as a solid, and compares them. Throws Error and Cancelled.
Result solve(const beam::Beam& beam, const beam::Context& context, const Options& options = {},
             const Progress& progress = {});

} // namespace batten::solid
