#include "core/design/optimize.h"

#include "app/cli/commands.h"
#include "core/base/text.h"
#include "core/design/zoning.h"
#include "core/io/design/design_output.h"
#include "core/io/project_file.h"
#include "core/project/beam_study.h"

#include <algorithm>

namespace batten::cli {

ExitStatus runOptimize(const Arguments& arguments) {
    const Project project = openProject(arguments);
    const auto hasDesign = [](const Study& study) {
        const auto* inputs = study.as<BeamStudy>();
        return inputs != nullptr && inputs->design && !inputs->design->variables.empty();
    };
    const auto studies =
        chooseStudies(project, arguments, hasDesign, "beam whose design has variables");

    Project optimised = project;
    bool allFeasible = true;
    const ExitStatus status = printEach(studies, arguments, [&](const Study& study) {
        BeamStudy inputs = *study.as<BeamStudy>();
        const design::Design setUp = *inputs.design;
        const design::Result result =
            design::optimize(inputs.beam, contextOf(inputs.beam, project), setUp);
        io::StudyOutput output = io::designOutput(setUp, result, inputs.beam);
        if (!result.after.feasible()) {
            allFeasible = false;
            print(stderr, text("study \"", study.name, "\": ", result.reason, '\n'));
        } else if (!result.converged()) {
            output.warnings.push_back("not converged: " + result.reason);
        }
        inputs.beam = design::applied(inputs.beam, setUp, result.after.values);
        std::ranges::find(optimised.studies, study.name, &Study::name)->set(std::move(inputs));
        return output;
    });
    if (status != Done) {
        return status;
    }
    if (!arguments.output.isEmpty()) {
        io::saveProject(optimised, arguments.output);
    }
    return allFeasible ? Done : NoFeasibleDesign;
}

} // namespace batten::cli
