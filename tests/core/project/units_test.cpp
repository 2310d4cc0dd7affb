#include "core/project/units.h"
#include "tests/support/test.h"

using namespace batten;

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatEngineersType() {
        const Unit length = unitOf(Quantity::Length);
        QCOMPARE(parseQuantity("815", length), 0.815);
        QCOMPARE(parseQuantity("2,5", length), 0.0025);
        QCOMPARE(parseQuantity("815/400", length), 0.0020375);
        QCOMPARE(parseQuantity("1/2 in", length), 0.0127);
        QCOMPARE(parseQuantity("1 m + 20", length), 1.02);
        QCOMPARE(parseQuantity("1 250,5", length), 1.2505);
        QCOMPARE(parseQuantity("1,250.5", length), 1.2505);
        QCOMPARE(parseQuantity("span/400", length, {{"span", 0.8}}), 0.002);
        QCOMPARE(parseQuantity("−2.5 kN", unitOf(Quantity::Force)), -2500.0);
        QCOMPARE(parseQuantity("210 GPa", unitOf(Quantity::Modulus)), 2.1e11);
        QCOMPARE(parseQuantity("3 kN·m²", unitOf(Quantity::BendingStiffness)), 3000.0);
    }

    void drawingsKeepTheirOwnUnit() {
        QCOMPARE(parseQuantity("2 cm", unitOf(LengthUnit::Millimetre)), 20.0);
        QCOMPARE(parseQuantity("1 cm2", unitOf(LengthUnit::Millimetre, 2)), 100.0);
    }

    void refusesByName() {
        const Unit force = unitOf(Quantity::Force);
        CHECK_REFUSED(parseQuantity("2 mm", force), "cannot be converted to N");
        CHECK_REFUSED(parseQuantity("2 apples", force), "\"apples\" is no known unit");
        CHECK_REFUSED(parseQuantity("1/0", force), "not a finite number");
        CHECK_REFUSED(parseQuantity("1.2.3", force), "not a number");
        CHECK_REFUSED(parseQuantity("1 N + 1 m", force), "different kinds");
        CHECK_REFUSED(parseQuantity(std::string(100000, '('), force), "too long");
    }

    void everyShownValueReadsBack() {
        for (const auto& system : unitSystemNames) {
            for (int quantity = 0; quantity <= static_cast<int>(Quantity::Energy); ++quantity) {
                const Unit unit = unitOf(static_cast<Quantity>(quantity), system.value);
                CHECK_RELATIVE(parseQuantity(format(0.731, unit, 14), unit), 0.731, 1e-12);
            }
        }
    }

    void inchUnitsHaveTheirDefinedSizes() {
        CHECK_RELATIVE(unitOf(Quantity::Force, UnitSystem::Inch).scale, 4.4482216152605, 1e-13);
        CHECK_RELATIVE(unitOf(Quantity::Stress, UnitSystem::Inch).scale, 6894.757293168, 1e-12);
    }
};

BATTEN_TEST(UnitsTest)
#include "units_test.moc"
