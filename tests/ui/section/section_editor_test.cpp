#include "core/io/files.h"
#include "core/project/contour_study.h"
#include "tests/ui/section/section_window.h"
#include "ui/report/report.h"
#include "ui/widgets/size_handles.h"

using namespace batten;
using namespace batten::test;

class SectionEditorTest : public QObject {
    Q_OBJECT

private slots:
    void aSizeFollowsADragAndATypedValue() {
        SectionWindow window;
        QCOMPARE(window.figure("area"), "1088 mm²");
        const Vec2 handle = ui::sizeHandles(window.section().shape->shape).front().at;
        press(window.canvas(), window.at(handle));
        moveTo(window.canvas(), window.at(handle - Vec2{0, 10}));
        moveTo(window.canvas(), window.at(handle - Vec2{0, 40}));
        QCOMPARE(window.figure("area"), "928 mm²");
        release(window.canvas(), window.at(handle - Vec2{0, 40}));
        QCOMPARE(window.undoSteps(), 1);
        CHECK_NEAR(window.torsion().shearCentre->y, 60, 0.01);

        typeInto(window, "width", "5 cm");
        QCOMPARE(window.figure("area"), "848 mm²");
        choose(window, "shape", "Tube");
        CHECK_NEAR(window.torsion().shearCentre->x, 60, 1e-9);
    }

    void escapeTakesADragBack() {
        SectionWindow window;
        click(window, "editVertices");
        const SectionStudy before = window.section();
        press(window.canvas(), window.at({60, 160}));
        moveTo(window.canvas(), window.at({80, 165}));
        QVERIFY(window.section() != before);
        QTest::keyClick(window.canvas(), Qt::Key_Escape);
        release(window.canvas(), window.at({80, 165}));
        QVERIFY(window.section() == before);
        CHECK_RELATIVE(window.torsion().J, 5786.0, 1e-3);
    }

    void aFilletIsOfferedForSharpCorners() {
        SectionWindow window;
        QCOMPARE(window.torsion().sharpCorners.size(), 2U);
        click(window, "fillet");
        QCOMPARE(window.section().shape->innerRadius, 4);
        QVERIFY(window.torsion().sharpCorners.empty());
    }

    void aPolygonIsSketchedCutAndFilled() {
        SectionWindow window;
        click(window, "startEmpty");
        window.clickAt({{0, 0}, {60, 0}, {90, 90}});
        QTest::keyClick(window.canvas(), Qt::Key_Backspace);
        window.clickAt({{60, 100}, {0, 100}, {0, 0}});
        QCOMPARE(window.section().regions.at(0).outline.points,
                 (Ring{{0, 0}, {60, 0}, {60, 100}, {0, 100}}));

        window.trigger("rectangle");
        drag(window.canvas(), window.at({10, 10}), window.at({50, 40}));
        QCOMPARE(window.figure("area"), "4800 mm²");
        window.trigger("circle");
        drag(window.canvas(), window.at({30, 70}), window.at({30, 80}));
        QCOMPARE(window.figure("area"), "4485.8 mm²");
        QCOMPARE(window.torsion().parts.front().cells, 2);
        window.trigger("select");
        drag(window.canvas(), window.at({40, 80}), window.at({45, 83}));
        QCOMPARE(window.figure("area"), "4093.1 mm²");
        typeInto(window, "circleDiameter", "20");
        QCOMPARE(window.figure("area"), "4485.8 mm²");

        click(window, "fillHole");
        choose(window, "regionMaterial", "aluminium 6061-T6");
        QCOMPARE(window.section().regions.at(1).material, "aluminium 6061-T6");
        QCOMPARE(window.torsion().parts.size(), 1U);
        QCOMPARE(window.torsion().parts.front().cells, 1);
    }

    void aCentreLineIsThickened() {
        SectionWindow window;
        window.trigger("deleteSelection");
        window.trigger("sheet");
        window.clickAt({{40, 0}, {0, 0}, {0, 100}, {40, 100}});
        QTest::keyClick(window.canvas(), Qt::Key_Return);
        typeInto(window, "sheetThickness", "1,5");
        QCOMPARE(window.figure("area"), "270 mm²");
        typeInto(window, "radius", "5");
        QVERIFY(window.torsion().sharpCorners.empty());
        click(window, "sheetClosed");
        QCOMPARE(window.torsion().parts.front().cells, 1);
    }

