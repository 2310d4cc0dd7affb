#include "core/beam/editing.h"
#include "core/geometry/shape_properties.h"
#include "tests/core/beam/beams.h"

using namespace batten;
using namespace batten::test;

namespace {

// The closed forms of Pavlenko and Nikishin (2015), by their numbers there. They cancel badly, so
// they are evaluated in long double.
using Real = long double;

/// (4.42): a rod held at x = 0, with EA linear from a to b, under p along it and N at its end.
double rodDisplacement(Real length, Real a, Real b, Real p, Real N, Real x) {
    const Real here = a + (b - a) * x / length;
    const Real reach = length / (b - a);
    return double(p * reach * reach * (b * std::log(here / a) - here + a) +
                  N * reach * std::log(here / a));
}

/// (4.52): a cantilever clamped at x = 0, with EI linear from a to b, under a uniform load.
double cantileverDeflection(Real length, Real a, Real b, Real q, Real x) {
    const Real k = (b - a) / length;
    const Real e = a + k * x;
    return double(q / (k * k * k * k) *
                  (e * e * e / 12 - b * e * e / 2 + b * b * e * (std::log(e) - 1) / 2 +
                   (a * b - a * a / 4 - b * b * std::log(a) / 2) * e + a * b * b / 2 +
                   a * a * a / 6 - a * a * b / 2));
}

/// (4.77): the tip of a uniform span with two power-law overhangs, under a uniform load.
double overhangDeflection(Real overhang, Real span, const PowerLaw& law, Real q) {
    const Real g = law.exponent;
    const Real e0 = std::pow(Real(law.start), 1 / g);
    const Real e1 = std::pow(Real(law.end), 1 / g);
    const Real k = (e1 - e0) / overhang;
    const auto term = [&](int n) { return std::pow(e0, 4 - n) * std::pow(e1, n - g) / (n - g); };
    const Real tip = 6 * std::pow(e0, 4 - g) / ((1 - g) * (2 - g) * (3 - g) * (4 - g));
    return double(q / (2 * k * k * k * k) * (tip + term(4) - 3 * term(3) + 3 * term(2) - term(1)) -
                  q / (24 * law.end) * span * overhang * (span * span - 6 * overhang * overhang));
}

constexpr double overhang = 0.815;
constexpr double span = 0.87;
constexpr double cargo = -66000.0 / 7;

Beam crossMember(const Segment& arm, const Segment& middle) {
    return beamOf({arm, middle, reversed(arm)}, {{overhang, Pinned}, {overhang + span, Roller}},
                  {spread(0, 2.5, cargo)});
}

Beam crossMember(const Law& law) {
    return crossMember(segmentOf(overhang, law), segmentOf(span, law.end));
}

} // namespace

class TaperTest : public QObject {
    Q_OBJECT

private slots:
    void aRodAndAShaftFollowFormula442() {
        for (const double end : {50.0, 2e7, 4.9e7, 8e8}) {
            Beam beam = cantilever(segmentOf(2, {5e7, end}, Property::EA),
                                   {spread(0, 2, 3000, LoadType::AxialDistributed),
                                    {LoadType::AxialForce, 2, 7000},
                                    spread(0, 2, -40, LoadType::TorqueDistributed),
                                    {LoadType::Torque, 2, 500}});
            beam.segments[0][Property::GJ] = Law{5e7, end};
            const Response response = responseOf(beam);
            for (const double x : {0.01, 0.77, 1.999, 2.0}) {
                CHECK_RELATIVE(response.value(Field::AxialDisplacement, x),
                               rodDisplacement(2, 5e7, end, 3000, 7000, x), 1e-11);
                CHECK_RELATIVE(response.value(Field::Twist, x),
                               rodDisplacement(2, 5e7, end, -40, 500, x), 1e-11);
            }
            CHECK_RELATIVE(response.value(Field::AxialForce, 0), 13000, 1e-14);
            CHECK_RELATIVE(response.reactions()[0].torque, -420, 1e-14);
        }
    }

    void aCantileverFollowsFormula452() {
        for (const double end : {1e-3, 4e4, 6e5, 3e7}) {
            const Response response =
                responseOf(cantilever(segmentOf(2, {9e5, end}), {spread(0, 2, -1000)}));
            for (const double x : {0.3, 1.234, 2.0}) {
                CHECK_RELATIVE(response.value(Field::Deflection, x),
                               cantileverDeflection(2, 9e5, end, -1000, x), 1e-11);
            }
        }
    }

    void aCrossMemberFollowsFormula477() {
        for (const double exponent : {-7.5, -1.0, -0.2, 0.1, 0.5, 1.5, 2.39501, 3.3, 4.01, 12.0}) {
            for (const double tip : {1e-4, 55851.2, 3e6}) {
                const Response response = responseOf(crossMember({tip, 818312.5, exponent}));
                const double expected =
                    overhangDeflection(overhang, span, {tip, 818312.5, exponent}, cargo);
                CHECK_RELATIVE(response.value(Field::Deflection, 0), expected, 1e-10);
                CHECK_RELATIVE(response.value(Field::Deflection, 2.5), expected, 1e-10);
            }
        }
    }

