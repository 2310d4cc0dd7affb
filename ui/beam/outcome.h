#pragma once

#include "ui/beam/checks.h"

namespace batten::ui::beams {

/// As much as could be worked out for one value of the study.
struct Outcome {
    Study study;
    beam::Context context;
    std::optional<beam::Member> member; ///< There even if the supports or the loads are at fault.
    std::optional<beam::Result> result;
    std::optional<Error> fault;

    const BeamStudy& inputs() const { return *study.as<BeamStudy>(); }
};

using SharedOutcome = std::shared_ptr<const Outcome>;

/// Any thread may call this. Throws only Cancelled.
SharedOutcome outcomeOf(const Study& study, const Project& project, const Progress& progress = {});

/// What the diagrams are of.
struct Shown {
    enum class Kind { LoadCase, Combination, Envelope, Mode };

    Kind kind = Kind::LoadCase;
    std::size_t index = 0;

    bool operator==(const Shown&) const = default;
};

/// Everything that a beam can show, in the order of Shown::Kind.
std::vector<Shown> showables(const beam::Beam& beam);

QString title(const beam::Beam& beam, Shown shown);

/// One case, all of them for the envelope, or a mode's shape as a case. None if there is no result.
std::vector<beam::CaseResult> casesShown(const Outcome& outcome, Shown shown);

} // namespace batten::ui::beams
