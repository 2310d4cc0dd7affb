#include "core/io/import/archive.h"

#include "core/base/text.h"
#include "core/io/import/notices.h"

#include <zip.h>

namespace batten::io::importing {
namespace {

constexpr int maxXmlDepth = 64;

/// Real sheets pack to about a tenth.
constexpr std::size_t maxPacking = 100;

/// The parser holds a whole tag or text in memory; a cell's text is at most 32,767 letters.
constexpr std::size_t maxTokenBytes = std::size_t{4} << 20;

[[noreturn]] void refuseDamage(const std::string& cause) {
    throw Error("the workbook is damaged: " + cause);
}

} // namespace

Archive::Archive(QByteArray bytes) : bytes_(std::move(bytes)) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, &error);
    zip_ = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    zip_error_fini(&error);
    if (!zip_) {
        zip_source_free(source);
        refuseDamage("it cannot be unpacked, and may have been cut short");
    }
}

Archive::~Archive() {
    zip_discard(zip_);
}

bool Archive::has(const QString& part) const {
    return zip_name_locate(zip_, qUtf8Printable(part), ZIP_FL_NOCASE) >= 0;
}

void Archive::read(const QString& part, const std::function<void(const QXmlStreamReader&)>& visit,
                   const Progress& progress) {
    const std::string name = part.toStdString();
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(zip_, name.c_str(), ZIP_FL_NOCASE), zip_fclose);
    zip_stat_t stat;
    if (!file || zip_stat(zip_, name.c_str(), ZIP_FL_NOCASE, &stat) != 0) {
        refuseDamage("its part " + cited(name) + " cannot be opened");
    }
    if (stat.size > maxUnpackedBytes - unpacked_) {
        throw Error(text("the workbook unpacks to more than the limit of ", maxUnpackedBytes >> 20,
                         " MB; save the points as CSV"));
    }
    if (stat.size > maxTokenBytes && stat.size / maxPacking > stat.comp_size) {
        throw Error(text("the workbook's part ", cited(name), " unpacks to more than the limit of ",
                         maxPacking, " times its size"));
    }
    unpacked_ += stat.size;

    QXmlStreamReader xml;
    std::size_t done = 0;
    std::size_t lastTag = 0;
    for (int depth = 0; !xml.isEndElement() || depth > 0;) {
        xml.readNext();
        if (xml.error() == QXmlStreamReader::PrematureEndOfDocumentError) {
            QByteArray block(1 << 16, Qt::Uninitialized);
            const zip_int64_t count = zip_fread(file.get(), block.data(), block.size());
            done += std::max<zip_int64_t>(count, 0);
            if (count <= 0 || done > stat.size || done - lastTag > maxTokenBytes) {
                refuseDamage("its part " + cited(name) + " cannot be unpacked");
            }
            xml.addData(block.left(count));
            advance(progress, static_cast<double>(done) / static_cast<double>(stat.size));
            continue;
        }
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (xml.hasError() || xml.isDTD() || depth > maxXmlDepth) {
            refuseDamage("its part " + cited(name) + " is not the XML that it should be");
        }
        lastTag = xml.isStartElement() ? done : lastTag;
        visit(xml);
    }
    // The checksum is compared only once the end has been read.
    std::array<char, 4096> rest{};
    if (zip_fread(file.get(), rest.data(), rest.size()) < 0 ||
        zip_fread(file.get(), rest.data(), rest.size()) < 0) {
        refuseDamage("its part " + cited(name) + " fails its checksum");
    }
}

} // namespace batten::io::importing
