#include "tests/ui/beam/beam_window.h"

#include <QToolBar>

#include <random>

using namespace batten;
using namespace batten::test;
using enum Item::Kind;

class MemberTest : public QObject {
    Q_OBJECT

private slots:
    void theCrossMemberIsBuiltFromAnEmptyStudy() {
        BeamWindow window(std::nullopt);
        window.trigger("new beam");
        QVERIFY(window.notice().contains("Drag supports"));
        typeInto(window, "memberLength", "2.5 m");
        choose(window, "align", "Top");
        typeInto(window, "caseName", "Cargo");
        click(window.member(), window.at(1));
        choose(window, "section", "Channel");
        typeInto(window, "height", "160");
        typeInto(window, "width", "60");
        typeInto(window, "thickness", "4");

        window.member()->setFocus();
        window.key(Qt::Key_Y);
        window.put("split", 0.815);
        click(window.member(), window.at(0.4));
        typeInto(window, "height", "50");
        typeInto(window, "heightEnd", "160");
        window.put("pinned", 0.82);
        window.put("distributed", 1);
        typeInto(window, "value", "-66/7");

        const Project shipped = example("kamaz-53215-cross-member");
        const beam::Beam& wanted = shipped.studies.front().as<BeamStudy>()->beam;
        QVERIFY(window.beam().segments == wanted.segments);
        QVERIFY(window.beam().supports == wanted.supports);
        QCOMPARE(window.figure("mass"), "18.54 kg");
        QCOMPARE(window.figure("peak_deflection"), "-2.081 mm");
        CHECK_RELATIVE(window.peak("moment"), -66000.0 / 7 * 0.815 * 0.815 / 2, 1e-12);
    }

    void everyDiagramFollowsADraggedSupport() {
        BeamWindow window;
        CHECK_RELATIVE(window.peak("deflection"), -0.01, 1e-12);
        const QPointF from = window.at({Support, 1});
        press(window.member(), from);
        moveTo(window.member(), from + window.along(-0.2));
        moveTo(window.member(), from + window.along(-0.4));
        QCOMPARE(window.beam().supports[1].x, 1.6);
        CHECK_RELATIVE(window.peak("moment"), 6000 * 1 * 0.6 / 1.6, 1e-12);
        CHECK_RELATIVE(window.peak("shear"), -3750.0, 1e-12);
        QCOMPARE(window.figure("reaction2"), "↑ 3750 N");
        release(window.member(), from + window.along(-0.4));
        QCOMPARE(window.undoSteps(), 1);
        window.key(Qt::Key_Z, Qt::ControlModifier);
        CHECK_RELATIVE(window.peak("moment"), 3000.0, 1e-12);
    }

    void escapeTakesADragBack() {
        BeamWindow window;
        const QPointF from = window.at({Load});
        press(window.member(), from);
        moveTo(window.member(), from + window.along(0.5));
        QCOMPARE(window.loads()[0].x, 1.5);
        window.key(Qt::Key_Escape);
        release(window.member(), from + window.along(0.5));
        QVERIFY(window.beam() == simpleSpan());
        QCOMPARE(window.undoSteps(), 0);
    }

    void aLoadIsDraggedLargerAndTyped() {
        BeamWindow window;
        click(window.member(), window.at({Load}));
        const auto top = window.handle(*window.member(), {Load}, Part::Level);
        drag(window.member(), top.at, top.at + QPointF(0, 3000 / top.gain.y()));
        QCOMPARE(window.loads()[0].value, -3000);
        typeInto(window, "value", "-1,2 kN");
        typeInto(window, "x", "L/4");
        CHECK_RELATIVE(window.peak("moment"), 1200 * 0.5 * 1.5 / 2, 1e-12);
        typeInto(window, "x", "3 m");
        QCOMPARE(window.loads()[0].x, 0.5);
    }

    void aDistributedLoadIsDrawnStretchedAndSloped() {
        BeamWindow window;
        window.trigger("put_distributed");
        drag(window.member(), window.at(0.6), window.at(0.2));
        const Item spread{Load, 1};
        QVERIFY(window.loads()[1] ==
                (beam::Load{beam::LoadType::Distributed, 0.2, -1000, 0.6, -1000}));
        const QPointF end = window.handle(*window.member(), spread, Part::To).at;
        drag(window.member(), end, end + window.along(0.2));
        const auto corner = window.handle(*window.member(), spread, Part::Start);
        drag(window.member(), corner.at, corner.at + QPointF(0, 1000 / corner.gain.y()));
        QVERIFY(window.loads()[1] == (beam::Load{beam::LoadType::Distributed, 0.2, 0, 0.8, -1000}));
        typeInto(window, "total", "-3 kN");
        QCOMPARE(window.figure("reaction2"), "↑ 3900 N");
    }

    void eachThingOfThePaletteIsPutSelectedNudgedDuplicatedAndDeleted_data() {
        QTest::addColumn<int>("kind");
        for (const auto& type : beam::supportTypeNames) {
            QTest::newRow(std::string(type.name).c_str()) << int(Support);
        }
        for (const auto& type : beam::loadTypeNames) {
            QTest::newRow(std::string(type.name).c_str()) << int(Load);
        }
        QTest::newRow("hinge") << int(Hinge);
        QTest::newRow("mass") << int(Mass);
    }

