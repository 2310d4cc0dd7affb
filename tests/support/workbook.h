#pragma once

#include <zip.h>

#include <QByteArray>

#include <map>
#include <vector>

// Small XLSX files, made part by part.
namespace batten::test {

using ZipParts = std::map<QByteArray, QByteArray>;

inline QByteArray zipped(const ZipParts& parts) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : parts) {
        const zip_int64_t index =
            zip_file_add(archive, name.constData(),
                         zip_source_buffer(archive, bytes.constData(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1);
    }
    zip_close(archive);
    zip_stat_t stat;
    zip_source_stat(memory, &stat);
    QByteArray packed(static_cast<qsizetype>(stat.size), '\0');
    zip_source_open(memory);
    zip_source_read(memory, packed.data(), stat.size);
    zip_source_close(memory);
    zip_source_free(memory);
    return packed;
}

/// From each sheet's name and the XML of its rows. The shared strings are "x", "y" and "nose", and
/// style 1 shows a date.
inline ZipParts workbookParts(const std::vector<std::pair<QByteArray, QByteArray>>& sheets) {
    ZipParts parts;
    QByteArray list;
    QByteArray links = "<Relationship Id='s' Type='a/sharedStrings' Target='/xl/strings.xml'/>"
                       "<Relationship Id='f' Type='a/styles' Target='styles.xml'/>";
    for (const auto& [name, rows] : sheets) {
        const QByteArray id = QByteArray::number(qsizetype(parts.size()));
        list += "<sheet name='" + name + "' r:id='" + id + "'/>";
        links +=
            "<Relationship Id='" + id + "' Type='a/worksheet' Target='sheets/" + id + ".xml'/>";
        parts["xl/sheets/" + id + ".xml"] =
            "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    }
    parts["xl/workbook.xml"] = "<workbook xmlns:r='r'><sheets>" + list + "</sheets></workbook>";
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    parts["xl/strings.xml"] = "<sst><si><t>x</t></si><si><t>y</t><rPh><t>wai</t></rPh></si>"
                              "<si><r><t>no</t></r><r><t>se</t></r></si></sst>";
    parts["xl/styles.xml"] =
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]d\\.mmm'/>"
        "</numFmts><cellXfs><xf numFmtId='2'/><xf numFmtId='164'/></cellXfs></styleSheet>";
    return parts;
}

} // namespace batten::test
