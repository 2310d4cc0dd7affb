#include "core/io/files.h"
#include "tests/support/members.h"
#include "tests/support/window.h"
#include "ui/report/report.h"
#include "ui/solid/solid_editor.h"
#include "ui/solid/solid_page.h"
#include "ui/widgets/plot.h"

#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QSlider>

using namespace batten;
using namespace batten::test;

namespace {

Project projectOf(beam::Beam beam) {
    return {steelContext().materials, {{"Beam", BeamStudy{std::move(beam)}}}};
}

beam::Beam loadedBar() {
    return cantilever({steelSegment(1, sampleShape(ShapeKind::Rectangle))},
                      {{beam::LoadType::Force, 1, -768}});
}

class SolidWindow : public Window {
public:
    explicit SolidWindow(Project project)
        : Window({.kinds = {{.kind = BeamStudy::kind, .icon = "box", .pages = {ui::solidPage()}}}},
                 std::move(project)) {}

    ui::SolidView* view() const { return shown<ui::SolidView>(*this); }
    const solid::Result* result() const { return shown<ui::SolidEditor>(*this)->result(); }

    QString said(const QString& id) {
        settle();
        return shown<QLabel>(*this, id)->text();
    }

    /// Where a point of the member is drawn, if its motion is not.
    QPointF at(Vec3 point) const {
        return ui::pixelOf(
            ui::Projection(view()->camera(), ui::stageOf(view()->rect()).center())(point));
    }

    double readingAt(Vec3 point) {
        view()->repaint();
        return view()->readingAt(at(point)).section(' ', 0, 0).toDouble();
    }
};

} // namespace

class SolidEditorTest : public QObject {
    Q_OBJECT

private slots:
    void theCrossMemberTwistsUnlessItIsHeld() {
        SolidWindow window(example("kamaz-53215-cross-member"));
        QCOMPARE(window.said("headline"), "Beam theory is off by 44 %");
        QVERIFY(window.said("explanation")
                    .contains(
                        "tip drops 3.0 mm against the beam's 2.1 mm, because the channel twists"));
        const auto& series = shown<ui::Plot>(window, "mainPlot")->content().series;
        CHECK_RELATIVE(series.at(0).y.front(), -3.018e-3, 0.01);
        CHECK_RELATIVE(series.at(1).y.front(), -2.0815e-3, 1e-4);

        click(window, "holdTwist");
        QVERIFY(window.value<BeamStudy>().solid.holdTwist);
        QVERIFY(window.said("headline").startsWith("Beam theory holds"));
        CHECK_RELATIVE(window.result()->cases[0].curve[0].deflection, -2.14e-3, 0.003);
        QCOMPARE(window.undoSteps(), 1);
    }

    void coloursReadAsTheNearestFace() {
        SolidWindow window(projectOf(loadedBar()));
        window.settle();
        typeInto(window, "scale", "0");
        window.trigger("viewTop");
        CHECK_RELATIVE(window.readingAt({0.5, 0.04, 0}), -5.0 / 16, 0.02);
        window.trigger("showStress");
        CHECK_RELATIVE(window.readingAt({0.5, 0.04, 0}), 12.0, 0.02);
        window.trigger("viewSide");
        CHECK_RELATIVE(window.readingAt({0.5, 0.02, 0.015}), 6.0, 0.06);
        QVERIFY(window.view()->readingAt(window.at({0.5, 0.06, 0})).isEmpty());
    }

