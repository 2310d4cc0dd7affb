#pragma once

#include <QJsonObject>

namespace batten::io {

inline constexpr int maxJsonDepth = 64;
inline constexpr qsizetype maxJsonListItems = 5'000'000;
inline constexpr qsizetype maxJsonValues = 25'000'000;

/// The object that a JSON file holds, in any Unicode encoding. Throws Error, naming the line, for
/// broken text, a key given twice, or text past the limits.
QJsonObject parseJsonObject(const QByteArray& bytes);

} // namespace batten::io
