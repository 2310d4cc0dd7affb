#include "core/beam/editing.h"
#include "tests/ui/beam/beam_window.h"
#include "ui/beam/section_view.h"

using namespace batten;
using namespace batten::test;
using enum Item::Kind;

namespace {

const beam::Law& lawOf(const BeamWindow& window, std::size_t segment = 0) {
    return window.beam().segments.at(segment)[beam::Property::EI].value();
}

void doubleClick(QWidget* widget, QPointF at) {
    QTest::mouseDClick(widget, Qt::LeftButton, {}, at.toPoint());
    release(widget, at);
}

} // namespace

class ProfileTest : public QObject {
    Q_OBJECT

private slots:
    void aLevelFollowsADrag() {
        BeamWindow window;
        const QPointF to = window.inProfile(0.5, 5e4);
        press(window.profile(), window.inProfile(0.5, 1e5));
        moveTo(window.profile(), to);
        QVERIFY(lawOf(window) == beam::Law::constant(5e4));
        CHECK_RELATIVE(window.peak("deflection"), -0.02, 1e-12);
        release(window.profile(), to);
        QCOMPARE(window.undoSteps(), 1);
    }

    void anEndMakesATaperAndTheMiddleBendsIt() {
        BeamWindow window;
        drag(window.profile(), window.inProfile(2, 1e5), window.inProfile(2, 2e4));
        QVERIFY(lawOf(window) == (beam::Law{1e5, 2e4}));
        drag(window.profile(), window.inProfile(1, 6e4), window.inProfile(1, 5e4));
        CHECK_RELATIVE(powerLawOf(lawOf(window))(0.5), 5e4, 1e-9);
        QCOMPARE(lawOf(window).end, 2e4);

        choose(window, "EIFit", "Mean value");
        typeInto(window, "EICurve", "60000");
        CHECK_NEAR(powerLawOf(lawOf(window)).exponent, 1, 1e-6);
        typeInto(window, "EIEnd", "");
        QVERIFY(lawOf(window) == beam::Law::constant(1e5));
    }

    void aSplitChangesNothingAndAMergeUndoesIt() {
        beam::Beam tapered = simpleSpan();
        tapered.segments[0][beam::Property::EI] = beam::Law{1e5, 2e4, 3};
        BeamWindow window(projectOf(tapered));
        const double before = window.peak("deflection");
        doubleClick(window.profile(), window.inProfile(0.5, 1e4));
        QCOMPARE(boundariesOf(window.beam()), (std::vector{0.0, 0.5, 2.0}));
        CHECK_RELATIVE(window.peak("deflection"), before, 1e-10);
        doubleClick(window.profile(), window.inProfile(0.5, 1e4));
        QVERIFY(window.beam() == tapered);
    }

    void aStepIsDraggedOnBothHalves() {
        BeamWindow window(example("kamaz-65115-axle"));
        window.trigger("mirror");
        drag(window.profile(), window.inProfile(0.05, 2e4), window.inProfile(0.2, 2e4));
        drag(window.profile(), window.inProfile(0.25, 11000), window.inProfile(0.25, 14000));
        for (const std::size_t segment : {1, 8}) {
            QCOMPARE(window.beam().segments[segment].length, 0.2);
            QCOMPARE(lawOf(window, segment).start, 14000);
        }
        QCOMPARE(window.plot("deflection")->content().marks[0].x, 0.8);

        const QPointF seat = window.at({Load});
        drag(window.member(), seat, seat + window.along(-0.125));
        QCOMPARE(window.loads()[0].x, 0.3);
        QCOMPARE(window.loads()[1].endX, 1.3);
        window.key(Qt::Key_Delete);
        QVERIFY(window.loads().empty());
    }

