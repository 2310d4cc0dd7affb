#include "core/io/contour/contour_format.h"

#include "core/io/contour/contour_json.h"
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

} // namespace

StudyFormat contourFormat() {
    return {ContourStudy::kind, readContour, writeContour, solveContour, nullptr};
}

} // namespace batten::io
