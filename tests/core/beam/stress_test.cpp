#include "core/geometry/polygon_integrals.h"
#include "core/geometry/shape_properties.h"
#include "tests/core/beam/beams.h"

using namespace batten;
using namespace batten::test;

class StressTest : public QObject {
    Q_OBJECT

private slots:
    void everyShapeAgreesWithItsOutline() {
        for (const auto& [kind, name] : shapeNames) {
            const Shape shape{kind, {0.12, 0.07, 0.005, 0.09, 0.02}};
            const Monomials sums = monomialIntegrals(outlineOf(shape, 2048), 2);
            const ShapeBending bending = bendingOf(shape);
            CHECK_RELATIVE(bending.area, sums(0, 0), 1e-11);
            CHECK_RELATIVE(bending.bottom, sums(0, 1) / sums(0, 0), 1e-11);
            CHECK_RELATIVE(bending.inertia, sums(0, 2) - bending.bottom * sums(0, 1), 1e-10);
        }
    }

    void torsionConstantsAreTheClassicalOnes() {
        CHECK_RELATIVE(torsionOf(rectangle(10, 18)).constant, 3913.76076, 1e-8);
        CHECK_RELATIVE(1 / torsionOf(rectangle(1, 1)).stressPerTorque, 0.2082, 3e-4);
        CHECK_RELATIVE(torsionOf({ShapeKind::Box, {101, 51, 1}}).constant, 4 * 25e6 / 300, 1e-13);
        CHECK_RELATIVE(torsionOf(channel(0.16)).constant, 5786.001e-12, 4e-3);
    }

    void aShaftCombinesBendingTensionAndTorsion() {
        const Station root =
            responseOf(cantilever(segmentOf(1, bar(0.04)), {{LoadType::Moment, 1, 300},
                                                            {LoadType::AxialForce, 1, -2e4},
                                                            {LoadType::Torque, 1, 500}}))
                .at(0);
        const double modulus = pi * std::pow(0.04, 3) / 32;
        const double normal = 300 / modulus + 2e4 / (pi * 4e-4);
        const double vonMises = std::hypot(normal, std::sqrt(3) * 250 / modulus);
        CHECK_RELATIVE(root[Field::Stress], normal, 1e-13);
        CHECK_RELATIVE(root[Field::ShearStress], 250 / modulus, 1e-13);
        CHECK_RELATIVE(root[Field::VonMises], vonMises, 1e-13);
        CHECK_RELATIVE(root[Field::Utilisation], vonMises / 2e8, 1e-13);
    }

    void aRectangleShearsHalfAsMuchAgainAsItsMean() {
        const Station tip =
            responseOf(cantilever(segmentOf(1, rectangle(0.1, 0.02)), {force(1, 400)})).at(1);
        CHECK_RELATIVE(tip[Field::ShearStress], 3e5, 1e-13);
        CHECK_RELATIVE(tip[Field::VonMises], 3e5 * std::sqrt(3), 1e-13);
    }

    void aHatsFibresAddTensionWithTheirOwnSigns() {
        const Shape hat{ShapeKind::Hat, {0.06, 0.03, 0.002, 0, 0.05}};
        const auto [area, inertia, top, bottom] = bendingOf(hat);
        CHECK_RELATIVE(normalStress(hat, 1e5, -10), 1e5 / area + 10 * top / inertia, 1e-13);
        CHECK_RELATIVE(normalStress(hat, 1e5, 10), 1e5 / area + 10 * bottom / inertia, 1e-13);
    }

    void aTaperIsMostStressedWhereItsHeightHasDoubled() {
        const Beam beam = beamOf({segmentOf(1, rectangle(0.02, 0.01), rectangle(0.09, 0.01))},
                                 {{1, Fixed}}, {force(0, -100)});
        const Extreme peak = responseOf(beam).extremes(Field::Stress).max;
        CHECK_NEAR(peak.x, 2.0 / 7, 1e-6);
        CHECK_RELATIVE(peak.value, 600 * (2.0 / 7) / (0.01 * 0.04 * 0.04), 1e-12);
    }

    void stressesApplyOnlyWhereThereIsASection() {
        Beam beam = cantilever(segmentOf(1, 1e3), {force(1, 1)});
        QVERIFY(!responseOf(beam).has(Field::Stress));
        beam.segments = {segmentOf(0.5, 1e3), segmentOf(0.5, bar(0.02))};
        QCOMPARE(responseOf(beam).extremes(Field::Stress).max.x, 0.5);
    }
};

BATTEN_TEST(StressTest)
#include "stress_test.moc"
