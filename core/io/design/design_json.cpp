#include "core/io/design/design_json.h"

namespace batten::io {

design::Design readDesign(const JsonValue&) {
    return {};
}
QJsonObject writeDesign(const design::Design&) {
    return {};
}

} // namespace batten::io
