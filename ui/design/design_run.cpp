#include "ui/design/design_run.h"

#include "core/design/zoning.h"

namespace batten::ui {

bool BeamInProject::isSame(const beam::Beam& otherBeam, const Project& otherProject) const {
    const auto hasSameSection = [&](const beam::Segment& segment) {
        if (!segment.section || segment.hasShape()) {
            return true;
        }
        const Study* mine = findStudy(project, segment.section->study);
        const Study* other = findStudy(otherProject, segment.section->study);
        return mine != nullptr && other != nullptr ? *mine == *other : mine == other;
    };
    return beam == otherBeam && project.materials == otherProject.materials &&
           std::ranges::all_of(beam.segments, hasSameSection);
}

SolvedBeam solveCases(beam::Beam beam, const beam::Context& context, const Progress& progress) {
    const int modes = std::exchange(beam.modes, 0);
    beam::Result result = beam::solve(beam, context, progress);
    beam.modes = modes;
    return {std::move(beam), std::move(result.cases)};
}

DesignPreview DesignRun::preview(const design::Candidate& candidate) const {
    return {candidate, solveCases(design::applied(before.beam, design, candidate.values), context)};
}

DesignRun runDesign(const BeamInProject& inputs, const design::Design& design,
                    const Progress& progress, const design::Watcher& watch) {
    DesignRun run{design, contextOf(inputs.beam, inputs.project, stage(progress, 0, 0.02))};
    run.result =
        design::optimize(inputs.beam, run.context, design, stage(progress, 0.02, 1), watch);
    run.before = solveCases(inputs.beam, run.context);
    run.after = run.preview(run.result.after);
    return run;
}

} // namespace batten::ui
