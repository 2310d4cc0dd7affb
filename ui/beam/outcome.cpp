#include "ui/beam/outcome.h"

#include "ui/widgets/labels.h"

#include <QObject>

#include <algorithm>

namespace batten::ui::beams {

SharedOutcome outcomeOf(const Study& study, const Project& project, const Progress& progress) {
    auto outcome = std::make_shared<Outcome>(Outcome{study});
    const beam::Beam& beam = outcome->inputs().beam;
    try {
        outcome->context = contextOf(beam, project, stage(progress, 0, 0.3));
        outcome->result = solve(beam, outcome->context, stage(progress, 0.3, 1));
        outcome->member = outcome->result->member;
    } catch (const Error& error) {
        outcome->fault = error;
        try {
            outcome->member.emplace(beam, outcome->context);
        } catch (const Error&) {
            // The segments themselves are at fault, as the first error says.
            outcome->member.reset();
        }
    }
    return outcome;
}

std::vector<Shown> showables(const beam::Beam& beam) {
    const std::size_t cases = beam.loadCases.size();
    const std::array<std::size_t, 4> counts{
        cases, beam.combinations.size(), cases + beam.combinations.size() > 1 ? 1U : 0U,
        static_cast<std::size_t>(std::clamp(beam.modes, 0, beam::maxModes))};
    std::vector<Shown> all;
    for (std::size_t kind = 0; kind < counts.size(); ++kind) {
        for (std::size_t index = 0; index < counts[kind]; ++index) {
            all.push_back({static_cast<Shown::Kind>(kind), index});
        }
    }
    return all;
}

QString title(const beam::Beam& beam, Shown shown) {
    switch (shown.kind) {
    case Shown::Kind::LoadCase:
        return shown.index < beam.loadCases.size() ? qs(beam.loadCases[shown.index].name)
                                                   : QObject::tr("No loads");
    case Shown::Kind::Combination:
        return qs(beam.combinations[shown.index].name);
    case Shown::Kind::Envelope:
        return QObject::tr("Envelope");
    default:
        return QObject::tr("Mode %1").arg(shown.index + 1);
    }
}

std::vector<beam::CaseResult> casesShown(const Outcome& outcome, Shown shown) {
    if (!outcome.result) {
        return {};
    }
    const beam::Result& result = *outcome.result;
    if (shown.kind == Shown::Kind::Envelope) {
        return result.cases;
    }
    if (shown.kind == Shown::Kind::Mode) {
        if (shown.index < result.modes.size()) {
            return {{{}, result.modes[shown.index].shape}};
        }
        return {};
    }
    const std::size_t index =
        shown.index +
        (shown.kind == Shown::Kind::Combination ? outcome.inputs().beam.loadCases.size() : 0);
    if (index < result.cases.size()) {
        return {result.cases[index]};
    }
    return {};
}

} // namespace batten::ui::beams
