#include "core/beam/envelope.h"
#include "tests/core/beam/beams.h"

using namespace batten;
using namespace batten::test;

class StaticsTest : public QObject {
    Q_OBJECT

private slots:
    void signsFollowTheConvention() {
        const Response response =
            responseOf(cantilever(segmentOf(2, 100), {force(2, -3), {LoadType::Moment, 1, 10}}));
        CHECK_NEAR(response.reactions()[0].force, 3, 1e-14);
        CHECK_NEAR(response.reactions()[0].moment, -4, 1e-14);
        CHECK_NEAR(response.value(Field::Shear, 0.5), 3, 1e-14);
        CHECK_NEAR(response.value(Field::Moment, 1, Side::Left), 7, 1e-14);
        CHECK_NEAR(response.value(Field::Moment, 1), -3, 1e-14);
        CHECK_NEAR(response.value(Field::Shear, 2), 3, 1e-14);
        CHECK_NEAR(response.value(Field::Slope, 2), 0.1 - 0.06, 1e-15);
        CHECK_NEAR(response.value(Field::Deflection, 2), 0.15 - 0.08, 1e-15);
    }

    void extremesAreFoundBetweenStations() {
        const Response response =
            responseOf(beamOf({segmentOf(1, 1)}, {{0, Fixed}, {1, Roller}}, {spread(0, 1, -1)}));
        const Extreme sag = response.extremes(Field::Deflection).min;
        CHECK_NEAR(sag.x, (15 - std::sqrt(33)) / 16, 1e-10);
        CHECK_RELATIVE(sag.value, -(39 + 55 * std::sqrt(33)) / 65536, 1e-13);
        CHECK_NEAR(response.extremes(Field::Moment).max.x, 0.625, 1e-13);
        CHECK_RELATIVE(response.extremes(Field::Moment).max.value, 9.0 / 128, 1e-13);
        CHECK_NEAR(response.extremes(Field::Moment, {0, 0.25}).max.value, 0, 1e-15);
    }

    void aTriangularLoadPeaksOffCentre() {
        const Response response =
            responseOf(simpleSpan(segmentOf(3, 1), {{LoadType::Distributed, 0, 0, 3, -2}}));
        CHECK_NEAR(response.reactions()[1].force, 2, 1e-14);
        CHECK_NEAR(response.extremes(Field::Moment).max.x, std::sqrt(3), 1e-13);
        CHECK_NEAR(response.extremes(Field::Moment).max.value, 2 / std::sqrt(3), 1e-14);
    }

    void aGuidedEndIsAPlaneOfSymmetry() {
        const Beam half = beamOf({segmentOf(1, 1)}, {{0, Roller}, {1, Guided}}, {spread(0, 1, 1)});
        CHECK_RELATIVE(deflectionOf(half, 1), 5.0 * 16 / 384, 1e-14);
    }

    void springsOfAnyStiffnessAddTheirGive() {
        for (const double k : {1e-12, 1.0, 1e20}) {
            Beam beam =
                beamOf({segmentOf(1, 1)}, {{0, Spring, k, 2 * k, 3 * k, 4 * k}},
                       {force(1, 1), {LoadType::AxialForce, 1, 1}, {LoadType::Torque, 1, 1}});
            beam.segments[0][Property::EA] = beam.segments[0][Property::GJ] = Law::constant(5);
            const Response response = responseOf(beam);
            CHECK_RELATIVE(response.value(Field::Deflection, 1), 1.0 / 3 + 1.5 / k, 1e-13);
            CHECK_RELATIVE(response.value(Field::AxialDisplacement, 1), 0.2 + 1 / (3 * k), 1e-13);
            CHECK_RELATIVE(response.value(Field::Twist, 1), 0.2 + 1 / (4 * k), 1e-13);
            CHECK_RELATIVE(response.compliance(), 1.0 / 3 + 0.4, 1e-13);
        }
    }

    void settlementCountsOnceInACombination() {
        Beam beam = beamOf({segmentOf(2, 800)}, {{0, Fixed}, {.x = 2, .settlement = -0.01}},
                           {spread(0, 2, -4)});
        beam.combinations = {{"Triple", {{"Load", 3}}}};
        const Result result = solve(beam);
        CHECK_NEAR(result.cases[0].response.reactions()[1].force, 3 - 3, 1e-13);
        CHECK_NEAR(result.cases[1].response.reactions()[1].force, 9 - 3, 1e-13);
        QCOMPARE(result.cases[1].response.value(Field::Deflection, 2), -0.01);
    }

    void aHingeBreaksTheSlope() {
        const Response response =
            responseOf(beamOf({segmentOf(3, 1)}, {{0, Fixed}, {3, Roller}}, {force(2, -6)}, {1}));
        CHECK_NEAR(response.value(Field::Moment, 1), 0, 1e-14);
        CHECK_NEAR(response.value(Field::Deflection, 1), -1, 1e-14);
        CHECK_NEAR(response.value(Field::Slope, 1, Side::Left), -1.5, 1e-14);
        CHECK_NEAR(response.value(Field::Slope, 1), 0.5 - 1.5, 1e-14);
    }

    void shearDeformationSoftensAClamp() {
        Beam beam = beamOf({segmentOf(1, rectangle(0.3, 0.1))}, {{0, Fixed}, {1, Roller}},
                           {spread(0, 1, -8)});
        CHECK_RELATIVE(responseOf(beam).reactions()[0].moment, 1, 1e-13);
        beam.shearDeformation = true;
        const double ratio = steel.E * 0.09 / 12 / (steel.G() * 5 / 6);
        CHECK_RELATIVE(responseOf(beam).reactions()[0].moment, 1 / (1 + 3 * ratio), 1e-13);
    }

