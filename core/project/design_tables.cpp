#include "core/project/design_tables.h"

#include "core/base/text.h"
#include "core/design/zoning.h"
#include "core/project/beam_tables.h"

#include <algorithm>
#include <cmath>

namespace batten {

using design::Candidate;
using design::Check;
using design::Figures;
using design::LimitKind;
using design::Parameter;

Quantity quantityOf(Parameter parameter) {
    return !design::isStiffness(parameter) ? Quantity::SmallLength
           : parameter == Parameter::EA    ? Quantity::Force
                                           : Quantity::BendingStiffness;
}

Quantity quantityOf(LimitKind kind) {
    constexpr std::array quantities{
        Quantity::SmallLength, Quantity::SmallLength, Quantity::Angle,  Quantity::Stress,
        Quantity::Stress,      Quantity::Frequency,   Quantity::Percent};
    return quantities.at(static_cast<std::size_t>(kind));
}

std::string titleOf(Parameter parameter) {
    constexpr std::array titles{"Height", "Width", "Thickness", "Diameter",
                                "Flange", "EI",    "EA",        "GJ"};
    return titles.at(static_cast<std::size_t>(parameter));
}

std::string titleOf(LimitKind kind) {
    constexpr std::array titles{"Deflection",    "Axial displacement", "Twist",
                                "Normal stress", "Von Mises stress",   "First frequency",
                                "Material"};
    return titles.at(static_cast<std::size_t>(kind));
}

std::string titleOf(design::Goal goal) {
    constexpr std::array titles{"Least mass", "Greatest stiffness", "Equal stress", "Pareto front"};
    return titles.at(static_cast<std::size_t>(goal));
}

namespace {

std::string inSentence(std::string title) {
    title.front() = static_cast<char>(title.front() - 'A' + 'a');
    return title;
}

/// Two values with one unit after them.
std::string pairOf(double first, const char* between, double second, const Unit& unit) {
    return rounded(first / unit.scale, 3) + between + format(second, unit, 3);
}

} // namespace

DesignTables::DesignTables(const design::Design& design, const design::Result& result,
                           UnitSystem units)
    : design_(design), result_(result), units_(units) {}

bool DesignTables::weighsMass() const {
    return !design::isStiffness(design_.variables.front().parameter);
}

Table::Column DesignTables::materialColumn() const {
    return weighsMass() ? Table::Column{"Mass", unit(Quantity::Mass)}
                        : Table::Column{"Total stiffness", unit(Quantity::Percent)};
}

double DesignTables::materialOf(const Figures& figures) const {
    return weighsMass() ? figures.mass : figures.material;
}

Table::Column DesignTables::motionColumn() const {
    return {titleOf(result_.motion), unit(quantityOf(result_.motion))};
}

std::string DesignTables::headline(const Candidate& shown) const {
    const Figures& before = result_.before.figures;
    const Figures& after = shown.figures;
    const auto change = [](const Table::Column& column, double from, double to) {
        return inSentence(column.title) + ' ' + pairOf(from, " → ", to, column.unit);
    };
    const std::string motion =
        change(motionColumn(), before.largest(result_.motion), after.largest(result_.motion));
    if (design_.goal == design::Goal::MaxStiffness || design_.goal == design::Goal::EqualStress) {
        const double stress = before.largest(result_.stress);
        const bool showsStress = design_.goal == design::Goal::EqualStress && stress > 0;
        return (showsStress ? "Stress " + pairOf(stress, " → ", after.largest(result_.stress),
                                                 unit(Quantity::Stress))
                            : "Compliance " + pairOf(before.compliance, " → ", after.compliance,
                                                     unit(Quantity::Energy))) +
               ", " + motion;
    }
    const std::string material =
        (weighsMass() ? "" : "Total stiffness ") +
        pairOf(materialOf(before), " → ", materialOf(after), materialColumn().unit);
    // Of limits that are reached together, the first.
    const auto worst = std::ranges::max_element(
        shown.checks, [](const Check& a, const Check& b) { return a.use < b.use - 1e-4; });
    if (worst == shown.checks.end() || design_.goal == design::Goal::Pareto) {
        return material + ", " + motion;
    }
    const LimitKind kind = worst->limit.kind;
    return text(material, ", ", inSentence(titleOf(kind)), ' ',
                pairOf(worst->value, kind == LimitKind::Frequency ? " for at least " : " of ",
                       worst->limit.value, unit(quantityOf(kind))));
}

std::string DesignTables::status() const {
    constexpr std::array openings{"Converged", "Not converged", "Not converged", "Infeasible"};
    return text(openings.at(static_cast<std::size_t>(result_.stop)), " after ", result_.iterations,
                result_.iterations == 1 ? " iteration: " : " iterations: ", result_.reason);
}

std::string DesignTables::governing(const Candidate& shown) const {
    std::string names;
    for (const Check& check : shown.checks) {
        const std::string name = inSentence(titleOf(check.limit.kind));
        if (shown.governs(check) && check.limit.kind != LimitKind::Material &&
            !names.ends_with(name)) {
            names += (names.empty() ? "Governed by " : " and ") + name;
        }
    }
    return names.empty() ? names : names + '.';
}

Table DesignTables::comparison(const Candidate& shown) const {
    Table table{"Before and after", {{"Figure"}, {"Before"}, {"After"}, {"Change"}}};
    const auto add = [&](const std::string& title, double before, double after, Quantity quantity) {
        if (before != 0) {
            const double percent = std::round(1000 * (after / before - 1)) / 10;
            table.rows.push_back(
                {title, format(before, unit(quantity)), format(after, unit(quantity)),
                 percent == 0 ? "none" : text(percent > 0 ? "+" : "", percent, " %")});
        }
    };
    const Figures& before = result_.before.figures;
    const Figures& after = shown.figures;
    add("Mass", before.mass, after.mass, Quantity::Mass);
    if (!weighsMass()) {
        add("Total stiffness", before.material, after.material, Quantity::Percent);
    }
    add("Compliance", before.compliance, after.compliance, Quantity::Energy);
    for (const beam::Field motion :
         {beam::Field::Deflection, beam::Field::AxialDisplacement, beam::Field::Twist}) {
        add(titleOf(motion), before.largest(motion), after.largest(motion), quantityOf(motion));
    }
    add("Normal stress", before.maxStress, after.maxStress, Quantity::Stress);
    if (design_.limits.vonMises || before.maxTwist > 0) {
        add("Von Mises stress", before.maxVonMises, after.maxVonMises, Quantity::Stress);
    }
    add("First frequency", before.frequency.value_or(0), after.frequency.value_or(0),
        Quantity::Frequency);
    return table;
}

Table DesignTables::checks(const Candidate& shown) const {
    const Unit length = unit(Quantity::Length);
    Table table{"Limits",
                {{"Check"},
                 {"Limit"},
                 {"Design"},
                 {"Used", unit(Quantity::Percent)},
                 {"At x", length},
                 {"Case"},
                 {"Verdict"}}};
    for (const Check& check : shown.checks) {
        const design::Limit& limit = check.limit;
        if (limit.kind == LimitKind::Material && check.met()) {
            continue;
        }
        const Unit shownIn = unit(quantityOf(limit.kind));
        const std::string range = limit.range
                                      ? text(", ", rounded(limit.range->from / length.scale, 4),
                                             " to ", format(limit.range->to, length))
                                      : "";
        const std::string slack = limit.allowed == limit.value
                                      ? ""
                                      : text(" (", format(limit.allowed, shownIn), " with slack)");
        table.rows.push_back({titleOf(limit.kind) + range, format(limit.value, shownIn) + slack,
                              format(check.value, shownIn), std::round(check.use * 1e3) / 1e3,
                              check.x ? Table::Cell(*check.x) : Table::Cell(""), check.loadCase,
                              !check.met()           ? "FAIL"
                              : shown.governs(check) ? "pass, governs"
                                                     : "pass"});
    }
    return table;
}

std::vector<Table> DesignTables::values(const Candidate& shown, const beam::Beam& beam) const {
    const double length = beam::lengthOf(beam);
    const Unit along = unit(Quantity::Length);
    std::vector<Table> tables;
    for (std::size_t v = 0; v < shown.values.size(); ++v) {
        const design::Variable& variable = design_.variables[v];
        const std::vector<double>& numbers = shown.values[v];
        const std::vector<bool> used = design::valuesInUse(beam, variable);
        const Table::Column column{titleOf(variable.parameter),
                                   unit(quantityOf(variable.parameter))};
        const auto end = [&](std::size_t i) {
            return length * static_cast<double>(i) / variable.zones;
        };
        Table& table = tables.emplace_back(Table{column.title + " along the member"});
        if (variable.profile == design::Profile::Linear) {
            table.columns = {{"x", along}, column};
            for (std::size_t i = 0; i < numbers.size(); ++i) {
                if (used[i]) {
                    table.rows.push_back({end(i), numbers[i]});
                }
            }
            continue;
        }
        table.columns = {{"From", along}, {"To", along}, column};
        for (std::size_t first = 0, i = 1; i <= numbers.size(); ++i) {
            if (i == numbers.size() || numbers[i] != numbers[first] || used[i] != used[first]) {
                if (used[first]) {
                    table.rows.push_back({end(first), end(i), numbers[first]});
                }
                first = i;
            }
        }
    }
    return tables;
}

void DesignTables::addFigureColumns(Table& table) const {
    table.columns.push_back(materialColumn());
    table.columns.push_back(motionColumn());
    if (result_.before.figures.largest(result_.stress) > 0) {
        table.columns.push_back({titleOf(result_.stress), unit(Quantity::Stress)});
    }
    if (result_.before.figures.frequency) {
        table.columns.push_back({"First frequency", unit(Quantity::Frequency)});
    }
}

void DesignTables::addFigures(std::vector<Table::Cell>& row, const Figures& figures) const {
    row.emplace_back(materialOf(figures));
    row.emplace_back(figures.largest(result_.motion));
    if (result_.before.figures.largest(result_.stress) > 0) {
        row.emplace_back(figures.largest(result_.stress));
    }
    if (figures.frequency) {
        row.emplace_back(*figures.frequency);
    }
}

Table DesignTables::gauges() const {
    Table table{"Each gauge along the whole member", {{"Gauge"}}};
    addFigureColumns(table);
    table.columns.push_back({"Verdict"});
    for (const design::Gauge& gauge : result_.gauges) {
        const Parameter parameter = design_.variables[gauge.variable].parameter;
        std::vector<Table::Cell>& row = table.rows.emplace_back();
        row.emplace_back((design_.variables.size() > 1 ? titleOf(parameter) + ' ' : "") +
                         format(gauge.value, unit(quantityOf(parameter))));
        std::string verdict = "does not fit";
        if (gauge.design) {
            addFigures(row, gauge.design->figures);
            const auto failed = std::ranges::find(gauge.design->checks, false, &Check::met);
            verdict = failed == gauge.design->checks.end()
                          ? "pass"
                          : "FAIL: " + inSentence(titleOf(failed->limit.kind));
        }
        row.resize(table.columns.size() - 1, "");
        row.emplace_back(verdict);
    }
    return table;
}

Table DesignTables::front() const {
    Table table{"Pareto front", {{"Design"}}};
    addFigureColumns(table);
    for (std::size_t i = 0; i < result_.front.size(); ++i) {
        const Candidate& point = result_.front[i];
        std::vector<Table::Cell>& row = table.rows.emplace_back();
        row.emplace_back(text(i + 1, point.values == result_.after.values ? " (chosen)" : ""));
        addFigures(row, point.figures);
    }
    return table;
}

} // namespace batten
