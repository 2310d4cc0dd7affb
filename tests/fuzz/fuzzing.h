#pragma once

#include "core/io/import/import.h"

#include <cstdio>
#include <cstdlib>

namespace batten::fuzz {

/// Not a copy, whose closing zero would hide a read past the end.
inline QByteArray bytesOf(const std::uint8_t* data, std::size_t size) {
    return QByteArray::fromRawData(reinterpret_cast<const char*>(data), qsizetype(size));
}

inline void require(bool holds, const char* otherwise) {
    if (!holds) {
        std::fprintf(stderr, "%s\n", otherwise);
        std::abort();
    }
}

/// An import either says why it failed, or gives curves that are valid contours. The size of the
/// input picks the options.
inline void checkImport(const QByteArray& bytes) {
    const io::ImportOptions options{.purpose = bytes.size() % 3 == 0 ? io::ImportPurpose::Outlines
                                                                     : io::ImportPurpose::Contours,
                                    .reorder = bytes.size() % 4 == 0,
                                    .smooth = bytes.size() % 5 == 0};
    const io::ImportResult result = io::previewImport({bytes, "file"}, options);
    require(result.curves.empty() != result.error.empty(), "neither curves nor a reason");
    for (const io::ImportedCurve& curve : result.curves) {
        require(QByteArray::fromStdString(curve.name).isValidUtf8(), "a name is not UTF-8");
        contour::validate(io::contourOf(curve, result.unit));
    }
}

} // namespace batten::fuzz
