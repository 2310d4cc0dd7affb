#include "core/io/solid/options_json.h"

#include "core/io/json_writer.h"

namespace batten::io {

solid::Options readSolidOptions(const JsonValue& value) {
    JsonObject object(value);
    solid::Options options;
    if (const auto degree = object.find("degree")) {
        options.degree = degree->integer();
    }
    if (const auto slices = object.find("slices")) {
        options.slices = slices->integer();
    }
    options.accuracy = object.number("accuracy", options.accuracy);
    options.holdTwist = object.boolean("hold_twist", options.holdTwist);
    options.bearings = object.boolean("bearings", options.bearings);
    options.plugs = object.boolean("plugs", options.plugs);
    options.extras = object.finish();
    return options;
}

QJsonObject writeSolidOptions(const solid::Options& options) {
    QJsonObject object;
    if (options.degree) {
        object["degree"] = *options.degree;
    }
    if (options.slices) {
        object["slices"] = *options.slices;
    }
    if (options.accuracy != solid::Options().accuracy) {
        object["accuracy"] = options.accuracy;
    }
    if (options.holdTwist) {
        object["hold_twist"] = true;
    }
    if (options.bearings) {
        object["bearings"] = true;
    }
    if (options.plugs) {
        object["plugs"] = true;
    }
    return withExtras(object, options.extras);
}

} // namespace batten::io
