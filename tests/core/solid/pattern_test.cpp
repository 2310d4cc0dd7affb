#include "core/geometry/shape_properties.h"
#include "core/solid/pattern.h"
#include "tests/support/members.h"
#include "tests/support/test.h"

#include <numbers>
#include <random>

using namespace batten;
using namespace batten::solid;

namespace {

/// Their total area; negative if one is inside out.
double areaOfTiles(const Pattern& pattern, double s) {
    double area = 0;
    for (const Tile& tile : pattern.tiles) {
        if (areaOf(pattern.quad(tile, s)) <= 0) {
            return -1;
        }
        area += areaOf(pattern.quad(tile, s));
    }
    return area;
}

double areaInside(const Ring& ring) {
    double twice = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        twice += cross(ring[i], ring[(i + 1) % ring.size()]);
    }
    return std::abs(twice) / 2;
}

Ring randomStar(std::mt19937& random, int corners, double least, double most) {
    Ring ring;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * i / corners;
        ring.push_back(std::uniform_real_distribution(least, most)(random) *
                       Vec2{std::cos(angle), std::sin(angle)});
    }
    return ring;
}

/// The sideways places of the bearings' ends.
std::vector<double> bearingEdges(const Pattern& pattern) {
    std::vector<double> edges;
    for (const Bearing& bearing : bearingsOf(pattern)) {
        const Quad quad = pattern.quad(pattern.tiles[bearing.tile], 0);
        for (const double s : {bearing.to, bearing.from}) {
            edges.push_back(std::lerp(quad[bearing.edge].x, quad[(bearing.edge + 1) % 4].x, s));
        }
    }
    return edges;
}

} // namespace

class PatternTest : public QObject {
    Q_OBJECT

private slots:
    void tilesFillEveryTaperedShape() {
        for (const auto& [kind, name] : shapeNames) {
            const Shape start = test::sampleShape(kind);
            Shape end = start;
            end[sizesOf(kind).front()] /= 3;
            for (const Detail detail : {Detail::Whole, Detail::Plates, Detail::Graded}) {
                const Pattern pattern = shapePattern(start, end, detail);
                for (const double s : {0.0, 0.4, 1.0}) {
                    CHECK_RELATIVE(areaOfTiles(pattern, s), bendingOf(between(start, end, s)).area,
                                   1e-12);
                }
            }
        }
    }

    void eachJunctionOfPlatesIsACell() {
        for (const auto& [kind, cells] :
             {std::pair(ShapeKind::Channel, 5), {ShapeKind::Box, 8}, {ShapeKind::IBeam, 7}}) {
            const Shape shape = test::sampleShape(kind);
            QCOMPARE(shapePattern(shape, shape).cells, cells);
            QCOMPARE(polygonPattern(std::array{outlineOf(shape)}).cells, cells);
        }
    }

    void tilesFillRandomPolygonsWithHoles() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 150; ++trial) {
            const Polygon polygon{randomStar(random, 6 + trial % 40, 0.6, 1),
                                  {randomStar(random, 3 + trial % 11, 0.15, 0.45)}};
            CHECK_RELATIVE(areaOfTiles(polygonPattern(std::array{polygon}), 0),
                           areaInside(polygon.outline) - areaInside(polygon.holes[0]), 1e-6);
        }
    }

    void loadsBearOverTheWebs() {
        for (const auto& [kind, expected] :
             {std::pair(ShapeKind::Rectangle, std::vector{-0.015, 0.015}),
              {ShapeKind::Channel, {-0.025, -0.022}},
              {ShapeKind::IBeam, {-0.0015, 0.0015}},
              {ShapeKind::Box, {-0.025, -0.022, 0.022, 0.025}}}) {
            const Shape shape = test::sampleShape(kind);
            const std::vector<double> edges = bearingEdges(shapePattern(shape, shape));
            QCOMPARE(edges.size(), expected.size());
            for (std::size_t i = 0; i < edges.size(); ++i) {
                CHECK_NEAR(edges[i], expected[i], 1e-15);
            }
        }
    }
};

BATTEN_TEST(PatternTest)
#include "pattern_test.moc"
