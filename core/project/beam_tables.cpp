#include "core/project/beam_tables.h"

#include "core/beam/envelope.h"

#include <algorithm>

namespace batten {
namespace {

using beam::CaseResult;
using beam::Field;

/// What is left of a zero after rounding would only puzzle the reader.
double withoutNoise(double value, double scale) {
    return std::abs(value) <= 1e-12 * scale ? 0 : value;
}

Table caseTable(std::string title, std::span<const CaseResult> cases) {
    Table table{std::move(title)};
    if (cases.size() > 1) {
        table.columns.push_back({"Case"});
    }
    return table;
}

std::vector<Table::Cell>& addCaseRow(Table& table, std::span<const CaseResult> cases,
                                     const CaseResult& one) {
    std::vector<Table::Cell>& row = table.rows.emplace_back();
    if (cases.size() > 1) {
        row.emplace_back(one.name);
    }
    return row;
}

/// The rows have different units, so each names its own and holds its values in it.
void addExtremeCells(std::vector<Table::Cell>& row, Field field, const beam::Extremes& extremes,
                     UnitSystem units) {
    const Unit unit = unitOf(quantityOf(field), units);
    row.emplace_back(heading({titleOf(field), unit}));
    for (const beam::Extreme& extreme : {extremes.min, extremes.max}) {
        row.emplace_back(withoutNoise(extreme.value, std::abs(extremes.largest().value)) /
                         unit.scale);
        row.emplace_back(extreme.x);
    }
}

void addExtremeColumns(Table& table, UnitSystem units) {
    const Table::Column place{"at x", unitOf(Quantity::Length, units)};
    table.columns.insert(table.columns.end(), {{"Quantity"}, {"Min"}, place, {"Max"}, place});
}

} // namespace

Quantity quantityOf(Field field) {
    constexpr std::array quantities{
        Quantity::SmallLength, Quantity::Angle,  Quantity::Moment, Quantity::Force,
        Quantity::SmallLength, Quantity::Force,  Quantity::Angle,  Quantity::Moment,
        Quantity::Stress,      Quantity::Stress, Quantity::Stress, Quantity::Percent};
    return quantities[std::size_t(field)];
}

Quantity quantityOf(beam::Property property) {
    constexpr std::array quantities{Quantity::BendingStiffness, Quantity::Force,
                                    Quantity::BendingStiffness, Quantity::Force,
                                    Quantity::MassPerLength};
    return quantities[std::size_t(property)];
}

std::string titleOf(Field field) {
    constexpr std::array titles{
        "Deflection",       "Slope",      "Moment", "Shear",         "Axial displacement",
        "Axial force",      "Twist",      "Torque", "Normal stress", "Shear stress",
        "Von Mises stress", "Utilisation"};
    return titles[std::size_t(field)];
}

std::vector<Field> fieldsOf(std::span<const CaseResult> cases) {
    std::vector<Field> fields;
    for (const auto& entry : beam::fieldNames) {
        const auto applies = [&](const CaseResult& one) { return one.response.has(entry.value); };
        if (std::ranges::any_of(cases, applies)) {
            fields.push_back(entry.value);
        }
    }
    return fields;
}

Table reactionTable(std::span<const CaseResult> cases, UnitSystem units) {
    using beam::Reaction;
    constexpr std::array<std::pair<Field, double Reaction::*>, 4> parts{
        {{Field::Shear, &Reaction::force},
         {Field::Moment, &Reaction::moment},
         {Field::AxialForce, &Reaction::axialForce},
         {Field::Torque, &Reaction::torque}}};
    Table table = caseTable("Reactions", cases);
    table.columns.push_back({"Support"});
    table.columns.push_back({"x", unitOf(Quantity::Length, units)});
    const std::vector<Field> fields = fieldsOf(cases);
    std::vector<double Reaction::*> shown;
    for (const auto& [field, part] : parts) {
        if (std::ranges::find(fields, field) != fields.end()) {
            table.columns.push_back({field == Field::Shear ? "Force" : titleOf(field),
                                     unitOf(quantityOf(field), units)});
            shown.push_back(part);
        }
    }
    for (const CaseResult& one : cases) {
        double scale = 0;
        for (const Reaction& reaction : one.response.reactions()) {
            for (const auto part : shown) {
                scale = std::max(scale, std::abs(reaction.*part));
            }
        }
        double number = 0;
        for (const Reaction& reaction : one.response.reactions()) {
            auto& row = addCaseRow(table, cases, one);
            row.emplace_back(++number);
            row.emplace_back(reaction.x);
            for (const auto part : shown) {
                row.emplace_back(withoutNoise(reaction.*part, scale));
            }
        }
    }
    return table;
}

Table extremeTable(std::span<const CaseResult> cases, UnitSystem units) {
    Table table = caseTable("Extremes", cases);
    addExtremeColumns(table, units);
    for (const CaseResult& one : cases) {
        for (const Field field : fieldsOf({&one, 1})) {
            addExtremeCells(addCaseRow(table, cases, one), field, one.response.extremes(field),
                            units);
        }
    }
    return table;
}

Table stationTable(std::span<const CaseResult> cases, std::span<const double> stations,
                   UnitSystem units) {
    Table table = caseTable("Stations", cases);
    table.columns.push_back({"x", unitOf(Quantity::Length, units)});
    const std::vector<Field> fields = fieldsOf(cases);
    for (const Field field : fields) {
        table.columns.push_back({titleOf(field), unitOf(quantityOf(field), units)});
    }
    for (const CaseResult& one : cases) {
        beam::Station scales;
        for (const Field field : fields) {
            scales[field] = std::abs(one.response.extremes(field).largest().value);
        }
        for (const double x : stations) {
            const beam::Station station = one.response.at(x);
            auto& row = addCaseRow(table, cases, one);
            row.emplace_back(x);
            for (const Field field : fields) {
                row.emplace_back(withoutNoise(station[field], scales[field]));
            }
        }
    }
    return table;
}

Table envelopeTable(std::span<const CaseResult> cases, UnitSystem units) {
    Table table{"Envelope"};
    addExtremeColumns(table, units);
    table.columns.insert(table.columns.begin() + 3, {"in case"});
    table.columns.push_back({"in case"});
    for (const Field field : fieldsOf(cases)) {
        const beam::EnvelopeExtremes extremes = beam::envelopeExtremes(cases, field);
        auto& row = table.rows.emplace_back();
        addExtremeCells(row, field, extremes, units);
        row.emplace(row.begin() + 3, cases[extremes.minCase].name);
        row.emplace_back(cases[extremes.maxCase].name);
    }
    return table;
}

Table frequencyTable(std::span<const beam::Mode> modes) {
    Table table{"Natural frequencies", {{"Mode"}, {"Frequency", unitOf(Quantity::Frequency)}}};
    for (const beam::Mode& mode : modes) {
        table.rows.push_back({static_cast<double>(table.rows.size() + 1), mode.frequency});
    }
    return table;
}

} // namespace batten
