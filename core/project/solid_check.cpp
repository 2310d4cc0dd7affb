#include "core/project/solid_check.h"

namespace batten {

bool hasSolid(const Study& study) {
    const auto* beam = study.as<BeamStudy>();
    return beam != nullptr && solid::hasSections(beam->beam);
}

solid::Result checkSolid(const BeamStudy& study, const Project& project, const Progress& progress) {
    solid::requireRepresentable(study.beam, study.solid);
    const beam::Context context = contextOf(study.beam, project, stage(progress, 0, 0.02));
    return solid::solve(study.beam, context, study.solid, stage(progress, 0.02, 1));
}

solid::Model solidModelOf(const BeamStudy& study, const Project& project) {
    solid::requireRepresentable(study.beam, study.solid);
    const beam::Context context = contextOf(study.beam, project);
    solid::beamTheoryOf(study.beam, context);
    return solid::modelOf(study.beam, context, study.solid);
}

solid::Surface solidOutlineOf(const beam::Beam& beam, const Project& project,
                              const Progress& progress) {
    solid::requireSections(beam);
    const beam::Context context = contextOf(beam, project, progress);
    [[maybe_unused]] const beam::Member validated(beam, context);
    return solid::outlineOf(solid::bodyOf(beam, context, progress).mesh);
}

} // namespace batten
