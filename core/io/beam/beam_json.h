#pragma once

#include "core/io/json_reader.h"
#include "core/project/beam_study.h"

namespace batten::io {

/// Reads every key of a beam study but `name` and `kind`.
BeamStudy readBeamStudy(JsonObject& object);

QJsonObject writeBeamStudy(const BeamStudy& study);

} // namespace batten::io
