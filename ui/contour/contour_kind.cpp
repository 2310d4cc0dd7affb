#include "ui/contour/contour_kind.h"

#include "ui/contour/contour_editor.h"
#include "ui/contour/contour_report.h"

#include <QFileInfo>

namespace batten::ui {
namespace {

Figure contourThumbnail(const Study& study, const Project& /*project*/) {
    ContourScene scene{*study.as<ContourStudy>()};
    scene.solution = solveForViews(scene.study.contour);
    return [scene](QPainter& painter, const QRectF& area, const Theme& theme) {
        const Lens lens{Viewport::fitting(scene.bounds(), area.marginsRemoved({8, 8, 8, 8})),
                        Projection::of(scene.study), area};
        drawComb(painter, *scene.solution, lens, theme, {.spacing = 3, .length = 22});
        drawPieces(painter, scene.solution->result.pieces, lens, QPen(theme.accent, 2));
    };
}

std::optional<Study> tracingOf(const QString& path) {
    if (!isImagePath(path)) {
        return std::nullopt;
    }
    return Study(QFileInfo(path).completeBaseName().toStdString(),
                 ContourStudy{.blueprint = loadBlueprint(path)});
}

} // namespace

StudyKind contourKind() {
    const QString title = ContourEditor::tr("Contour");
    const auto makeEditor = [](Document& document, const Study& study) {
        return new ContourEditor(document, study);
    };
    return {.kind = ContourStudy::kind,
            .title = title,
            .icon = "spline",
            .makeNew = [] { return Study({}, ContourStudy{}); },
            .thumbnail = contourThumbnail,
            .pages = {{title, makeEditor, reportContour}},
            .fromFile = tracingOf};
}

} // namespace batten::ui
