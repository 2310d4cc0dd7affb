#include "ui/solid/solid_page.h"

#include "core/project/solid_check.h"
#include "core/project/solid_tables.h"
#include "ui/report/report.h"
#include "ui/solid/solid_editor.h"
#include "ui/solid/solid_plots.h"
#include "ui/widgets/labels.h"

namespace batten::ui {
namespace {

constexpr int pictureHeight = 250;

/// Past this many cases, only the worst has its verdict in words.
constexpr std::size_t mostVerdicts = 8;

void reportVerdicts(Report& report, const beam::Beam& beam, const solid::Result& result) {
    for (std::size_t i = 0; i < result.cases.size(); ++i) {
        const solid::CaseResult& each = result.cases[i];
        if (result.cases.size() <= mostVerdicts || i == worstCaseOf(result)) {
            const QString verdict = QObject::tr("%1: %2. %3")
                                        .arg(qs(each.name), qs(headlineOf(each.verdict)),
                                             qs(explanationOf(beam, each, report.units())));
            each.verdict.trustsBeam() ? report.paragraph(verdict) : report.warning(verdict);
        }
    }
}

void reportWorstCase(Report& report, const solid::Result& result) {
    const std::size_t worst = worstCaseOf(result);
    const QString name = qs(result.cases[worst].name);
    SolidScene scene{std::make_shared<const solid::Surface>(solid::outlineOf(result.model.mesh)),
                     std::make_shared<const DeformedSolid>(result, worst)};
    scene.scale = scene.deformed->naturalScale;
    scene.units = report.units();
    if (result.cases[worst].verdict.field != beam::Field::Deflection) {
        scene.map = SolidMap::Displacement;
    }
    report.figure(solidFigure(scene), pictureHeight,
                  QObject::tr("The solid in “%1”, over its shape at rest.").arg(name));
    for (PlotContent& plot : comparisonPlots(result, worst, report.units())) {
        report.plot(std::move(plot));
    }
    scene.map = SolidMap::Stress;
    scene.ghost = false;
    scene.cells = true;
    report.figure(solidFigure(scene), pictureHeight,
                  QObject::tr("Stress in “%1”, and the cells. %2").arg(name, qs(stressNote())));
}

void reportSolid(Report& report, const Study& study, const Project& project,
                 const Progress& progress) {
    if (!hasSolid(study)) {
        return;
    }
    const BeamStudy& inputs = *study.as<BeamStudy>();
    report.heading(QObject::tr("Solid check"));
    std::optional<solid::Result> result;
    try {
        result = checkSolid(inputs, project, progress);
    } catch (const Error& error) {
        // The beam's own results stand without it.
        report.note(QObject::tr("Not checked: %1.").arg(qs(error.what())));
        return;
    }
    reportVerdicts(report, inputs.beam, *result);
    for (const std::string& warning : result->warnings) {
        report.warning(sentence(warning));
    }
    if (!result->cases.empty()) {
        reportWorstCase(report, *result);
        report.table(solidCaseTable(*result, report.units()));
        report.table(solidStationTable(*result, report.units()));
    }
    report.table(solidModelTable(*result, report.units()));
    report.note(QObject::tr("Deflection is the mean over a cross-section, and twist its "
                            "least-squares rotation. y is up, and z is to the right as seen from "
                            "the left end. %1")
                    .arg(qs(facetNote(result->model))));
}

} // namespace

StudyPage solidPage() {
    return {QObject::tr("Solid"),
            [](Document& document, const Study& study) { return new SolidEditor(document, study); },
            reportSolid, "solid.md"};
}

} // namespace batten::ui
