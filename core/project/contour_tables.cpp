#include "core/project/contour_tables.h"

#include "core/base/text.h"

namespace batten {
namespace {

Table positionTable(const std::string& title, std::size_t count, std::size_t limit,
                    const contour::Contour& contour) {
    Table table{count > limit ? text(title, " (the first ", limit, " of ", count, ')') : title,
                {{"No."}}};
    for (int axis = 0; axis < contour.dimensions; ++axis) {
        table.columns.push_back({std::string(1, "xyz"[axis]), unitOf(contour.unit)});
    }
    return table;
}

std::vector<Table::Cell>& addPositionRow(Table& table, Vec3 position, int dimensions) {
    std::vector<Table::Cell> row{std::to_string(table.rows.size() + 1)};
    for (int axis = 0; axis < dimensions; ++axis) {
        row.emplace_back(position[axis]);
    }
    return table.rows.emplace_back(std::move(row));
}

/// ∫e|r″|²dt is a length squared over the parameter cubed.
std::string energyText(const contour::Contour& contour, double energy) {
    using enum contour::Parameterization;
    if (contour.parameterization == Centripetal) {
        return text(rounded(energy, 5), " √", unitOf(contour.unit).symbol);
    }
    const bool bare = contour.parameterization == Uniform || contour.parameterization == Angle;
    return format(energy, unitOf(contour.unit, bare ? 2 : -1), 5);
}

} // namespace

std::string smallestRadiusText(const contour::Result& result, LengthUnit unit) {
    constexpr double roundingOnly = 1e-7;
    return result.maxCurvature * result.length < roundingOnly
               ? "straight"
               : format(1 / result.maxCurvature, unitOf(unit));
}

Table contourSummary(const contour::Contour& contour, const contour::Result& result) {
    const Unit length = unitOf(contour.unit);
    return summaryTable(
        "Curve", {{"Points", text(contour.points.size(), contour.closed ? ", closed" : ", open")},
                  {"Pieces", text(result.pieces.size())},
                  {"Length", format(result.length, length, 6)},
                  {"Smallest radius", smallestRadiusText(result, contour.unit)},
                  {"Inflections", text(result.inflections.size())},
                  {"Largest deviation", format(result.maxDeviation, length)},
                  {"Bending energy", energyText(contour, result.energy)}});
}

Table contourPoints(const contour::Contour& contour, const contour::Result* result,
                    std::size_t limit) {
    const bool bySpan = contour.stiffnessAt == contour::StiffnessAt::Spans;
    const bool faired = result != nullptr && !result->deviations.empty();
    Table table = positionTable("Points", contour.points.size(), limit, contour);
    table.columns.push_back({bySpan ? "Stiffness to next" : "Stiffness"});
    if (faired) {
        table.columns.push_back({"Deviation", unitOf(contour.unit)});
    }
    const bool marked = std::ranges::any_of(
        contour.points, [](const contour::Point& point) { return point.corner || point.pinned; });
    if (marked) {
        table.columns.push_back({"Marks"});
    }
    for (std::size_t i = 0; i < std::min(limit, contour.points.size()); ++i) {
        const contour::Point& point = contour.points[i];
        auto& row = addPositionRow(table, point.position, contour.dimensions);
        row.emplace_back(point.stiffness);
        if (bySpan && i == contour.spanCount()) {
            row.back() = std::string();
        }
        if (faired) {
            row.emplace_back(result->deviations[i]);
        }
        if (marked) {
            row.emplace_back(text(point.corner ? "corner" : "",
                                  point.corner && point.pinned ? ", " : "",
                                  point.pinned ? "pinned" : ""));
        }
    }
    return table;
}

Table contourInflections(const contour::Contour& contour, const contour::Result& result,
                         std::size_t limit) {
    Table table = positionTable("Inflections", result.inflections.size(), limit, contour);
    for (std::size_t i = 0; i < std::min(limit, result.inflections.size()); ++i) {
        addPositionRow(table, pointAt(result, result.inflections[i]), contour.dimensions);
    }
    return table;
}

} // namespace batten
