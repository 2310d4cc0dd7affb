#include "tests/core/beam/beams.h"

using namespace batten;
using namespace batten::test;

namespace {

/// With EI = 1 and a unit mass for each unit of length.
Segment unitSegment(double length) {
    Segment segment = segmentOf(length, 1);
    segment[Property::MassPerLength] = Law::constant(1);
    return segment;
}

/// In radians a second.
std::vector<double> frequenciesOf(Beam beam, int count) {
    beam.modes = count;
    std::vector<double> frequencies;
    for (const Mode& mode : solve(beam, withSteel).modes) {
        frequencies.push_back(2 * pi * mode.frequency);
    }
    return frequencies;
}

constexpr double firstOfCantilever = 3.5160152685;

} // namespace

class ModesTest : public QObject {
    Q_OBJECT

private slots:
    void aSimpleSpanHasSinesForShapes() {
        Beam beam = simpleSpan(unitSegment(1));
        beam.modes = 20;
        double wave = 0;
        for (const Mode& mode : solve(beam).modes) {
            wave += pi;
            CHECK_RELATIVE(2 * pi * mode.frequency, wave * wave, 1e-6);
            CHECK_NEAR(std::abs(mode.shape.value(Field::Deflection, 0.37)),
                       std::abs(std::sin(0.37 * wave)), 1e-4);
        }
        CHECK_NEAR(wave, 20 * pi, 1e-9);
    }

    void shearDeformationLowersEachFrequency() {
        Beam beam = simpleSpan(unitSegment(1));
        beam.segments[0][Property::GAs] = Law::constant(100);
        const std::vector<double> found = frequenciesOf(beam, 4);
        for (int n = 1; n <= 4; ++n) {
            const double square = n * n * pi * pi;
            CHECK_RELATIVE(found.at(n - 1), square / std::sqrt(1 + square / 100), 3e-6);
        }
    }

    void aWedgeAndAConeFollowKirchhoff() {
        const double speed = std::sqrt(steel.E / steel.density);
        const Segment wedge = segmentOf(1, rectangle(0.1, 0.1), rectangle(0, 0.1));
        CHECK_RELATIVE(frequenciesOf(cantilever(wedge), 1).at(0) / (speed * 0.1 / std::sqrt(12)),
                       5.3151, 1e-5);
        CHECK_RELATIVE(frequenciesOf(cantilever(segmentOf(1, bar(0.1), bar(0))), 1).at(0) /
                           (speed * 0.025),
                       8.7193, 1e-5);
    }

    void aTipMassMeetsItsFrequencyEquation() {
        for (const double mass : {0.01, 1.0, 1e3}) {
            Beam beam = cantilever(unitSegment(1));
            beam.masses = {{1, mass}};
            for (const double frequency : frequenciesOf(beam, 5)) {
                const auto equation = [mass](double b) {
                    return 1 / std::cosh(b) + std::cos(b) +
                           mass * b * (std::cos(b) * std::tanh(b) - std::sin(b));
                };
                const double root = std::sqrt(frequency);
                QVERIFY(equation(root * (1 - 1e-6)) * equation(root * (1 + 1e-6)) < 0);
            }
        }
    }

    void aMasslessMemberHasAModeForEachMass() {
        Beam beam = cantilever(segmentOf(1, 3));
        beam.masses = {{0, 5}, {1, 4}};
        beam.modes = 3;
        const std::vector<double> found = frequenciesOf(beam, 3);
        QCOMPARE(found.size(), 1U);
        CHECK_RELATIVE(found[0], 1.5, 1e-10);
        QVERIFY(warningsOf(beam).contains("only 1 of the 3 modes"));
        beam.masses.pop_back();
        CHECK_REFUSED(solve(beam), "need a mass that can move");
    }

    void repeatedFrequenciesGetDifferentShapes() {
        Beam beam = beamOf({unitSegment(2)}, {{1, Fixed}});
        beam.modes = 2;
        const std::vector<Mode> modes = solve(beam).modes;
        double overlap = 0;
        for (const double x : {0.0, 2.0}) {
            overlap += modes[0].shape.value(Field::Deflection, x) *
                       modes[1].shape.value(Field::Deflection, x);
        }
        CHECK_NEAR(overlap, 0, 1e-4);
        CHECK_RELATIVE(2 * pi * modes[0].frequency, firstOfCantilever, 1e-6);
        CHECK_RELATIVE(2 * pi * modes[1].frequency, firstOfCantilever, 1e-6);
    }

    void aHingeBetweenClampsMakesTwoCantilevers() {
        const Beam beam = beamOf({unitSegment(2)}, {{0, Fixed}, {2, Fixed}}, {}, {1});
        CHECK_RELATIVE(frequenciesOf(beam, 1).at(0), firstOfCantilever, 1e-6);
    }

    void aFreeMemberHasTwoModesAtZero() {
        const std::vector<double> found = frequenciesOf(beamOf({unitSegment(1)}, {}), 3);
        QCOMPARE(found.at(1), 0.0);
        CHECK_RELATIVE(found.at(2), 22.3732854, 1e-6);
    }

    void tooManySpansAndModesAreRefused() {
        Beam beam = beamOf({unitSegment(10'000)}, {});
        for (int i = 0; i <= 10'000; ++i) {
            beam.supports.push_back({1.0 * i});
        }
        CHECK_REFUSED(frequenciesOf(beam, maxModes), "too many spans");
        CHECK_REFUSED(frequenciesOf(beam, maxModes + 1), "from 0 to 100");
    }

    void theSearchCanBeCancelled() {
        Beam beam = simpleSpan(unitSegment(1));
        beam.modes = 5;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 solve(beam, {}, [](double done) { return done < 0.3; }));
    }
};

BATTEN_TEST(ModesTest)
#include "modes_test.moc"
