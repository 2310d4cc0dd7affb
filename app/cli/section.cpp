#include "app/cli/commands.h"
#include "core/io/project_file.h"
#include "core/project/section_drawing.h"

namespace batten::cli {

ExitStatus runSection(const Arguments& arguments) {
    const QString& output = arguments.output;
    if (!output.isEmpty() && !output.endsWith(".batten", Qt::CaseInsensitive)) {
        throw Error("-o must name a .batten file");
    }
    const io::ImportSource source = io::importSource(arguments.input);
    io::ImportedOutlines outlines = io::importOutlines(source, importOptions(arguments));
    printWarnings(outlines.notices);
    const SectionStudy drawn{.unit = outlines.unit,
                             .regions = nestedRegions(std::move(outlines.rings))};
    const std::string name = arguments.study.value_or(source.name);
    const Project project{.studies = {{name.empty() ? "Section" : name, drawn}}};
    // Saved first, so that a drawing with a fault can be mended in the window.
    if (!output.isEmpty()) {
        io::saveProject(project, output);
    }
    return printEach(project.studies, arguments, [&project](const Study& study) {
        return io::formatOf(study).solve(study, project);
    });
}

} // namespace batten::cli