    void selfWeightTakesInTaperAndPointMasses() {
        Beam beam = cantilever(segmentOf(2, bar(0.1), bar(0)));
        beam.masses = {{0.25, 4}};
        beam.loadCases[0].selfWeight = true;
        const Result result = solve(beam, withSteel);
        const double cone = steel.density * pi * 0.0025 * 2 / 3;
        CHECK_RELATIVE(result.member.mass(), cone + 4, 1e-14);
        const Reaction reaction = result.cases[0].response.reactions()[0];
        CHECK_RELATIVE(reaction.force, (cone + 4) * gravity, 1e-13);
        CHECK_RELATIVE(reaction.moment, (cone / 2 + 1) * gravity, 1e-13);
    }

    void selfWeightFollowsAnyLawOfMass() {
        Beam beam = cantilever(segmentOf(1, 1));
        beam.segments[0][Property::MassPerLength] = Law{1, 0, 0.5};
        beam.loadCases[0].selfWeight = true;
        CHECK_RELATIVE(responseOf(beam).reactions()[0].moment, gravity * 4 / 15, 1e-9);
    }

    void theEnvelopeNamesTheGoverningCase() {
        Beam beam = simpleSpan(segmentOf(4, 1), {force(1, -4)});
        beam.loadCases.push_back({"Lift", {force(3, 8)}});
        beam.combinations = {{"Both", {{"Load", 1}, {"Lift", -1}}}};
        const Result result = solve(beam);
        const EnvelopeExtremes extremes = envelopeExtremes(result.cases, Field::Moment);
        QCOMPARE(extremes.minCase, 1U);
        QCOMPARE(extremes.maxCase, 2U);
        CHECK_NEAR(extremes.max.value, 7, 1e-14);
        CHECK_NEAR(envelopeAt(result.cases, Field::Moment, 1).min.value, -2, 1e-14);
        const EnvelopeDiagram diagram = envelopeDiagram(result.cases, Field::Moment);
        CHECK_NEAR(std::ranges::min(diagram.lower, {}, &Vec2::y).y, -6, 1e-14);
        CHECK_NEAR(std::ranges::max(diagram.upper, {}, &Vec2::y).y, 7, 1e-14);
    }

    void aHundredThousandSegmentsAreAsExactAsOne() {
        constexpr int count = 100'000;
        const Beam beam = beamOf(std::vector(count, segmentOf(1.0 / count, 1)),
                                 {{0, Fixed}, {1, Fixed}}, {spread(0, 1, 384)});
        const Response response = responseOf(beam);
        CHECK_NEAR(response.value(Field::Deflection, 0.5), 1, 1e-10);
        QVERIFY(response.diagram(Field::Deflection, {}, 200).size() <= 4 * 201);
    }

    void tenThousandSpansFollowTheThreeMomentEquation() {
        constexpr int count = 10'000;
        Beam beam = beamOf({segmentOf(count, 1)}, {}, {spread(0, count, -12)});
        for (int i = 0; i <= count; ++i) {
            beam.supports.push_back({1.0 * i});
        }
        const Response response = responseOf(beam);
        CHECK_NEAR(response.value(Field::Moment, 1), std::sqrt(3) - 3, 1e-12);
        CHECK_NEAR(response.value(Field::Moment, 5000), -1, 1e-12);
        CHECK_RELATIVE(response.value(Field::Deflection, 5000.5), -1.0 / 32, 1e-11);
    }

    void supportsAHairApartActAsAClamp() {
        const Response response =
            responseOf(beamOf({segmentOf(1, 1)}, {{0, Pinned}, {1e-8, Roller}}, {force(1, 3)}));
        CHECK_RELATIVE(response.value(Field::Deflection, 1), std::pow(1 - 1e-8, 2), 1e-13);
        CHECK_RELATIVE(response.reactions()[1].force, -3e8, 1e-13);
    }

    void aShortSoftSegmentActsAsASpring() {
        const Beam beam = beamOf({segmentOf(1, 1), segmentOf(0x1p-26, 0x1p-26), segmentOf(1, 1)},
                                 {{0, Fixed}}, {{LoadType::Moment, 2, 1}});
        CHECK_RELATIVE(responseOf(beam).value(Field::Slope, 2), 3 - 0x1p-26, 1e-13);
    }

    void placesWithinRoundingAreTheSame() {
        const Response response = responseOf(
            beamOf({segmentOf(0.1, 1), segmentOf(0.2, 1)}, {{-1e-12, Pinned}, {0.3, Roller}},
                   {force(0.1 + 1e-11, -3), force(0.3 + 1e-10, -5)}));
        CHECK_NEAR(response.value(Field::Shear, 0.1 - 1e-11), -1, 1e-13);
        CHECK_NEAR(response.reactions()[1].force, 6, 1e-13);
    }

    void aThinnedDiagramKeepsPeaksAndJumps() {
        const Response response =
            responseOf(simpleSpan(segmentOf(1, 1), {force(0.5001, -1000), force(0.5002, 1000)}));
        const std::vector<Vec2> diagram = response.diagram(Field::Shear, {}, 10);
        QCOMPARE(std::ranges::min(diagram, {}, &Vec2::y).y,
                 response.extremes(Field::Shear).min.value);
        QVERIFY(std::ranges::is_sorted(diagram, {}, &Vec2::x));
    }
};

BATTEN_TEST(StaticsTest)
#include "statics_test.moc"
