#include "app/cli/commands.h"
#include "core/io/solid/result_json.h"
#include "core/project/solid_check.h"
#include "core/project/solid_tables.h"

namespace batten::cli {

ExitStatus runSolid(const Arguments& arguments) {
    const Project project = openProject(arguments);
    const auto studies = chooseStudies(project, arguments, hasSolid, "beam with sections");
    return printEach(studies, arguments, [&](const Study& study) {
        const BeamStudy& beam = *study.as<BeamStudy>();
        const solid::Result result = checkSolid(beam, project);
        return io::StudyOutput{io::solidResultJson(result),
                               solidTables(beam.beam, result, UnitSystem::Millimetre),
                               result.warnings};
    });
}

} // namespace batten::cli
