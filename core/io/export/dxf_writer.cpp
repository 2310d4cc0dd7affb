#include "core/base/text.h"
#include "core/io/export/bspline.h"
#include "core/io/export/writers.h"

#include <dxflib/dl_dxf.h>

#include <map>
#include <set>

namespace batten::io::exporting {
namespace {

/// Takes dxflib's output into memory, with exact numbers whatever the locale.
class DxfBuffer : public DL_WriterA {
public:
    explicit DxfBuffer(std::string& contents) : DL_WriterA(""), contents_(contents) {}

    void dxfReal(int code, double value) const override { dxfString(code, exact(value)); }
    void dxfInt(int code, int value) const override { dxfString(code, std::to_string(value)); }
    void dxfHex(int code, int value) const override {
        dxfString(code, QByteArray::number(value, 16).toUpper().toStdString());
    }
    void dxfString(int code, const char* value) const override {
        dxfString(code, std::string(value));
    }
    void dxfString(int code, const std::string& value) const override {
        contents_ += text(code < 10 ? "  " : code < 100 ? " " : "", code, '\n', value, '\n');
        if (inObjects && code == 5) {
            handle_ = value;
            dxfString(330, owners_.try_emplace(value, "0").first->second);
        } else if (inObjects && code == 350) {
            owners_[value] = handle_;
        }
    }

    void point(int code, Vec3 position) const {
        for (int axis = 0; axis < 3; ++axis) {
            dxfReal(code + 10 * axis, position[axis]);
        }
    }

    /// dxflib leaves out each object's owner: the dictionary that has listed it.
    bool inObjects = false;

private:
    std::string& contents_;
    mutable std::string handle_;
    mutable std::map<std::string, std::string> owners_;
};

/// A layer for each curve: ASCII, without the letters that AutoCAD forbids, and unique in any case.
std::vector<std::string> layerNames(const Curves& curves) {
    std::vector<std::string> names;
    std::set<QString> taken{"0", "defpoints"};
    for (const ExportedCurve& curve : curves) {
        QString name;
        for (const QChar letter : QString::fromStdString(curve.name)) {
            if (name.size() > 200) {
                break;
            }
            if (letter.unicode() > 126) {
                name += QString("\\U+%1").arg(int{letter.unicode()}, 4, 16, QChar(u'0')).toUpper();
            } else {
                name += QStringView(u"<>/\\\":;?*|,=`^").contains(letter) ? u'_' : letter;
            }
        }
        while (!taken.insert(name.toLower()).second) {
            name += QString(" %1").arg(names.size() + 1);
        }
        names.push_back(name.toStdString());
    }
    return names;
}

void writeHeaderSection(DL_Dxf& dxf, DxfBuffer& out, const Box& box, LengthUnit unit) {
    constexpr std::array insertionUnits{4, 5, 6, 1};
    dxf.writeHeader(out);
    out.dxfString(9, "$INSUNITS");
    out.dxfInt(70, insertionUnits[static_cast<std::size_t>(unit)]);
    out.dxfString(9, "$MEASUREMENT");
    out.dxfInt(70, unit == LengthUnit::Inch ? 0 : 1);
    out.dxfString(9, "$EXTMIN");
    out.point(10, box.low);
    out.dxfString(9, "$EXTMAX");
    out.point(10, box.high);
    out.sectionEnd();
}

/// The tables and blocks without which AutoCAD refuses a file.
void writeDefinitions(DL_Dxf& dxf, DxfBuffer& out, const std::vector<std::string>& layers) {
    out.sectionTables();
    dxf.writeVPort(out);
    out.tableLinetypes(3);
    for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"}) {
        dxf.writeLinetype(out, DL_LinetypeData(name, "", 0, 0, 0));
    }
    out.tableEnd();
    const DL_Attributes plain("", DL_Codes::white, -3, "CONTINUOUS", 1.0);
    out.tableLayers(static_cast<int>(layers.size()) + 1);
    dxf.writeLayer(out, DL_LayerData("0", 0), plain);
    for (const std::string& layer : layers) {
        dxf.writeLayer(out, DL_LayerData(layer, 0), plain);
    }
    out.tableEnd();
    out.tableStyle(1);
    DL_StyleData style("Standard", 0, 0, 1, 0, 0, 2.5, "txt", "");
    dxf.writeStyle(out, style);
    out.tableEnd();
    dxf.writeView(out);
    dxf.writeUcs(out);
    out.tableAppid(1);
    dxf.writeAppid(out, "ACAD");
    out.tableEnd();
    dxf.writeDimStyle(out, 2.5, 1.25, 0.625, 0.625, 2.5);
    dxf.writeBlockRecord(out);
    out.tableEnd();
    out.sectionEnd();

