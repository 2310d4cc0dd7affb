#include "core/base/shared_list.h"
#include "tests/support/test.h"

#include <numeric>
#include <random>

using namespace batten;

class SharedListTest : public QObject {
    Q_OBJECT

private slots:
    void editsMatchAVectorAndLeaveCopiesAlone() {
        std::mt19937 random(1);
        std::vector<int> plain;
        SharedList<int> list;
        for (int round = 0; round < 200; ++round) {
            const std::vector<int> before = plain;
            const SharedList<int> copy = list;
            const std::size_t index = random() % (plain.size() + 1);
            const std::size_t count = random() % (plain.size() - index + 1);
            std::vector<int> items(round % 3 == 0 ? random() % 3000 : random() % 3);
            std::iota(items.begin(), items.end(), round * 10'000);
            const auto at = plain.erase(plain.begin() + index, plain.begin() + index + count);
            plain.insert(at, items.begin(), items.end());
            list.replace(index, count, items);

            QCOMPARE(list.toVector(), plain);
            QCOMPARE(copy.toVector(), before);
            QVERIFY(list == SharedList<int>(plain));
            QCOMPARE(list == copy, plain == before);
        }
    }

    void anEditSharesAllButOneChunk() {
        const SharedList<int> before(std::vector<int>(100'000));
        SharedList<int> changed = before;
        changed.update(std::array<std::size_t, 2>{50'000, 50'001}, [](int& item) { item = 7; });
        SharedList<int> longer = before;
        longer.insert(0, 7);

        std::size_t copiedByUpdate = 0;
        std::size_t copiedByInsert = 0;
        for (std::size_t i = 0; i < before.size(); ++i) {
            copiedByUpdate += &changed[i] != &before[i];
            copiedByInsert += &longer[i + 1] != &before[i];
        }
        QVERIFY(copiedByUpdate <= SharedList<int>::chunkSize);
        QVERIFY(copiedByInsert <= SharedList<int>::chunkSize);
        QCOMPARE(changed.firstDifference(before), 50'000U);
    }
};

BATTEN_TEST(SharedListTest)

#include "shared_list_test.moc"
