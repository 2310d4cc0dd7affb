#pragma once

#include "core/io/json_reader.h"
#include "core/solid/options.h"

namespace batten::io {

solid::Options readSolidOptions(const JsonValue& value);
QJsonObject writeSolidOptions(const solid::Options& options);

} // namespace batten::io
