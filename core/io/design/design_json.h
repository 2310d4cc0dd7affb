#pragma once

#include "core/design/design.h"
#include "core/io/json_reader.h"

namespace batten::io {

design::Design readDesign(const JsonValue& value);
QJsonObject writeDesign(const design::Design& design);

} // namespace batten::io
