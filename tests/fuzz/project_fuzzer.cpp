#include "core/io/project_file.h"
#include "tests/fuzz/fuzzing.h"

using namespace batten;

/// A project that opens must save, and open again as the same project.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    io::LoadedProject loaded;
    try {
        loaded = io::parseProject(fuzz::bytesOf(data, size));
    } catch (const Error&) {
        return 0;
    }
    const QByteArray saved = io::projectText(loaded.project);
    fuzz::require(io::parseProject(saved).project == loaded.project, "a save changed the project");
    return 0;
}