    void aTypedLengthCarriesWhatStandsOnTheSegmentEnds() {
        BeamWindow window(example("kamaz-53215-cross-member"));
        window.trigger("mirror");
        click(window.member(), window.at(0.4));
        typeInto(window, "length", "700");
        QCOMPARE(window.beam().segments[2].length, 0.7);
        QCOMPARE(window.beam().supports[1].x, 1.57);
        QCOMPARE(window.loads()[0].endX, 2.27);
        window.member()->setFocus();
        window.key(Qt::Key_S, Qt::ShiftModifier);
        QCOMPARE(window.beam().segments.size(), 5U);
        window.key(Qt::Key_N, Qt::ShiftModifier);
        click(window, "merge");
        QCOMPARE(window.beam().segments.size(), 3U);
        CHECK_RELATIVE(window.peak("moment"), -66000.0 / 7 * 0.7 * 0.7 / 2, 1e-12);
    }

    void theMembersEndTakesItsSupportAlong() {
        BeamWindow window;
        const QPointF to = window.at(1.5);
        press(window.member(), window.at(2));
        moveTo(window.member(), to);
        QCOMPARE(window.plot("moment")->frame().x.high, 2);
        release(window.member(), to);
        QCOMPARE(window.plot("moment")->frame().x.high, 1.5);
        CHECK_RELATIVE(window.peak("moment"), 2000.0, 1e-12);
    }

    void aPastedTableReplacesTheSegments() {
        BeamWindow window(example("tie-rod"));
        window.trigger("show_EI");
        window.profile()->setFocus();
        const beam::Beam before = window.beam();
        for (const char* bad : {"400\t2000\n600\tstiff\n", "400\n600\n", "400\t2000\n600\n", ""}) {
            QApplication::clipboard()->setText(bad);
            window.key(Qt::Key_V, Qt::ControlModifier);
            QVERIFY(window.beam() == before);
        }
        QApplication::clipboard()->setText("Length\tEI\n400\t2000\n0,6 m\t2000\t500\t2\n");
        window.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(boundariesOf(window.beam()), (std::vector{0.0, 0.4, 1.0}));
        QVERIFY(lawOf(window, 1) == (beam::Law{2000, 500, 2}));
        QCOMPARE(window.beam().supports[1].x, 1);
    }

    void heightsAreDraggedInTheSideViewAndTheCrossSection() {
        BeamWindow window(example("kamaz-53215-cross-member"));
        const auto section = [&](int segment) { return *window.beam().segments[segment].section; };
        const double perMetre = 1 / window.member()->metresPerPixel();
        QCOMPARE(window.member()->sketchLayout().scale().perMetre, perMetre);
        click(window.member(), window.at(0.4));
        const QPointF tip = window.handle(*window.member(), {Segment}, Part::Start).at;
        drag(window.member(), tip, tip + QPointF(0, 0.03 * perMetre));
        QCOMPARE(section(0).start[Size::Height], 0.08);

        const QPointF root = window.handle(*window.member(), {Segment}, Part::End).at;
        drag(window.member(), root, root - QPointF(0, 0.04 * perMetre), Qt::ShiftModifier);
        QCOMPARE(section(0).end[Size::Height], 0.12);
        QCOMPARE(section(1).start[Size::Height], 0.12);

        auto* view = shown<ui::beams::SectionView>(window);
        const auto top = window.handle(*view, {Segment}, Part::Start);
        drag(view, top.at, top.at + QPointF(0, 0.02 / top.gain.y()));
        QCOMPARE(section(0).start[Size::Height], 0.1);
        const auto lowered = window.handle(*view, {Segment}, Part::Start);
        drag(view, lowered.at, lowered.at + QPointF(0, 500));
        QVERIFY(window.notice().isEmpty());
    }

    void theLevelOfASectionSetsItsHeight() {
        BeamWindow window(example("kamaz-53215-cross-member"));
        const auto stiffness = [&] {
            window.settle();
            return window.beamEditor().presentation()->outcome->member->propertiesAt(1).EI;
        };
        drag(window.profile(), window.inProfile(1, stiffness()), window.inProfile(1, 4e5));
        CHECK_RELATIVE(stiffness(), 4e5, 0.015);
        QVERIFY(window.beam().segments[1].hasShape());
    }

