#include "core/io/solid/solid_export.h"

namespace batten::io {

Warnings exportSolid(const Study&, const Project&, const QString&,
                     const std::optional<std::string>&) {
    throw Error("solid export is not built yet");
}

} // namespace batten::io
