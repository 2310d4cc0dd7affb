#include "core/geometry/shape_properties.h"
#include "core/solid/solve.h"
#include "tests/support/members.h"
#include "tests/support/test.h"

using namespace batten;
using namespace batten::test;
using beam::LoadType;
using beam::SupportType;

namespace {

const Shape bar = sampleShape(ShapeKind::Rectangle);

solid::Result check(const beam::Beam& beam, const solid::Options& options = {}) {
    return solid::solve(beam, steelContext(), options);
}

solid::Motion tipOf(const solid::Result& result, std::size_t loadCase = 0) {
    return result.cases[loadCase].curve.back();
}

} // namespace

class MemberTest : public QObject {
    Q_OBJECT

private slots:
    void everyShapeBendsAsBeamTheorySaysWhenSlender() {
        for (const auto& [kind, name] : shapeNames) {
            const Shape shape = sampleShape(kind);
            const solid::Result result =
                check(cantilever({steelSegment(3, shape)}, {{LoadType::Force, 3, -100}}),
                      {.holdTwist = kind == ShapeKind::Channel});
            const ShapeBending bending = bendingOf(shape);
            const double drop = 100 * 27 / (3 * steelModulus * bending.inertia);
            CHECK_RELATIVE(tipOf(result).deflection, -drop, 0.005);
            CHECK_RELATIVE(result.cases[0].strainEnergy, 100 * drop / 2, 0.005);
            CHECK_RELATIVE(result.model.mass.mass, 7850 * 3 * bending.area, 1e-12);
            QVERIFY(result.errorEstimate <= 0.01);
            QVERIFY(result.cases[0].verdict.trustsBeam());
        }
    }

    void aBlockHasTheTextbookInertia() {
        const MassProperties body =
            solid::modelOf({.segments = {steelSegment(0.5, bar)}, .align = beam::Align::Top},
                           steelContext(), {})
                .mass;
        CHECK_NEAR(norm(body.centroid - Vec3{0.25, -0.04, 0}), 0, 1e-14);
        CHECK_RELATIVE(body.inertia[0].x, body.mass * (0.08 * 0.08 + 0.03 * 0.03) / 12, 1e-12);
        CHECK_RELATIVE(body.inertia[2].z, body.mass * (0.08 * 0.08 + 0.5 * 0.5) / 12, 1e-12);
    }

    void eachAlignmentKeepsItsLineStraight() {
        for (const auto& [align, low, high] : {std::tuple(beam::Align::Top, -0.04, 0.0),
                                               {beam::Align::Centre, -0.02, 0.02},
                                               {beam::Align::Bottom, 0.0, 0.04}}) {
            const solid::Body body =
                solid::bodyOf({.segments = {steelSegment(1, bar, shapeOf(bar.kind, {0.04, 0.03}))},
                               .align = align},
                              steelContext());
            CHECK_NEAR(body.mesh.pieces[0].pattern.bounds(1)[0].y, low, 1e-15);
            CHECK_NEAR(body.mesh.pieces[0].pattern.bounds(1)[1].y, high, 1e-15);
        }
    }

    void pureBendingIsExactAtDegreeTwo() {
        // Springs hold only means, so they leave the sections free to change shape.
        const solid::Result result = check(
            {.segments = {steelSegment(1, bar)},
             .supports = {{0, SupportType::Spring, 1e9}, {1, SupportType::Spring, 1e9}},
             .loadCases = {{"Bend", {{LoadType::Moment, 0, -50}, {LoadType::Moment, 1, 50}}}}},
            {.degree = 2});
        const double inertia = bendingOf(bar).inertia;
        CHECK_RELATIVE(result.cases[0].strainEnergy, 50 * 50 / (2 * steelModulus * inertia), 1e-6);
        CHECK_RELATIVE(result.cases[0].stress, 50 * 0.04 / inertia, 1e-6);
    }

    void closedSectionsTwistAsSaintVenantSays() {
        for (const auto& [kind, tolerance] : {std::pair(ShapeKind::Round, 0.001),
                                              {ShapeKind::Tube, 0.001},
                                              {ShapeKind::Box, 0.03}}) {
            const Shape shape = sampleShape(kind);
            const solid::Result result =
                check(cantilever({steelSegment(1, shape)}, {{LoadType::Torque, 1, 100}}));
            CHECK_RELATIVE(tipOf(result).twist,
                           100 * 2.6 / steelModulus / torsionOf(shape).constant, tolerance);
        }
    }

