#include "core/io/solid/solid_export.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/solid/deck.h"
#include "core/io/solid/vtu.h"
#include "core/project/solid_check.h"

namespace batten::io {
namespace {

const BeamStudy& beamOf(const Study& study) {
    if (study.as<BeamStudy>() == nullptr) {
        throw Error("only a beam has a solid");
    }
    return *study.as<BeamStudy>();
}

std::vector<std::size_t> chosenCases(const solid::Model& model,
                                     const std::optional<std::string>& wanted) {
    std::vector<std::size_t> chosen;
    std::string names;
    for (std::size_t i = 0; i < model.cases.size(); ++i) {
        if (!wanted || model.cases[i].name == *wanted) {
            chosen.push_back(i);
        }
        names += text(i == 0 ? "; it has \"" : ", \"", model.cases[i].name, '"');
    }
    if (wanted && chosen.empty()) {
        throw Error(text("the beam has no load case or combination \"", *wanted, '"', names));
    }
    return chosen;
}

} // namespace

bool isSolidFormat(const QString& path) {
    return path.endsWith(".vtu", Qt::CaseInsensitive) || path.endsWith(".inp", Qt::CaseInsensitive);
}

Warnings exportDeck(const Study& study, const Project& project, const QString& path,
                    const std::optional<std::string>& loadCase) {
    solid::Model model = solidModelOf(beamOf(study), project);
    const std::vector<std::size_t> cases = chosenCases(model, loadCase);
    writeFile(path, deckOf(study.name, model, solid::Bricks(model), cases));
    if (cases.empty()) {
        model.warnings.emplace_back("the beam has no load case, so the deck has no step");
    }
    return model.warnings;
}

Warnings exportSolid(const Study& study, const Project& project, const QString& path,
                     const std::optional<std::string>& loadCase) {
    if (!isSolidFormat(path)) {
        throw Error("a solid is written as .vtu or .inp");
    }
    if (path.endsWith(".inp", Qt::CaseInsensitive)) {
        return exportDeck(study, project, path, loadCase);
    }
    // A wrong name is refused before the solid is solved.
    const auto cases = chosenCases(solidModelOf(beamOf(study), project), loadCase);
    const solid::Result result = checkSolid(beamOf(study), project);
    writeFile(path, vtuOf(result, cases));
    return result.warnings;
}

} // namespace batten::io
