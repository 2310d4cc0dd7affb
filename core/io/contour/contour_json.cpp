#include "core/io/contour/contour_json.h"

#include "core/base/text.h"
#include "core/io/json_writer.h"
#include "core/io/project_file.h"

namespace batten::io {
namespace {

using contour::Contour;
using contour::Point;

/// Takes the number of coordinates from the first vector if `dimensions` is 0.
Vec3 readVector(const JsonValue& value, int& dimensions) {
    const std::vector<double> numbers = value.numbers(1000);
    const int count = static_cast<int>(numbers.size());
    if (count != 2 && count != 3) {
        value.refuse(text("expected [x, y] or [x, y, z], but the list holds ", count));
    }
    if (dimensions != 0 && count != dimensions) {
        value.refuse(text("this has ", count, " coordinates, where ", dimensions, " are expected"));
    }
    dimensions = count;
    return {numbers[0], numbers[1], count == 3 ? numbers[2] : 0};
}

Vec2 readPlaneVector(const JsonValue& value) {
    int dimensions = 2;
    const Vec3 vector = readVector(value, dimensions);
    return {vector.x, vector.y};
}

QJsonArray vectorJson(Vec3 vector, int dimensions) {
    return dimensions == 3 ? QJsonArray{vector.x, vector.y, vector.z}
                           : QJsonArray{vector.x, vector.y};
}

void readStiffness(JsonObject& object, Contour& contour, std::vector<Point>& points) {
    const auto bySpan = object.find("span_stiffness");
    const auto byPoint = object.find("point_stiffness");
    if (bySpan && byPoint) {
        object.refuse("give span_stiffness or point_stiffness, not both");
    }
    if (!bySpan && !byPoint) {
        return;
    }
    const JsonValue& list = bySpan ? *bySpan : *byPoint;
    const std::vector<double> values = list.numbers(contour::maxPoints);
    const std::size_t wanted =
        points.size() - (bySpan && !contour.closed && !points.empty() ? 1 : 0);
    if (values.size() != wanted) {
        list.refuse(text("expected one stiffness for each of the ", wanted,
                         bySpan ? " spans" : " points", ", but the list holds ", values.size()));
    }
    contour.stiffnessAt = bySpan ? contour::StiffnessAt::Spans : contour::StiffnessAt::Points;
    for (std::size_t i = 0; i < wanted; ++i) {
        points[i].stiffness = values[i];
    }
}

void writeStiffness(const Contour& contour, QJsonObject& object) {
    const bool bySpan = contour.stiffnessAt == contour::StiffnessAt::Spans;
    std::vector<double> values;
    for (const Point& point : contour.points) {
        values.push_back(point.stiffness);
    }
    values.resize(bySpan ? contour.spanCount() : values.size());
    if (!bySpan || std::ranges::any_of(values, [](double value) { return value != 1; })) {
        object[bySpan ? "span_stiffness" : "point_stiffness"] = json(values);
    }
}

void readMarks(JsonObject& object, std::string_view key, bool Point::* mark,
               std::vector<Point>& points) {
    object.list(key, contour::maxPoints, [&](const JsonValue& value) {
        const int index = value.integer();
        if (index < 0 || static_cast<std::size_t>(index) >= points.size()) {
            value.refuse(text("there is no point ", index, " among the ", points.size(),
                              ", which are counted from 0"));
        }
        points[index].*mark = true;
        return index;
    });
}

void writeMarks(const Contour& contour, const char* key, bool Point::* mark, QJsonObject& object) {
    QJsonArray indices;
    int index = 0;
    for (const Point& point : contour.points) {
        if (point.*mark) {
            indices.append(index);
        }
        ++index;
    }
    if (!indices.isEmpty()) {
        object[key] = indices;
    }
}

contour::End readEnd(const std::optional<JsonValue>& value, int dimensions) {
    if (!value) {
        return {};
    }
    JsonObject object = value->object();
    const auto given = object.find("value");
    // A value with no type would otherwise be passed over in silence.
    const auto type = given ? object["type"].choice(contour::endTypeNames)
                            : object.choice("type", contour::endTypeNames, contour::End{}.type);
    return {type, given ? readVector(*given, dimensions) : Vec3{}, object.finish()};
}

void writeEnd(const contour::End& end, const char* key, int dimensions, QJsonObject& study) {
    if (end == contour::End{}) {
        return;
    }
    QJsonObject object{{"type", json(nameOf(contour::endTypeNames, end.type))}};
    if (end.value != Vec3{}) {
        object["value"] = vectorJson(end.value, dimensions);
    }
    study[key] = withExtras(object, end.extras);
}

Blueprint readBlueprint(const JsonValue& value) {
    JsonObject object = value.object();
    const JsonValue image = object["image"];
    const auto decoded = QByteArray::fromBase64Encoding(QByteArray::fromStdString(image.string()),
                                                        QByteArray::AbortOnBase64DecodingErrors);
    if (!decoded) {
        image.refuse("expected a PNG or JPEG file in Base64");
    }
    if (static_cast<std::size_t>(decoded.decoded.size()) > maxBlueprintBytes) {
        image.refuse(
            text("the image is larger than the limit of ", maxBlueprintBytes >> 20, " MB"));
    }
    Blueprint blueprint{{std::make_shared<const std::string>(decoded.decoded.toStdString())}};
    if (const auto position = object.find("position")) {
        blueprint.position = readPlaneVector(*position);
    }
    blueprint.pixelSize = object.number("pixel_size", blueprint.pixelSize);
    blueprint.rotation = object.number("rotation", blueprint.rotation);
    blueprint.opacity = object.number("opacity", blueprint.opacity);
    blueprint.extras = object.finish();
    return blueprint;
}

QJsonObject writeBlueprint(const Blueprint& blueprint) {
    const QByteArray image = QByteArray::fromStdString(*blueprint.image.bytes).toBase64();
    return withExtras({{"image", QLatin1StringView(image)},
                       {"position", QJsonArray{blueprint.position.x, blueprint.position.y}},
                       {"pixel_size", blueprint.pixelSize},
                       {"rotation", blueprint.rotation},
                       {"opacity", blueprint.opacity}},
                      blueprint.extras);
}

/// The keys that a study and its results share.
QJsonObject pointsJson(const Contour& contour) {
    QJsonObject object{{"unit", json(nameOf(lengthUnitNames, contour.unit))},
                       {"closed", contour.closed},
                       {"points", jsonList(contour.points, [&contour](const Point& point) {
                            return vectorJson(point.position, contour.dimensions);
                        })}};
    writeMarks(contour, "corners", &Point::corner, object);
    return object;
}

} // namespace

ContourStudy readContourStudy(JsonObject& object) {
    ContourStudy study;
    Contour& contour = study.contour;
    int dimensions = 0;
    std::vector<Point> points =
        object["points"].list(contour::maxPoints, [&](const JsonValue& value) {
            return Point{readVector(value, dimensions)};
        });
    contour.dimensions = std::max(2, dimensions);
    contour.closed = object.boolean("closed", false);
    readStiffness(object, contour, points);
    readMarks(object, "corners", &Point::corner, points);
    readMarks(object, "pinned", &Point::pinned, points);
    contour.points = points;
    contour.unit = object.choice("unit", lengthUnitNames, contour.unit);
    contour.parameterization =
        object.choice("parameterization", contour::parameterizationNames, contour.parameterization);
    if (const auto centre = object.find("centre")) {
        contour.centre = readPlaneVector(*centre);
    }
    contour.start = readEnd(object.find("start"), contour.dimensions);
    contour.end = readEnd(object.find("end"), contour.dimensions);
    contour.tolerance = object.number("tolerance", 0);

    study.view = object.choice("view", contourViewNames, study.view);
    if (const auto blueprint = object.find("blueprint")) {
        study.blueprint = readBlueprint(*blueprint);
    }
    study.references = object.list("references", maxStudies,
                                   [](const JsonValue& value) { return value.string(); });
    return study;
}

QJsonObject writeContourStudy(const ContourStudy& study) {
    const Contour& contour = study.contour;
    QJsonObject object = pointsJson(contour);
    writeStiffness(contour, object);
    writeMarks(contour, "pinned", &Point::pinned, object);
    object["parameterization"] =
        json(nameOf(contour::parameterizationNames, contour.parameterization));
    if (contour.centre) {
        object["centre"] = QJsonArray{contour.centre->x, contour.centre->y};
    }
    writeEnd(contour.start, "start", contour.dimensions, object);
    writeEnd(contour.end, "end", contour.dimensions, object);
    object["tolerance"] = contour.tolerance;

    if (study.view != ContourView::XY) {
        object["view"] = json(nameOf(contourViewNames, study.view));
    }
    if (study.blueprint) {
        object["blueprint"] = writeBlueprint(*study.blueprint);
    }
    if (!study.references.empty()) {
        object["references"] =
            jsonList(study.references, [](const std::string& name) { return json(name); });
    }
    return object;
}

QJsonObject contourResultJson(const Contour& contour, const contour::Result& result) {
    const auto vector = [&contour](Vec3 value) { return vectorJson(value, contour.dimensions); };
    QJsonObject object = pointsJson(contour);
    if (!result.derivatives.empty()) {
        object["parameters"] = json(result.parameters);
        object["derivatives"] = jsonList(result.derivatives, vector);
    }
    object["length"] = result.length;
    object["energy"] = result.energy;
    object["max_deviation"] = result.maxDeviation;
    object["max_curvature"] = result.maxCurvature;
    object["inflections"] = static_cast<qint64>(result.inflections.size());
    object["pieces"] = jsonList(
        result.pieces, [&](const Bezier& piece) { return jsonList(piece.points, vector); });
    object["knots"] = json(result.knots);
    object["piece_tolerance"] = result.pieceTolerance;
    return object;
}

} // namespace batten::io
