#include "core/io/beam/beam_format.h"

namespace batten::io {

StudyFormat beamFormat() {
    return {};
}

} // namespace batten::io
