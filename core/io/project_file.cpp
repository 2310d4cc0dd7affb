#include "core/io/project_file.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/json_parser.h"
#include "core/io/json_writer.h"
#include "core/io/study_format.h"

#include <algorithm>
#include <set>

namespace batten::io {
namespace {

constexpr std::string_view projectFormat = "batten-project";

Material readMaterial(const JsonValue& value) {
    JsonObject object = value.object();
    return {object["E"].number(), object["nu"].number(), object["density"].number(),
            object.optionalNumber("allowable_stress"), object.finish()};
}

QJsonObject writeMaterial(const Material& material) {
    QJsonObject object{{"E", material.E}, {"nu", material.nu}, {"density", material.density}};
    if (material.allowableStress) {
        object["allowable_stress"] = *material.allowableStress;
    }
    return withExtras(object, material.extras);
}

Study readStudy(const JsonValue& listed, Warnings& warnings) {
    const std::string name = listed.object()["name"].string();
    JsonObject object(JsonValue(listed.raw(), text("study \"", name, '"'), warnings));
    object.find("name");
    const std::string kind = object["kind"].string();
    std::string known;
    for (const StudyFormat& format : studyFormats()) {
        if (format.kind == kind) {
            Study study = format.read(name, object);
            study.extras = object.finish();
            return study;
        }
        known += text(known.empty() ? "" : ", ", format.kind);
    }
    object.refuse(text("the kind \"", kind, "\" is not one of ", known));
}

QJsonObject writeStudy(const Study& study) {
    QJsonObject object = formatOf(study).write(study);
    object["name"] = json(study.name);
    object["kind"] = json(study.kind());
    return withExtras(object, study.extras);
}

/// References go by name, so a later study with an earlier one's name gets a number.
void makeNamesUnique(Project& project, Warnings& warnings) {
    std::set<std::string> given;
    for (const Study& study : project.studies) {
        given.insert(study.name);
    }
    std::map<std::string, int> uses;
    for (Study& study : project.studies) {
        int& number = uses[study.name];
        if (++number > 1) {
            while (!given.insert(text(study.name, ' ', number)).second) {
                ++number;
            }
            const std::string renamed = text(study.name, ' ', number);
            warnings.push_back(text("two studies are named \"", study.name,
                                    "\"; the later one is now \"", renamed, '"'));
            study.name = renamed;
        }
    }
}

void checkHeader(JsonObject& root) {
    if (root.string("format", "") != projectFormat) {
        throw Error(
            text(R"(this is not a Batten project: it lacks "format": ")", projectFormat, '"'));
    }
    const double version = root["version"].number();
    if (version > projectVersion) {
        throw Error(text("the project is in format version ", version,
                         ", from a newer Batten; this one reads up to version ", projectVersion));
    }
    if (version != projectVersion) {
        throw Error(text("there is no format version ", version));
    }
}

} // namespace

LoadedProject parseProject(const QByteArray& bytes) {
    LoadedProject loaded;
    Project& project = loaded.project;
    JsonObject root(JsonValue(parseJsonObject(bytes), "", loaded.warnings));
    checkHeader(root);
    if (const auto value = root.find("materials")) {
        JsonObject materials = value->object();
        for (const std::string& name : materials.keys()) {
            project.materials[name] = readMaterial(materials[name]);
        }
    }
    project.studies = root.list("studies", maxStudies, [&](const JsonValue& listed) {
        return readStudy(listed, loaded.warnings);
    });
    project.extras = root.finish();
    makeNamesUnique(project, loaded.warnings);
    return loaded;
}

LoadedProject loadProject(const QString& path) {
    const QByteArray bytes = readFile(path);
    try {
        return parseProject(bytes);
    } catch (const Error& error) {
        throw Error(text(path.toStdString(), ": ", error.what()));
    }
}

QByteArray projectText(const Project& project) {
    QJsonObject materials;
    for (const auto& [name, material] : project.materials) {
        materials[QString::fromStdString(name)] = writeMaterial(material);
    }
    QByteArray bytes = jsonText(withExtras({{"format", json(projectFormat)},
                                            {"version", projectVersion},
                                            {"materials", materials},
                                            {"studies", jsonList(project.studies, writeStudy)}},
                                           project.extras));
    if (bytes.size() > maxFileBytes) {
        throw Error(text("the project is larger than the limit of ", maxFileBytes >> 20,
                         " MB; move some studies to another project"));
    }
    return bytes;
}

void saveProject(const Project& project, const QString& path) {
    writeFile(path, projectText(project));
}

} // namespace batten::io