    void aBuiltInIBeamTwistsAsVlasovSays() {
        const Shape shape = sampleShape(ShapeKind::IBeam);
        const solid::Result result =
            check(cantilever({steelSegment(1, shape)}, {{LoadType::Torque, 1, 10}}));
        const double stiffness = steelModulus / 2.6 * torsionOf(shape).constant;
        const double warping = steelModulus * 0.003 * std::pow(0.05, 3) * 0.077 * 0.077 / 24;
        const double k = std::sqrt(stiffness / warping);
        CHECK_RELATIVE(tipOf(result).twist, 10 / stiffness * (1 - std::tanh(k) / k), 0.04);
        QCOMPARE(result.cases[0].verdict.cause, solid::Cause::Warping);
    }

    void everyLoadAndSupportAgreesWithTheBeam() {
        const std::vector<std::vector<beam::Support>> layouts{
            {{0, SupportType::Fixed}, {.x = 3, .settlement = -0.002}},
            {{0, SupportType::Guided}, {.x = 2.5, .kr = 1e5}},
            {{0.2, SupportType::Spring, 1e5, 0, 1e8, 1e4, 0.001}, {3, SupportType::Spring, 2e5}}};
        for (const auto& supports : layouts) {
            const solid::Result result =
                check({.segments = {steelSegment(3, shapeOf(ShapeKind::Round, {0.05}))},
                       .supports = supports,
                       .masses = {{1, 20}},
                       .loadCases = {{"Point",
                                      {{LoadType::Force, 1.3, -900},
                                       {LoadType::Moment, 2, 300},
                                       {LoadType::AxialForce, 1.5, 2e4},
                                       {LoadType::Torque, 1, 200}}},
                                     {"Spread",
                                      {{LoadType::Distributed, 0.5, -1000, 2.2, 300},
                                       {LoadType::AxialDistributed, 0, 1e4, 3, 0},
                                       {LoadType::TorqueDistributed, 1, 100, 2, 300}},
                                      true}},
                       .combinations = {{"Both", {{"Point", 1.5}, {"Spread", -0.7}}}}});
            QCOMPARE(result.cases.size(), 3);
            for (const solid::CaseResult& each : result.cases) {
                for (const beam::Field field : {beam::Field::Deflection, beam::Field::Twist,
                                                beam::Field::AxialDisplacement}) {
                    const double scale = std::abs(each.beam.extremes(field).largest().value);
                    for (const solid::Motion& at : each.curve) {
                        CHECK_NEAR(at.*solid::partFor(field), each.beam.value(field, at.x),
                                   0.015 * scale);
                    }
                }
                CHECK_RELATIVE(each.strainEnergy, each.beam.compliance() / 2, 0.015);
            }
        }
    }

    void theVerdictNamesShearStepsAndTwist() {
        const auto causeIn = [](const std::vector<beam::Segment>& segments) {
            const double length = beam::lengthOf({segments});
            return check(cantilever(segments, {{LoadType::Force, length, -1}}))
                .cases[0]
                .verdict.cause;
        };
        QCOMPARE(causeIn({steelSegment(0.15, bar)}), solid::Cause::Shear);
        QCOMPARE(causeIn({steelSegment(1, sampleShape(ShapeKind::Channel))}), solid::Cause::Twist);
        QCOMPARE(
            causeIn({steelSegment(0.3, bar), steelSegment(0.15, shapeOf(bar.kind, {0.02, 0.03}))}),
            solid::Cause::Steps);
    }

    void aLowDegreeGivesNoVerdict() {
        const solid::Result result =
            check(cantilever({steelSegment(1, bar)}, {{LoadType::Force, 1, -1}}),
                  {.degree = 1, .slices = 3});
        QCOMPARE(result.unknowns(), 3 * 3 * 12);
        QCOMPARE(result.cases[0].verdict.cause, solid::Cause::Unsettled);
    }

    void theErrorEstimateCoversTheError() {
        const beam::Beam beam = cantilever({steelSegment(0.5, sampleShape(ShapeKind::Channel))},
                                           {{LoadType::Distributed, 0, -1e3, 0.5, -1e3}});
        const solid::Result usual = check(beam);
        CHECK_RELATIVE(tipOf(usual).deflection,
                       tipOf(check(beam, {.degree = 7, .slices = 9})).deflection,
                       usual.errorEstimate);
    }