    void theViewOrbitsZoomsAndFitsWithoutEditing() {
        SolidWindow window(projectOf(loadedBar()));
        window.settle();
        ui::SolidView* view = window.view();
        const QImage before = view->grab().toImage();
        drag(view, {200, 100}, {260, 130});
        QVERIFY(view->camera().angles.yaw > ui::ViewAngles().yaw + 0.3);
        QVERIFY(view->grab().toImage() != before);
        QVERIFY(view->rect().contains(window.at({0, 0, 0}).toPoint()));

        const ui::ViewAngles turned = view->camera().angles;
        press(view, {200, 100});
        moveTo(view, {300, 100});
        QTest::keyClick(view, Qt::Key_Escape);
        release(view, {300, 100});
        QCOMPARE(view->camera().angles, turned);

        const QPointF tip = window.at({1, 0, 0});
        const double scale = view->camera().scale;
        QWheelEvent wheel(tip, tip, {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(view, &wheel);
        QVERIFY(view->camera().scale > 2 * scale);
        QVERIFY((window.at({1, 0, 0}) - tip).manhattanLength() < 0.01);
        window.trigger("viewOblique");
        QCOMPARE(view->grab().toImage(), before);

        const double natural = view->scene().scale;
        QTest::keyClick(shown<QSlider>(window, "scaleSlider"), Qt::Key_End);
        QCOMPARE(view->scene().scale, 4 * natural);
        QCOMPARE(window.undoSteps(), 0);
    }

    void theWorstCaseComesFirstAndNamesStayText() {
        beam::Beam beam = loadedBar();
        beam.loadCases.push_back({"<b>Near</b>", {{beam::LoadType::Force, 0.05, -1e4}}});
        SolidWindow window(projectOf(beam));
        QVERIFY(window.said("headline").startsWith("Beam theory is off"));
        choose(window, "case", "Load");
        QVERIFY(window.said("headline").startsWith("Beam theory holds"));
        QVERIFY(window.said("otherCase").contains("<b>Near</b>"));
        QCOMPARE(shown<QLabel>(window, "otherCase")->textFormat(), Qt::PlainText);
    }

    void aRefusalLeavesNoStaleResult() {
        SolidWindow window(projectOf(loadedBar()));
        window.settle();
        window.editor()->edit<BeamStudy>("Hinge",
                                         [](BeamStudy& study) { study.beam.hinges = {0.3}; });
        QVERIFY(window.said("explanation").contains("hinge at x = 0.3 m"));
        QVERIFY(!window.result() && !window.view()->scene().deformed &&
                window.view()->scene().atRest);
        QVERIFY(!window.findChild<ui::Plot*>("mainPlot")->isVisible());
        QVERIFY(!window.findChild<QAction*>("exportVtu")->isEnabled());
        window.document().undoStack().undo();
        QVERIFY(window.said("headline").startsWith("Beam theory holds"));
    }

    void aLongCheckCanBeCancelledRestartedAndAbandoned() {
        SolidWindow window(projectOf(loadedBar()));
        window.editor()->edit<BeamStudy>("Refine", [](BeamStudy& study) { study.solid = {9, 30}; });
        QTRY_VERIFY(window.editor()->findChild<QWidget*>("cancelJob")->isVisible());
        click(window, "cancelJob");
        QCOMPARE(window.said("headline"), "Cancelled");
        window.trigger("checkSolid");
        QCOMPARE(shown<QLabel>(window, "headline")->text(), "Checking…");
    }

    void exportsWriteTheirFiles() {
        SolidWindow window(projectOf(loadedBar()));
        window.settle();
        const QTemporaryDir folder;
        for (const auto& [action, name, word] : {std::tuple("exportDeck", "a.inp", "C3D20R"),
                                                 {"exportVtu", "a.vtu", "von_mises"},
                                                 {"exportStations", "a.csv", "Load,1000,-1.00"},
                                                 {"exportPicture", "a.png", "PNG"}}) {
            chooseFile(folder.filePath(name));
            window.trigger(action);
            QVERIFY2(io::readFile(folder.filePath(name)).contains(word), name);
        }
    }

    void theReportGivesTheVerdictOrWhyThereIsNone() {
        const auto wordsFor = [](const beam::Beam& beam) {
            const Project project = projectOf(beam);
            ui::Report report("", UnitSystem::Millimetre);
            ui::solidPage().report(report, project.studies[0], project, {});
            QString words;
            for (const ui::Report::Block& block : report.blocks()) {
                const auto* text = std::get_if<ui::Report::Text>(&block);
                words += text != nullptr ? text->text : "";
            }
            return words;
        };
        beam::Beam beam = loadedBar();
        QVERIFY(wordsFor(beam).contains("Load: Beam theory holds"));
        beam.hinges = {0.5};
        QVERIFY(wordsFor(beam).contains("Not checked: the solid cannot represent the hinge"));
    }
};

BATTEN_TEST(SolidEditorTest)
#include "solid_editor_test.moc"