    void eachDisconnectedPartHasItsFigures() {
        SectionWindow window;
        window.trigger("rectangle");
        drag(window.canvas(), window.at({80, 60}), window.at({100, 100}));
        QCOMPARE(window.torsion().parts.size(), 2U);
        click(window, "parts");
        QCOMPARE(window.figure("part2shear_centre"), "90, 80 mm");
    }

    void joinedRegionsMoveTogetherAndAFaultIsMarked() {
        SectionWindow window(example("four-material-bar"));
        drag(window.canvas(), window.at({8, 6}), window.at({10, 5}));
        for (const SectionRegion& region : window.section().regions) {
            QCOMPARE(std::ranges::count(region.outline.points, Vec2{10, 5}), 1);
        }
        drag(window.canvas(), window.at({3, 3}), window.at({5, 3}));
        QVERIFY(window.canvas()->fault() && window.canvas()->fault()->place().point);
        window.settle();
        QVERIFY(!window.canvas()->scene().result);
        window.document().undoStack().undo();
        QVERIFY(!window.canvas()->fault() && window.torsion().accuracyMet);
    }

    void edgesAndVerticesAreEdited() {
        SectionWindow window;
        click(window, "editVertices");
        drag(window.canvas(), window.at({4, 50}), window.at({10, 57}));
        QCOMPARE(window.figure("area"), "2000 mm²");
        QTest::mouseDClick(window.canvas(), Qt::LeftButton, {}, window.at({0, 80}).toPoint());
        release(window.canvas(), window.at({0, 80}));
        QCOMPARE(window.section().regions[0].outline.points.size(), 9U);
        QTest::keyClick(window.canvas(), Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(window.figure("area"), "2800 mm²");
        QTest::keyClick(window.canvas(), Qt::Key_Delete);
        QCOMPARE(window.figure("area"), "2000 mm²");
    }

    void aContourAndADrawingCanBeUsed() {
        Project project = newSectionProject();
        const std::vector<Vec3> square{{0, 0}, {20, 0}, {20, 20}, {0, 20}};
        const std::vector<std::size_t> corners{0, 1, 2, 3};
        project.studies.emplace_back(
            "Square", ContourStudy{{.points = contour::pointsAt(square, corners), .closed = true}});
        SectionWindow window(project);
        click(window, "drawingOptions");
        choose(window, "contour", "Square");
        QCOMPARE(window.figure("area"), "400 mm²");

        const QTemporaryDir folder;
        io::writeFile(folder.filePath("wedge.csv"), "x (mm),y (mm)\n0,0\n30,0\n0,10\n");
        chooseFile(folder.filePath("wedge.csv"));
        window.trigger("importDrawing");
        QCOMPARE(window.figure("area"), "150 mm²");
    }

    void advancedElementsShowTheirNodalLoads() {
        SectionWindow window(example("four-material-bar"));
        const double J = window.torsion().J;
        click(window, "advanced");
        choose(window, "element", "8-node square");
        QCOMPARE(window.figure("cornerLoad"), "-1/12");
        choose(window, "sharePreset", "Non-negative, 1/8");
        QCOMPARE(window.figure("sideLoad"), "1/6");
        CHECK_RELATIVE(window.torsion().J, J, 1e-3);
        click(window, "fixedGrid");
        QCOMPARE(window.torsion().elements, 256);
    }

    void eachViewPaintsTheSectionDifferently() {
        SectionWindow window(example("four-material-bar"));
        QList<QImage> seen;
        for (const char* view : {"showStress", "showWarping", "showMaterials", "showMesh"}) {
            window.trigger(view);
            const QRectF part(window.at({1, 3}), window.at({4, 1}));
            const QImage image = window.canvas()->grab(part.toRect()).toImage();
            QVERIFY(!seen.contains(image));
            seen << image;
        }
    }

    void theReportHasPicturesAndFigures() {
        const Project project = example("closed-hat-sill");
        ui::Report report("Sill", UnitSystem::Millimetre);
        ui::sectionKind().pages.front().report(report, project.studies.front(), project, {});
        int pictures = 0;
        int tables = 0;
        for (const ui::Report::Block& block : report.blocks()) {
            pictures += std::holds_alternative<ui::Report::Picture>(block) ? 1 : 0;
            tables += std::holds_alternative<Table>(block) ? 1 : 0;
        }
        QCOMPARE(pictures, 3);
        QVERIFY(tables >= 3);
        const QTemporaryDir folder;
        ui::writePdf(report, folder.filePath("sill.pdf"));
        QVERIFY(io::readFile(folder.filePath("sill.pdf")).startsWith("%PDF"));
    }
};

BATTEN_TEST(SectionEditorTest)

#include "section_editor_test.moc"
