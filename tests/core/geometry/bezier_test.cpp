#include "core/geometry/bezier.h"
#include "tests/support/test.h"

#include <random>

using namespace batten;

class BezierTest : public QObject {
    Q_OBJECT

    /// y = x² from 0 to 1.
    const Bezier parabola_ = hermite({0, 0}, {1, 0}, {1, 1}, {1, 2});

private slots:
    void aParabolaHasItsLengthAndCurvature() {
        CHECK_RELATIVE(arcLength(parabola_), std::sqrt(5.0) / 2 + std::asinh(2.0) / 4, 1e-12);
        CHECK_RELATIVE(curvatureAt(parabola_, 0.5).z, 2 / std::pow(2.0, 1.5), 1e-13);
        CHECK_NEAR(pointAt(part(parabola_, 0.2, 0.6), 0.5).y, 0.16, 1e-15);
    }

    void lengthIsFoundAcrossACusp() {
        // (u², u³) for u from −1 to 2.
        const Bezier cusp = hermite({1, -1}, {-6, 9}, {4, 8}, {12, 36});
        CHECK_RELATIVE(arcLength(cusp), (std::pow(13.0, 1.5) + std::pow(40.0, 1.5) - 16) / 27,
                       1e-9);
    }

    void noSampleIsNearerThanTheNearestPoint() {
        std::mt19937 random(2);
        std::normal_distribution<double> normal;
        const auto any = [&] { return Vec3{normal(random), normal(random), normal(random)}; };
        for (int trial = 0; trial < 100; ++trial) {
            const Bezier curve{{any(), any(), any(), any()}};
            const Vec3 point = any();
            const NearestPoint nearest = nearestPoint(curve, point);
            CHECK_NEAR(norm(pointAt(curve, nearest.s) - point), nearest.distance, 1e-12);
            for (int i = 0; i <= 200; ++i) {
                QVERIFY(norm(pointAt(curve, i / 200.0) - point) >= nearest.distance - 1e-12);
            }
        }
    }

    void chordsStayWithinTolerance() {
        const std::vector<Vec3> line = flatten({&parabola_, 1}, 1e-4);
        QVERIFY(line.size() < 60 && line.back() == parabola_.points[3]);
        for (std::size_t i = 1; i < line.size(); ++i) {
            QVERIFY(nearestPoint(parabola_, (line[i - 1] + line[i]) / 2).distance <= 1e-4);
        }
    }
};

BATTEN_TEST(BezierTest)

#include "bezier_test.moc"
