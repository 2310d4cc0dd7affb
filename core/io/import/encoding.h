#pragma once

#include "core/io/import/import.h"

namespace batten::io::importing {

/// Text as UTF-8: from the chosen encoding, else from Unicode, else from a guessed Windows code
/// page. Records the encoding in `result`.
QByteArray decodeText(const QByteArray& bytes, ImportResult& result);

/// Text in the named encoding as UTF-8; nothing if there is no such encoding.
std::optional<QByteArray> decodeAs(const QByteArray& bytes, const std::string& encoding);

} // namespace batten::io::importing
