#include "core/io/design/design_json.h"

#include "core/io/json_writer.h"

namespace batten::io {

using namespace design;

namespace {

Variable readVariable(const JsonValue& value) {
    JsonObject object = value.object();
    Variable variable;
    variable.parameter = object["name"].choice(parameterNames);
    variable.zones = object.integer("zones", variable.zones);
    variable.min = object.optionalNumber("min");
    variable.max = object.optionalNumber("max");
    variable.catalogue = object.numbers("catalogue", maxCatalogueValues);
    variable.profile = object.choice("profile", profileNames, variable.profile);
    variable.extras = object.finish();
    return variable;
}

DeflectionLimit readDeflectionLimit(const JsonValue& value) {
    JsonObject object = value.object();
    DeflectionLimit limit;
    limit.max = object["max"].number();
    limit.from = object.optionalNumber("from");
    limit.to = object.optionalNumber("to");
    limit.extras = object.finish();
    return limit;
}

Limits readLimits(const JsonValue& value) {
    JsonObject object = value.object();
    Limits limits;
    limits.deflection = object.list("deflection", maxDeflectionLimits, readDeflectionLimit);
    limits.axialDisplacement = object.optionalNumber("axial_displacement");
    limits.twist = object.optionalNumber("twist");
    limits.stress = object.optionalNumber("stress");
    limits.vonMises = object.optionalNumber("von_mises");
    limits.minFrequency = object.optionalNumber("min_frequency");
    limits.slack = object.number("slack", 0);
    limits.extras = object.finish();
    return limits;
}

template <class Number>
void putIfGiven(QJsonObject& object, const char* key, const std::optional<Number>& number) {
    if (number) {
        object[QLatin1String(key)] = *number;
    }
}

QJsonObject writeVariable(const Variable& variable) {
    QJsonObject object{{"name", json(nameOf(parameterNames, variable.parameter))},
                       {"zones", variable.zones}};
    putIfGiven(object, "min", variable.min);
    putIfGiven(object, "max", variable.max);
    if (!variable.catalogue.empty()) {
        object["catalogue"] = json(variable.catalogue);
    }
    if (variable.profile != Profile::Steps) {
        object["profile"] = json(nameOf(profileNames, variable.profile));
    }
    return withExtras(object, variable.extras);
}

QJsonObject writeDeflectionLimit(const DeflectionLimit& limit) {
    QJsonObject object{{"max", limit.max}};
    putIfGiven(object, "from", limit.from);
    putIfGiven(object, "to", limit.to);
    return withExtras(object, limit.extras);
}

QJsonObject writeLimits(const Limits& limits) {
    QJsonObject object;
    if (!limits.deflection.empty()) {
        object["deflection"] = jsonList(limits.deflection, writeDeflectionLimit);
    }
    putIfGiven(object, "axial_displacement", limits.axialDisplacement);
    putIfGiven(object, "twist", limits.twist);
    putIfGiven(object, "stress", limits.stress);
    putIfGiven(object, "von_mises", limits.vonMises);
    putIfGiven(object, "min_frequency", limits.minFrequency);
    if (limits.slack != 0) {
        object["slack"] = limits.slack;
    }
    return withExtras(object, limits.extras);
}

} // namespace

Design readDesign(const JsonValue& value) {
    JsonObject object = value.object();
    Design design;
    design.goal = object["goal"].choice(goalNames);
    design.variables = object.list("variables", parameterNames.size(), readVariable);
    if (const auto limits = object.find("limits")) {
        design.limits = readLimits(*limits);
    }
    design.points = object.integer("points", design.points);
    if (const auto iterations = object.find("max_iterations")) {
        design.maxIterations = iterations->integer();
    }
    design.extras = object.finish();
    return design;
}

QJsonObject writeDesign(const Design& design) {
    QJsonObject object{{"goal", json(nameOf(goalNames, design.goal))},
                       {"variables", jsonList(design.variables, writeVariable)}};
    if (design.limits != Limits{}) {
        object["limits"] = writeLimits(design.limits);
    }
    if (design.goal == Goal::Pareto || design.points != Design{}.points) {
        object["points"] = design.points;
    }
    putIfGiven(object, "max_iterations", design.maxIterations);
    return withExtras(object, design.extras);
}

} // namespace batten::io
