#pragma once

#include "core/design/optimize.h"
#include "core/project/beam_study.h"

namespace batten::ui {

/// A beam with the project that it refers to.
struct BeamInProject {
    beam::Beam beam;
    Project project;

    /// Whether it is the same beam, of the same materials and sections.
    bool isSame(const beam::Beam& otherBeam, const Project& otherProject) const;
};

/// A beam and its load cases, solved by the ordinary analysis.
struct SolvedBeam {
    beam::Beam beam;
    std::vector<beam::CaseResult> cases;
};

/// Throws Error.
SolvedBeam solveCases(beam::Beam beam, const beam::Context& context, const Progress& progress = {});

/// One design of a run, written into the beam.
struct DesignPreview {
    design::Candidate candidate;
    SolvedBeam solved;
};

/// A finished optimisation, with what it was asked.
struct DesignRun {
    design::Design design;
    beam::Context context;
    SolvedBeam before;
    design::Result result;
    DesignPreview after;

    /// Throws Error.
    DesignPreview preview(const design::Candidate& candidate) const;
};

/// Throws Error.
DesignRun runDesign(const BeamInProject& inputs, const design::Design& design,
                    const Progress& progress, const design::Watcher& watch = {});

} // namespace batten::ui
