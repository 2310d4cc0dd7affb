#include "core/io/beam/beam_format.h"

#include "core/io/beam/beam_csv.h"
#include "core/io/beam/beam_json.h"
#include "core/io/beam/beam_results.h"
#include "core/io/files.h"
#include "core/io/solid/solid_export.h"

#include <QFileInfo>

namespace batten::io {
namespace {

StudyOutput solveBeam(const Study& study, const Project& project) {
    const BeamStudy& inputs = *study.as<BeamStudy>();
    return beamOutput(inputs.beam, solve(inputs, project));
}

Warnings exportBeam(const Study& study, const Project& project, const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "vtu" || extension == "inp") {
        return exportSolid(study, project, path, std::nullopt);
    }
    if (extension != "csv") {
        throw Error(
            "a beam exports its results as .csv, and its solid as .vtu or .inp; not as \"." +
            extension.toStdString() + '"');
    }
    const BeamStudy& inputs = *study.as<BeamStudy>();
    const beam::Result result = solve(inputs, project);
    writeFile(path, QByteArray::fromStdString(
                        beamResultsCsv(inputs.beam, result, UnitSystem::Millimetre)));
    return result.warnings;
}

} // namespace

StudyFormat beamFormat() {
    return {BeamStudy::kind,
            [](const std::string& name, JsonObject& object) {
                return Study(name, readBeamStudy(object));
            },
            [](const Study& study) { return writeBeamStudy(*study.as<BeamStudy>()); }, solveBeam,
            exportBeam};
}

} // namespace batten::io
