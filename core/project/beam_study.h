#pragma once

#include "core/beam/analysis.h"
#include "core/design/design.h"
#include "core/project/project.h"
#include "core/solid/options.h"

namespace batten {

struct BeamStudy {
    static constexpr std::string_view kind = "beam";

    beam::Beam beam;
    std::optional<design::Design> design;
    solid::Options solid;

    void visitReferences(const ReferenceVisitor& visit);
    bool operator==(const BeamStudy&) const = default;
};

/// The project's materials, and the section studies that the beam uses. Their results are kept, so
/// a section is solved again only when it changes. Any thread may call this. Throws Error.
beam::Context contextOf(const beam::Beam& beam, const Project& project,
                        const Progress& progress = {});

/// Whether contextOf would return at once, with no section to solve.
bool isContextReady(const beam::Beam& beam, const Project& project);

/// Throws Error.
beam::Result solve(const BeamStudy& study, const Project& project, const Progress& progress = {});

} // namespace batten
