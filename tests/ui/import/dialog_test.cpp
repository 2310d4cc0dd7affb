#include "core/project/contour_study.h"
#include "core/project/section_study.h"
#include "tests/support/window.h"
#include "tests/support/workbook.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/canvas.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QTableWidget>

using namespace batten;
using test::shown;

class ImportDialogTest : public QObject {
    Q_OBJECT

    /// The dialog, shown, with steps that wait for the preview.
    struct Dialog : ui::ImportDialog {
        explicit Dialog(const QByteArray& bytes) : ImportDialog({bytes, "file"}) {
            show();
            settle();
        }
        void settle() const {
            QVERIFY(QTest::qWaitFor([this] { return !reading(); }, 60'000));
        }

        /// With the arrow keys.
        void choose(const QString& id, const QString& entry) const {
            auto* box = shown<QComboBox>(*this, id);
            QVERIFY2(box->findText(entry) >= 0, qPrintable(entry));
            QTest::keyClick(box, Qt::Key_Space);
            QTest::keyClick(box->view(), Qt::Key_Home);
            for (int i = 0; i < box->findText(entry); ++i) {
                QTest::keyClick(box->view(), Qt::Key_Down);
            }
            QTest::keyClick(box->view(), Qt::Key_Return);
            settle();
        }
        QString entry(const QString& id) const {
            return shown<QComboBox>(*this, id)->currentText();
        }
        QString summary() const { return shown<QLabel>(*this, "summary")->text(); }
        bool canImport() const { return shown(*this, "import")->isEnabled(); }
        QString fault() const {
            const auto& error = shown<ui::Canvas>(*this)->fault();
            return error ? error->what() : "";
        }
        contour::Contour contour() const { return studies().at(0).as<ContourStudy>()->contour; }
    };

private slots:
    void theGuessesAreShown() {
        const Dialog dialog(
            "\xCA\xF0\xFB\xF8\xE0\nN;X, \xF1\xEC;Y, \xF1\xEC\n1;0;0\n2;1,5;2\n3;4;2,5\n");
        QCOMPARE(dialog.entry("encoding"), "Cyrillic 1251 (automatic)");
        QCOMPARE(dialog.entry("separator"), "Semicolon (automatic)");
        QCOMPARE(dialog.entry("decimal"), "Comma (automatic)");
        QCOMPARE(dialog.entry("columnX"), "2: X, см (automatic)");
        QCOMPARE(dialog.entry("unit"), "cm (automatic)");
        QCOMPARE(shown<QTableWidget>(dialog, "rows")->item(3, 1)->text(), "1,5");
        QCOMPARE(dialog.summary(), "1 curve, 3 points");
        QCOMPARE(dialog.studies()[0].name, "Крыша");
    }

    void everyGuessCanBeCorrected() {
        const Dialog dialog("\xA3uk\n0:5:1\n1.500:7:2\n2.250:4:9\n");
        QVERIFY(!dialog.canImport());
        dialog.choose("separator", "Colon");
        dialog.choose("encoding", "Central European 1250");
        dialog.choose("decimal", "Comma");
        dialog.choose("unit", "in");
        QCOMPARE(dialog.contour().points[1].position, (Vec3{1500, 7, 2}));
        dialog.choose("columnX", "Column 3");
        QCOMPARE(dialog.contour().points[1].position, (Vec3{2, 7, 1500}));
        dialog.choose("columnZ", "None");
        QCOMPARE(dialog.contour().dimensions, 2);
        QCOMPARE(dialog.contour().unit, LengthUnit::Inch);
        QCOMPARE(dialog.studies()[0].name, "Łuk");
        dialog.choose("columnY", "Automatic");
        QCOMPARE(dialog.contour().points[1].position, (Vec3{1500, 7, 2}));
    }

    void aBadCellIsMarkedAndBlocksTheImport() {
        const Dialog dialog("x,y,<b>h</b>\n0,0,1\n5,1O,2\n9,3,4\n");
        QVERIFY(dialog.fault().startsWith("line 3"));
        QCOMPARE(shown<QTableWidget>(dialog, "rows")->verticalHeaderItem(2)->text(), "⚠ 3");
        QVERIFY(!dialog.canImport());
        dialog.choose("columnY", "3: <b>h</b>");
        QCOMPARE(dialog.fault(), "");
        QVERIFY(dialog.canImport());
    }

    void reorderingIsOffered() {
        const Dialog dialog("0,0\n30,9\n10,1\n40,16\n20,4\n");
        const QString notice = shown<QListWidget>(dialog, "notices")->item(0)->text();
        QVERIFY(notice.contains("out of order") && !notice.contains("--"));
        test::click(dialog, "reorder");
        dialog.settle();
        QCOMPARE(dialog.contour().points[1].position, (Vec3{10, 1}));
    }

    void curvesCanBeLeftOutOrJoined() {
        const Dialog dialog("0 0\n4 1\n9 3\n\n0 20\n5 22\n");
        QCOMPARE(dialog.summary(), "2 curves, 5 points");
        auto* curves = shown<QListWidget>(dialog, "curves");
        curves->setCurrentRow(0);
        QTest::keyClick(curves, Qt::Key_Space);
        dialog.choose("unit", "m");
        QCOMPARE(dialog.summary(), "1 curve, 2 points");
        QCOMPARE(dialog.studies()[0].name, "file 2");
        dialog.choose("split", "Only at a new header");
        QCOMPARE(dialog.summary(), "1 curve, 5 points");
    }

    void anotherSheetCanBeChosen() {
        const QByteArray row = "<row><c><v>%</v></c><c><v>1</v></c></row>";
        const auto at = [&row](const char* x) { return QByteArray(row).replace('%', x); };
        const Dialog dialog(test::zipped(
            test::workbookParts({{"Roof", at("1") + at("2")}, {"Sill", at("5") + at("7")}})));
        QCOMPARE(dialog.entry("sheet"), "Roof (automatic)");
        dialog.choose("sheet", "Sill");
        QCOMPARE(dialog.contour().points[1].position.x, 7.0);
    }

    void aDrawingBecomesASectionWithAHole() {
        const Dialog dialog(
            QByteArray("0 SECTION 2 ENTITIES 0 CIRCLE 40 9 0 CIRCLE 40 7 0 LINE 11 20 0 ENDSEC")
                .replace(' ', '\n'));
        QCOMPARE(dialog.studies().size(), 3);
        dialog.choose("purpose", "A section");
        QVERIFY(dialog.summary().startsWith("2 outlines"));
        QCOMPARE(dialog.studies().at(0).as<SectionStudy>()->regions.at(0).holes.size(), 1);
    }

    void theClipboardComesInAsOneUndoStep() {
        test::Window window({.importPoints = ui::importPoints});
        QApplication::clipboard()->setText("0\t0\n4\t1\n9\t3\n");
        test::expectDialog([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Escape); });
        window.trigger("importClipboard");
        QVERIFY(window.project().studies.empty());
        test::expectDialog([](QWidget& dialog) {
            QTRY_VERIFY_WITH_TIMEOUT(shown(dialog, "import")->isEnabled(), 60'000);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        window.trigger("importClipboard");
        QCOMPARE(window.project().studies.size(), 1);
        QCOMPARE(window.project().studies.at(0).as<ContourStudy>()->contour.points.size(), 3);
        QCOMPARE(window.undoSteps(), 1);
    }

    void closingDuringALongReadIsSafe() {
        auto dialog = std::make_unique<ui::ImportDialog>(
            io::ImportSource{QByteArray("a,1,2\nb,3,4\n").repeated(500'000)});
        dialog.reset();
        QCOMPARE(Dialog("0,0\n1,2\n").summary(), "1 curve, 2 points");
    }
};

BATTEN_TEST(ImportDialogTest)
#include "dialog_test.moc"
