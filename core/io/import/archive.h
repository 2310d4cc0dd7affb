#pragma once

#include "core/io/import/import.h"

#include <QXmlStreamReader>

struct zip;

namespace batten::io::importing {

/// The XML parts of a zip archive in memory. They are unpacked as they are read, and together may
/// not pass maxUnpackedBytes.
class Archive {
public:
    /// Throws Error if the bytes are no archive.
    explicit Archive(QByteArray bytes);
    ~Archive();
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;

    bool has(const QString& part) const;

    /// Calls `visit` at each start tag, end tag and run of text. Throws Error if the part is
    /// missing, damaged or too large.
    void read(const QString& part, const std::function<void(const QXmlStreamReader&)>& visit,
              const Progress& progress = {});

private:
    QByteArray bytes_;
    zip* zip_ = nullptr;
    std::size_t unpacked_ = 0;
};

} // namespace batten::io::importing
