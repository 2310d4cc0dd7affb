#include "tests/fuzz/fuzzing.h"

using namespace batten;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    fuzz::checkImport(fuzz::bytesOf(data, size));
    return 0;
}
