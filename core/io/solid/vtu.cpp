#include "core/io/solid/vtu.h"

#include "core/base/text.h"
#include "core/solid/bricks.h"

#include <QXmlStreamWriter>

#include <set>

namespace batten::io {
namespace {

constexpr int quadraticHexahedron = 25;

template <class Number>
void writeArray(QXmlStreamWriter& xml, const QString& name, int components,
                const std::vector<Number>& values) {
    std::string numbers;
    for (std::size_t i = 0; i < values.size(); ++i) {
        numbers += i % 6 == 0 ? '\n' : ' ';
        numbers += std::is_integral_v<Number> ? text(values[i]) : rounded(values[i], 9);
    }
    xml.writeStartElement("DataArray");
    xml.writeAttribute("type", std::is_integral_v<Number> ? "Int32" : "Float64");
    xml.writeAttribute("Name", name);
    xml.writeAttribute("NumberOfComponents", QString::number(components));
    xml.writeAttribute("format", "ascii");
    xml.writeCharacters(QString::fromStdString(numbers + '\n'));
    xml.writeEndElement();
}

/// What tells one case's arrays from another's. XML has no way to write a control character.
QString suffixOf(const std::string& name) {
    QString suffix = " (" + QString::fromStdString(name) + ')';
    for (QChar& c : suffix) {
        c = c.isPrint() || c.isSurrogate() ? c : QChar(' ');
    }
    return suffix;
}

/// A node where cells meet gets the mean of their values.
void writeCase(QXmlStreamWriter& xml, const solid::Field& field, const solid::Bricks& bricks,
               std::size_t loadCase, const QString& suffix) {
    const std::size_t count = bricks.nodes().size();
    std::vector<std::set<int>> cellsAt(count);
    for (const solid::Brick& brick : bricks.bricks()) {
        for (const int node : brick.nodes) {
            cellsAt[node].insert(brick.cell);
        }
    }
    std::vector<double> displacements;
    std::vector<double> stresses;
    std::vector<double> equivalents;
    for (std::size_t node = 0; node < count; ++node) {
        const double share = 1.0 / static_cast<double>(cellsAt[node].size());
        Vec3 u;
        solid::Stress stress{};
        for (const int cell : cellsAt[node]) {
            u += share * field.displacement(loadCase, cell, bricks.nodes()[node]);
            const solid::Stress own = field.stress(loadCase, cell, bricks.nodes()[node]);
            for (std::size_t k = 0; k < own.size(); ++k) {
                stress[k] += share * own[k];
            }
        }
        displacements.insert(displacements.end(), {u.x, u.y, u.z});
        stresses.insert(stresses.end(), stress.begin(), stress.end());
        equivalents.push_back(solid::vonMises(stress));
    }
    writeArray(xml, "displacement" + suffix, 3, displacements);
    writeArray(xml, "stress" + suffix, 6, stresses);
    writeArray(xml, "von_mises" + suffix, 1, equivalents);
}

void writeGrid(QXmlStreamWriter& xml, const solid::Bricks& bricks) {
    std::vector<double> coordinates;
    for (const Vec3 node : bricks.nodes()) {
        coordinates.insert(coordinates.end(), {node.x, node.y, node.z});
    }
    std::vector<int> connectivity;
    std::vector<int> offsets;
    std::vector<int> materials;
    for (const solid::Brick& brick : bricks.bricks()) {
        connectivity.insert(connectivity.end(), brick.nodes.begin(), brick.nodes.end());
        offsets.push_back(static_cast<int>(connectivity.size()));
        materials.push_back(brick.material + 1);
    }
    xml.writeStartElement("CellData");
    writeArray(xml, "material", 1, materials);
    xml.writeEndElement();
    xml.writeStartElement("Points");
    writeArray(xml, "points", 3, coordinates);
    xml.writeEndElement();
    xml.writeStartElement("Cells");
    writeArray(xml, "connectivity", 1, connectivity);
    writeArray(xml, "offsets", 1, offsets);
    writeArray(xml, "types", 1, std::vector(offsets.size(), quadraticHexahedron));
    xml.writeEndElement();
}

} // namespace

QByteArray vtuOf(const solid::Result& result, std::span<const std::size_t> cases) {
    const solid::Bricks bricks(result.model);
    if (bricks.nodes().size() * cases.size() > maxVtuValues) {
        throw Error(text("the file would hold ", cases.size(), " cases at ", bricks.nodes().size(),
                         " nodes, which is too many; export one case at a time"));
    }
    const auto suffix = [&](std::size_t index) {
        return cases.size() == 1 ? QString() : suffixOf(result.cases[index].name);
    };
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("VTKFile");
    xml.writeAttribute("type", "UnstructuredGrid");
    xml.writeAttribute("version", "0.1");
    xml.writeStartElement("UnstructuredGrid");
    xml.writeStartElement("Piece");
    xml.writeAttribute("NumberOfPoints", QString::number(bricks.nodes().size()));
    xml.writeAttribute("NumberOfCells", QString::number(bricks.bricks().size()));
    if (!cases.empty()) {
        xml.writeStartElement("PointData");
        xml.writeAttribute("Vectors", "displacement" + suffix(cases.front()));
        xml.writeAttribute("Scalars", "von_mises" + suffix(cases.front()));
        for (const std::size_t index : cases) {
            writeCase(xml, result.field, bricks, index, suffix(index));
        }
        xml.writeEndElement();
    }
    writeGrid(xml, bricks);
    xml.writeEndDocument();
    return bytes;
}

} // namespace batten::io
