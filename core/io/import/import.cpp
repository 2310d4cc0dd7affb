#include "core/io/import/import.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/import/drawing.h"
#include "core/io/import/encoding.h"
#include "core/io/import/notices.h"
#include "core/io/import/points.h"
#include "core/io/import/rows.h"
#include "core/io/import/table.h"
#include "core/io/import/workbook.h"
#include "core/project/contour_study.h"

#include <QFileInfo>

#include <map>

namespace batten::io {
namespace {

using namespace importing;

/// Names the formats that people try, and says what to do instead.
void refuseForeignFormat(const QByteArray& bytes) {
    if (bytes.isEmpty()) {
        throw Error("the file is empty, so there are no points");
    }
    if (bytes.startsWith("AutoCAD Binary DXF")) {
        throw Error("this is a binary DXF file, which cannot be read; save it as ASCII DXF");
    }
    if (bytes.startsWith("AC10") && bytes.left(12).contains('\0')) {
        throw Error("this is a DWG file, which cannot be read; save it as ASCII DXF");
    }
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error("this is an old XLS workbook, or one with a password; save it as XLSX with no "
                    "password, or as CSV");
    }
    if (bytes.startsWith("\x89PNG") || bytes.startsWith("\xFF\xD8\xFF") ||
        bytes.startsWith("%PDF")) {
        throw Error("this is a picture or a PDF, not a point table or a DXF drawing");
    }
}

void refuseOtherText(std::string_view contents) {
    const std::string_view head = trimmed(contents.substr(0, 4096));
    const auto controls = std::ranges::count_if(head, [](char c) { return c > 0 && c < '\t'; });
    if (static_cast<std::size_t>(controls) * 50 > head.size()) {
        throw Error("this is a binary file, not a point table or a DXF drawing");
    }
    if (head.starts_with("<?xml") || head.starts_with("<svg") || head.starts_with("ISO-10303") ||
        (head.starts_with('{') && head.find("\":") != std::string_view::npos) ||
        (head.size() > 80 && head[72] == 'S' && head[79] == '1' && head[80] < ' ')) {
        throw Error("this is JSON, XML, STEP or IGES, not a point table or a DXF drawing");
    }
}

void nameCurves(ImportResult& result, const std::string& fallback) {
    std::map<std::string, int> uses;
    for (ImportedCurve& curve : result.curves) {
        const std::string wanted = !curve.name.empty()         ? curve.name
                                   : legible(fallback).empty() ? "Contour"
                                                               : legible(fallback);
        curve.name = wanted;
        while (uses.contains(curve.name)) {
            curve.name = text(wanted, ' ', ++uses[wanted]);
        }
        uses[curve.name] = 1;
    }
}

void readPointTable(std::string_view contents, ImportResult& result, const Progress& progress) {
    readTable(contents, result, stage(progress, 0, 0.9));
    tidyPoints(result.curves, result, stage(progress, 0.9, 1));
    if (result.curves.empty()) {
        throw Error("a curve needs at least two different points, and the table has only one");
    }
}

void readSource(const ImportSource& source, ImportResult& result, const Progress& progress) {
    refuseForeignFormat(source.bytes);
    if (source.bytes.startsWith("PK\x03\x04")) {
        result.format = ImportFormat::Workbook;
        const std::string lines = sheetText(source.bytes, result, stage(progress, 0, 0.8));
        // A CSV file opened with the wrong separator has whole rows in its first column.
        const bool unsplit = lines.find(sheetSeparator) == std::string::npos;
        result.used.separator = unsplit ? std::nullopt : std::optional(sheetSeparator);
        readPointTable(lines, result, stage(progress, 0.8, 1));
    } else {
        const QByteArray utf8 = decodeText(source.bytes, result);
        const std::string_view contents(utf8.constData(), utf8.size());
        if (isDrawing(contents)) {
            result.format = ImportFormat::Drawing;
            readDrawing(contents, result, progress);
        } else {
            refuseOtherText(contents);
            readPointTable(contents, result, progress);
        }
    }
    for (ImportedCurve& curve : result.curves) {
        curve.closed = curve.closed && curve.points.size() > 2; // Out and back is a line.
    }
    dropConstantAxis(result);
    nameCurves(result, source.name);
}

} // namespace

ImportSource importSource(const QString& path) {
    return {readFile(path), QFileInfo(path).completeBaseName().toStdString()};
}

ImportResult previewImport(const ImportSource& source, const ImportOptions& options,
                           const Progress& progress) {
    ImportResult result{.used = options};
    try {
        readSource(source, result, progress);
    } catch (const Error& error) {
        result.curves.clear();
        result.error = error.what();
    }
    if (result.format == ImportFormat::Workbook) {
        result.used.separator.reset();
    }
    return result;
}

ImportResult importCurves(const ImportSource& source, const ImportOptions& options,
                          const Progress& progress) {
    ImportResult result = previewImport(source, options, progress);
    if (!result.error.empty()) {
        throw Error(result.error);
    }
    return result;
}

contour::Contour contourOf(const ImportedCurve& curve, LengthUnit unit) {
    return {.points = contour::pointsAt(curve.points, curve.corners),
            .dimensions = curve.dimensions,
            .closed = curve.closed,
            .unit = unit,
            .start = curve.start,
            .end = curve.end};
}

std::vector<Study> studiesOf(const ImportResult& result, double tolerance) {
    std::vector<Study> studies;
    for (const ImportedCurve& curve : result.curves) {
        ContourStudy study{contourOf(curve, result.unit)};
        study.contour.tolerance = tolerance;
        studies.emplace_back(curve.name, std::move(study));
    }
    return studies;
}

ImportedOutlines outlinesOf(const ImportResult& result) {
    ImportedOutlines outlines{.unit = result.unit, .notices = result.notices};
    std::string firstGap;
    for (const ImportedCurve& curve : result.curves) {
        if (!curve.closed) {
            const Vec3 from = curve.points.front();
            const Vec3 to = curve.points.back();
            const std::string gap =
                text("from (", from.x, ", ", from.y, ") to (", to.x, ", ", to.y, ')');
            notify(outlines.notices, "the curve " + gap + " is open and was left out");
            firstGap = firstGap.empty() ? gap : firstGap;
        } else if (curve.dimensions == 3) {
            throw Error("an outline must lie in a plane of X, Y and Z, and " + cited(curve.name) +
                        " does not; in a table, choose two columns (--columns)");
        } else {
            Ring& ring = outlines.rings.emplace_back();
            for (const Vec3 point : curve.points) {
                ring.push_back({point.x, point.y});
            }
        }
    }
    if (outlines.rings.empty()) {
        throw Error("there is no closed outline" +
                    (firstGap.empty() ? "" : ": the curve " + firstGap + " is open"));
    }
    return outlines;
}

ImportedOutlines importOutlines(const ImportSource& source, ImportOptions options,
                                const Progress& progress) {
    options.purpose = ImportPurpose::Outlines;
    return outlinesOf(importCurves(source, options, progress));
}

} // namespace batten::io
