#include "core/io/import/encoding.h"

#include "core/io/files.h"
#include "core/io/import/notices.h"

#include <QStringDecoder>
#include <QtEndian>

namespace batten::io::importing {
namespace {

/// Western letters with accents stand among ASCII letters; Cyrillic ones stand among each other.
std::string guessCodePage(const QByteArray& bytes) {
    const auto at = [&bytes](qsizetype i) -> unsigned {
        return i >= 0 && i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0;
    };
    const auto latinAt = [&at](qsizetype i) { return (at(i) | 0x20U) - 'a' < 26; };
    int western = 0;
    int cyrillic = 0;
    int utf8Pairs = 0;
    for (qsizetype i = 0; i < bytes.size() && western + cyrillic + utf8Pairs < 1000; ++i) {
        if (at(i) < 0xC0) {
            continue;
        }
        const bool continued = (at(i + 1) & 0xC0U) == 0x80 && at(i + 1) != 0xA0;
        ++(continued ? utf8Pairs : latinAt(i - 1) || latinAt(i + 1) ? western : cyrillic);
    }
    if (utf8Pairs > 2 * (western + cyrillic)) {
        return "UTF-8"; // With a few stray bytes.
    }
    return cyrillic > western ? "windows-1251" : "windows-1252";
}

/// What a DXF file declares. Many programs write 1252 whatever the text, so that is not believed.
std::optional<std::string> declaredCodePage(const QByteArray& bytes) {
    const QByteArray head = bytes.left(4096).toUpper();
    const qsizetype at = head.indexOf("ANSI_", head.indexOf("$DWGCODEPAGE"));
    const int page = at < 0 ? 0 : head.mid(at + 5, 4).trimmed().toInt();
    const std::string name = "windows-" + std::to_string(page);
    return page != 1252 && QStringDecoder(name.c_str()).isValid() ? std::optional(name)
                                                                  : std::nullopt;
}

/// Several times quicker than checking for UTF-8.
bool isAscii(const QByteArray& bytes) {
    std::uint64_t bits = 0;
    qsizetype at = 0;
    for (; at + 8 <= bytes.size(); at += 8) {
        bits |= qFromUnaligned<std::uint64_t>(bytes.constData() + at);
    }
    return (bits & 0x8080'8080'8080'8080U) == 0 && !bytes.left(64).contains('\0') &&
           std::all_of(bytes.begin() + at, bytes.end(), [](char c) { return (c & 0x80) == 0; });
}

std::string unicodeName(const QByteArray& bytes) {
    const auto marked = QStringConverter::encodingForData(bytes);
    if (marked) {
        return QStringConverter::nameForEncoding(*marked);
    }
    return bytes.left(2).contains('\0') ? "UTF-16" : "UTF-8";
}

} // namespace

std::optional<QByteArray> decodeAs(const QByteArray& bytes, const std::string& encoding) {
    QStringDecoder decoder(encoding.c_str());
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    return QString(decoder.decode(bytes)).toUtf8();
}

QByteArray decodeText(const QByteArray& bytes, ImportResult& result) {
    std::optional<std::string>& encoding = result.used.encoding;
    if (!encoding) {
        if (auto utf8 = isAscii(bytes) ? bytes : unicodeAsUtf8(bytes)) {
            encoding = unicodeName(bytes);
            return *std::move(utf8);
        }
        encoding = declaredCodePage(bytes);
    }
    if (!encoding) {
        encoding = bytes.startsWith("\xEF\xBB\xBF") ? "UTF-8" : guessCodePage(bytes);
        notify(result.notices, "the text is not valid Unicode and was read as " + *encoding +
                                   "; if names look wrong, choose the encoding (--encoding NAME)");
    }
    auto utf8 = decodeAs(bytes, *encoding);
    if (!utf8) {
        throw Error("there is no encoding called " + cited(*encoding) +
                    "; usual ones are UTF-8, UTF-16, windows-1251 and windows-1252");
    }
    return *std::move(utf8);
}

} // namespace batten::io::importing
