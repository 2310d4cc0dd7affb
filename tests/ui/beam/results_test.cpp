#include "core/io/files.h"
#include "tests/ui/beam/beam_window.h"
#include "ui/beam/titles.h"
#include "ui/report/report.h"

#include <numbers>

using namespace batten;
using namespace batten::test;
using enum Item::Kind;

namespace {

/// All the words and tables of a beam's part of the report.
QString reportText(const Project& project, const QString& pdf) {
    ui::Report report("Beam", UnitSystem::Millimetre);
    QString words = refusal(
        [&] { ui::beamKind().pages.front().report(report, project.studies.front(), project, {}); });
    for (const ui::Report::Block& block : report.blocks()) {
        if (const auto* text = std::get_if<ui::Report::Text>(&block)) {
            words += text->text + '\n';
        } else if (const auto* table = std::get_if<Table>(&block)) {
            words += QString::fromStdString(plainText(*table));
        }
    }
    writePdf(report, pdf);
    return words.simplified();
}

} // namespace

class ResultsTest : public QObject {
    Q_OBJECT

private slots:
    void casesCombineAndHaveAnEnvelope() {
        BeamWindow window;
        click(window, "addLoadCase");
        typeInto(window, "caseName", "Press");
        typeInto(window, "caseName", "Lift");
        window.put("force", 1);
        typeInto(window, "value", "2000");
        CHECK_RELATIVE(window.peak("moment"), -1000.0, 1e-12);
        click(window, "deselect");
        click(window, "addCombination");
        typeInto(window, "factor1", "1.5");
        CHECK_RELATIVE(window.peak("moment"), 3500.0, 1e-12);

        choose(window, "shownCase", "Envelope");
        ui::Plot* moment = window.plot("moment");
        moveTo(moment, moment->frame().toPixel(0.5, 0));
        QCOMPARE(moment->readout(), "-500 N·m … 1750 N·m");

        choose(window, "shownCase", "Lift");
        click(window, "deleteCase");
        choose(window, "shownCase", "Combination 1");
        CHECK_RELATIVE(window.peak("moment"), 4500.0, 1e-12);
    }

    void aLoadMovesToAnotherCase() {
        BeamWindow window;
        click(window, "duplicateCase");
        click(window.member(), window.at({Load, 0, 1}));
        choose(window, "loadCase", "Press");
        QVERIFY(window.beam().loadCases.at(1).loads.empty());
        CHECK_RELATIVE(window.peak("moment"), 6000.0, 1e-12);
    }

    void zoomingSharpensEveryDiagram() {
        BeamWindow window(example("kamaz-65115-axle"));
        window.member()->setFocus();
        for (int press = 0; press < 10; ++press) {
            window.key(Qt::Key_Plus);
        }
        const ui::Plot* slope = window.plot("slope");
        QVERIFY(slope->frame().x == window.member()->frame().x);
        QVERIFY(slope->frame().x.size() < 0.2 && slope->content().series[0].x.size() > 200);
    }

    void oneCursorReadsTheChosenDiagrams() {
        BeamWindow window;
        window.trigger("show_slope");
        window.settle();
        window.trigger("show_twist");
        window.settle();
        QStringList names;
        for (const ui::Plot* plot : shown<ui::beams::DiagramStack>(window)->plots()) {
            names << plot->objectName();
        }
        QCOMPARE(names.join(' '), "deflection moment shear twist");
        moveTo(window.member(), window.at(0.5));
        QCOMPARE(window.plot("deflection")->readout(), "-6.875 mm");
        QCOMPARE(window.plot("shear")->readout(), "3000 N");
        QCOMPARE(window.profile()->readout(), "100000 N·m²");
    }

    void limitsAreDrawnAndChecked() {
        BeamWindow window;
        click(window, "limits");
        typeInto(window, "deflectionLimit", "L/250");
        QCOMPARE(window.plot("deflection")->content().limits.at(0).y, -0.008);
        QCOMPARE(window.figure("check1"), "✗ Deflection: 10 mm > 8 mm");
        typeInto(window, "deflectionLimit", "12");
        QVERIFY(window.figure("check1").startsWith("✓"));
        typeInto(window, "deflectionLimit", "");
        QVERIFY(!window.value<BeamStudy>().design);
    }

    void aVonMisesLimitTakesThePlaceOfTheAllowable() {
        BeamWindow window(example("drive-shaft"));
        click(window, "limits");
        typeInto(window, "vonMisesLimit", "150");
        QCOMPARE(window.plot("von_mises")->content().limits.size(), 1U);
        QCOMPARE(window.plot("von_mises")->content().limits[0].y, 150e6);
        QCOMPARE(window.figure("check2"), "✗ Von Mises stress: 193 MPa > 150 MPa");
    }

