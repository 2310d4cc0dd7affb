#include "tests/core/beam/beams.h"

using namespace batten;
using namespace batten::test;

namespace {

Beam supported(std::vector<Support> supports, std::vector<double> hinges = {}) {
    return beamOf({segmentOf(4, 1)}, std::move(supports), {force(0.5, 1)}, std::move(hinges));
}

/// The rank of the conditions that supports at whole x put on a chain of rigid parts, whose
/// freedoms are a lift and a turn at x = 0 and a turn at each hinge.
std::size_t rankOfRestraints(const Beam& beam) {
    std::vector<std::vector<long>> rows;
    for (const Support& support : beam.supports) {
        std::vector<long> lift{1, std::lround(support.x)};
        std::vector<long> turn{0, 1};
        for (const double hinge : beam.hinges) {
            lift.push_back(std::lround(std::max(support.x - hinge, 0.0)));
            turn.push_back(support.x > hinge ? 1 : 0);
        }
        if (holds(support.type, Freedom::Deflection)) {
            rows.push_back(lift);
        }
        if (holds(support.type, Freedom::Slope)) {
            rows.push_back(turn);
        }
    }
    std::size_t rank = 0;
    for (std::size_t column = 0; column < 2 + beam.hinges.size(); ++column) {
        const auto found = std::ranges::find_if(rows, [&](auto& row) { return row[column] != 0; });
        if (found == rows.end()) {
            continue;
        }
        const std::vector<long> pivot(found->begin(), found->end()); // Its row changes below.
        for (std::vector<long>& row : rows) {
            const long factor = row[column];
            std::ranges::transform(row, pivot, row.begin(),
                                   [&](long a, long b) { return a * pivot[column] - b * factor; });
        }
        ++rank;
    }
    return rank;
}

} // namespace

class RefusalTest : public QObject {
    Q_OBJECT

private slots:
    void aMechanismSaysWhatCanMove() {
        CHECK_REFUSED(solve(supported({})), "no support holds it up");
        CHECK_REFUSED(solve(supported({{1, Guided}})), "can move up and down");
        CHECK_REFUSED(solve(supported({{1, Pinned}, {3, Spring}})),
                      "turn about the support at x = 1 m");
        CHECK_REFUSED(solve(supported({{1, Pinned}, {1 + 1e-10, Roller}})), "mechanism");
        CHECK_REFUSED(solve(supported({{0, Fixed}, {4, Fixed}}, {1, 2, 3})),
                      "the part from x = 1 to 3 m can turn");
    }

    void everyMechanismIsFoundAndNothingElse() {
        // Each of five places has nothing, a roller, a clamp, a guide, a hinge, or a roller and a
        // hinge.
        for (int code = 0; code < 6 * 6 * 6 * 6 * 6; ++code) {
            Beam beam = supported({});
            for (int x = 0, rest = code; x <= 4; ++x, rest /= 6) {
                constexpr std::array types{Spring, Roller, Fixed, Guided, Spring, Roller};
                beam.supports.push_back({1.0 * x, types[rest % 6]});
                if (rest % 6 >= 4 && x % 4 != 0) {
                    beam.hinges.push_back(x);
                }
            }
            const bool loose = rankOfRestraints(beam) < 2 + beam.hinges.size();
            QCOMPARE(refusal([&] { solve(beam); }).contains("mechanism"), loose);
        }
    }

    void onlyALoadedDirectionNeedsStiffnessAndSupport() {
        Beam beam = beamOf({segmentOf(2, Law::constant(4), Property::EA)}, {{0, Guided}},
                           {{LoadType::AxialForce, 2, 6}});
        CHECK_NEAR(responseOf(beam).value(Field::AxialDisplacement, 2), 3, 1e-15);
        beam.supports[0].type = Roller;
        CHECK_REFUSED(solve(beam), "slide along its axis");
        beam.loadCases[0].loads[0].type = LoadType::Torque;
        CHECK_REFUSED(solve(beam), "segment 1 needs GJ");
    }

