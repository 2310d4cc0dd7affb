#include "tests/fuzz/fuzzing.h"
#include "tests/support/workbook.h"

#include <QList>

using namespace batten;

/// Checksums would stop changed bytes at the door, so the input is packed here: its first line is
/// a sheet's rows, and further lines replace the other parts. Some archives are then damaged.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QList<QByteArray> pieces = fuzz::bytesOf(data, size).split('\n');
    test::ZipParts parts = test::workbookParts({{"Points", pieces.front()}});
    auto part = parts.begin();
    for (qsizetype i = 1; i < pieces.size() && part != parts.end(); ++i, ++part) {
        part->second = pieces[i].isEmpty() ? part->second : pieces[i];
    }
    QByteArray packed = test::zipped(parts);
    if (size > 2 && size % 16 == 0) {
        packed[(data[size - 1] * 256 + data[size - 2]) % packed.size()] ^= '\x55';
    }
    fuzz::checkImport(packed);
    return 0;
}
