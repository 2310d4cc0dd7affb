#include "core/io/section/section_json.h"

#include "core/io/json_writer.h"

namespace batten::io {
namespace {

std::vector<Vec2> readVertices(const JsonValue& value) {
    return value.list(section::maxVertices, [](const JsonValue& vertex) {
        const std::vector<double> pair = vertex.numbers(3);
        if (pair.size() != 2) {
            vertex.refuse("must be two numbers, [x, y]");
        }
        return Vec2{pair[0], pair[1]};
    });
}

SectionLoop readLoop(const JsonValue& value) {
    if (!value.isObject()) {
        return {readVertices(value)};
    }
    JsonObject object = value.object();
    SectionLoop loop{.contour = object.string("contour", {})};
    if (loop.contour.empty()) {
        loop.points = readVertices(object["points"]);
        loop.radii = object.numbers("radii", section::maxVertices);
        if (!loop.radii.empty() && loop.radii.size() != loop.points.size()) {
            object["radii"].refuse("must have one radius for each point");
        }
    }
    loop.extras = object.finish();
    return loop;
}

SectionRegion readRegion(const JsonValue& value) {
    JsonObject object = value.object();
    SectionRegion region;
    if (object.has("centre_line")) {
        if (object.has("outline")) {
            object.refuse("has both an outline and a centre_line");
        }
        region.outline = readLoop(object["centre_line"]);
        region.thickness = object["thickness"].number();
        region.closed = object.boolean("closed", false);
    } else {
        region.outline = readLoop(object["outline"]);
    }
    region.holes = object.list("holes", section::maxVertices / 3, readLoop);
    region.material = object.string("material", {});
    region.extras = object.finish();
    return region;
}

SectionShape readNamedShape(const JsonValue& value) {
    JsonObject object = value.object();
    SectionShape named{{object["shape"].choice(shapeNames)}};
    for (const Size size : sizesOf(named.shape.kind)) {
        named.shape[size] = object[nameOf(sizeNames, size)].number();
    }
    named.innerRadius = object.number("inner_radius", 0);
    named.outerRadius = object.number("outer_radius", 0);
    named.extras = object.finish();
    return named;
}

section::Options readTorsionOptions(JsonObject& object) {
    section::Options options;
    options.accuracy = object.number("accuracy", options.accuracy);
    options.element = object.choice("element", section::elementNames, options.element);
    options.cornerShare = object.optionalNumber("corner_share");
    options.continuity = object.choice("continuity", section::continuityNames, options.continuity);
    if (const auto grid = object.find("grid")) {
        const std::vector<int> counts =
            grid->list(2, [](const JsonValue& count) { return count.integer(); });
        if (counts.size() != 2) {
            grid->refuse("must be two whole numbers, [nx, ny]");
        }
        options.grid = {counts[0], counts[1]};
    }
    return options;
}

QJsonValue loopJson(const SectionLoop& loop) {
    if (!loop.contour.empty()) {
        return withExtras({{"contour", json(loop.contour)}}, loop.extras);
    }
    QJsonArray points = jsonList(loop.points, [](Vec2 p) { return QJsonArray{p.x, p.y}; });
    if (loop.radii.empty() && loop.extras == Extras{}) {
        return points;
    }
    QJsonObject object{{"points", points}};
    if (!loop.radii.empty()) {
        object["radii"] = json(loop.radii);
    }
    return withExtras(object, loop.extras);
}

QJsonObject regionJson(const SectionRegion& region) {
    QJsonObject object{{region.thickness ? "centre_line" : "outline", loopJson(region.outline)}};
    if (region.thickness) {
        object["thickness"] = *region.thickness;
        object["closed"] = region.closed;
    }
    if (!region.holes.empty()) {
        object["holes"] = jsonList(region.holes, loopJson);
    }
    if (!region.material.empty()) {
        object["material"] = json(region.material);
    }
    return withExtras(object, region.extras);
}

QJsonObject namedShapeJson(const SectionShape& named) {
    QJsonObject object{{"shape", json(nameOf(shapeNames, named.shape.kind))}};
    for (const Size size : sizesOf(named.shape.kind)) {
        object[json(nameOf(sizeNames, size)).toString()] = named.shape[size];
    }
    if (named.innerRadius != 0) {
        object["inner_radius"] = named.innerRadius;
    }
    if (named.outerRadius != 0) {
        object["outer_radius"] = named.outerRadius;
    }
    return withExtras(object, named.extras);
}

} // namespace

SectionStudy readSection(JsonObject& object) {
    SectionStudy study;
    study.unit = object.choice("unit", lengthUnitNames, study.unit);
    if (const auto shape = object.find("section")) {
        study.shape = readNamedShape(*shape);
    }
    study.regions = object.list("regions", section::maxRegions, readRegion);
    study.material = object.string("material", {});
    study.options = readTorsionOptions(object);
    return study;
}

QJsonObject sectionJson(const SectionStudy& study) {
    const section::Options& options = study.options;
    QJsonObject object{{"unit", json(nameOf(lengthUnitNames, study.unit))},
                       {"accuracy", options.accuracy}};
    if (study.shape) {
        object["section"] = namedShapeJson(*study.shape);
    }
    if (!study.shape || !study.regions.empty()) {
        object["regions"] = jsonList(study.regions, regionJson);
    }
    if (!study.material.empty()) {
        object["material"] = json(study.material);
    }
    if (options.element != section::Options{}.element) {
        object["element"] = json(nameOf(section::elementNames, options.element));
    }
    if (options.cornerShare) {
        object["corner_share"] = *options.cornerShare;
    }
    if (options.continuity != section::Options{}.continuity) {
        object["continuity"] = json(nameOf(section::continuityNames, options.continuity));
    }
    if (options.grid) {
        object["grid"] = QJsonArray{(*options.grid)[0], (*options.grid)[1]};
    }
    return object;
}

} // namespace batten::io
