#pragma once

#include "core/io/json_reader.h"
#include "core/project/project.h"
#include "core/project/table.h"

namespace batten::io {

/// What a command found for one study, for programs and for people.
struct StudyOutput {
    QJsonObject json; ///< Without `name` and `kind`.
    std::vector<Table> tables;
    Warnings warnings;
};

/// How one kind of study is read, written, solved and exported. Each function throws Error.
struct StudyFormat {
    std::string_view kind;
    /// Reads every key but `name` and `kind`; the caller finishes the object.
    Study (*read)(const std::string& name, JsonObject& object);
    /// Writes every key but `name`, `kind` and the study's own extras.
    QJsonObject (*write)(const Study& study);
    StudyOutput (*solve)(const Study& study, const Project& project);
    /// The extension of `path` picks the format. Returns what the user should know of the file.
    Warnings (*exportTo)(const Study& study, const Project& project, const QString& path);
};

/// The format of every kind of study.
std::span<const StudyFormat> studyFormats();

const StudyFormat& formatOf(const Study& study);

} // namespace batten::io
