#include "core/base/version.h"

namespace batten {

const char* version() {
    return BATTEN_VERSION;
}

} // namespace batten
