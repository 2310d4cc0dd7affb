#include "ui/contour/contour_report.h"

#include "core/base/text.h"
#include "core/project/contour_tables.h"
#include "ui/contour/diagrams.h"
#include "ui/contour/scene.h"
#include "ui/contour/wording.h"
#include "ui/report/report.h"
#include "ui/widgets/labels.h"

namespace batten::ui {
namespace {

struct ContourReport {
    Q_DECLARE_TR_FUNCTIONS(ContourReport)
};

QString endText(const contour::End& end, int dimensions) {
    QString type = ContourWords::endTypes()[static_cast<int>(end.type)];
    if (end.type != contour::EndType::Derivative &&
        end.type != contour::EndType::SecondDerivative) {
        return type;
    }
    return type + qs(text(" (", end.value.x, ", ", end.value.y,
                          dimensions == 3 ? text(", ", end.value.z) : "", ')'));
}

Table settingsTable(const contour::Contour& contour) {
    std::vector<std::pair<std::string, std::string>> rows;
    const auto add = [&rows](const QString& name, const QString& value) {
        rows.emplace_back(name.toStdString(), value.toStdString());
    };
    add(ContourReport::tr("Tolerance"), contour.tolerance > 0
                                            ? formatted(contour.tolerance, unitOf(contour.unit))
                                            : ContourReport::tr("None: through every point"));
    add(ContourReport::tr("Stiffness"),
        ContourWords::stiffnessKinds()[static_cast<int>(contour.stiffnessAt)]);
    add(ContourReport::tr("Parameter"),
        ContourWords::parameterizations()[static_cast<int>(contour.parameterization)]);
    if (!contour.closed) {
        add(ContourReport::tr("Start"), endText(contour.start, contour.dimensions));
        add(ContourReport::tr("End"), endText(contour.end, contour.dimensions));
    }
    return summaryTable(ContourReport::tr("Settings").toStdString(), rows);
}

void addDrawings(Report& report, const ContourScene& scene) {
    const bool space = scene.study.contour.dimensions == 3;
    for (const auto& [view, name] : contourViewNames) {
        if (!space && view != ContourView::XY) {
            break;
        }
        ContourScene seen = scene;
        seen.study.view = view;
        if (space && view != scene.study.view) {
            seen.picture.reset();
        }
        const Bounds box = seen.bounds();
        const double aspect = (box.high.y - box.low.y) / (box.high.x - box.low.x);
        const double height =
            std::clamp((Report::width - 110) * aspect + 100, 160.0, space ? 260.0 : 400.0);
        const QString legend =
            scene.solution
                ? ContourReport::tr(
                      "The comb shows the curvature; strokes across the curve mark inflections.")
                : QString();
        report.figure(
            contourFigure(std::move(seen)), static_cast<int>(height),
            (space ? ContourReport::tr("View %1–%2. ").arg(name[0]).arg(name[1]) : QString()) +
                legend);
    }
}

void addResults(Report& report, const ContourSolution& solution) {
    const LengthUnit unit = solution.contour.unit;
    for (const std::string& warning : solution.result.warnings) {
        report.warning(sentence(warning));
    }
    report.plot(curvatureDiagram(&solution, unit), 170);
    if (!solution.result.deviations.empty()) {
        report.plot(deviationDiagram(&solution, unit), 130);
    }
    report.table(contourSummary(solution.contour, solution.result));
    report.note(
        ContourReport::tr(
            "Inflections pass over stretches whose radius exceeds %1 times the length. Bending "
            "energy is the integral of stiffness times the squared second derivative.")
            .arg(contour::straightRadius));
}

} // namespace

void reportContour(Report& report, const Study& study, const Project& project,
                   const Progress& progress) {
    ContourScene scene{*study.as<ContourStudy>()};
    const contour::Contour& contour = scene.study.contour;
    try {
        scene.solution = solveForViews(contour, stage(progress, 0, 0.8));
    } catch (const Error& error) {
        report.warning(sentence(error.what()));
    }
    try {
        if (scene.study.blueprint) {
            scene.picture = std::make_shared<const BlueprintPicture>(scene.study.blueprint->image);
        }
    } catch (const Error& error) {
        report.warning(sentence(error.what()));
    }
    scene.references =
        solveReferences(referencesOf(scene.study, project), contour.unit, stage(progress, 0.8, 1));

    addDrawings(report, scene);
    if (scene.solution) {
        addResults(report, *scene.solution);
    }
    report.table(settingsTable(contour));
    const contour::Result* result = scene.solution ? &scene.solution->result : nullptr;
    if (result != nullptr && !result->inflections.empty()) {
        constexpr std::size_t mostInflections = 30;
        report.table(contourInflections(contour, *result, mostInflections));
    }
    constexpr std::size_t sampleOfScan = 20;
    report.table(contourPoints(
        contour, result, contour.points.size() > Report::maxRows ? sampleOfScan : Report::maxRows));
}

} // namespace batten::ui
