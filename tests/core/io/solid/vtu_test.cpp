#include "core/io/solid/vtu.h"
#include "tests/support/members.h"
#include "tests/support/test.h"

#include <QXmlStreamReader>

using namespace batten;
using namespace batten::test;

namespace {

/// Each array by its name; none if the XML is not sound.
std::map<QString, std::vector<double>> arraysOf(const QByteArray& file) {
    std::map<QString, std::vector<double>> arrays;
    QXmlStreamReader xml(file);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"DataArray") {
            std::vector<double>& values = arrays[xml.attributes().value("Name").toString()];
            for (const QString& word : xml.readElementText().simplified().split(' ')) {
                values.push_back(word.toDouble());
            }
        }
    }
    if (xml.hasError()) {
        arrays.clear();
    }
    return arrays;
}

solid::Result pulledBar() {
    beam::Beam beam = cantilever({steelSegment(0.4, shapeOf(ShapeKind::Rectangle, {0.1, 0.02}))},
                                 {{beam::LoadType::AxialForce, 0.4, 2e5}});
    beam.supports = {{.x = 0, .type = beam::SupportType::Spring, .kx = 1e9}};
    beam.combinations = {{"<b>\"twice\"</b>\x01", {{"Load", 2}}}};
    return solid::solve(beam, steelContext(), {.degree = 2});
}

} // namespace

class VtuTest : public QObject {
    Q_OBJECT

private slots:
    void everyNodeHoldsTheExactField() {
        const auto arrays = arraysOf(io::vtuOf(pulledBar(), std::array<std::size_t, 1>{}));
        const std::vector<double>& points = arrays.at("points");
        QVERIFY(points.size() > 300);
        for (std::size_t node = 0; node < points.size() / 3; ++node) {
            CHECK_NEAR(arrays.at("displacement").at(3 * node), 2e-4 + 5e-4 * points[3 * node],
                       1e-9);
            CHECK_RELATIVE(arrays.at("stress").at(6 * node), 1e8, 1e-6);
            CHECK_RELATIVE(arrays.at("von_mises").at(node), 1e8, 1e-6);
        }
    }

    void bricksAreRightHandedAndFillTheBar() {
        const auto arrays = arraysOf(io::vtuOf(pulledBar(), {}));
        const std::vector<double>& nodes = arrays.at("connectivity");
        QCOMPARE(arrays.at("offsets").back(), static_cast<double>(nodes.size()));
        QCOMPARE(arrays.at("types"), std::vector(nodes.size() / 20, 25.0));
        constexpr std::array<std::array<int, 2>, 12> edges{{{0, 1},
                                                            {1, 2},
                                                            {2, 3},
                                                            {3, 0},
                                                            {4, 5},
                                                            {5, 6},
                                                            {6, 7},
                                                            {7, 4},
                                                            {0, 4},
                                                            {1, 5},
                                                            {2, 6},
                                                            {3, 7}}};
        double volume = 0;
        for (std::size_t first = 0; first < nodes.size(); first += 20) {
            const auto at = [&](std::size_t k) {
                const double* point = &arrays.at("points").at(3 * std::lround(nodes[first + k]));
                return Vec3{point[0], point[1], point[2]};
            };
            volume += dot(cross(at(1) - at(0), at(3) - at(0)), at(4) - at(0));
            for (std::size_t k = 0; k < edges.size(); ++k) {
                CHECK_NEAR(norm(at(8 + k) - (at(edges[k][0]) + at(edges[k][1])) / 2), 0, 1e-8);
            }
        }
        CHECK_RELATIVE(volume, 0.4 * 0.1 * 0.02, 1e-6);
    }

    void severalCasesAreToldApartByName() {
        const auto arrays = arraysOf(io::vtuOf(pulledBar(), std::array<std::size_t, 2>{0, 1}));
        CHECK_RELATIVE(arrays.at("von_mises (Load)").front(), 1e8, 1e-6);
        CHECK_RELATIVE(arrays.at("von_mises (<b>\"twice\"</b> )").front(), 2e8, 1e-6);
    }
};

BATTEN_TEST(VtuTest)
#include "vtu_test.moc"
