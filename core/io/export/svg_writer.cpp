#include "core/base/text.h"
#include "core/io/export/writers.h"

#include <QXmlStreamWriter>

namespace batten::io::exporting {
namespace {

constexpr double marginMillimetres = 2;
constexpr double strokeMillimetres = 0.35;

/// SVG's y runs down.
std::string pathData(const ExportedCurve& curve, double scale) {
    const auto pair = [scale](Vec3 point) {
        return exact(scale * point.x) + ' ' + exact(0 - scale * point.y);
    };
    std::string data = "M " + pair(curve.pieces.front().points[0]);
    for (const auto& [points] : curve.pieces) {
        data += text(" C ", pair(points[1]), ' ', pair(points[2]), ' ', pair(points[3]));
    }
    return curve.closed ? data + " Z" : data;
}

} // namespace

std::string svgText(const Curves& curves, LengthUnit unit) {
    // SVG has no metres.
    const LengthUnit sheetUnit = unit == LengthUnit::Metre ? LengthUnit::Millimetre : unit;
    const double scale = unit == LengthUnit::Metre ? 1000 : 1;
    const double millimetre = 1e-3 / metresPer(sheetUnit);
    const double margin = marginMillimetres * millimetre;
    const Box box = boxOf(curves);
    const std::string width = rounded(scale * (box.high.x - box.low.x) + 2 * margin, 12);
    const std::string height = rounded(scale * (box.high.y - box.low.y) + 2 * margin, 12);

    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    const auto set = [&xml](const char* name, const std::string& value) {
        xml.writeAttribute(name, QString::fromStdString(value));
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    set("width", text(width, nameOf(lengthUnitNames, sheetUnit)));
    set("height", text(height, nameOf(lengthUnitNames, sheetUnit)));
    set("viewBox", text(rounded(scale * box.low.x - margin, 12), ' ',
                        rounded(-scale * box.high.y - margin, 12), ' ', width, ' ', height));
    for (const ExportedCurve& curve : curves) {
        xml.writeStartElement("path");
        set("fill", "none");
        set("stroke", "black");
        set("stroke-width", rounded(strokeMillimetres * millimetre));
        set("d", pathData(curve, scale));
        xml.writeTextElement("title", QString::fromStdString(curve.name));
        xml.writeTextElement("desc", QString::fromStdString(accuracyOf(curve, unit)));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes.toStdString();
}

} // namespace batten::io::exporting