    void aThousandSmallStepsBecomeATaper() {
        std::vector<beam::Segment> steps;
        steps.reserve(1000);
        for (int i = 0; i < 1000; ++i) {
            steps.push_back(steelSegment(0.002, shapeOf(bar.kind, {0.08 - 5e-5 * i, 0.03})));
        }
        const solid::Result result = check(cantilever(steps, {{LoadType::Force, 2, -100}}));
        QVERIFY(result.model.mesh.slices.size() < 30);
        QVERIFY(result.warnings.at(0).find("smooths") != std::string::npos);
        QVERIFY(result.cases[0].verdict.difference < 0.005);
        CHECK_RELATIVE(result.model.mass.mass, 7850 * 2 * 0.03 * (0.08 - 5e-5 * 499.5), 1e-11);
    }

    void aRollerHoldsTwistUnlessItIsABearing() {
        beam::Beam shaft = cantilever({steelSegment(1, sampleShape(ShapeKind::Round))},
                                      {{LoadType::Torque, 1, 1e3}});
        shaft.supports = {{0, SupportType::Pinned}, {0.8, SupportType::Roller}};
        QCOMPARE(check(shaft).cases[0].verdict.cause, solid::Cause::TwistIsHeld);
        QVERIFY(check(shaft, {.bearings = true}).cases[0].verdict.difference < 0.001);
    }

    void aPlugJoinsAStubToATubeAndAddsNoWeight() {
        beam::Beam beam = cantilever({steelSegment(1.5, shapeOf(ShapeKind::Tube, {0.08, 0.002})),
                                      steelSegment(0.1, shapeOf(ShapeKind::Round, {0.03}))},
                                     {});
        beam.loadCases[0].selfWeight = true;
        const solid::Result result = check(beam, {.plugs = true});
        QCOMPARE(result.model.mesh.pieces.size(), 3);
        QVERIFY(result.cases[0].verdict.difference < 0.01);
    }

    void aWireAndASoftlyHungBarSurviveRounding() {
        const Shape wire = shapeOf(ShapeKind::Round, {0.003});
        const solid::Result slender =
            check(cantilever({steelSegment(4, wire)}, {{LoadType::Force, 4, -1e-3}}));
        CHECK_RELATIVE(tipOf(slender).deflection,
                       -1e-3 * 64 / (3 * steelModulus * bendingOf(wire).inertia), 0.01);

        beam::Beam hung = cantilever({steelSegment(2, bar)}, {{LoadType::Force, 1, -1}});
        hung.supports = {{0, SupportType::Spring, 20}, {2, SupportType::Spring, 20}};
        CHECK_RELATIVE(check(hung).cases[0].strainEnergy,
                       8 / (96 * steelModulus * bendingOf(bar).inertia), 0.01);
    }

    void whatCannotBeASolidIsRefusedByName() {
        const beam::Beam sound = cantilever({steelSegment(1, bar)}, {{LoadType::Force, 1, -1}});
        beam::Beam hinged = sound;
        hinged.hinges = {0.4};
        CHECK_REFUSED(check(hinged), "hinge at x = 0.4 m");
        beam::Beam bare = sound;
        bare.segments.emplace_back()[beam::Property::EI] = beam::Law::constant(1);
        CHECK_REFUSED(check(bare), "segment 2 has a stiffness but no section");
        CHECK_REFUSED(check(cantilever({steelSegment(1, shapeOf(ShapeKind::Tube, {0.2, 0.003})),
                                        steelSegment(1, bar)},
                                       {})),
                      "x = 1 m do not overlap");
        CHECK_REFUSED(check(cantilever({steelSegment(400, sampleShape(ShapeKind::Box))},
                                       {{LoadType::Force, 400, -1}})),
                      "too slender");
        CHECK_REFUSED(check(sound, {.degree = 0}), "degree");
        CHECK_REFUSED(check(sound, {.slices = -1}), "slices");
        CHECK_REFUSED(check(sound, {.degree = 12, .slices = 4000}), "too large for memory");
    }

    void progressRisesAndCancelStops() {
        const beam::Beam beam = cantilever({steelSegment(1, bar)}, {{LoadType::Force, 1, -1}});
        std::vector<double> fractions;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 solid::solve(beam, steelContext(), {}, [&](double done) {
                                     fractions.push_back(done);
                                     return done < 0.2;
                                 }));
        QVERIFY(fractions.size() > 3 && fractions.back() >= 0.2 && fractions.back() <= 1);
    }
};

BATTEN_TEST(MemberTest)
#include "member_test.moc"
