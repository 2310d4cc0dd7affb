#pragma once

#include "core/project/beam_study.h"
#include "core/solid/solve.h"
#include "core/solid/surface.h"

namespace batten {

/// Whether the study is a beam with at least one section.
bool hasSolid(const Study& study);

/// Throws Error and Cancelled.
solid::Result checkSolid(const BeamStudy& study, const Project& project,
                         const Progress& progress = {});

/// The model alone, as for export. Throws Error.
solid::Model solidModelOf(const BeamStudy& study, const Project& project);

/// The member's shape at rest, whatever its supports and loads. Throws Error and Cancelled.
solid::Surface solidOutlineOf(const beam::Beam& beam, const Project& project,
                              const Progress& progress = {});

} // namespace batten
