#include "core/project/removal.h"

#include <algorithm>

namespace batten {

std::vector<std::string> removeStudy(Project& project, const std::string& name) {
    std::vector<std::string> removed{name};
    for (std::size_t i = 0; i < removed.size(); ++i) {
        const std::string gone = removed[i];
        std::erase_if(project.studies, [&gone](const Study& study) { return study.name == gone; });
        for (const std::string& user : usersOf(project, Reference::Study, gone)) {
            Study& study = *std::ranges::find(project.studies, user, &Study::name);
            study.visitReferences([&gone](Reference kind, std::string& target) {
                if (kind == Reference::Study && target == gone) {
                    target.clear();
                }
            });
            bool dangles = false;
            study.visitReferences([&dangles](Reference kind, const std::string& target) {
                dangles = dangles || (kind == Reference::Study && target.empty());
            });
            if (dangles && std::ranges::find(removed, user) == removed.end()) {
                removed.push_back(user);
            }
        }
    }
    return {removed.begin() + 1, removed.end()};
}

} // namespace batten
