#include "core/solid/block_cholesky.h"
#include "tests/support/test.h"

#include <random>

using namespace batten;
using namespace batten::solid;

namespace {

/// A random, diagonally dominant system on slices of cells in a ring, with a known solution.
struct RingSystem {
    static constexpr int around = 5;
    static constexpr int cells = 8 * around;
    static constexpr int size = 35;

    static std::vector<std::pair<int, int>> joined() {
        std::vector<std::pair<int, int>> pairs;
        for (int cell = 0; cell < cells; ++cell) {
            pairs.emplace_back(cell, cell - cell % around + (cell + 1) % around);
            if (cell >= around) {
                pairs.emplace_back(cell, cell - around);
            }
        }
        return pairs;
    }

    RingSystem() {
        std::mt19937 random(2);
        std::uniform_real_distribution value(-1.0, 1.0);
        for (double& each : solution) {
            each = value(random);
        }
        for (int i = 0; i < cells * size; ++i) {
            system.block(i / size, i / size)(i % size, i % size) = 4 * size;
            system.rightSides(i / size)(1, i % size) = 4 * size * solution[i];
        }
        for (auto [a, b] : joined()) {
            if (!system.stores(a, b)) {
                std::swap(a, b);
            }
            for (int i = 0; i < size; ++i) {
                for (int j = 0; j < size; ++j) {
                    const double entry = system.block(a, b)(i, j) = value(random);
                    system.rightSides(a)(1, i) += entry * solution[b * size + j];
                    system.rightSides(b)(1, j) += entry * solution[a * size + i];
                }
            }
        }
    }

    Elimination plan = planElimination(cells, joined());
    BlockCholesky system{plan, size, 2};
    std::vector<double> solution = std::vector<double>(cells * size);
};

} // namespace

class BlockCholeskyTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheKnownSolutionAndItsWork() {
        RingSystem ring;
        double work = 0;
        for (int i = 0; i < std::ssize(ring.solution); ++i) {
            work += ring.system.rightSides(i / RingSystem::size)(1, i % RingSystem::size) *
                    ring.solution[i];
        }
        QVERIFY(ring.system.factorise());
        const std::vector<double> x = ring.system.solve(std::array{5.0, 2.0});
        for (std::size_t i = 0; i < x.size(); ++i) {
            CHECK_NEAR(x[i], 2 * ring.solution[i], 1e-13);
        }
        CHECK_RELATIVE(ring.system.products()(1, 1), work, 1e-13);
    }

    void fillsNoMoreThanTheBand() {
        QVERIFY(RingSystem().plan.blocks <= RingSystem::cells * (RingSystem::around + 1));
    }

    void noticesAnIndefiniteMatrix() {
        RingSystem ring;
        ring.system.block(17, 17)(3, 3) = -1;
        QVERIFY(!ring.system.factorise());
    }

    void canBeCancelledPartWay() {
        RingSystem ring;
        int calls = 0;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 ring.system.factorise([&](double) { return ++calls < 1; }));
        QCOMPARE(calls, 1);
    }
};

BATTEN_TEST(BlockCholeskyTest)
#include "block_cholesky_test.moc"
