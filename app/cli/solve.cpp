#include "app/cli/commands.h"

namespace batten::cli {

ExitStatus runSolve(const Arguments& arguments) {
    const Project project = openProject(arguments);
    const auto studies =
        chooseStudies(project, arguments, [](const Study&) { return true; }, "study");
    return printEach(studies, arguments, [&project](const Study& study) {
        return io::formatOf(study).solve(study, project);
    });
}

} // namespace batten::cli
