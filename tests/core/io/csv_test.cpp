#include "core/io/csv.h"
#include "tests/support/test.h"

using namespace batten;

class CsvTest : public QObject {
    Q_OBJECT

private slots:
    void namesStayText() {
        QCOMPARE(io::csvField("=1+1"), "'=1+1");
        QCOMPARE(io::csvField(" @sum"), "' @sum");
        QCOMPARE(io::csvField("say \"a,b\""), "\"say \"\"a,b\"\"\"");
    }

    void numbersAreInTheirColumnsUnit() {
        const Table table{
            "", {{"Case", {}}, {"x", unitOf(Quantity::Length)}}, {{"-dead", -0.815}, {"live"}}};
        QCOMPARE(io::csvText(table), "Case,\"x, mm\"\n'-dead,-815\nlive,\n");
    }
};

BATTEN_TEST(CsvTest)
#include "csv_test.moc"