    void eachThingOfThePaletteIsPutSelectedNudgedDuplicatedAndDeleted() {
        QFETCH(int, kind);
        BeamWindow window;
        Item item{Item::Kind(kind)};
        item.index = countLike(window.beam(), item);
        const QString what = QTest::currentDataTag();
        window.trigger("put_" + what);
        drag(window.member(), window.at(0.3), window.at(0.5));
        const double put = what.contains("distributed") ? 0.3 : 0.5;
        QCOMPARE(positionOf(window.beam(), item), put);

        window.key(Qt::Key_Escape);
        QVERIFY(!window.beamEditor().selection());
        drag(window.member(), window.at(item), window.at(item) + window.along(0.1));
        QVERIFY(window.beamEditor().selection() == item);
        window.key(Qt::Key_Right);
        window.key(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE(positionOf(window.beam(), item), put + 0.155);
        QCOMPARE(window.undoSteps(), 3);

        window.key(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(countLike(window.beam(), item), item.index + 2);
        window.key(Qt::Key_Delete);
        click(window.member(), window.at(item));
        window.key(Qt::Key_Delete);
        QVERIFY(window.beam() == simpleSpan());
    }

    void aButtonOfThePaletteIsDroppedOnTheMember() {
        BeamWindow window;
        QWidget* button = window.editor()->toolBar()->widgetForAction(
            window.editor()->findChild<QAction*>("put_fixed"));
        const QPointF end = button->mapFromGlobal(window.member()->mapToGlobal(window.at(0)));
        drag(button, button->rect().center(), end);
        QCOMPARE(window.beam().supports.size(), 2U);
        CHECK_RELATIVE(window.peak("moment"), -3.0 / 16 * 6000 * 2, 1e-12);
        QCOMPARE(window.member()->tool()->description().id, "select");
    }

    void theKeyboardAlonePutsAndChangesALoad() {
        BeamWindow window;
        window.key(Qt::Key_F6);
        window.key(Qt::Key_P);
        for (int press = 0; press < 6; ++press) {
            window.key(Qt::Key_Right, Qt::ShiftModifier);
        }
        window.key(Qt::Key_Return);
        window.key(Qt::Key_Up);
        QVERIFY(window.loads().at(1) == (beam::Load{beam::LoadType::Force, 0.5, -6100}));
        window.key(Qt::Key_N);
        QVERIFY(window.beamEditor().selection() == Item{Segment});
        window.key(Qt::Key_N, Qt::ShiftModifier);
        QVERIFY(window.beamEditor().selection() == (Item{Load, 1}));
    }

    void springsAndSettlementAreTyped() {
        BeamWindow window;
        click(window.member(), window.at({Support, 1}));
        choose(window, "supportType", "Spring");
        typeInto(window, "ky", "100");
        typeInto(window, "settlement", "-5");
        CHECK_RELATIVE(window.peak("deflection"), -0.035, 1e-12);
    }

    void aFaultIsShownAtItsPlaceInsteadOfTheDiagrams() {
        BeamWindow window;
        window.put("hinge", 0.6);
        QVERIFY2(window.notice().contains("hinge at x = 600 mm"), qPrintable(window.notice()));
        CHECK_NEAR(window.beamEditor().faultPixel().value_or(0), window.at(0.6).x(), 1e-9);
        QVERIFY(shown<ui::beams::DiagramStack>(window)->plots().empty());
        QVERIFY(window.findChild<QLabel*>("reaction1") == nullptr);
        window.put("roller", 0.3);
        QVERIFY(window.notice().isEmpty());
    }

    void beamsThatMakeNoSenseOpenAndCanBeMended() {
        for (const double length : {-1.0, 0.0, 1e300}) {
            beam::Beam broken = simpleSpan();
            broken.segments.front().length = length;
            BeamWindow window(projectOf(broken));
            QVERIFY(window.notice().contains("length"));
            window.member()->setFocus();
            window.key(Qt::Key_N);
            typeInto(window, "length", "2000");
            CHECK_RELATIVE(window.peak("deflection"), -0.01, 1e-12);
        }
        BeamWindow window(projectOf({}));
        window.put("force", 0.5);
        window.openTable("segments");
        click(window, "addRow");
        window.put("fixed", 0);
        window.put("force", 1);
        CHECK_RELATIVE(window.peak("moment"), -1000.0, 1e-12);
    }

    void anyRunOfGesturesIsUndoneExactly() {
        std::mt19937 random(7);
        const auto pick = [&](int count) { return static_cast<int>(random() % count); };
        for (const char* name : {"tie-rod", "kamaz-65115-axle"}) {
            BeamWindow window(example(name));
            window.openTable("segments");
            for (int step = 0; step < 60; ++step) {
                QWidget* view =
                    pick(3) == 0 ? static_cast<QWidget*>(window.profile()) : window.member();
                const QPointF from(pick(view->width()), pick(view->height()));
                view->setFocus();
                window.key(Qt::Key("12345PMATQHWSYJNVVVVVVVV"[pick(24)]));
                drag(view, from, from + QPointF(pick(400) - 200, pick(120) - 60));
                window.key(
                    std::array{Qt::Key_Delete, Qt::Key_Up, Qt::Key_Left, Qt::Key_N}[pick(4)]);
            }
            QVERIFY(window.undoSteps() > 30);
            window.document().undoStack().setIndex(0);
            QVERIFY(window.project() == example(name));
        }
    }
};

BATTEN_TEST(MemberTest)
#include "member_test.moc"
