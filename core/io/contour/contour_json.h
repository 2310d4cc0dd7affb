#pragma once

#include "core/io/json_reader.h"
#include "core/project/contour_study.h"

namespace batten::io {

ContourStudy readContourStudy(JsonObject& object);
QJsonObject writeContourStudy(const ContourStudy& study);

/// The results as `batten-cli solve --json` prints them.
QJsonObject contourResultJson(const contour::Contour& contour, const contour::Result& result);

} // namespace batten::io
