#include "core/solid/solve.h"

#include "core/numerics/parallel.h"
#include "core/solid/surface.h"

#include <algorithm>

namespace batten::solid {

bool hasSections(const beam::Beam& beam) {
    return std::ranges::any_of(beam.segments,
                               [](const beam::Segment& each) { return each.section.has_value(); });
}

beam::Result beamTheoryOf(beam::Beam beam, const beam::Context& context, const Progress& progress) {
    beam.modes = 0;
    return beam::solve(beam, context, progress);
}

Result solve(const beam::Beam& beam, const beam::Context& context, const Options& options,
             const Progress& progress) {
    requireRepresentable(beam, options);
    const beam::Result theory = beamTheoryOf(beam, context, stage(progress, 0, 0.01));
    Model model = modelOf(beam, context, options, stage(progress, 0.01, 0.02));
    const FieldSolver solver(model);
    Result result{converge(model, solver, options, stage(progress, 0.02, 0.94))};

    std::vector<double> places = beam::stationsOf(beam);
    for (double& x : places) {
        x = std::clamp(x, 0.0, model.mesh.length());
    }
    Motions stations = motionsAt(solver, result.field, places, stage(progress, 0.94, 0.96));
    Motions curves =
        motionsAt(solver, result.field, placesAlong(model.mesh, 120), stage(progress, 0.96, 0.98));
    Judge judge(beam, context, model);
    for (std::size_t i = 0; i < model.cases.size(); ++i) {
        dropNoise(stations[i], curves[i], model.mesh.largestSize());
        dropNoise(curves[i], curves[i], model.mesh.largestSize());
        const beam::Response& response = theory.cases[i].response;
        const Verdict verdict = judge.verdictOn(i, response, curves[i], result.caseErrors[i]);
        result.cases.push_back({model.cases[i].name, result.field.strainEnergy[i], 0,
                                std::move(stations[i]), std::move(curves[i]), response, verdict});
    }
    parallelFor(
        result.cases.size(),
        [&](std::size_t i) {
            result.cases[i].stress = surfaceOf(model.mesh, result.field, i).usualStress();
        },
        stage(progress, 0.98, 1));
    result.warnings.insert(result.warnings.begin(), model.warnings.begin(), model.warnings.end());
    result.model = std::move(model);
    return result;
}

} // namespace batten::solid
