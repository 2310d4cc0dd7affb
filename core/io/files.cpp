#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/huge_pages.h"
#include "core/base/text.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace batten::io {
namespace {

[[noreturn]] void refuseFile(const char* action, const QString& path, const QString& cause) {
    throw Error(text("cannot ", action, ' ', path.toStdString(), ": ", cause.toStdString()));
}

/// UTF-16 with no byte-order mark shows itself by a zero in every other byte of its ASCII.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 2048);
    qsizetype zerosFirst = 0;
    qsizetype zerosSecond = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        zerosFirst += bytes[2 * i] == '\0' ? 1 : 0;
        zerosSecond += bytes[2 * i + 1] == '\0' ? 1 : 0;
    }
    if (std::abs(zerosFirst - zerosSecond) * 3 <= pairs) {
        return std::nullopt;
    }
    return zerosSecond > zerosFirst ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

QByteArray readFile(const QString& path) {
    if (QFileInfo(path).isDir()) {
        refuseFile("read", path, "it is a folder");
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        refuseFile("read", path, file.errorString());
    }
    const auto refuseIfLarge = [&path](qint64 size) {
        if (size > maxFileBytes) {
            refuseFile("read", path,
                       QString("it is larger than the limit of %1 MB").arg(maxFileBytes >> 20));
        }
    };
    refuseIfLarge(file.size());
    QByteArray bytes(file.size(), Qt::Uninitialized);
    preferHugePages(bytes.data(), bytes.size());
    bytes.truncate(file.read(bytes.data(), bytes.size()));
    // A pipe has no size, so read on to its end.
    constexpr qint64 blockBytes = 1 << 16;
    for (QByteArray block; !(block = file.read(blockBytes)).isEmpty();) {
        refuseIfLarge(bytes.size() + block.size());
        bytes += block;
    }
    if (file.error() != QFile::NoError) {
        refuseFile("read", path, file.errorString());
    }
    return bytes;
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4 overlooks a failure in the flush that commit() makes, so flush first.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
        !file.commit()) {
        refuseFile("write", path, file.errorString());
    }
}

std::optional<QByteArray> unicodeAsUtf8(const QByteArray& bytes) {
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding) {
        encoding = unmarkedUtf16(bytes);
    }
    if (encoding && encoding != QStringConverter::Utf8) {
        return QString(QStringDecoder(*encoding).decode(bytes)).toUtf8();
    }
    constexpr qsizetype markBytes = 3;
    QByteArray utf8 = encoding ? bytes.mid(markBytes) : bytes;
    if (!utf8.isValidUtf8()) {
        return std::nullopt;
    }
    return utf8;
}

} // namespace batten::io
