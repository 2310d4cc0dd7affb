#include "core/base/text.h"
#include "tests/core/io/import/import_support.h"

#include <numbers>
#include <random>

using namespace batten;

class OrderingTest : public QObject {
    Q_OBJECT

    using Points = std::vector<Vec3>;

    static Points sampled(int count, const std::function<Vec3(double)>& curve) {
        Points points;
        points.reserve(count);
        for (int i = 0; i < count; ++i) {
            points.push_back(curve(i / (count - 1.0)));
        }
        return points;
    }

    static io::ImportedCurve read(const Points& points, bool reorder) {
        std::string bytes = "x,y\n";
        for (const Vec3 point : points) {
            bytes += exact(point.x) + ',' + exact(point.y) + '\n';
        }
        return test::imported(QByteArray::fromStdString(bytes), {.reorder = reorder}).curves.at(0);
    }

    static Points shuffled(Points points) {
        std::ranges::shuffle(points, std::mt19937(points.size()));
        return points;
    }

    static bool sameWayOrBack(Points found, const Points& wanted) {
        if (found.front() != wanted.front()) {
            std::ranges::reverse(found);
        }
        return found == wanted;
    }

    static Vec3 spiral(double s) { return (1 + 3 * s) * Vec3{std::cos(10 * s), std::sin(10 * s)}; }

    static Vec3 airfoil(double s) {
        const double x = (1 + std::cos(2 * std::numbers::pi * s)) / 2;
        return {x, (s < 0.5 ? 0.18 : -0.1) * std::sqrt(x) * (1.01 - x)};
    }

private slots:
    void aScrambledCurveIsNoticedAndRestored() {
        for (const int count : {30, 400, 20'000}) {
            const Points points = sampled(count, spiral);
            QVERIFY(!read(points, false).scrambled);
            QVERIFY(read(shuffled(points), false).scrambled);
            QVERIFY(sameWayOrBack(read(shuffled(points), true).points, points));
        }
    }

    void twoSwappedRowsAreNoticed() {
        Points points = sampled(40, spiral);
        std::swap(points[11], points[12]);
        QVERIFY(read(points, false).scrambled);
        QVERIFY(read(points, true).points == sampled(40, spiral));
    }

    void theSidesOfAThinShapeStayApart() {
        const Points points = sampled(61, airfoil);
        QVERIFY(!read(points, false).scrambled);
        QVERIFY(read(points, true).points == points);
        QVERIFY(sameWayOrBack(read(shuffled(points), true).points, points));
    }

    void aScrambledLoopCloses() {
        Points points = sampled(25, [](double s) {
            return Vec3{3 * std::cos(2 * std::numbers::pi * s), std::sin(2 * std::numbers::pi * s)};
        });
        points.back() = points.front();
        const io::ImportedCurve curve = read(shuffled(points), true);
        QVERIFY(curve.closed);
        points.pop_back();
        QCOMPARE(curve.points.front(), points.front());
        QVERIFY(sameWayOrBack({curve.points.begin() + 1, curve.points.end()},
                              {points.begin() + 1, points.end()}));
    }

    void aGraphWithPeaksIsNotScrambledButALoopSortedByXIs() {
        QVERIFY(!read({{1, 5}, {2, 7}, {3, 4}, {4, 9}}, false).scrambled);
        Points points = sampled(
            40, [](double s) { return Vec3{std::cos(6 * s + 0.1), std::sin(6 * s + 0.1)}; });
        std::ranges::sort(points, {}, &Vec3::x);
        QVERIFY(read(points, false).scrambled);
    }

    void aNoisyScanIsNotScrambled() {
        std::mt19937 random(3);
        std::uniform_real_distribution noise(-0.005, 0.005);
        const auto noisy = [&](double s) { return spiral(s) + Vec3{noise(random), noise(random)}; };
        QVERIFY(!read(sampled(20'000, noisy), false).scrambled);
    }
};

BATTEN_TEST(OrderingTest)
#include "ordering_test.moc"
