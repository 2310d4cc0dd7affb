#include "core/io/export/export.h"

#include "core/base/text.h"
#include "core/io/export/writers.h"
#include "core/io/files.h"

#include <QFileInfo>

#include <map>

namespace batten::io {
namespace exporting {

Box boxOf(std::span<const ExportedCurve> curves) {
    const Vec3 first = curves.front().pieces.front().points[0];
    Box box{first, first};
    for (const ExportedCurve& curve : curves) {
        for (const Bezier& piece : curve.pieces) {
            for (const Vec3 point : piece.points) {
                for (int axis = 0; axis < 3; ++axis) {
                    box.low[axis] = std::min(box.low[axis], point[axis]);
                    box.high[axis] = std::max(box.high[axis], point[axis]);
                }
            }
        }
    }
    return box;
}

std::string accuracyOf(const ExportedCurve& curve, LengthUnit unit) {
    return curve.tolerance > 0 ? text("within ", rounded(curve.tolerance, 3), ' ',
                                      nameOf(lengthUnitNames, unit), " of the true curve")
                               : "exact";
}

} // namespace exporting

namespace {

using namespace exporting;

/// A line break in a name would start a new record in DXF or IGES, and XML has no control letters.
std::string oneLine(const std::string& name) {
    QString line = QString::fromStdString(name);
    for (QChar& letter : line) {
        letter =
            letter.category() == QChar::Other_Control || letter.isNonCharacter() ? u' ' : letter;
    }
    line = line.simplified();
    return line.isEmpty() ? "Curve" : line.toStdString();
}

Curves readyToWrite(Curves curves) {
    if (curves.empty()) {
        throw Error("there is no curve to export");
    }
    std::map<std::string, int> uses;
    for (ExportedCurve& curve : curves) {
        const std::string wanted = oneLine(curve.name);
        for (curve.name = wanted; !uses.try_emplace(curve.name, 1).second;) {
            curve.name = text(wanted, ' ', ++uses[wanted]);
        }
        const auto finite = [](const Bezier& piece) {
            return std::ranges::all_of(piece.points, [](Vec3 p) { return std::isfinite(norm(p)); });
        };
        if (curve.pieces.empty() || !std::ranges::all_of(curve.pieces, finite)) {
            throw Error(text("the curve \"", curve.name, "\" is empty or out of range"));
        }
    }
    return curves;
}

} // namespace

std::optional<CurveFormat> curveFormatOf(const QString& path) {
    static constexpr Names<CurveFormat, 5> extensions{{{CurveFormat::Dxf, "dxf"},
                                                       {CurveFormat::Iges, "igs"},
                                                       {CurveFormat::Iges, "iges"},
                                                       {CurveFormat::Svg, "svg"},
                                                       {CurveFormat::Csv, "csv"}}};
    return valueOf(extensions, QFileInfo(path).suffix().toLower().toStdString());
}

QByteArray curveFile(const std::vector<ExportedCurve>& curves, LengthUnit unit,
                     CurveFormat format) {
    constexpr std::array writers{dxfText, igesText, svgText, sampledCsvText};
    return QByteArray::fromStdString(
        writers[static_cast<std::size_t>(format)](readyToWrite(curves), unit));
}

Warnings exportCurves(const std::vector<ExportedCurve>& curves, LengthUnit unit,
                      const QString& path) {
    const auto format = curveFormatOf(path);
    if (!format) {
        throw Error(text("cannot tell a format from the name ", path.toStdString(),
                         "; end it in .dxf, .igs, .svg or .csv"));
    }
    writeFile(path, curveFile(curves, unit, *format));
    Warnings warnings;
    const ExportedCurve& loosest = *std::ranges::max_element(curves, {}, &ExportedCurve::tolerance);
    if (loosest.tolerance > 0) {
        warnings.push_back("the curve is not cubic, so it was written " +
                           accuracyOf(loosest, unit));
    }
    if (format == CurveFormat::Svg && !boxOf(curves).plane()) {
        warnings.emplace_back("SVG is flat, so the curve was drawn in X and Y, without Z");
    }
    return warnings;
}

} // namespace batten::io