    void wholeExponentsLieBetweenTheirNeighbours() {
        for (const double exponent : {1.0, 2.0, 3.0, 4.0}) {
            const auto near = [&](double step) {
                return overhangDeflection(overhang, span, {5e4, 8e5, exponent + step}, cargo);
            };
            CHECK_RELATIVE(deflectionOf(crossMember({5e4, 8e5, exponent}), 0),
                           (near(-1e-5) + near(1e-5)) / 2, 1e-10);
        }
    }

    void aSlightTaperKeepsItsFirstOrderEffect() {
        for (const double taper : {1e-7, -1e-10, 1e-13}) {
            const Beam beam = cantilever(segmentOf(1, {1, 1 + taper, 3}), {force(1, 3)});
            CHECK_NEAR(deflectionOf(beam, 1), 1 - taper / 4, 1e-14);
        }
    }

    void aHugeExponentGivesTheExponential() {
        for (const double exponent : {1e15, -1e15}) {
            const Beam beam = cantilever(segmentOf(1, {1, std::exp(-20), exponent}), {force(1, 1)});
            CHECK_RELATIVE(deflectionOf(beam, 1), 2 * (std::exp(20) - 221) / 8000, 1e-11);
        }
    }

    void aFittedLawStandsForATaperedChannel() {
        const auto stiffness = [](double s) {
            return steel.E * bendingOf(channel(0.05 + 0.11 * s)).inertia;
        };
        CHECK_NEAR(powerLawOf(fittedLaw(stiffness, Fit::Middle)).exponent, 2.39501, 1e-5);
        CHECK_NEAR(powerLawOf(fittedLaw(stiffness, Fit::Mean)).exponent, 2.39848, 1e-5);
        const double exact =
            deflectionOf(crossMember(segmentOf(overhang, channel(0.05), channel(0.16)),
                                     segmentOf(span, channel(0.16))),
                         0);
        CHECK_RELATIVE(exact, -2.0814511298683e-3, 1e-11);
        CHECK_RELATIVE(deflectionOf(crossMember(fittedLaw(stiffness, Fit::Middle)), 0), exact,
                       4e-4);
    }

    void aTaperedRectangleIsACubicLaw() {
        const auto EI = [](double height) { return steel.E * 0.03 * std::pow(height, 3) / 12; };
        Beam shaped = simpleSpan(segmentOf(1, rectangle(0.2, 0.03), rectangle(0.002, 0.03)),
                                 {spread(0.1, 0.9, -500)});
        shaped.supports[1].type = Fixed;
        Beam byLaw = shaped;
        byLaw.segments = {segmentOf(1, {EI(0.2), EI(0.002), 3})};
        CHECK_RELATIVE(deflectionOf(shaped, 0.93), deflectionOf(byLaw, 0.93), 1e-11);
    }

    void stiffnessMayFallToZeroAtAFreeTip() {
        for (const double exponent : {0.1, 1.0, 1.9}) {
            const Response right =
                responseOf(cantilever(segmentOf(1, {1, 0, exponent}), {force(1, 1)}));
            CHECK_RELATIVE(right.value(Field::Deflection, 1), 1 / (3 - exponent), 1e-11);
            CHECK_RELATIVE(right.value(Field::Slope, 1), 1 / (2 - exponent), 1e-11);
            CHECK_RELATIVE(right.compliance(), 1 / (3 - exponent), 1e-11);
            const Response left = responseOf(
                beamOf({segmentOf(1, {0, 1, exponent + 1})}, {{1, Fixed}}, {spread(0, 1, 2)}));
            CHECK_RELATIVE(left.value(Field::Slope, 0), -1 / (2 - exponent), 1e-11);
        }
    }

    void aTriangularLeafIsEvenlyStressed() {
        const Segment half = segmentOf(0.5, rectangle(0.01, 0), rectangle(0.01, 0.1));
        const Response response = responseOf(
            beamOf({half, reversed(half)}, {{0, Pinned}, {1, Roller}}, {force(0.5, -100)}));
        const Extremes stress = response.extremes(Field::Stress);
        CHECK_RELATIVE(stress.min.value, 15e6, 1e-10);
        CHECK_RELATIVE(stress.max.value, 15e6, 1e-10);
        CHECK_RELATIVE(response.value(Field::Deflection, 0.5), -1.875e-3, 1e-12);
    }

    void anInfiniteResultIsRefused() {
        CHECK_REFUSED(solve(cantilever(segmentOf(1, {1, 0, 2}), {force(1, 1)})),
                      "the slope at the tip, x = 1 m, is infinite");
        CHECK_REFUSED(
            solve(cantilever(segmentOf(1, {1, 0}, Property::EA), {{LoadType::AxialForce, 1, 1}})),
            "is infinite");
        CHECK_REFUSED(solve(cantilever(segmentOf(1, {0, 1}), {force(1, 1)})),
                      "EI is zero at x = 0 m");
    }
};

BATTEN_TEST(TaperTest)
#include "taper_test.moc"
