#include "tests/ui/beam/beam_window.h"
#include "ui/section/section_canvas.h"
#include "ui/workbench.h"

using namespace batten;
using namespace batten::test;

namespace {

/// Starts a section study, draws a polygon in it, and gives it to the beam's segment.
void drawAndUse(BeamWindow& window, const Ring& outline) {
    window.trigger("new section");
    window.settle();
    click(window, "startEmpty");
    auto* canvas = shown<ui::SectionCanvas>(window);
    for (const Vec2 corner : outline) {
        click(canvas, canvas->viewport().toPixel(corner));
    }
    click(canvas, canvas->viewport().toPixel(outline.front()));
    window.trigger("previousStudy");
    click(window.member(), window.at(0.5));
    choose(window, "section", "Study: Section");
}

} // namespace

class SectionInBeamTest : public QObject {
    Q_OBJECT

private slots:
    void aDrawnSectionCarriesABeamThatFollowsItsEdits() {
        BeamWindow window(projectOf(simpleSpan()), ui::workbench());
        drawAndUse(window, {{0, 0}, {60, 0}, {60, 100}, {0, 100}});
        const double E = materialLibrary().at(defaultMaterial).E;
        CHECK_RELATIVE(window.peak("deflection"), -1000 / (E * 5e-6), 1e-9);
        QCOMPARE(window.figure("peak_stress"), "30 MPa");
        const ui::beams::Edges edges = window.member()->sketchLayout().edgesAt(1);
        CHECK_RELATIVE(edges.bottom - edges.top, window.along(0.1).x(), 1e-9);

        click(window, "openSection");
        auto* canvas = shown<ui::SectionCanvas>(window);
        window.trigger("rectangle");
        drag(canvas, canvas->viewport().toPixel({10, 20}), canvas->viewport().toPixel({50, 80}));
        window.trigger("previousStudy");
        CHECK_RELATIVE(window.peak("deflection"), -1000 / (E * (5e-6 - 0.72e-6)), 1e-9);
    }

    void aLopsidedSectionIsWarnedOf() {
        BeamWindow window(projectOf(simpleSpan()), ui::workbench());
        drawAndUse(window, {{0, 0}, {60, 0}, {60, 10}, {10, 10}, {10, 100}, {0, 100}});
        window.settle();
        QString said;
        for (const QLabel* label : window.editor()->findChildren<QLabel*>()) {
            said += label->objectName().startsWith("warning") ? label->text() : QString();
        }
        QVERIFY2(said.contains("shear centre") && said.contains("principal axes"),
                 qPrintable(said));
    }

    void aMissingSectionIsNamedAtItsSegment() {
        beam::Beam beam = simpleSpan();
        beam.segments = {{.length = 2, .section = beam::Section{.study = "Sill"}}};
        BeamWindow window(projectOf(beam), ui::workbench());
        QVERIFY(window.notice().contains("\"Sill\""));
        CHECK_NEAR(window.beamEditor().faultPixel().value_or(0), window.at(1).x(), 1e-9);
        click(window.member(), window.at(0.5));
        choose(window, "section", "Tube");
        QVERIFY(window.notice().isEmpty());
    }
};

BATTEN_TEST(SectionInBeamTest)
#include "section_in_beam_test.moc"
