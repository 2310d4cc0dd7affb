#include "core/io/solid/result_json.h"

#include "core/io/json_writer.h"

namespace batten::io {
namespace {

QJsonArray tripleJson(Vec3 v) {
    return {v.x, v.y, v.z};
}

QJsonObject verdictJson(const solid::Verdict& verdict) {
    return {{"trusted", verdict.trustsBeam()},
            {"cause", json(nameOf(solid::causeNames, verdict.cause))},
            {"quantity", json(nameOf(beam::fieldNames, verdict.field))},
            {"difference", verdict.difference},
            {"x", verdict.x},
            {"solid", verdict.solid},
            {"beam", verdict.beam}};
}

QJsonObject solidCaseJson(const solid::CaseResult& result) {
    const auto station = [&](const solid::Motion& at) {
        return QJsonObject{{"x", at.x},
                           {"deflection", at.deflection},
                           {"twist", std::abs(at.twist)},
                           {"axial_displacement", at.axial},
                           {"sideways_displacement", at.sideways},
                           {"beam_deflection", result.beam.value(beam::Field::Deflection, at.x)}};
    };
    return {{"name", json(result.name)},
            {"strain_energy", result.strainEnergy},
            {"von_mises", result.stress},
            {"verdict", verdictJson(result.verdict)},
            {"stations", jsonList(result.stations, station)}};
}

} // namespace

QJsonObject solidResultJson(const solid::Result& result) {
    const solid::Model& model = result.model;
    const auto trial = [](const solid::Trial& each) {
        return QJsonObject{
            {"degree", each.degree}, {"unknowns", each.unknowns}, {"change", each.change}};
    };
    QJsonObject object{{"mass", model.mass.mass},
                       {"centroid", tripleJson(model.mass.centroid)},
                       {"inertia", jsonList(model.mass.inertia, tripleJson)},
                       {"degree", result.field.degree()},
                       {"slices", static_cast<int>(model.mesh.slices.size())},
                       {"cells", model.mesh.cells()},
                       {"unknowns", result.unknowns()},
                       {"error_estimate", result.errorEstimate},
                       {"history", jsonList(result.trials, trial)},
                       {"cases", jsonList(result.cases, solidCaseJson)}};
    if (model.facets > 0) {
        const solid::FacetError error = solid::facetErrorOf(model.facets);
        object["facets"] = QJsonObject{{"sides", model.facets},
                                       {"radius_error", error.radius},
                                       {"second_moment_error", error.secondMoment}};
    }
    return object;
}

} // namespace batten::io
