#include "tests/fuzz/fuzzing.h"

using namespace batten;

/// Every input starts as a DXF file does, so that none is spent on the table reader.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    fuzz::checkImport("0\nSECTION\n" + fuzz::bytesOf(data, size));
    return 0;
}