    out.sectionBlocks();
    for (const char* name : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
        dxf.writeBlock(out, DL_BlockData(name, 0, 0, 0, 0));
        dxf.writeEndBlock(out, name);
    }
    out.sectionEnd();
}

void startEntity(DxfBuffer& out, const char* type, const char* subclass, const std::string& layer) {
    out.entity(type);
    out.dxfString(330, "1F"); // Model space.
    out.dxfString(100, "AcDbEntity");
    out.dxfString(8, layer);
    out.dxfString(100, subclass);
}

bool isPolygon(const ExportedCurve& curve) {
    return curve.closed && std::ranges::all_of(curve.pieces, [](const Bezier& piece) {
               const auto& [a, b, c, d] = piece.points;
               return norm(cross(b - a, d - a)) + norm(cross(c - a, d - a)) <=
                      1e-13 * norm(d - a) * (norm(a) + norm(d));
           });
}

void writePolygon(DxfBuffer& out, const ExportedCurve& curve, const std::string& layer) {
    startEntity(out, "LWPOLYLINE", "AcDbPolyline", layer);
    out.dxfInt(90, static_cast<int>(curve.pieces.size()));
    out.dxfInt(70, 1);
    for (const Bezier& piece : curve.pieces) {
        out.dxfReal(10, piece.points[0].x);
        out.dxfReal(20, piece.points[0].y);
    }
}

void writeSplineEntity(DxfBuffer& out, const ExportedCurve& curve, bool plane,
                       const std::string& layer) {
    const BSpline spline = joinedSpline(curve.pieces);
    startEntity(out, "SPLINE", "AcDbSpline", layer);
    if (plane) {
        out.point(210, {0, 0, 1});
    }
    out.dxfInt(70, (curve.closed ? 1 : 0) + (plane ? 8 : 0));
    out.dxfInt(71, 3);
    out.dxfInt(72, static_cast<int>(spline.knots.size()));
    out.dxfInt(73, static_cast<int>(spline.controls.size()));
    out.dxfInt(74, 0);
    for (const double knot : spline.knots) {
        out.dxfReal(40, knot);
    }
    for (const Vec3 control : spline.controls) {
        out.point(10, control);
    }
}

} // namespace

std::string dxfText(const Curves& curves, LengthUnit unit) {
    std::string contents;
    DxfBuffer out(contents);
    DL_Dxf dxf;
    const std::vector<std::string> layers = layerNames(curves);
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (curves[i].tolerance > 0) {
            out.dxfString(999, "Layer " + layers[i] + ": " + accuracyOf(curves[i], unit));
        }
    }
    writeHeaderSection(dxf, out, boxOf(curves), unit);
    writeDefinitions(dxf, out, layers);
    out.sectionEntities();
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const bool plane = boxOf({&curves[i], 1}).plane();
        if (plane && isPolygon(curves[i])) {
            writePolygon(out, curves[i], layers[i]);
        } else {
            writeSplineEntity(out, curves[i], plane, layers[i]);
        }
    }
    out.sectionEnd();
    out.inObjects = true;
    dxf.writeObjects(out);
    dxf.writeObjectsEnd(out);
    out.dxfEOF();
    return contents;
}

} // namespace batten::io::exporting
