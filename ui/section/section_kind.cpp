#include "ui/section/section_kind.h"

#include "core/project/material_library.h"
#include "core/project/section_drawing.h"
#include "ui/section/section_editor.h"
#include "ui/section/section_report.h"

namespace batten::ui {
namespace {

Study newSection() {
    return {"", SectionStudy{.shape = SectionShape{typicalShape(ShapeKind::Channel, 160)},
                             .material = defaultMaterial}};
}

Figure sectionThumbnail(const Study& study, const Project& project) {
    return [scene = sceneOf(*study.as<SectionStudy>(), project)](
               QPainter& painter, const QRectF& area, const Theme& theme) {
        paintRegions(painter, Viewport::fitting(boundsOf(scene), area.adjusted(8, 8, -8, -8)),
                     scene, true, theme);
    };
}

} // namespace

StudyKind sectionKind() {
    return {
        SectionStudy::kind,
        SectionEditor::tr("Section"),
        "section",
        newSection,
        sectionThumbnail,
        {{SectionEditor::tr("Section"),
          [](Document& document, const Study& study) { return new SectionEditor(document, study); },
          reportSection}}};
}

} // namespace batten::ui
