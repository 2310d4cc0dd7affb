#include "tests/core/io/import/import_support.h"
#include "tests/support/workbook.h"

#include <QtEndian>

using namespace batten;
using test::brief;
using test::imported;

class WorkbookTest : public QObject {
    Q_OBJECT

    static QByteArray book(const QByteArray& rows) {
        return test::zipped(test::workbookParts({{"Points", rows}}));
    }
    static QByteArray number(const QByteArray& value) { return "<c><v>" + value + "</v></c>"; }
    static QByteArray words(const QByteArray& value) {
        return "<c t='inlineStr'><is><t>" + value + "</t></is></c>";
    }
    static QByteArray row(const QByteArray& cells) { return "<row>" + cells + "</row>"; }
    static QByteArray start() {
        return row(words("x") + words("y")) + row(number("1") + number("2.5"));
    }

private slots:
    void cellsOfEveryKind() {
        const auto result = imported(book(
            "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='D3' t='s'><v>1</v></c></row>"
            "<row r='4'><c r='A4' t='s'><v>2</v></c><c r='B4'><v>1.5E-1</v></c><c r='C4' s='1'/>"
            "<c r='D4'><f>1+1</f><v>2</v></c></row>"
            "<row r='5'><c r='B5' t='inlineStr'><is><t> 3,5 </t></is></c><c "
            "r='D5'><v>1.125</v></c></row>"));
        QCOMPARE(brief(result), "0.15 2, 3.5 1.125");
        QCOMPARE(result.format, io::ImportFormat::Workbook);
        QCOMPARE(result.table.rows[3].cells[0], "nose");
        QCOMPARE(result.table.headers[3], "y");
    }

    void rowsLeftInOneColumnAreSplit() {
        QCOMPARE(brief(imported(book(row(words("x,y")) + row(words("1,2.5")) + row(words("3,4"))))),
                 "1 2.5, 3 4");
    }

    void aNumberFormatMayGiveTheUnit() {
        const QByteArray cell = "<c s='0'><v>2</v></c>";
        test::ZipParts parts =
            test::workbookParts({{"Points", row(cell + cell) + row(cell + number("3"))}});
        parts["xl/styles.xml"] = "<styleSheet><numFmt numFmtId='164' formatCode='0.0\" cm\"'/>"
                                 "<cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>";
        const io::ImportResult result = imported(test::zipped(parts));
        QCOMPARE(brief(result), "2 2, 2 3");
        QCOMPARE(result.unit, LengthUnit::Centimetre);
    }

    void theSheetWithPointsIsChosen() {
        const QByteArray bytes =
            test::zipped(test::workbookParts({{"Cover", row(words("Body lines"))},
                                              {"Roof", start() + row(number("3") + number("4"))},
                                              {"Sill", start() + row(number("7") + number("8"))}}));
        QCOMPARE(imported(bytes).used.sheet, "Roof");
        CHECK_NOTICED(imported(bytes), "of 3 sheets");
        QCOMPARE(brief(imported(bytes, {.sheet = "sill"})), "1 2.5, 7 8");
        QCOMPARE(brief(imported(bytes, {.sheet = "3"})), "1 2.5, 7 8");
        CHECK_REFUSED(imported(bytes, {.sheet = "Door"}), "has \"Cover\", \"Roof\", \"Sill\"");
    }

    void whatIsNoNumberIsNamedByItsRow() {
        const auto with = [](const QByteArray& cell) {
            return book(start() + row(number("3") + cell) + row(number("5") + number("6")));
        };
        CHECK_REFUSED(imported(with("<c s='1'><v>45413</v></c>")), "row 3: \"2024-05-01\"");
        CHECK_REFUSED(imported(with("<c t='e'><v>#DIV/0!</v></c>")), "row 3: \"#DIV/0!\"");
        CHECK_REFUSED(imported(with("<c t='b'><v>1</v></c>")), "row 3: \"TRUE\"");
        CHECK_REFUSED(imported(with("<c><f>A3*2</f></c>")), "row 3: \"#UNCALCULATED!\"");
        CHECK_REFUSED(imported(with(words("1,250"))), "decimals or thousands");
    }

    void damageIsRefused() {
        const QByteArray whole = book(start());
        CHECK_REFUSED(imported(whole.left(whole.size() / 2)), "damaged");
        CHECK_REFUSED(imported(book("<row>")), "damaged");
        CHECK_REFUSED(imported(book(row("<c t='s'><v>9</v></c>"))), "damaged");
        CHECK_REFUSED(imported(book(row("<c r='ZZZZ1'/>"))), "damaged");
        CHECK_REFUSED(imported(book(QByteArray("<a>").repeated(100))), "damaged");
        CHECK_REFUSED(imported(test::zipped({{"content.xml", "<a/>"}})), "not an XLSX workbook");
        test::ZipParts parts = test::workbookParts({{"Points", start()}});
        parts["xl/strings.xml"] = "<!DOCTYPE sst [<!ENTITY a 'b'>]><sst>&a;</sst>";
        CHECK_REFUSED(imported(test::zipped(parts)), "damaged");
    }

    void sizeIsLimitedBeforeUnpacking() {
        // The unpacked size stands 22 bytes before the name in the zip's directory.
        QByteArray bytes = book(start());
        qToLittleEndian(quint32{1} << 30, bytes.data() + bytes.lastIndexOf("xl/sheets/0.xml") - 22);
        CHECK_REFUSED(imported(bytes), "limit of 256 MB");
        qToLittleEndian(quint32{10}, bytes.data() + bytes.lastIndexOf("xl/sheets/0.xml") - 22);
        CHECK_REFUSED(imported(bytes), "damaged");
        CHECK_REFUSED(imported(book(QByteArray("<a/>").repeated(2'000'000))), "100 times its size");
        CHECK_REFUSED(imported(book("<row r='2000000000'/>")), "limit of 1048576 rows");
        CHECK_REFUSED(imported(book(row("<c r='XFD1'><v>1</v></c>").repeated(9000))),
                      "limit of 128 MB");
    }
};

BATTEN_TEST(WorkbookTest)
#include "workbook_test.moc"
