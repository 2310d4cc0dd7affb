#include "tests/ui/contour/contour_window.h"
#include "ui/report/report.h"
#include "ui/shell/background_job.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/plot.h"

#include <QClipboard>
#include <QSlider>
#include <QToolButton>

using namespace batten;
using namespace batten::test;

class ContourEditorTest : public QObject {
    Q_OBJECT

    using Indices = std::vector<std::size_t>;

    static contour::Contour hill() {
        return contourThrough({{0, 0}, {200, 150}, {450, 220}, {700, 160}, {850, 200}, {1000, 0}});
    }

private slots:
    void theCurveFollowsADragThatIsOneStep() {
        ContourWindow window(hill());
        const double length = window.result().length;
        const QPointF from = window.pixelOfPoint(2);
        press(window.canvas(), from);
        moveTo(window.canvas(), from + QPointF(0, -20));
        QVERIFY(window.result().length > length);
        moveTo(window.canvas(), from + QPointF(0, -30));
        release(window.canvas(), from + QPointF(0, -30));
        CHECK_NEAR(window.pixelOfPoint(2).y(), from.y() - 30, 3);
        QCOMPARE(window.undoSteps(), 1);
        window.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(window.contour() == hill());
        QCOMPARE(window.result().length, length);
    }

    void escapeCancelsADrag() {
        ContourWindow window(hill());
        press(window.canvas(), window.pixelOfPoint(1));
        moveTo(window.canvas(), window.pixelOfPoint(1) + QPointF(30, 30));
        QVERIFY(window.contour() != hill());
        window.key(Qt::Key_Escape);
        release(window.canvas(), {});
        QVERIFY(window.contour() == hill() && window.undoSteps() == 0);
    }

    void aBoxSelectsPointsToMoveAndDelete() {
        ContourWindow window(hill());
        auto* table = shown<ui::DataTable>(window);
        drag(window.canvas(), window.pixelOf({150, 250}), window.pixelOf({500, 100}));
        QCOMPARE(table->chosenRows(), (std::vector{1, 2}));
        drag(window.canvas(), window.pixelOfPoint(1), window.pixelOf({200, 100}));
        CHECK_NEAR(window.contour().points[2].position.y, 170, 6);
        window.key(Qt::Key_Right);
        window.key(Qt::Key_Right);
        CHECK_NEAR(window.contour().points[2].position.x, 450 + 2 * window.canvas()->snapStep(),
                   1e-9);
        QCOMPARE(window.undoSteps(), 2);
        window.key(Qt::Key_Delete);
        QCOMPARE(window.result().pieces.size(), 3U);
    }

