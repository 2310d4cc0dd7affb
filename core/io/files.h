#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace batten::io {

inline constexpr qint64 maxFileBytes = qint64{512} << 20;

/// A whole file. Throws Error if it cannot be read or is larger than maxFileBytes.
QByteArray readFile(const QString& path);

/// Replaces a file atomically: on failure it throws Error and the old file is intact.
void writeFile(const QString& path, const QByteArray& bytes);

/// Unicode text as UTF-8 with no byte-order mark. Takes UTF-8, and UTF-16 or UTF-32 in either byte
/// order; gives nothing for text in a legacy code page.
std::optional<QByteArray> unicodeAsUtf8(const QByteArray& bytes);

} // namespace batten::io
