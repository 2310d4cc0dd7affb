#include "app/cli/commands.h"

namespace batten::cli {

ExitStatus runFit(const Arguments&) {
    throw Error("this command is not built yet");
}

} // namespace batten::cli
