#include "app/cli/commands.h"
#include "core/base/text.h"
#include "core/io/json_writer.h"
#include "core/io/solid/solid_export.h"
#include "core/project/solid_check.h"

namespace batten::cli {

ExitStatus runExport(const Arguments& arguments) {
    if (arguments.output.isEmpty()) {
        throw Error("export needs -o FILE; its extension picks the format");
    }
    const bool solid = io::isSolidFormat(arguments.output);
    if (arguments.loadCase && !solid) {
        throw Error("--case goes with a .vtu or .inp file");
    }
    const Project project = openProject(arguments);
    const auto studies =
        solid ? chooseStudies(project, arguments, hasSolid, "beam with sections")
              : chooseStudies(project, arguments, [](const Study&) { return true; }, "study");
    if (studies.size() > 1) {
        throw Error(text("the project has ", studies.size(),
                         " studies; choose one with --study, such as --study \"",
                         studies.front().name, '"'));
    }
    return printEach(studies, arguments, [&](const Study& study) {
        return io::StudyOutput{
            {{"file", arguments.output}},
            {summaryTable("", {{"Written to", arguments.output.toStdString()}})},
            solid ? io::exportSolid(study, project, arguments.output, arguments.loadCase)
                  : io::formatOf(study).exportTo(study, project, arguments.output)};
    });
}

} // namespace batten::cli
