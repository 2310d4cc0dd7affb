#include "ui/section/section_report.h"

#include "core/base/text.h"
#include "core/project/section_tables.h"
#include "ui/report/report.h"
#include "ui/section/section_editor.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/size_handles.h"

namespace batten::ui {
namespace {

constexpr int pictureHeight = 290;

/// More vertices than this are a curve, and are not listed.
constexpr std::size_t mostListedVertices = 60;

Table shapeTable(const SectionStudy& study) {
    const SectionShape& named = *study.shape;
    const Unit length = unitOf(study.unit);
    std::vector<std::pair<std::string, std::string>> rows;
    for (const Size size : sizesOf(named.shape.kind)) {
        rows.emplace_back(sizeTitle(size).toStdString(), format(named.shape[size], length, 6));
    }
    if (named.innerRadius + named.outerRadius > 0) {
        rows.emplace_back(SectionEditor::tr("Inner radius").toStdString(),
                          format(named.innerRadius, length, 6));
        rows.emplace_back(SectionEditor::tr("Outer radius").toStdString(),
                          format(named.outerRadius, length, 6));
    }
    if (!study.material.empty()) {
        rows.emplace_back(SectionEditor::tr("Material").toStdString(), study.material);
    }
    return summaryTable(shapeTitle(named.shape.kind).toStdString(), rows);
}

void reportLoop(Report& report, const QString& title, const SectionLoop& loop) {
    QStringList vertices;
    for (std::size_t i = 0; i < std::min(loop.points.size(), mostListedVertices); ++i) {
        const bool round = !loop.radii.empty() && loop.radii[i] > 0;
        vertices << qs(text('(', loop.points[i].x, ",\u00a0", loop.points[i].y, ')',
                            round ? text("\u00a0R", loop.radii[i]) : ""));
    }
    report.paragraph(title + ": " +
                     (!loop.contour.empty()
                          ? SectionEditor::tr("the contour “%1”").arg(qs(loop.contour))
                      : loop.points.size() > mostListedVertices
                          ? SectionEditor::tr("%1 vertices").arg(loop.points.size())
                          : vertices.join(", ")));
}

void reportRegions(Report& report, const SectionStudy& study, const SectionScene& scene) {
    const Unit length = unitOf(study.unit);
    report.heading(SectionEditor::tr("Regions, in %1").arg(qs(length.symbol)));
    for (std::size_t index = 0; index < std::min(study.regions.size(), Report::maxRows); ++index) {
        const SectionRegion& region = study.regions[index];
        const QString name = SectionEditor::tr("Region %1").arg(index + 1);
        QStringList title{name, qs(scene.regions[index].material)};
        if (region.thickness) {
            title << (region.closed ? SectionEditor::tr("sheet of %1 on the closed centre line")
                                    : SectionEditor::tr("sheet of %1 on the centre line"))
                         .arg(formatted(*region.thickness, length));
        }
        title.removeAll(QString());
        reportLoop(report, title.join(", "), region.outline);
        for (std::size_t hole = 0; hole < region.holes.size(); ++hole) {
            reportLoop(report, SectionEditor::tr("%1, hole %2").arg(name).arg(hole + 1),
                       region.holes[hole]);
        }
    }
    if (study.regions.size() > Report::maxRows) {
        report.note(SectionEditor::tr("%1 more regions are not listed.")
                        .arg(study.regions.size() - Report::maxRows));
    }
}

void reportMaps(Report& report, SectionScene scene) {
    scene.map = SectionMap::ShearStress;
    report.figure(
        sectionFigure(scene), pictureHeight,
        scene.result->torsion.sharpCorners.empty()
            ? SectionEditor::tr("Shear stress in free torsion.")
            : SectionEditor::tr("Shear stress in free torsion. It is singular at the "
                                "ringed corners, which the scale and the table leave out."));
    scene.map = SectionMap::Warping;
    report.figure(sectionFigure(scene), pictureHeight,
                  SectionEditor::tr("Warping for a unit rate of twist about the shear centre."));
}

} // namespace

void reportSection(Report& report, const Study& study, const Project& project,
                   const Progress& progress) {
    const SectionStudy& inputs = *study.as<SectionStudy>();
    SectionScene scene = sceneOf(inputs, project);
    scene.units = report.units();
    std::optional<Error> fault;
    try {
        scene.result = std::make_shared<const section::Result>(solve(inputs, project, progress));
        scene.moments = scene.result->properties.elastic;
    } catch (const Error& error) {
        fault = error;
    }
    report.figure(sectionFigure(scene), pictureHeight,
                  fault ? QString()
                        : SectionEditor::tr("The section, with its principal axes 1 and 2."));
    inputs.shape ? report.table(shapeTable(inputs)) : reportRegions(report, inputs, scene);
    if (fault) {
        throw Error(*fault);
    }
    for (const std::string& warning : scene.result->warnings) {
        report.warning(sentence(warning));
    }
    for (Table& table : sectionTables(*scene.result, report.units())) {
        report.table(std::move(table));
    }
    report.note(
        SectionEditor::tr("x is to the right and y is up. Ixx is ∫y² dA about the centroid, "
                          "and angles are counter-clockwise from x. The error of J is "
                          "guaranteed by a lower and an upper bound, from %1 %2 elements.")
            .arg(scene.result->torsion.elements)
            .arg(qs(nameOf(section::elementNames, inputs.options.element))));
    reportMaps(report, scene);
}

} // namespace batten::ui
