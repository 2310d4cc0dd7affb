#include "core/project/material_library.h"
#include "tests/ui/shell/small_workbench.h"
#include "ui/widgets/data_table.h"

#include <QClipboard>
#include <QListWidget>

using namespace batten;
using namespace batten::test;

namespace {

QStringList listedStudies(const Window& window) {
    const auto* list = window.findChild<QListWidget*>("studies");
    QStringList names;
    for (int row = 0; row < list->count(); ++row) {
        names << list->item(row)->text();
    }
    return names;
}

void renameByKeyboard(Window& window, const QString& name) {
    QTest::keyClick(&window, Qt::Key_F2);
    typeInto(*shown(window, "studies"), {}, name);
}

} // namespace

class StudiesTest : public QObject {
    Q_OBJECT

private slots:
    void everyEditUndoesAndRedoes() {
        SmallWindow window(std::nullopt);
        std::vector<Project> states{window.project()};
        const auto record = [&] { states.push_back(window.project()); };
        window.trigger("new contour");
        record();
        typeInto(window, "tolerance", "0,5");
        record();
        renameByKeyboard(window, "<b>roof</b>");
        record();
        QTest::keyClick(&window, Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        record();
        QCOMPARE(listedStudies(window), QStringList({"<b>roof</b>", "<b>roof</b> 2"}));
        QCOMPARE(window.tolerance(), 0.5);
        window.trigger("deleteStudy");
        record();
        QCOMPARE(listedStudies(window), QStringList{"<b>roof</b>"});

        for (std::size_t step = states.size() - 1; step-- > 0;) {
            QTest::keyClick(&window, Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(window.project() == states[step]);
        }
        QVERIFY(!window.isWindowModified());
        QVERIFY(window.editor() == nullptr);
        for (std::size_t step = 1; step < states.size(); ++step) {
            QTest::keyClick(&window, Qt::Key_Y, Qt::ControlModifier);
            QVERIFY(window.project() == states[step]);
        }
    }

    void aRenamedStudyKeepsItsEditorAndATakenNameIsRefused() {
        SmallWindow window(Project{.studies = {arch("a"), arch("b")}});
        const ui::Editor* editor = window.editor();
        renameByKeyboard(window, "b");
        QCOMPARE(listedStudies(window), QStringList({"a", "b"}));
        renameByKeyboard(window, "c");
        QCOMPARE(window.editor(), editor);
        QCOMPARE(editor->study().name, "c");
    }

    void undoShowsTheStudyThatItChanges() {
        SmallWindow window(Project{.studies = {arch("a"), arch("b")}});
        typeInto(window, "tolerance", "2");
        auto* list = shown<QListWidget>(window, "studies");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualItemRect(list->item(1)).center());
        QCOMPARE(window.editor()->study().name, "b");
        window.trigger("undo");
        QCOMPARE(window.editor()->study().name, "a");
        QCOMPARE(shown<QLineEdit>(window, "tolerance")->text(), "0");
    }

    void aGestureIsOneStepAndCanBeCancelled() {
        SmallWindow window;
        window.document().beginGesture();
        window.toleranceEditor().setTolerance(1);
        window.toleranceEditor().setTolerance(2);
        window.document().commitGesture();
        window.document().beginGesture();
        window.toleranceEditor().setTolerance(3);
        window.document().cancelGesture();
        QCOMPARE(window.tolerance(), 2.0);
        QCOMPARE(window.undoSteps(), 1);
        window.toleranceEditor().setTolerance(4, "nudge");
        window.toleranceEditor().setTolerance(5, "nudge");
        QCOMPARE(window.undoSteps(), 2);
    }

    void displayUnitsChangeOnlyTheDisplay() {
        SmallWindow window;
        choose(window, "displayUnits", "inch-lbf");
        QCOMPARE(window.editor()->unit(Quantity::Force).symbol, "lbf");
        QVERIFY(!window.isWindowModified());
    }

    void materialsAreEditedInATable() {
        SmallWindow window(Project{{{"steel", {}}}, {arch()}});
        expectDialog([](QWidget& dialog) {
            QGuiApplication::clipboard()->setText("St3\t205 GPa\nAMg6\t71000\t0,33\t2640\t110");
            QTest::keySequence(shown(dialog, "materials"), QKeySequence::Paste);
            dialog.close();
        });
        window.trigger("editMaterials");
        QVERIFY(window.project().materials ==
                (Materials{{"St3", {.E = 2.05e11}}, {"AMg6", {7.1e10, 0.33, 2640, 1.1e8}}}));
        QCOMPARE(window.undoSteps(), 1);
    }
};

BATTEN_TEST(StudiesTest)
#include "studies_test.moc"
