#include "core/io/design/design_output.h"

#include "core/io/json_writer.h"
#include "core/project/design_tables.h"

namespace batten::io {

using namespace design;

namespace {

QJsonObject figuresJson(const Figures& figures) {
    QJsonObject object{{"mass", figures.mass},
                       {"material", figures.material},
                       {"compliance", figures.compliance},
                       {"max_deflection", figures.maxDeflection},
                       {"max_axial_displacement", figures.maxAxialDisplacement},
                       {"max_twist", figures.maxTwist},
                       {"max_stress", figures.maxStress},
                       {"max_von_mises", figures.maxVonMises}};
    if (figures.frequency) {
        object["frequency"] = *figures.frequency;
    }
    return object;
}

QJsonObject valuesJson(const Design& design, const Values& values) {
    QJsonObject object;
    for (std::size_t v = 0; v < values.size(); ++v) {
        object[json(nameOf(parameterNames, design.variables[v].parameter)).toString()] =
            json(values[v]);
    }
    return object;
}

QJsonObject checkJson(const Candidate& candidate, const Check& check) {
    QJsonObject object{{"name", json(nameOf(limitKindNames, check.limit.kind))},
                       {"limit", check.limit.value},
                       {"allowed", check.limit.allowed},
                       {"value", check.value},
                       {"met", check.met()},
                       {"governs", candidate.governs(check)}};
    if (check.limit.range) {
        object["from"] = check.limit.range->from;
        object["to"] = check.limit.range->to;
    }
    if (check.x) {
        object["x"] = *check.x;
        object["case"] = json(check.loadCase);
    }
    return object;
}

QJsonObject iterateJson(const Iterate& iterate) {
    return {{"mass", iterate.mass},
            {"material", iterate.material},
            {"compliance", iterate.compliance},
            {"violation", iterate.violation}};
}

QJsonObject resultJson(const Design& design, const Result& result) {
    const auto checkOfResult = [&](const Check& check) { return checkJson(result.after, check); };
    QJsonObject object{{"goal", json(nameOf(goalNames, design.goal))},
                       {"converged", result.converged()},
                       {"feasible", result.after.feasible()},
                       {"stop", json(nameOf(stopNames, result.stop))},
                       {"reason", json(result.reason)},
                       {"iterations", result.iterations},
                       {"values", valuesJson(design, result.after.values)},
                       {"before", figuresJson(result.before.figures)},
                       {"after", figuresJson(result.after.figures)},
                       {"limits", jsonList(result.after.checks, checkOfResult)},
                       {"history", jsonList(result.history, iterateJson)}};
    if (design.goal == Goal::Pareto) {
        object["front"] = jsonList(result.front, [&](const Candidate& point) {
            QJsonObject entry = figuresJson(point.figures);
            entry["values"] = valuesJson(design, point.values);
            return entry;
        });
    }
    if (!result.gauges.empty()) {
        object["gauges"] = jsonList(result.gauges, [&](const Gauge& gauge) {
            QJsonObject entry = gauge.design ? figuresJson(gauge.design->figures) : QJsonObject();
            entry["name"] =
                json(nameOf(parameterNames, design.variables[gauge.variable].parameter));
            entry["value"] = gauge.value;
            entry["fits"] = gauge.design.has_value();
            entry["feasible"] = gauge.design && gauge.design->feasible();
            return entry;
        });
    }
    return object;
}

} // namespace

StudyOutput designOutput(const Design& design, const Result& result, const beam::Beam& beam) {
    const DesignTables shown(design, result, UnitSystem::Millimetre);
    StudyOutput output{.json = resultJson(design, result), .warnings = result.warnings};
    output.tables = {summaryTable(titleOf(design.goal), {{"Result", shown.headline(result.after)},
                                                         {"Status", shown.status()}}),
                     shown.comparison(result.after), shown.checks(result.after), shown.gauges(),
                     shown.front()};
    for (Table& table : shown.values(result.after, beam)) {
        output.tables.push_back(std::move(table));
    }
    std::erase_if(output.tables, [](const Table& table) { return table.rows.empty(); });
    return output;
}

} // namespace batten::io
