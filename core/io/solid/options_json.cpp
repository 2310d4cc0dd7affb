#include "core/io/solid/options_json.h"

namespace batten::io {

solid::Options readSolidOptions(const JsonValue&) {
    return {};
}
QJsonObject writeSolidOptions(const solid::Options&) {
    return {};
}

} // namespace batten::io
