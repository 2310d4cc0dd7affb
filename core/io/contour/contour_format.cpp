#include "core/io/contour/contour_format.h"

namespace batten::io {

StudyFormat contourFormat() {
    return {};
}

} // namespace batten::io