    void aPinnedResultStaysAsAGhost() {
        BeamWindow window;
        window.trigger("pinResult");
        click(window.member(), window.at(0.5));
        typeInto(window, "EI", "125000");
        QCOMPARE(window.figure("peak_deflection"), "-8 mm  (-20.0 %)");
        CHECK_RELATIVE(std::ranges::min(window.plot("deflection")->content().series[0].y), -0.01,
                       1e-4);
        window.trigger("pinResult");
        QCOMPARE(window.plot("deflection")->content().series.size(), 1U);
    }

    void modesAreListedAndSwing() {
        BeamWindow window;
        typeInto(window, "modes", "2");
        click(window.member(), window.at(0.5));
        typeInto(window, "mass_per_length", "10");
        QCOMPARE(window.figure("frequency2"),
                 QString::number(50 * std::numbers::pi, 'f', 1) + " Hz");
        choose(window, "shownCase", "Mode 1");
        CHECK_NEAR(window.plot("deflection")->content().marks.at(0).x, 1, 1e-6);
        const QImage before = window.member()->grab().toImage();
        QTRY_VERIFY(window.member()->swing() < 0.9);
        QVERIFY(window.member()->grab().toImage() != before);
        window.key(Qt::Key_F6);
        window.key(Qt::Key_Escape);
        click(window, "animate");
        QCOMPARE(window.member()->swing(), 1);
    }

    void displayUnitsChangeOnlyTheDisplay() {
        BeamWindow window;
        choose(window, "displayUnits", "inch-lbf");
        QCOMPARE(window.figure("peak_deflection"), "-0.3937 in");
        QCOMPARE(window.plot("moment")->content().xUnit.symbol, "in");
        QCOMPARE(window.undoSteps(), 0);
        window.put("mass", 0.508);
        QCOMPARE(window.beam().masses.at(0).x, 20 * 0.0254);
        choose(window, "displayUnits", "mm-N-MPa");
        QCOMPARE(ui::beams::inUnits("case \"3 m drop\": x = -0.5 m is not in 0 to 2.5 m",
                                    UnitSystem::Millimetre),
                 "Case \"3 m drop\": x = -500 mm is not in 0 to 2500 mm.");
    }

    void resultsAreTabledAndExported() {
        BeamWindow window;
        const ui::DataTable* table = window.openTable("reactions");
        QCOMPARE(table->model()->index(1, 2).data().toString(), "3000");
        typeInto(window, "memberLength", "4000");
        table = window.openTable("extremes");
        QCOMPARE(table->model()->index(0, 1).data().toString(), "-80");

        const QTemporaryDir folder;
        chooseFile(folder.filePath("results.csv"));
        window.trigger("exportResults");
        QVERIFY(io::readFile(folder.filePath("results.csv")).contains("\n2000,-80"));
        for (const char* name : {"all.png", "all.svg", "all.pdf"}) {
            chooseFile(folder.filePath(name));
            window.trigger("exportDiagrams");
        }
        QVERIFY(!QImage(folder.filePath("all.png")).isNull());
        QVERIFY(io::readFile(folder.filePath("all.pdf")).startsWith("%PDF"));
        const QByteArray svg = io::readFile(folder.filePath("all.svg"));
        QVERIFY(svg.contains("-6000 N") && svg.contains("-80 mm") && !svg.contains("<image"));
    }

    void theReportHasInputsReactionsAndChecks() {
        const QTemporaryDir folder;
        const QString pdf = folder.filePath("report.pdf");
        BeamStudy study{simpleSpan(), design::Design{.limits = {.deflection = {{0.008}}}}};
        const QString words = reportText({{}, {Study("Span", study)}}, pdf);
        for (const char* wanted :
             {"1 2000 100000", "2 2000 Roller", "Force 1000 -6000 N", "2 2000 3000",
              "Deflection 10 mm ≤ 8 mm Press 1000 mm NOT MET"}) {
            QVERIFY2(words.contains(wanted), qPrintable(wanted + (" is not in: " + words)));
        }
        QVERIFY(!io::readFile(pdf).contains("/Subtype /Image"));

        study.beam.supports.pop_back();
        const QString unsolved = reportText({{}, {Study("Span", study)}}, pdf);
        QVERIFY(unsolved.contains("mechanism") && unsolved.contains("Force 1000 -6000 N"));
        QVERIFY(reportText(projectOf({}), pdf).contains("segment"));
        QVERIFY(reportText(example("tie-rod"), pdf).contains("Envelope of all cases"));
        QVERIFY(reportText(example("drive-shaft"), pdf).contains("Natural frequencies"));
    }
};

BATTEN_TEST(ResultsTest)
#include "results_test.moc"
