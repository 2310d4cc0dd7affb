#include "core/io/section/section_format.h"

#include "core/base/text.h"
#include "core/io/export/export.h"
#include "core/io/json_writer.h"
#include "core/io/section/section_json.h"
#include "core/project/section_tables.h"
#include "core/section/element.h"

namespace batten::io {
namespace {

QJsonArray pairJson(Vec2 point) {
    return {point.x, point.y};
}

QJsonObject partJson(const section::Part& part) {
    return {{"regions", jsonList(part.regions, [](int region) { return region + 1; })},
            {"area", part.area},
            {"centroid", pairJson(part.centroid)},
            {"J", part.J},
            {"shear_centre", pairJson(part.shearCentre)},
            {"warping_constant", part.warpingConstant},
            {"cells", part.cells}};
}

void addStiffnesses(QJsonObject& object, const section::Result& result) {
    const section::Moments& elastic = result.properties.elastic;
    const section::Torsion& torsion = result.torsion;
    const double square = unitOf(result.properties.unit, 2).storedInSI;
    const double shear = torsion.meanShearModulus * square * square;
    object["EA"] = elastic.area * square;
    object["EI"] = elastic.Ixx * square * square;
    object["EIyy"] = elastic.Iyy * square * square;
    object["EIxy"] = elastic.Ixy * square * square;
    object["elastic_centroid"] = pairJson(elastic.centroid);
    object["GJ"] = shear * torsion.J;
    object["GJ_bounds"] = QJsonArray{shear * torsion.bounds.lower, shear * torsion.bounds.upper};
    object["GAs"] = torsion.meanShearModulus * torsion.shearArea * square;
    object["mass_per_length"] = massPerLength(result.properties);
}

QJsonObject sectionResultJson(const section::Result& result) {
    const section::Moments& moments = result.properties.geometric;
    const auto [top, bottom, left, right] = result.properties.moduli;
    const section::Torsion& torsion = result.torsion;
    QJsonObject object{
        {"unit", json(nameOf(lengthUnitNames, result.properties.unit))},
        {"area", moments.area},
        {"centroid", pairJson(moments.centroid)},
        {"Ixx", moments.Ixx},
        {"Iyy", moments.Iyy},
        {"Ixy", moments.Ixy},
        {"I1", moments.I1},
        {"I2", moments.I2},
        {"principal_angle", moments.principalAngle},
        {"section_moduli",
         QJsonObject{{"top", top}, {"bottom", bottom}, {"left", left}, {"right", right}}},
        {"J", torsion.J},
        {"J_bounds", QJsonArray{torsion.bounds.lower, torsion.bounds.upper}},
        {"accuracy_met", torsion.accuracyMet},
        {"shear_centre", torsion.shearCentre ? pairJson(*torsion.shearCentre) : QJsonValue()},
        {"warping_constant", torsion.warpingConstant ? *torsion.warpingConstant : QJsonValue()},
        {"shear_area", torsion.shearArea},
        {"stress_per_torque", torsion.peakStress},
        {"peak_stress_at", pairJson(torsion.peakStressAt)},
        {"sharp_corners",
         jsonList(torsion.sharpCorners,
                  [](const section::SharpCorner& corner) { return pairJson(corner.point); })},
        {"parts", jsonList(torsion.parts, partJson)},
        {"unknowns", torsion.unknowns},
        {"elements", torsion.elements}};
    if (result.properties.hasMaterials()) {
        addStiffnesses(object, result);
    }
    return object;
}

StudyOutput solveSection(const Study& study, const Project& project) {
    const SectionStudy& inputs = *study.as<SectionStudy>();
    const section::Result result = solve(inputs, project);
    StudyOutput output{sectionResultJson(result), sectionTables(result), result.warnings};
    if (const std::size_t count = result.torsion.sharpCorners.size(); count > 0) {
        output.tables.push_back(
            summaryTable("Singular stress",
                         {{"Sharp inner corners", text(count, ", left out of the stress above")}}));
    }
    if (section::sharesCentre(inputs.options.element)) {
        const auto loads = section::nodalLoads(inputs.options.element, inputs.options.cornerShare);
        output.json["nodal_loads"] = QJsonObject{{"corner", loads.corner}, {"side", loads.side}};
        output.tables.push_back(
            summaryTable("Share of a uniform load",
                         {{"Corner node", text(loads.corner)}, {"Side node", text(loads.side)}}));
    }
    return output;
}

ExportedCurve ringCurve(const Ring& ring, std::string name) {
    ExportedCurve curve{.name = std::move(name), .closed = true};
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec3 from{ring[i].x, ring[i].y};
        const Vec3 to{ring[(i + 1) % ring.size()].x, ring[(i + 1) % ring.size()].y};
        curve.pieces.push_back(hermite(from, to - from, to, to - from));
    }
    return curve;
}

Warnings exportSection(const Study& study, const Project& project, const QString& path) {
    const section::Properties properties = exactProperties(*study.as<SectionStudy>(), project);
    std::vector<ExportedCurve> curves;
    for (std::size_t index = 0; index < properties.regions.size(); ++index) {
        const Polygon& polygon = properties.regions[index].polygon;
        const std::string name =
            properties.regions.size() == 1 ? study.name : text(study.name, ' ', index + 1);
        curves.push_back(ringCurve(polygon.outline, name));
        for (std::size_t hole = 0; hole < polygon.holes.size(); ++hole) {
            curves.push_back(ringCurve(polygon.holes[hole], text(name, " hole ", hole + 1)));
        }
    }
    return exportCurves(curves, properties.unit, path);
}

} // namespace

StudyFormat sectionFormat() {
    return {SectionStudy::kind,
            [](const std::string& name, JsonObject& object) {
                return Study(name, readSection(object));
            },
            [](const Study& study) { return sectionJson(*study.as<SectionStudy>()); }, solveSection,
            exportSection};
}

} // namespace batten::io