    void theTableSharesTheSelectionAndTakesAPaste() {
        ContourWindow window(hill());
        auto* table = shown<ui::DataTable>(window);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(5, 0)).center());
        QCOMPARE(window.contourEditor().selection(), Indices{5});
        typeInto(window, "y", "2,5 cm");
        QCOMPARE(window.contour().points[5].position.y, 25.0);
        QGuiApplication::clipboard()->setText("1000\t-10\n1200\t-50\n");
        QTest::keyClick(table, Qt::Key_V, Qt::ControlModifier);
        QVERIFY(window.contour().points[6].position == (Vec3{1200, -50}));
    }

    void aDoubleClickInsertsOnTheCurveOrMakesACorner() {
        ContourWindow window(hill());
        const contour::Result before = window.result();
        window.doubleClick(window.pixelOfPiece(1));
        QCOMPARE(window.contour().points.size(), 7U);
        CHECK_NEAR(distanceFrom(before, window.contour().points[2].position), 0, 1e-9);
        window.doubleClick(window.pixelOfPoint(4));
        QVERIFY(window.contour().points[4].corner);
        QVERIFY(norm(derivativeOf(window.result(), {3, 1}, 1) - window.result().derivatives[4]) >
                0.1);
    }

    void aStifferSpanRunsStraighter() {
        ContourWindow window(hill());
        const double bend = norm(curvatureAt(window.result().pieces[2], 0));
        click(window.canvas(), window.pixelOfPiece(2));
        typeInto(window, "stiffness", "50");
        QCOMPARE(window.contour().points[2].stiffness, 50.0);
        QCOMPARE(window.contour().points[3].stiffness, 1.0);
        QVERIFY(norm(curvatureAt(window.result().pieces[2], 0)) < bend / 5);
    }

    void stiffnessIsPaintedAlongAStroke() {
        ContourWindow window(hill());
        window.key(Qt::Key_B);
        typeInto(window, "brush", "6");
        const std::array stroke{window.pixelOfPiece(1), window.pixelOfPoint(2),
                                window.pixelOfPiece(2)};
        press(window.canvas(), stroke[0]);
        moveTo(window.canvas(), stroke[1]);
        moveTo(window.canvas(), stroke[2]);
        release(window.canvas(), stroke[2]);
        for (std::size_t i = 0; i < 5; ++i) {
            QCOMPARE(window.contour().points[i].stiffness, i == 1 || i == 2 ? 6.0 : 1.0);
        }
        QCOMPARE(window.undoSteps(), 1);
    }

    void anEndTangentIsDraggedAndFreed() {
        ContourWindow window(hill());
        const Vec3 slope = window.result().derivatives[0] *
                           (window.result().knots.back() / window.result().length);
        const QPointF end = window.pixelOfPoint(0);
        drag(window.canvas(), end - 44 * QPointF(slope.x, -slope.y), end + QPointF(2, 40));
        QCOMPARE(window.contour().start.type, contour::EndType::Derivative);
        CHECK_NEAR(window.result().derivatives[0].x, 0, 1e-12);
        QVERIFY(window.result().derivatives[0].y > 0.8);
        window.doubleClick(end + QPointF(0, 40));
        QVERIFY(window.contour() == hill());
    }

    void aSketchGrowsAndCloses() {
        ContourWindow window{contour::Contour{}};
        for (const Vec3 place : {Vec3{100, 50}, {500, 50}, {800, 300}, {900, 100}}) {
            click(window.canvas(), window.pixelOf(place));
        }
        window.key(Qt::Key_Backspace);
        click(window.canvas(), window.pixelOf({200, 350}));
        click(window.canvas(), window.pixelOfPoint(0));
        QVERIFY(window.contour().closed);
        QCOMPARE(window.result().pieces.size(), 4U);
    }

    void theSliderFairsLiveAndKeepsPins() {
        ContourWindow window(example("vaz-2106-outline"));
        QCOMPARE(window.reading("inflections"), "16");
        click(window.canvas(), window.pixelOfPoint(30));
        window.key(Qt::Key_P);
        auto* slider = shown<QSlider>(window, "fairing");
        const int middle = slider->height() / 2;
        press(slider, QPointF(5, middle));
        moveTo(slider, QPointF(slider->width() / 2.0, middle));
        QCOMPARE(window.reading("inflections"), "4");
        QCOMPARE(window.result().deviations[30], 0.0);
        QCOMPARE(shown<ui::Plot>(window, "deviationPlot")->content().series[0].x.size(), 59U);
        moveTo(slider, QPointF(slider->width() / 1.5, middle));
        release(slider, QPointF(slider->width() / 1.5, middle));
        QCOMPARE(window.undoSteps(), 2);
    }

    void mirrorReverseAndUnitKeepTheShape() {
        ContourWindow window(hill());
        const double length = window.result().length;
        window.trigger("mirrorAcross");
        window.key(Qt::Key_R);
        QVERIFY(window.contour().points[1].position == (Vec3{150, 200}));
        choose(window, "unit", "m");
        CHECK_RELATIVE(window.result().length, length / 1000, 1e-12);
        window.trigger("completeAcross");
        QCOMPARE(window.contour().points.size(), 11U);
    }

    void aViewEditsItsOwnTwoCoordinates() {
        ContourWindow window(contourThrough({{0, 10, 0}, {300, 20, 200}, {600, 30, 100}}));
        choose(window, "view", "x–z");
        drag(window.canvas(), window.pixelOfPoint(1), window.pixelOf({300, 0, 150}));
        QCOMPARE(window.contour().points[1].position.y, 20.0);
        CHECK_NEAR(window.contour().points[1].position.z, 150, 3);
    }

    void aFaultShowsAtItsPlaceWithNoStaleCurve() {
        ContourWindow window(contourThrough({{0, 0}, {500, 300}, {400, 600}, {800, 900}}));
        choose(window, "parameterization", "x coordinate");
        QCOMPARE(window.reading("length"), "–");
        QVERIFY(window.canvas()->fault()->place().point == (std::array{400.0, 600.0}));
        QVERIFY(shown<ui::Plot>(window, "curvaturePlot")->content().series.empty());
        window.key(Qt::Key_Z, Qt::ControlModifier);
        window.settle();
        QVERIFY(!window.canvas()->fault());
    }

    void anotherContourShowsAsAReferenceInThisUnit() {
        contour::Contour other = contourThrough({{0, 0}, {1, 0}});
        other.unit = LengthUnit::Metre;
        ContourWindow window(Project{
            .studies = {Study("Line", ContourStudy{hill()}), Study("Sill", ContourStudy{other})}});
        click(window, "reference Sill");
        window.settle();
        CHECK_RELATIVE(window.contourEditor().scene().references.at(0).solution->result.length,
                       1000.0, 1e-12);
    }

    void aScanIsFairedInTheBackgroundAndUndoSharesIt() {
        const contour::Contour scan = vazScan(50'000);
        ContourWindow window(scan);
        typeInto(window, "tolerance", "1");
        QVERIFY(window.result().pieces.size() < 40);
        drag(window.canvas(), window.pixelOfPoint(25'000),
             window.pixelOfPoint(25'000) + QPointF(0, 5));
        QVERIFY(window.contour().points != scan.points);
        QVERIFY(&window.contour().points[100] == &scan.points[100]);
        QVERIFY(window.result().maxDeviation <= 1);
    }

    void aCancelledFitCanBeRunAgain() {
        ContourWindow window(vazScan(5000));
        window.contourEditor().editContour("Fair",
                                           [](contour::Contour& next) { next.tolerance = 1; });
        window.findChild<QToolButton*>("cancelJob")->click();
        QCOMPARE(window.reading("pieces"), "–");
        click(window, "solveAgain");
        QVERIFY(window.result().pieces.size() < 40);
    }

    void theReportDrawsEvenWhatItCannotSolve() {
        const auto count = [](const contour::Contour& contour, std::size_t blockKind) {
            ui::Report report("Test", UnitSystem::Millimetre);
            ui::contourKind().pages[0].report(report, Study("Line", ContourStudy{contour}), {}, {});
            return std::ranges::count(report.blocks(), blockKind, &ui::Report::Block::index);
        };
        contour::Contour faired = hill();
        faired.tolerance = 1;
        QCOMPARE(count(faired, 2), 3);
        faired.tolerance = -1;
        QCOMPARE(count(faired, 2), 1);
    }
};

BATTEN_TEST(ContourEditorTest)

#include "contour_editor_test.moc"