    void aSegmentRunsToAPoint() {
        BeamWindow window;
        window.put("fixed", 0);
        click(window.member(), window.at({Support, 1}));
        window.key(Qt::Key_Delete);
        click(window.member(), window.at(0.5));
        choose(window, "section", "Rectangle");
        typeInto(window, "widthEnd", "0");
        QVERIFY2(window.notice().isEmpty(), qPrintable(window.notice()));
        QCOMPARE(shown<ui::beams::SectionView>(window)->handlesOf({Segment}).size(), 2U);
        const beam::Beam pointed = window.beam();
        drag(window.profile(), window.inProfile(2, 0), window.inProfile(2, 0) - QPointF(0, 20));
        QVERIFY(window.beam() == pointed);
    }

    void aSectionBecomesLawsAndLawsASection() {
        Project bare = projectOf(simpleSpan());
        bare.materials.clear();
        BeamWindow window(bare);
        click(window.member(), window.at(0.5));
        choose(window, "section", "Rectangle");
        QCOMPARE(window.undoSteps(), 1);
        typeInto(window, "heightEnd", "40");
        const double tapered = window.peak("deflection");
        choose(window, "section", "Stiffness only");
        CHECK_NEAR(lawOf(window).parameter, 3, 1e-6);
        CHECK_RELATIVE(window.peak("deflection"), tapered, 1e-7);
    }

    void tablesAreTypedIntoAndPasted() {
        BeamWindow window;
        ui::DataTable* table = window.openTable("segments");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, 1));
        // Digits are the palette's shortcuts everywhere else.
        for (const Qt::Key key : {Qt::Key_2, Qt::Key_E, Qt::Key_5, Qt::Key_Return}) {
            window.key(key);
        }
        CHECK_RELATIVE(window.peak("deflection"), -0.005, 1e-12);

        table = window.openTable("loads");
        window.pasteAt(table, 0, 0, "Distributed load\t0\t2000\t-3 kN/m\nmoment\t500\t\t40\n");
        QVERIFY(window.loads() ==
                (std::vector<beam::Load>{{beam::LoadType::Distributed, 0, -3000, 2, -3000},
                                         {beam::LoadType::Moment, 0.5, 40}}));
        window.pasteAt(table, 1, 3, "5 kN");
        QVERIFY2(table->refusal().contains("Row 2, column 4"), qPrintable(table->refusal()));
        QVERIFY(window.beamEditor().selection() == (Item{Load, 1}));
        window.key(Qt::Key_Delete);
        CHECK_RELATIVE(window.peak("moment"), 1500.0, 1e-12);
    }

    void aCopiedTablePastesBackUnchanged() {
        for (const char* name : {"drive-shaft", "kamaz-53215-cross-member", "kamaz-65115-axle"}) {
            BeamWindow window(example(name));
            for (const char* inputs : {"segments", "supports", "masses"}) {
                ui::DataTable* table = window.openTable(inputs);
                table->setFocus();
                for (const Qt::Key key : {Qt::Key_A, Qt::Key_C, Qt::Key_V}) {
                    window.key(key, Qt::ControlModifier);
                    if (table->model()->rowCount() == 0) {
                        break;
                    }
                }
                QCOMPARE(table->refusal(), QString());
                QCOMPARE(window.undoSteps(), 0);
            }
        }
    }

    void deletedSegmentsCloseUp() {
        BeamWindow window(example("kamaz-65115-axle"));
        ui::DataTable* table = window.openTable("segments");
        table->setFocus();
        table->chooseRows({1, 8});
        window.key(Qt::Key_Delete);
        QCOMPARE(window.beam().supports[1].x, 0.9);
        QCOMPARE(window.loads()[1].x, 0.75);
        window.key(Qt::Key_A, Qt::ControlModifier);
        window.key(Qt::Key_Delete);
        QCOMPARE(window.beam().segments.size(), 8U);
    }
};

BATTEN_TEST(ProfileTest)
#include "profile_test.moc"
