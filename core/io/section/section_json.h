#pragma once

#include "core/io/json_reader.h"
#include "core/project/section_study.h"

// A section study's keys in the project file.
namespace batten::io {

SectionStudy readSection(JsonObject& object);
QJsonObject sectionJson(const SectionStudy& study);

} // namespace batten::io
