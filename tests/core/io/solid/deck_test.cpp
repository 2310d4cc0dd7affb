#include "core/io/project_file.h"
#include "core/io/solid/deck.h"
#include "core/io/solid/solid_export.h"
#include "core/project/solid_check.h"
#include "tests/support/calculix.h"
#include "tests/support/members.h"
#include "tests/support/test.h"

#include <numeric>

using namespace batten;
using namespace batten::test;
using beam::LoadType;
using beam::SupportType;
using solid::Action;

namespace {

/// Runs coarse bricks through CalculiX, and compares the motion of each case at five places.
void compareWithCalculix(const beam::Beam& beam, const solid::Options& options, double tolerance) {
    const solid::Result result = solid::solve(beam, steelContext(), options);
    const solid::Bricks bricks(result.model, 0.5);
    std::vector<std::size_t> cases(result.cases.size());
    std::iota(cases.begin(), cases.end(), 0);
    const auto steps = calculixSteps(runCalculix(io::deckOf("", result.model, bricks, cases)));
    QCOMPARE(steps.size(), cases.size());
    for (const std::size_t i : cases) {
        const std::vector<solid::Motion>& curve = result.cases[i].curve;
        const double scale = std::max(solid::largestOf(curve, &solid::Motion::deflection),
                                      0.04 * solid::largestOf(curve, &solid::Motion::twist));
        for (std::size_t k = 0; k <= 4; ++k) {
            const solid::Motion& at = curve[k * (curve.size() - 1) / 4];
            CHECK_NEAR(steps[i].motion(bricks, Action::Vertical, at.x), at.deflection,
                       tolerance * scale);
            CHECK_NEAR(steps[i].motion(bricks, Action::Axial, at.x), at.axial, tolerance * scale);
            CHECK_NEAR(steps[i].motion(bricks, Action::Turn, at.x), at.twist,
                       tolerance * scale / 0.04);
        }
    }
}

} // namespace

class DeckTest : public QObject {
    Q_OBJECT

private slots:
    void calculixAgreesOnTheExportedCrossMember() {
        const Project project =
            io::loadProject(sourcePath("resources/examples/kamaz-53215-cross-member.batten"))
                .project;
        const QTemporaryDir folder;
        io::exportSolid(project.studies[0], project, folder.filePath("member.inp"), {});
        const CalculixStep step =
            calculixSteps(runCalculix(io::readFile(folder.filePath("member.inp")))).at(0);

        const solid::Result result = checkSolid(*project.studies[0].as<BeamStudy>(), project);
        const solid::Motion tip = result.cases[0].stations[0];
        CHECK_RELATIVE(tip.deflection, -3.018e-3, 0.005);
        CHECK_RELATIVE(std::abs(tip.twist), 0.03413, 0.015);
        const solid::Bricks bricks(result.model);
        CHECK_RELATIVE(step.motion(bricks, Action::Vertical, 0), tip.deflection, 0.005);
        CHECK_RELATIVE(step.motion(bricks, Action::Turn, 0), tip.twist, 0.015);

        // Every node of the middle of the span, against the largest stress there.
        int compared = 0;
        for (const solid::Brick& brick : bricks.bricks()) {
            const int node = brick.nodes[0];
            if (const Vec3 at = bricks.nodes()[node]; std::abs(at.x - 1.25) < 0.15) {
                CHECK_NEAR(step.stresses.at(node)[0], result.field.stress(0, brick.cell, at)[0],
                           0.01 * 70e6);
                ++compared;
            }
        }
        QVERIFY(compared > 20);
    }

    void stepsBetweenShapesAreTied() {
        compareWithCalculix(
            cantilever({steelSegment(0.3, shapeOf(ShapeKind::Rectangle, {0.1, 0.06})),
                        steelSegment(0.5, sampleShape(ShapeKind::IBeam))},
                       {{LoadType::Force, 0.8, -1000}}),
            {}, 0.015);
    }

    void wallsThatStepAsideAreTiedOverTheirOverlap() {
        std::vector<beam::Segment> zones;
        zones.reserve(12);
        for (int i = 0; i < 12; ++i) {
            zones.push_back(
                steelSegment(0.05, shapeOf(ShapeKind::Channel, {0.1 - 0.002 * i, 0.04, 0.004})));
        }
        compareWithCalculix(cantilever(zones, {{LoadType::Distributed, 0, -1e3, 0.6, -1e3}}), {},
                            0.025);
    }

    void springsSettlementAndCombinationsCarryOver() {
        compareWithCalculix(
            {.segments = {steelSegment(1, sampleShape(ShapeKind::Box))},
             .supports = {{.x = 0, .kr = 1e5, .settlement = -1e-4},
                          {0.8, SupportType::Spring, 2e6, 0, 1e8, 1e4, 2e-4}},
             .masses = {{0.5, 30}},
             .loadCases =
                 {{"Bend", {{LoadType::Force, 1, -900}, {LoadType::Moment, 0.4, 200}}, true},
                  {"Other",
                   {{LoadType::Torque, 1, 300}, {LoadType::AxialDistributed, 0, 4e4, 1, 0}}}},
             .combinations = {{"Both", {{"Bend", 2}, {"Other", -1}}}}},
            {}, 0.015);
    }

    void theHoldAgainstTwistCarriesOver() {
        beam::Beam beam = cantilever({steelSegment(0.8, sampleShape(ShapeKind::Channel))},
                                     {{LoadType::Distributed, 0, -1e3, 0.8, -1e3}});
        beam.supports = {{0, SupportType::Guided}, {0.8, SupportType::Roller}};
        compareWithCalculix(beam, {.holdTwist = true}, 0.01);
    }

    void aSettlingBearingCarriesOver() {
        beam::Beam beam = cantilever({steelSegment(1, sampleShape(ShapeKind::Box))},
                                     {{LoadType::Torque, 1, 300}});
        beam.supports.push_back({.x = 0.7, .type = SupportType::Roller, .settlement = -2e-4});
        compareWithCalculix(beam, {.bearings = true}, 0.01);
    }

    void namesStayInComments() {
        beam::Beam beam = cantilever({steelSegment(1, sampleShape(ShapeKind::Rectangle))}, {});
        beam.loadCases[0].name = "a\n*INCLUDE, INPUT=x\r*STEP" + std::string(400, 'n');
        const solid::Model model = solid::modelOf(beam, steelContext(), {});
        const QByteArray deck = io::deckOf("=1+1\n*INCLUDE", model, solid::Bricks(model, 0.3),
                                           std::array<std::size_t, 1>{});
        for (const QByteArray& line : deck.split('\n')) {
            QVERIFY(line.size() <= 132 && !line.contains('\r'));
            QVERIFY(!line.contains("INCLUDE") || line.startsWith("**"));
        }
        QCOMPARE(deck.count("\n*STEP"), 1);
    }
};

BATTEN_TEST(DeckTest)
#include "deck_test.moc"
