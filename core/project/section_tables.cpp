#include "core/project/section_tables.h"

#include "core/base/text.h"
#include "core/geometry/polygon_integrals.h"
#include "core/section/solve.h"

#include <algorithm>

namespace batten {
namespace {

constexpr int figureDigits = 5;

std::string inLengths(double value, LengthUnit unit, int power, int digits = figureDigits) {
    return format(value, unitOf(unit, power), digits);
}

/// Both coordinates to the same place, a ten-thousandth of the section's size or a little finer.
std::string pointFigure(Vec2 point, const section::Properties& properties) {
    const Vec2 size = properties.high - properties.low;
    const double place = std::pow(10, std::floor(std::log10(std::max(size.x, size.y))) - 4);
    const auto coordinate = [place](double value) {
        return rounded(std::round(value / place) * place + 0.0, 12);
    };
    return text(coordinate(point.x), ", ", coordinate(point.y), ' ',
                unitOf(properties.unit).symbol);
}

Table figureTable(std::string title, const std::vector<SectionFigure>& figures) {
    std::vector<std::pair<std::string, std::string>> rows;
    rows.reserve(figures.size());
    for (const SectionFigure& figure : figures) {
        rows.emplace_back(figure.name, figure.value);
    }
    return summaryTable(std::move(title), rows);
}

Table partsTable(const section::Result& result) {
    const LengthUnit unit = result.properties.unit;
    Table table{"Disconnected parts",
                {{"Part"},
                 {"Area", unitOf(unit, 2)},
                 {"Centroid"},
                 {"J", unitOf(unit, 4)},
                 {"Shear centre"},
                 {"Warping constant", unitOf(unit, 6)}}};
    for (const section::Part& part : result.torsion.parts) {
        table.rows.push_back({text(table.rows.size() + 1, " (", section::regionsText(part), ')'),
                              part.area, pointFigure(part.centroid, result.properties), part.J,
                              pointFigure(part.shearCentre, result.properties),
                              part.warpingConstant});
    }
    return table;
}

} // namespace

std::vector<SectionFigure> geometryFigures(const section::Properties& properties) {
    const LengthUnit unit = properties.unit;
    const section::Moments& moments = properties.geometric;
    const section::SectionModuli& moduli = properties.moduli;
    return {{"area", "Area", inLengths(moments.area, unit, 2)},
            {"centroid", "Centroid", pointFigure(moments.centroid, properties)},
            {"Ixx", "Ixx", inLengths(moments.Ixx, unit, 4)},
            {"Iyy", "Iyy", inLengths(moments.Iyy, unit, 4)},
            {"Ixy", "Ixy", inLengths(moments.Ixy, unit, 4)},
            {"I1", "I1", inLengths(moments.I1, unit, 4)},
            {"I2", "I2", inLengths(moments.I2, unit, 4)},
            {"principal_angle", "Angle of axis 1",
             format(moments.principalAngle, unitOf(Quantity::Degrees))},
            {"top", "Modulus, top", inLengths(moduli.top, unit, 3)},
            {"bottom", "Modulus, bottom", inLengths(moduli.bottom, unit, 3)},
            {"left", "Modulus, left", inLengths(moduli.left, unit, 3)},
            {"right", "Modulus, right", inLengths(moduli.right, unit, 3)}};
}

std::vector<SectionFigure> stiffnessFigures(const section::Properties& properties,
                                            UnitSystem units) {
    if (!properties.hasMaterials()) {
        return {};
    }
    const auto inSI = [&](double value, int power, Quantity quantity) {
        return format(value * unitOf(properties.unit, power).storedInSI, unitOf(quantity, units),
                      figureDigits);
    };
    const section::Moments& elastic = properties.elastic;
    std::vector<SectionFigure> figures{
        {"EA", "EA", inSI(elastic.area, 2, Quantity::Force)},
        {"EI", "EI about x", inSI(elastic.Ixx, 4, Quantity::BendingStiffness)},
        {"EIyy", "EI about y", inSI(elastic.Iyy, 4, Quantity::BendingStiffness)},
        {"mass_per_length", "Mass", inSI(massPerLength(properties), 0, Quantity::MassPerLength)}};
    if (const std::string centre = pointFigure(elastic.centroid, properties);
        centre != pointFigure(properties.geometric.centroid, properties)) {
        figures.push_back({"elastic_centroid", "Elastic centroid", centre});
    }
    return figures;
}

std::vector<SectionFigure> torsionFigures(const section::Result& result, UnitSystem units) {
    const section::Properties& properties = result.properties;
    const section::Torsion& torsion = result.torsion;
    const LengthUnit unit = properties.unit;
    const double error =
        std::max(torsion.bounds.upper - torsion.J, torsion.J - torsion.bounds.lower) / torsion.J;
    const int digits =
        std::clamp(2 - static_cast<int>(std::log10(error + 1e-16)), figureDigits, 12);
    // Rounded up, so that what is shown is still guaranteed.
    const double place = std::pow(10, std::floor(std::log10(error + 1e-16)) - 1);
    std::vector<SectionFigure> figures{
        {"J", "J", inLengths(torsion.J, unit, 4, digits)},
        {"J_bounds", "Error of J",
         "≤ " + format(std::ceil(error / place) * place, unitOf(Quantity::Percent), 2)}};
    if (properties.hasMaterials()) {
        figures.push_back({"GJ", "GJ",
                           format(torsion.meanShearModulus * torsion.J * unitOf(unit, 4).storedInSI,
                                  unitOf(Quantity::BendingStiffness, units), digits)});
    }
    const std::string perPart = "for each part";
    const TorqueScale scale = torqueScale(unit, units);
    figures.insert(
        figures.end(),
        {{"shear_centre", "Shear centre",
          torsion.shearCentre ? pointFigure(*torsion.shearCentre, properties) : perPart},
         {"warping_constant", "Warping constant",
          torsion.warpingConstant ? inLengths(*torsion.warpingConstant, unit, 6, 4) : perPart},
         {"shear_area", "Shear area, vertical", inLengths(torsion.shearArea, unit, 2, 4)},
         {"stress_per_torque", "Stress at " + scale.torque,
          format(torsion.peakStress, scale.stress, 3)},
         {"unknowns", "Unknowns", text(torsion.unknowns)}});
    return figures;
}

std::vector<SectionFigure> partFigures(const section::Part& part,
                                       const section::Properties& properties) {
    return {{"J", "J", inLengths(part.J, properties.unit, 4)},
            {"shear_centre", "Shear centre", pointFigure(part.shearCentre, properties)},
            {"warping_constant", "Warping constant",
             inLengths(part.warpingConstant, properties.unit, 6, 4)}};
}

TorqueScale torqueScale(LengthUnit unit, UnitSystem units) {
    const Unit torque = unitOf(Quantity::Moment, units);
    Unit stress = unitOf(Quantity::Stress, units);
    stress.scale *= unitOf(unit, 3).storedInSI / torque.scale;
    return {"1 " + torque.symbol, stress};
}

double massPerLength(const section::Properties& properties) {
    double densityTimesArea = 0;
    if (properties.hasMaterials()) {
        for (const section::Region& region : properties.regions) {
            densityTimesArea +=
                region.material->density * monomialIntegrals(region.polygon, 0)(0, 0);
        }
    }
    return densityTimesArea * unitOf(properties.unit, 2).storedInSI;
}

std::vector<Table> sectionTables(const section::Result& result, UnitSystem units) {
    std::vector<Table> tables{figureTable("Geometry", geometryFigures(result.properties))};
    if (result.properties.hasMaterials()) {
        tables.push_back(figureTable("Stiffness", stiffnessFigures(result.properties, units)));
    }
    tables.push_back(figureTable("Torsion and shear", torsionFigures(result, units)));
    if (result.torsion.parts.size() > 1) {
        tables.push_back(partsTable(result));
    }
    return tables;
}

} // namespace batten
