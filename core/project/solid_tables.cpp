#include "core/project/solid_tables.h"

#include "core/base/text.h"

#include <algorithm>

namespace batten {
namespace {

/// With its trailing zeros, such as "3.0 mm".
std::string withDigits(double value, const Unit& unit, int digits) {
    std::string number = rounded(value / unit.scale, digits);
    if (const std::size_t first = number.find_first_of("123456789");
        first != std::string::npos && number.find('e') == std::string::npos) {
        const auto shown =
            std::ranges::count_if(number.substr(first), [](char c) { return c != '.'; });
        if (shown < digits) {
            number += (number.find('.') == std::string::npos ? "." : "") +
                      std::string(digits - shown, '0');
        }
    }
    return text(number, ' ', unit.symbol);
}

std::string placeText(const beam::Beam& beam, double x, UnitSystem units) {
    const double length = beam::lengthOf(beam);
    const auto isHere = [&](double place) { return std::abs(place - x) < 1e-6 * length; };
    if ((isHere(0) || isHere(length)) &&
        std::ranges::none_of(beam.supports, isHere, &beam::Support::x)) {
        return isHere(0) ? "The left tip" : "The right tip";
    }
    return text("At x = ", format(x, unitOf(Quantity::Length, units)), " the solid");
}

std::string causeText(const beam::Beam& beam, const solid::CaseResult& result, UnitSystem units) {
    const bool isChannel = std::ranges::all_of(beam.segments, [](const beam::Segment& segment) {
        return segment.hasShape() && segment.section->start.kind == ShapeKind::Channel;
    });
    switch (result.verdict.cause) {
    case solid::Cause::Twist:
        return text(", because the ", isChannel ? "channel" : "member", " twists, by up to ",
                    format(solid::largestOf(result.curve, &solid::Motion::twist),
                           unitOf(Quantity::Angle, units), 3),
                    ". The load does not pass through its shear centre. If a floor or a panel "
                    "holds the member, check it held against twist.");
    case solid::Cause::Shear:
        return ", because the member is deep enough to deform in shear. Turn on the beam's shear "
               "deformation.";
    case solid::Cause::Sideways:
        return text(", because the section is not symmetric and also bends sideways, by up to ",
                    format(solid::largestOf(result.curve, &solid::Motion::sideways),
                           unitOf(Quantity::SmallLength, units), 3),
                    '.');
    case solid::Cause::Steps:
        return ", because stress cannot follow the sudden steps in section. Tapers in their place "
               "would carry the load better.";
    case solid::Cause::Warping:
        return ", because the section is not free to warp, which stiffens it in torsion.";
    case solid::Cause::TwistIsHeld:
        return ", because the solid is held against twist where the beam is not.";
    case solid::Cause::Local:
        return ", because its sections do not stay plane and keep their shape, as beam theory "
               "assumes.";
    case solid::Cause::Unsettled:
        return ", but its own error may be as large as that gap. Try a higher degree or more "
               "slices.";
    default:
        return ".";
    }
}

} // namespace

std::string percentText(double share) {
    return share < 0.00005 ? "under 0.01 %" : text(rounded(100 * share, share < 1 ? 2 : 3), " %");
}

std::string headlineOf(const solid::Verdict& verdict) {
    if (verdict.cause == solid::Cause::Unsettled) {
        return "The solid has not settled enough to tell";
    }
    if (verdict.cause == solid::Cause::TwistIsHeld) {
        return "The solid and the beam are held differently";
    }
    if (!verdict.trustsBeam()) {
        return text("Beam theory is off by ", percentText(verdict.difference));
    }
    return text("Beam theory holds, to within ", percentText(std::max(verdict.difference, 0.001)));
}

std::string explanationOf(const beam::Beam& beam, const solid::CaseResult& result,
                          UnitSystem units) {
    const solid::Verdict& verdict = result.verdict;
    if (verdict.beam == 0 && verdict.solid == 0) {
        return "Nothing moves the member in this case.";
    }
    const bool twists = verdict.field == beam::Field::Twist;
    const char* verb = twists                                     ? " twists "
                       : verdict.field != beam::Field::Deflection ? " moves lengthwise "
                       : verdict.solid < 0                        ? " drops "
                                                                  : " rises ";
    const Unit unit = unitOf(twists ? Quantity::Angle : Quantity::SmallLength, units);
    const double sense = verdict.solid < 0 ? -1 : 1;
    const int digits = verdict.difference > 0.15 ? 2 : 3;
    return text(placeText(beam, verdict.x, units), verb,
                withDigits(sense * verdict.solid, unit, digits), " against the beam's ",
                withDigits(sense * verdict.beam, unit, digits), causeText(beam, result, units));
}

std::size_t worstCaseOf(const solid::Result& result) {
    const auto difference = [](const solid::CaseResult& each) { return each.verdict.difference; };
    return std::ranges::max_element(result.cases, {}, difference) - result.cases.begin();
}

std::string stressNote() {
    return "The stress leaves out the sharp peaks at point loads, supports and inner corners, "
           "which have no bound in a solid.";
}

std::string facetNote(const solid::Model& model) {
    if (model.facets == 0) {
        return {};
    }
    const solid::FacetError error = solid::facetErrorOf(model.facets);
    return text("Circles are polygons of ", model.facets,
                " sides and equal area: the radius is out "
                "by up to ",
                rounded(100 * error.radius, 2), " %, and the second moment by ",
                rounded(100 * error.secondMoment, 1), " %.");
}

Table solidModelTable(const solid::Result& result, UnitSystem units) {
    const MassProperties& body = result.model.mass;
    const auto triple = [&](Vec3 values, Quantity quantity, double scale) {
        const Unit unit = unitOf(quantity, units);
        const auto one = [&](double value) {
            return rounded(std::abs(value) < 1e-10 * scale ? 0 : value / unit.scale, 4);
        };
        return text(one(values.x), "; ", one(values.y), "; ", one(values.z), ' ', unit.symbol);
    };
    const auto& [x, y, z] = body.inertia;
    return summaryTable(
        "Solid", {{"Mass", format(body.mass, unitOf(Quantity::Mass, units), 5)},
                  {"Centroid x; y; z", triple(body.centroid, Quantity::Length, body.centroid.x)},
                  {"Inertia xx; yy; zz", triple({x.x, y.y, z.z}, Quantity::MassInertia, 0)},
                  {"Inertia xy; yz; xz", triple({x.y, y.z, x.z}, Quantity::MassInertia, z.z)},
                  {"Held against twist", result.model.holdsTwist ? "yes" : "no"},
                  {"Cells", text(result.model.mesh.cells(), " in ", result.model.mesh.slices.size(),
                                 " slices")},
                  {"Degree", text(result.field.degree())},
                  {"Unknowns", text(result.unknowns())},
                  {"Estimated error", percentText(result.errorEstimate)}});
}

Table solidCaseTable(const solid::Result& result, UnitSystem units) {
    Table table{"Largest values in the solid",
                {{"Case"},
                 {"Mean deflection", unitOf(Quantity::SmallLength, units)},
                 {"Twist", unitOf(Quantity::Angle, units)},
                 {"Von Mises", unitOf(Quantity::Stress, units)},
                 {"Strain energy", unitOf(Quantity::Energy, units)}}};
    for (const solid::CaseResult& each : result.cases) {
        table.rows.push_back({each.name, solid::largestOf(each.curve, &solid::Motion::deflection),
                              solid::largestOf(each.curve, &solid::Motion::twist), each.stress,
                              each.strainEnergy});
    }
    return table;
}

Table solidStationTable(const solid::Result& result, UnitSystem units) {
    Table table{"Solid and beam at the stations",
                {{"Case"},
                 {"x", unitOf(Quantity::Length, units)},
                 {"Deflection", unitOf(Quantity::SmallLength, units)},
                 {"Beam's deflection", unitOf(Quantity::SmallLength, units)},
                 {"Twist", unitOf(Quantity::Angle, units)}}};
    for (const solid::CaseResult& each : result.cases) {
        for (const solid::Motion& at : each.stations) {
            table.rows.push_back({each.name, at.x, at.deflection,
                                  each.beam.value(beam::Field::Deflection, at.x),
                                  std::abs(at.twist)});
        }
    }
    return table;
}

std::vector<Table> solidTables(const beam::Beam& beam, const solid::Result& result,
                               UnitSystem units) {
    std::vector<Table> tables{solidModelTable(result, units)};
    if (const std::string note = facetNote(result.model); !note.empty()) {
        tables.push_back({"", {{}}, {{note}}});
    }
    if (result.cases.empty()) {
        return tables;
    }
    tables.push_back(solidCaseTable(result, units));
    tables.push_back(solidStationTable(result, units));
    for (const solid::CaseResult& each : result.cases) {
        tables.push_back({text("Verdict on \"", each.name, '"'),
                          {{}},
                          {{headlineOf(each.verdict)}, {explanationOf(beam, each, units)}}});
    }
    return tables;
}

} // namespace batten
