#pragma once

#include "core/base/material.h"
#include "core/project/study.h"

#include <vector>

namespace batten {

/// Everything that a project file holds. Study names are unique.
struct Project {
    Materials materials;
    std::vector<Study> studies;
    Extras extras;

    bool operator==(const Project&) const = default;
};

/// The named study, or null.
const Study* findStudy(const Project& project, std::string_view name);

/// `wanted` if no study has that name, else `wanted` with the first free number after it.
std::string unusedStudyName(const Project& project, const std::string& wanted);

/// Renames a study or a material and every reference to it. Throws Error if `to` is empty or taken.
void rename(Project& project, Reference kind, const std::string& from, const std::string& to);

/// The names of the studies that refer to a study or a material.
std::vector<std::string> usersOf(const Project& project, Reference kind, const std::string& name);

} // namespace batten
