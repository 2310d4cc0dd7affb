#include "app/cli/commands.h"

namespace batten::cli {

ExitStatus runOptimize(const Arguments&) {
    throw Error("this command is not built yet");
}

} // namespace batten::cli
