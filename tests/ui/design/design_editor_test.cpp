#include "core/beam/envelope.h"
#include "core/project/beam_study.h"
#include "tests/support/window.h"
#include "ui/design/design_form.h"
#include "ui/design/design_page.h"
#include "ui/report/report.h"
#include "ui/shell/background_job.h"
#include "ui/widgets/data_table.h"
#include "ui/widgets/plot.h"

#include <QAbstractButton>
#include <QAction>
#include <QLabel>
#include <QTabBar>

using namespace batten;
using test::shown;

namespace {

constexpr const char* crossMember = "kamaz-53215-cross-member";

Project exampleWith(const char* name, const std::function<void(BeamStudy&)>& change) {
    Project project = test::example(name);
    BeamStudy study = *project.studies.front().as<BeamStudy>();
    change(study);
    project.studies.front().set(study);
    return project;
}

/// A window whose beams have the Design tab alone.
struct DesignWindow : test::Window {
    explicit DesignWindow(Project project = test::example(crossMember))
        : Window({.kinds = {{.kind = BeamStudy::kind,
                             .icon = "sparkles",
                             .pages = {ui::designPage()}}}},
                 std::move(project)) {
        settle();
    }

    const BeamStudy& study() const { return value<BeamStudy>(); }
    QString headline() const { return shown<QLabel>(*this, "headline")->text(); }
    QString status() const { return shown<QLabel>(*this, "status")->text(); }
    ui::Plot* plot(const char* id) const { return shown<ui::Plot>(*this, id); }
    bool canApply() const { return editor()->findChild<QAction*>("applyDesign")->isEnabled(); }

    void run(const char* action = "optimise") {
        trigger(action);
        settle();
    }
    void type(const char* id, const QString& text) {
        test::typeInto(*this, id, text);
        settle();
    }
    beam::Result solved() const { return solve(study(), project()); }
    double deflection() const {
        return std::abs(
            beam::envelopeExtremes(solved().cases, beam::Field::Deflection).largest().value);
    }
};

} // namespace

class DesignEditorTest : public QObject {
    Q_OBJECT

private slots:
    void optimisesAppliesAndUndoes() {
        DesignWindow window;
        const BeamStudy original = window.study();
        QVERIFY(!window.canApply());
        window.run();
        QCOMPARE(window.headline(), QString("18.5 → 17.3 kg, deflection 2.04 of 2.04 mm"));
        QVERIFY(window.status().startsWith("Converged") &&
                window.status().contains("Governed by deflection"));
        for (const char* id : {"profilePlot", "motionPlot", "stressPlot"}) {
            QCOMPARE(window.plot(id)->content().series.size(), 2U);
        }
        QVERIFY(shown<QTabBar>(window, "designTabs")->height() > 0);
        QCOMPARE(window.undoSteps(), 0);

        window.run("applyDesign");
        QCOMPARE(window.undoSteps(), 1);
        CHECK_RELATIVE(window.solved().member.mass(), 17.32255, 1e-5);
        CHECK_RELATIVE(window.deflection(), 0.815 / 400, 1e-6);
        QVERIFY(!window.canApply() && window.status().startsWith("Applied"));

        window.document().undoStack().undo();
        window.settle();
        QVERIFY(window.study() == original);
        QVERIFY(window.canApply());
    }

