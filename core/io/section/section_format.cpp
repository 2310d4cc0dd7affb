#include "core/io/section/section_format.h"

namespace batten::io {

StudyFormat sectionFormat() {
    return {};
}

} // namespace batten::io
