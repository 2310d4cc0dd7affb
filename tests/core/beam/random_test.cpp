#include "core/beam/editing.h"
#include "tests/core/beam/beams.h"

#include <random>

using namespace batten;
using namespace batten::test;

namespace {

constexpr int trials = 200;

/// Makes beams with every kind of segment, support and load, and never a mechanism.
class Generator {
public:
    explicit Generator(int seed) : random_(seed) {
        for (int count = 1 + pick(5); count > 0; --count) {
            beam.segments.push_back(segment());
        }
        beam.shearDeformation = pick(3) == 0;
        length = lengthOf(beam);
        beam.supports = {{between(0, 0.2) * length, Fixed}, {between(0.7, 1) * length, Roller}};
        for (int count = pick(4); count > 0; --count) {
            beam.supports.push_back({place(), SupportType(pick(5)), decades(2, 9), decades(2, 9),
                                     decades(4, 9), decades(2, 9)});
        }
        if (pick(2) == 0) {
            beam.hinges = {between(0.3, 0.6) * length};
        }
        beam.loadCases = {{"Load"}};
        for (int count = 0; count < 12; ++count) {
            const auto [from, to] = std::minmax({place(), place()});
            beam.loadCases[0].loads.push_back(
                {LoadType(count % 7), from, between(-1e3, 1e3), to, between(-1e3, 1e3)});
        }
    }

    double place() { return between(0, length); }

    Beam beam;
    double length = 0;

private:
    double between(double low, double high) {
        return std::uniform_real_distribution(low, high)(random_);
    }
    int pick(int count) { return static_cast<int>(between(0, count)); }
    double decades(double low, double high) { return std::pow(10, between(low, high)); }

    Segment segment() {
        const double size = pick(8) == 0 ? decades(-7, -3) : between(0.1, 1);
        if (pick(3) == 0) {
            return segmentOf(size, channel(between(0.02, 0.2)), channel(between(0.02, 0.2)));
        }
        Segment made{size};
        for (const Property property : {Property::EI, Property::EA, Property::GJ}) {
            made[property] = pick(3) == 0 ? Law::constant(decades(3, 7))
                                          : Law{decades(3, 7), decades(3, 7), between(-4, 6)};
        }
        return made;
    }

    std::mt19937 random_;
};

double sizeOf(const Response& response, Field field) {
    return std::abs(response.extremes(field).largest().value);
}

/// The sum of the loads, with their moment about x = 0.
Reaction resultantOf(std::span<const Load> loads) {
    Reaction sum;
    for (const Load& load : loads) {
        const double width = load.endX - load.x;
        const bool distributed = isDistributed(load.type);
        const double total = distributed ? width * (load.value + load.endValue) / 2 : load.value;
        if (load.type == LoadType::Force || load.type == LoadType::Distributed) {
            sum.force += total;
            sum.moment += total * load.x +
                          (distributed ? width * width * (load.value + 2 * load.endValue) / 6 : 0);
        } else if (load.type == LoadType::Moment) {
            sum.moment += total;
        } else if (load.type == LoadType::AxialForce || load.type == LoadType::AxialDistributed) {
            sum.axialForce += total;
        } else {
            sum.torque += total;
        }
    }
    return sum;
}

} // namespace

class RandomTest : public QObject {
    Q_OBJECT

private slots:
    void reactionsBalanceTheLoads() {
        for (int seed = 0; seed < trials; ++seed) {
            Beam beam = Generator(seed).beam;
            beam.supports[1].settlement = 1e-3;
            const Response response = responseOf(beam);
            Reaction sum = resultantOf(beam.loadCases[0].loads);
            for (const Reaction& reaction : response.reactions()) {
                sum.force += reaction.force;
                sum.moment += reaction.moment + reaction.force * reaction.x;
                sum.axialForce += reaction.axialForce;
                sum.torque += reaction.torque;
            }
            for (const double rest : {sum.force, sum.moment, sum.axialForce, sum.torque}) {
                CHECK_NEAR(rest, 0, 1e-12 * (1e3 + sizeOf(response, Field::Shear)));
            }
        }
    }

    void displacementsAreReciprocal() {
        struct Pair {
            LoadType load;
            Field field;
        };
        constexpr Pair lift{LoadType::Force, Field::Deflection};
        constexpr Pair turn{LoadType::Moment, Field::Slope};
        constexpr Pair pull{LoadType::AxialForce, Field::AxialDisplacement};
        constexpr Pair twist{LoadType::Torque, Field::Twist};
        for (int seed = 0; seed < trials; ++seed) {
            Generator made(seed);
            const Analysis analysis(made.beam, withSteel);
            for (const auto& [first, second] : {std::pair{lift, lift},
                                                {lift, turn},
                                                {turn, turn},
                                                {pull, pull},
                                                {twist, twist}}) {
                const double a = made.place();
                const double b = made.place();
                const Response toFirst = analysis.respond({.loads = {{first.load, a, 1}}});
                const Response toSecond = analysis.respond({.loads = {{second.load, b, 1}}});
                CHECK_NEAR(toFirst.value(second.field, b), toSecond.value(first.field, a),
                           1e-10 * (sizeOf(toFirst, second.field) + sizeOf(toSecond, first.field)));
            }
        }
    }

    void complianceIsTheWorkOfTheLoad() {
        for (int seed = 0; seed < trials; ++seed) {
            Generator made(seed);
            const double x = made.place();
            made.beam.supports.resize(2);
            made.beam.loadCases[0].loads = {force(x, 7)};
            const Response response = responseOf(made.beam);
            CHECK_RELATIVE(response.compliance(), 7 * response.value(Field::Deflection, x), 1e-9);
        }
    }

    void splittingSegmentsChangesNothing() {
        for (int seed = 0; seed < trials; ++seed) {
            Generator made(seed);
            const Response whole = responseOf(made.beam);
            for (int cut = 0; cut < 10; ++cut) {
                splitAt(made.beam, made.place());
            }
            const Response split = responseOf(made.beam);
            const double x = made.place();
            for (const auto& [field, name] : fieldNames) {
                CHECK_NEAR(split.value(field, x), whole.value(field, x),
                           1e-9 * sizeOf(whole, field));
            }
        }
    }

    void noSampleBeatsTheExtremes() {
        for (int seed = 0; seed < trials; ++seed) {
            const Response response = responseOf(Generator(seed).beam);
            for (const auto& [field, name] : fieldNames) {
                const auto [min, max] = response.extremes(field);
                const double margin = 1e-9 * (max.value - min.value);
                const std::vector<Vec2> samples = response.diagram(field, {}, 3000);
                const auto [lowest, highest] = std::ranges::minmax(samples, {}, &Vec2::y);
                CHECK_NEAR(std::min(lowest.y, min.value), min.value, margin);
                CHECK_NEAR(std::max(highest.y, max.value), max.value, margin);
                CHECK_NEAR(response.value(field, max.x, max.side), max.value, 100 * margin);
            }
        }
    }
};

BATTEN_TEST(RandomTest)
#include "random_test.moc"
