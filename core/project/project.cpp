#include "core/project/project.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>

namespace batten {
namespace {

bool refersTo(Study study, Reference kind, const std::string& name) {
    bool found = false;
    study.visitReferences([&](Reference referenceKind, const std::string& target) {
        found = found || (referenceKind == kind && target == name);
    });
    return found;
}

} // namespace

const Study* findStudy(const Project& project, std::string_view name) {
    const auto found = std::ranges::find(project.studies, name, &Study::name);
    return found == project.studies.end() ? nullptr : &*found;
}

std::string unusedStudyName(const Project& project, const std::string& wanted) {
    std::string name = wanted;
    for (int number = 2; findStudy(project, name) != nullptr; ++number) {
        name = text(wanted, ' ', number);
    }
    return name;
}

void rename(Project& project, Reference kind, const std::string& from, const std::string& to) {
    if (from == to) {
        return;
    }
    const bool isStudy = kind == Reference::Study;
    const char* const noun = isStudy ? "study" : "material";
    if (to.empty()) {
        throw Error(text("a ", noun, " needs a name"));
    }
    if (isStudy ? findStudy(project, to) != nullptr : project.materials.contains(to)) {
        throw Error(text("there is already a ", noun, " named \"", to, '"'));
    }
    if (!isStudy) {
        if (auto entry = project.materials.extract(from)) {
            entry.key() = to;
            project.materials.insert(std::move(entry));
        }
    }
    for (Study& study : project.studies) {
        if (isStudy && study.name == from) {
            study.name = to;
        }
        // Visiting copies the inputs, so studies that need no change keep sharing theirs.
        if (refersTo(study, kind, from)) {
            study.visitReferences([&](Reference referenceKind, std::string& target) {
                if (referenceKind == kind && target == from) {
                    target = to;
                }
            });
        }
    }
}

std::vector<std::string> usersOf(const Project& project, Reference kind, const std::string& name) {
    std::vector<std::string> users;
    for (const Study& study : project.studies) {
        if (refersTo(study, kind, name)) {
            users.push_back(study.name);
        }
    }
    return users;
}

} // namespace batten
