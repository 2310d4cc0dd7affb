#include "core/base/text.h"
#include "core/io/beam/beam_json.h"
#include "core/io/design/design_json.h"
#include "core/io/solid/options_json.h"

namespace batten::io {

using namespace beam;

namespace {

Law readLaw(const JsonValue& value) {
    if (value.isArray()) {
        value.refuse(R"(a law is a number, or an object with "start" and "end")");
    }
    if (!value.isObject()) {
        return Law::constant(value.number());
    }
    JsonObject object = value.object();
    Law law{object["start"].number(), object["end"].number()};
    int given = 0;
    for (const auto& [fit, name] : fitNames) {
        if (const auto parameter = object.optionalNumber(name)) {
            law.fit = fit;
            law.parameter = *parameter;
            ++given;
        }
    }
    if (given > 1) {
        object.refuse(R"(give only one of "exponent", "middle" and "mean")");
    }
    law.extras = object.finish();
    return law;
}

Section readSegmentSection(const JsonValue& value) {
    JsonObject object = value.object();
    Section section;
    section.study = object.string("study", "");
    if (section.study.empty() || object.has("shape")) {
        section.start.kind = section.end.kind = object["shape"].choice(shapeNames);
        for (const Size size : sizesOf(section.start.kind)) {
            const JsonValue given = object[nameOf(sizeNames, size)];
            const std::vector<double> ends =
                given.isArray() ? given.numbers(maxItems) : std::vector(2, given.number());
            if (ends.size() != 2) {
                given.refuse("a size is a number, or [start, end]");
            }
            section.start[size] = ends[0];
            section.end[size] = ends[1];
        }
    }
    section.extras = object.finish();
    return section;
}

Segment readSegment(const JsonValue& value) {
    JsonObject object = value.object();
    Segment segment{object["length"].number()};
    for (const auto& [property, name] : propertyNames) {
        if (const auto law = object.find(name)) {
            segment[property] = readLaw(*law);
        }
    }
    if (const auto section = object.find("section")) {
        segment.section = readSegmentSection(*section);
    }
    segment.material = object.string("material", "");
    segment.extras = object.finish();
    return segment;
}

Support readSupport(const JsonValue& value) {
    JsonObject object = value.object();
    return {object["x"].number(),           object["type"].choice(supportTypeNames),
            object.number("ky", 0),         object.number("kr", 0),
            object.number("kx", 0),         object.number("kt", 0),
            object.number("settlement", 0), object.finish()};
}

PointMass readPointMass(const JsonValue& value) {
    JsonObject object = value.object();
    return {object["x"].number(), object["mass"].number(), object.finish()};
}

Load readLoad(const JsonValue& value) {
    JsonObject object = value.object();
    const LoadType type = object["type"].choice(loadTypeNames);
    if (!isDistributed(type)) {
        return {type, object["x"].number(), object["value"].number(), 0, 0, object.finish()};
    }
    return {type,
            object["from"].number(),
            object["start"].number(),
            object["to"].number(),
            object["end"].number(),
            object.finish()};
}

LoadCase readLoadCase(const JsonValue& value) {
    JsonObject object = value.object();
    return {object["name"].string(), object.list("loads", maxItems, readLoad),
            object.boolean("self_weight", false), object.finish()};
}

Combination readCombination(const JsonValue& value) {
    JsonObject object = value.object();
    Combination combination{object["name"].string()};
    const JsonValue listed = object["factors"];
    JsonObject factors = listed.object();
    const std::vector<std::string> names = factors.keys();
    if (names.size() > maxCases) {
        factors.refuse(text("there are more than the limit of ", maxCases, " factors"));
    }
    for (const std::string& name : names) {
        combination.factors[name] = factors[name].number();
    }
    combination.extras = object.finish();
    return combination;
}

} // namespace

BeamStudy readBeamStudy(JsonObject& object) {
    BeamStudy study;
    Beam& beam = study.beam;
    beam.segments = object.list("segments", maxSegments, readSegment);
    beam.shearDeformation = object.boolean("shear_deformation", false);
    beam.align = object.choice("align", alignNames, beam.align);
    beam.supports = object.list("supports", maxItems, readSupport);
    beam.hinges = object.numbers("hinges", maxItems);
    beam.masses = object.list("masses", maxItems, readPointMass);
    beam.loadCases = object.list("load_cases", maxCases, readLoadCase);
    beam.combinations = object.list("combinations", maxCases, readCombination);
    beam.stations = object.numbers("stations", maxItems);
    beam.modes = object.integer("modes", 0);
    if (const auto design = object.find("design")) {
        study.design = readDesign(*design);
    }
    if (const auto solid = object.find("solid")) {
        study.solid = readSolidOptions(*solid);
    }
    return study;
}

} // namespace batten::io