    void aValueOutOfRangeIsNamed() {
        const auto loaded = [](const Segment& segment) {
            solve(beamOf({segmentOf(1, 1), segment}, {{0, Fixed}}, {force(1, 1)}), withSteel);
        };
        CHECK_REFUSED(loaded(segmentOf(0, 1)), "segment 2: the length, 0 m, must be positive");
        CHECK_REFUSED(loaded(segmentOf(1, -1)), "segment 2: EI must be positive");
        CHECK_REFUSED(loaded(segmentOf(1, NAN)), "segment 2: EI");
        CHECK_REFUSED(loaded(segmentOf(1, 1e300)), "must lie between");
        CHECK_REFUSED(loaded(segmentOf(1, {1, 2, 0})), "cannot have the exponent 0");
        CHECK_REFUSED(loaded(segmentOf(1, {1, 2, 3, Fit::Middle})), "no exponent fits");
        CHECK_REFUSED(loaded(segmentOf(1, channel(0.1), channel(0.005))), "thickness");
        CHECK_REFUSED(solve(cantilever(segmentOf(1, bar(1)))), "no material \"steel\"");
        CHECK_REFUSED(solve(cantilever(segmentOf(1, bar(1))), {{{"steel", {1e308}}}}),
                      "out of range");
        CHECK_REFUSED(solve(supported({{0, Spring, -1}})), "ky, -1, must not be negative");
    }

    void aPlaceOffTheMemberIsNamed() {
        CHECK_REFUSED(solve(supported({{4.5, Fixed}})), "support 1 at x = 4.5 m is outside");
        CHECK_REFUSED(solve(supported({{0, Fixed}}, {-1})), "hinge 1 at x = -1 m is outside");
        CHECK_REFUSED(solve(cantilever(segmentOf(1, 1), {spread(0, 2, 1)})), "the end of load 1");
        CHECK_REFUSED(solve(cantilever(segmentOf(1, 1), {spread(1, 0, 1)})), "runs backwards");
    }

    void aRefusalCarriesItsPlace() {
        Place place;
        try {
            solve(supported({{0, Pinned}, {4, Roller}}, {2.5}));
        } catch (const Error& error) {
            place = error.place();
        }
        QCOMPARE(place.x.value_or(0), 2.5);
    }

    void contradictionsAreRefused() {
        CHECK_REFUSED(solve(supported({{0, Fixed}, {.settlement = 1}})), "different amounts");
        Beam beam = supported({{0, Fixed}, {4, Roller}}, {2});
        beam.combinations = {{"Both", {{"Lode", 1}}}};
        CHECK_REFUSED(solve(beam), "\"Lode\"");
        beam.combinations = {{"Load"}};
        CHECK_REFUSED(solve(beam), "are named \"Load\"");
        beam.combinations.clear();
        beam.loadCases.push_back({"Couple", {{LoadType::Moment, 2, 1}}});
        CHECK_REFUSED(solve(beam), "case \"Couple\": a moment acts on the hinge");
    }

    void inputThatDoesNothingGetsAWarning() {
        QCOMPARE(warningsOf(supported({{0, Fixed}})), "");
        QVERIFY(
            warningsOf(supported({{0, Fixed}, {4, Roller, 5}})).contains("spring ky does nothing"));
        QVERIFY(warningsOf(supported({{0, Fixed}, {0, Roller}})).contains("share the reaction"));
        Beam beam = cantilever(segmentOf(1, 1), {spread(0.5, 0.5, 1)});
        beam.loadCases[0].selfWeight = true;
        QVERIFY(warningsOf(beam).contains("over no length"));
        QVERIFY(warningsOf(beam).contains("adds no self-weight"));
    }
};

BATTEN_TEST(RefusalTest)
#include "refusal_test.moc"