    void evolvesLiveAndCancels() {
        DesignWindow window(exampleWith(crossMember, [](BeamStudy& study) {
            study.design->goal = design::Goal::Pareto;
            study.design->points = design::maxFrontPoints;
            study.design->variables[0].zones = design::maxZones;
        }));
        window.trigger("optimise");
        QTRY_COMPARE_WITH_TIMEOUT(window.plot("profilePlot")->content().series.size(), 2U, 100'000);
        const auto cancelButton = [&window]() -> QAbstractButton* {
            for (auto* button : window.editor()->findChildren<QAbstractButton*>()) {
                if (button->isVisible() && button->text().contains("Cancel")) {
                    return button;
                }
            }
            return nullptr;
        };
        QTRY_VERIFY(cancelButton() != nullptr);
        QTest::mouseClick(cancelButton(), Qt::LeftButton);
        QCOMPARE(window.headline(), QString("Cancelled"));
        QVERIFY(!window.editor()->findChild<ui::BackgroundJob*>("optimising")->running());
        QVERIFY(!window.canApply());
        QCOMPARE(window.plot("profilePlot")->content().series.size(), 1U);
        QCOMPARE(window.undoSteps(), 0);
    }

    void everyBeamExampleGivesAResultInOneClick() {
        for (const char* name :
             {crossMember, "kamaz-65115-axle", "tie-rod", "leaf-spring", "drive-shaft"}) {
            for (const bool keepsSetUp : {true, false}) {
                DesignWindow window(exampleWith(name, [keepsSetUp](BeamStudy& study) {
                    study.design = keepsSetUp ? study.design : std::nullopt;
                }));
                window.run();
                QVERIFY2(window.status().startsWith("Converged"),
                         qPrintable(name + window.status()));
                QVERIFY(window.canApply());
            }
        }
    }

    void limitsWithoutVariablesAreKept() {
        DesignWindow window(
            exampleWith(crossMember, [](BeamStudy& study) { study.design->variables.clear(); }));
        window.run();
        QVERIFY(window.headline().endsWith("deflection 2.04 of 2.04 mm"));
    }

    void aLimitIsTypedAsAFractionAndTheResultFollows() {
        DesignWindow window;
        window.run();
        window.type("deflection1", "span/400");
        CHECK_NEAR(window.study().design->limits.deflection[0].max, 0.87 / 400, 1e-12);
        window.type("deflection1", "overhang/500");
        QVERIFY(window.headline().endsWith("deflection 1.63 of 1.63 mm"));
        window.type("deflection1", "overhang/800");
        QVERIFY(window.status().startsWith("Infeasible") &&
                window.status().contains("deflection limit"));
    }

    void draggingALimitIsOneUndoStep() {
        DesignWindow window;
        window.run();
        ui::Plot* plot = window.plot("motionPlot");
        test::drag(plot, plot->frame().toPixel(1.25, -0.815 / 400),
                   plot->frame().toPixel(1.25, -0.0017));
        window.settle();
        QCOMPARE(window.undoSteps(), 1);
        const double limit = window.study().design->limits.deflection[0].max;
        CHECK_NEAR(limit, 0.0017, 1e-4);
        window.run("applyDesign");
        CHECK_RELATIVE(window.deflection(), limit, 1e-6);
    }

    void aClickedGaugeIsPreviewedAndApplied() {
        DesignWindow window;
        window.type("zones1", "1");
        window.type("catalogue1", "4; 4,5; 5; 6");
        window.run();
        auto* table = shown<ui::DataTable>(window, "designTable");
        QCOMPARE(table->model()->rowCount(), 4);
        QCOMPARE(table->chosenRows(), std::vector{1});
        const auto clickRow = [&](int row) {
            test::click(table->viewport(),
                        table->visualRect(table->model()->index(row, 0)).center());
            window.settle();
        };
        clickRow(0);
        QVERIFY2(window.status().contains("FAILS"), qPrintable(window.status()));
        clickRow(3);
        window.run("applyDesign");
        QCOMPARE(window.study().beam.segments[1].section->start[Size::Thickness], 0.006);
        clickRow(2);
        window.run("applyDesign");
        QCOMPARE(window.study().beam.segments[1].section->start[Size::Thickness], 0.005);
    }

    void aClickedParetoPointIsPreviewedAndApplied() {
        DesignWindow window;
        test::choose(window, "goal", "Pareto front");
        window.run();
        ui::Plot* plot = window.plot("searchPlot");
        const ui::PlotContent::Series front = plot->content().series.front();
        QCOMPARE(front.x.size(), 12U);
        test::click(plot, plot->frame().toPixel(front.x[7], front.y[7]));
        window.settle();
        window.run("applyDesign");
        QCOMPARE(window.solved().member.mass(), front.x[7]);
        QCOMPARE(window.deflection(), front.y[7]);
    }

    void aChangedBeamClearsTheResult() {
        DesignWindow window;
        window.run();
        window.editor()->edit<BeamStudy>("Remove support",
                                         [](BeamStudy& next) { next.beam.supports.pop_back(); });
        window.settle();
        QCOMPARE(window.headline(), QString("The beam is not solved"));
        QVERIFY(!window.canApply() && window.plot("profilePlot")->content().series.empty());
    }

    void aBadSetUpSaysWhy() {
        DesignWindow window;
        window.type("min1", "8");
        window.run();
        QVERIFY2(window.status().contains("above its max"), qPrintable(window.status()));
        window.type("max1", "10");
        QVERIFY(window.status().startsWith("Converged"));
    }

    void gaugesAreReadAsPeopleListThem() {
        const Unit mm = unitOf(Quantity::SmallLength);
        for (const char* typed :
             {"4, 4.5, 5", "5; 4,5; 4", "4 4,5 5", "4,4.5,5", "0.4 cm 4.5 mm 5"}) {
            const std::vector<double> gauges = ui::readCatalogue(typed, mm);
            QCOMPARE(gauges.size(), 3U);
            CHECK_NEAR(gauges[1], 0.0045, 1e-15);
        }
    }

    void theReportShowsBeforeAndAfter() {
        const Project project = test::example(crossMember);
        ui::Report report("Report", UnitSystem::Millimetre);
        ui::designPage().report(report, project.studies.front(), project, {});
        std::string tables;
        int pictures = 0;
        for (const ui::Report::Block& block : report.blocks()) {
            const Table* table = std::get_if<Table>(&block);
            tables += table != nullptr ? plainText(*table) : "";
            pictures += std::holds_alternative<ui::Report::Picture>(block) ? 1 : 0;
        }
        for (const char* words : {"18.54 kg", "17.32 kg", "pass, governs"}) {
            QVERIFY2(tables.find(words) != std::string::npos, words);
        }
        QCOMPARE(pictures, 4);
    }
};

BATTEN_TEST(DesignEditorTest)
#include "design_editor_test.moc"
