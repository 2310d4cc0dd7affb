#include "core/base/text.h"
#include "tests/support/test.h"

#include <bit>
#include <random>

using namespace batten;

class TextTest : public QObject {
    Q_OBJECT

private slots:
    void roundsWithoutNeedlessExponents() {
        QCOMPARE(rounded(2.0814999, 4), "2.081");
        QCOMPARE(rounded(123456.7, 4), "123457");
        QCOMPARE(rounded(2.5e7, 4), "2.5e7");
        QCOMPARE(rounded(-0.0), "0");
    }

    void exactTextReadsBackAsTheSameBits() {
        std::mt19937_64 random(1);
        for (int i = 0; i < 20000; ++i) {
            const auto value = std::bit_cast<double>(random());
            if (std::isfinite(value)) {
                QVERIFY2(parseNumber(exact(value)) == value, exact(value).c_str());
            }
        }
    }

    void refusesWhatIsNoFiniteNumber() {
        for (const char* typed : {"", "nan", "inf", "1e999", "1.5x", "+-1", "1,5", " 1"}) {
            QVERIFY2(!parseNumber(typed), typed);
        }
    }
};

BATTEN_TEST(TextTest)
#include "text_test.moc"
