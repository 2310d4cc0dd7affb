#include "ui/beam/beam_kind.h"

#include "core/project/material_library.h"
#include "core/project/section_drawing.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/beam_report.h"
#include "ui/beam/conversions.h"
#include "ui/beam/sketch_drawing.h"

namespace batten::ui {
namespace {

using namespace beams;

Study newBeam() {
    const Shape box = typicalShape(ShapeKind::Box, 0.1);
    BeamStudy study;
    study.beam.segments = {
        {.length = 2, .section = beam::Section{box, box}, .material = defaultMaterial}};
    ensureLoadCase(study.beam);
    return {"", std::move(study)};
}

Figure beamThumbnail(const Study& study, const Project& /*project*/) {
    return [sketch = Sketch{study}](QPainter& painter, const QRectF& area, const Theme& theme) {
        constexpr double reduction = 0.75;
        const PlotFrame frame{QRectF(QPointF(), area.size() / reduction).adjusted(20, 0, -34, 10),
                              wholeX(sketchPlot(sketch))};
        painter.save();
        painter.translate(area.topLeft() + QPointF(4, 0));
        painter.scale(reduction, reduction);
        drawSketch(painter, {sketch, frame}, {.labelled = false}, theme);
        painter.restore();
    };
}

} // namespace

StudyKind beamKind() {
    const QString title = BeamEditor::tr("Beam");
    const auto makeEditor = [](Document& document, const Study& study) {
        return new BeamEditor(document, study);
    };
    return {.kind = BeamStudy::kind,
            .title = title,
            .icon = "beam",
            .makeNew = newBeam,
            .thumbnail = beamThumbnail,
            .pages = {{title, makeEditor, reportBeam}}};
}

} // namespace batten::ui
