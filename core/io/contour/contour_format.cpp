#include "core/io/contour/contour_format.h"

#include "core/io/contour/contour_json.h"
#include "core/io/export/export.h"
#include "core/project/contour_tables.h"

namespace batten::io {
namespace {

Study readContour(const std::string& name, JsonObject& object) {
    return {name, readContourStudy(object)};
}

QJsonObject writeContour(const Study& study) {
    return writeContourStudy(*study.as<ContourStudy>());
}

StudyOutput solveContour(const Study& study, const Project&) {
    const contour::Contour& contour = study.as<ContourStudy>()->contour;
    const contour::Result result = contour::solve(contour);
    return {contourResultJson(contour, result), {contourSummary(contour, result)}, result.warnings};
}

Warnings exportContour(const Study& study, const Project&, const QString& path) {
    const contour::Contour& contour = study.as<ContourStudy>()->contour;
    contour::Result result = contour::solve(contour);
    const Warnings notes = exportCurves(
        {{study.name, std::move(result.pieces), contour.closed, result.pieceTolerance}},
        contour.unit, path);
    result.warnings.insert(result.warnings.end(), notes.begin(), notes.end());
    return result.warnings;
}

} // namespace

StudyFormat contourFormat() {
    return {ContourStudy::kind, readContour, writeContour, solveContour, exportContour};
}

} // namespace batten::io
