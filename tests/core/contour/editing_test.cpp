#include "core/contour/editing.h"
#include "core/contour/profile.h"
#include "tests/support/contours.h"

using namespace batten;
using namespace batten::contour;
using namespace batten::test;

class EditingTest : public QObject {
    Q_OBJECT

    static Contour arch() {
        return {.points =
                    std::vector<Point>{
                        {{0, 0}, 2}, {{30, 42}, 0.5}, {{90, 55}, 3}, {{130, 110}, 7}, {{220, 120}}},
                .start = {EndType::Derivative, {0, 1}},
                .end = {EndType::SecondDerivative, {0.001, -0.002}}};
    }

private slots:
    void reversingKeepsTheCurve() {
        for (const bool closed : {false, true}) {
            for (const StiffnessAt where : {StiffnessAt::Spans, StiffnessAt::Points}) {
                Contour original = arch();
                original.closed = closed;
                original.stiffnessAt = where;
                Contour reversed = original;
                reverse(reversed);
                CHECK_RELATIVE(solve(reversed).length, solve(original).length, 1e-9);
                CHECK_RELATIVE(solve(reversed).energy, solve(original).energy, 1e-12);
                reverse(reversed);
                QVERIFY(reversed == original);
            }
        }
    }

    void scalingAndMirroringKeepTheShape() {
        for (const Parameterization kind :
             {Parameterization::Chord, Parameterization::Uniform, Parameterization::Centripetal}) {
            Contour contour = arch();
            setParameterization(contour, kind);
            const Result before = solve(contour);
            mirror(contour, 1, 40);
            transform(contour, [](Vec3 v) { return v; }, 25.4, {5, 5});
            CHECK_RELATIVE(solve(contour).length, 25.4 * before.length, 1e-12);
        }
    }

    void aMirroredHalfIsSymmetricAndMayClose() {
        Contour contour = arch();
        appendMirrorImage(contour, 0);
        QCOMPARE(contour.points.size(), 9U);
        QVERIFY(contour.points.back().position == (Vec3{440, 0}));
        CHECK_NEAR(solve(contour).derivatives[4].y, 0, 1e-13);
        appendMirrorImage(contour, 1);
        QVERIFY(contour.closed && contour.points.size() == 16);
        CHECK_REFUSED(appendMirrorImage(contour, 0), "open contour");
    }

    void stiffnessFollowsItsSpan() {
        Contour contour = arch();
        insertPoint(contour, 3, {100, 80});
        QCOMPARE(contour.points[3].stiffness, 3.0);
        removePoints(contour, std::array<std::size_t, 2>{1, 5});
        QVERIFY(contour.points ==
                std::vector<Point>({{{0, 0}, 2}, {{90, 55}, 3}, {{100, 80}, 3}, {{130, 110}, 1}}));
        setStiffnessAt(contour, StiffnessAt::Points);
        CHECK_RELATIVE(contour.points[1].stiffness, std::sqrt(6.0), 1e-15);
        QCOMPARE(contour.points[3].stiffness, 3.0);
    }

    void thePreviewAgreesWithTheWholeCurve() {
        const Contour contour = vazOutline();
        const Bezier local = previewAround(contour, 30, 16)[16];
        CHECK_NEAR(norm(pointAt(local, 0.5) - pointAt(solve(contour).pieces[30], 0.5)), 0, 1e-6);
    }

    void theProfileKeepsThePeakAndTheSides() {
        Contour contour = contourThrough({{-100, 0}, {0, 10}, {100, 0}});
        contour.tolerance = 1;
        const Result result = solve(contour);
        const Profile profile = profileOf(contour, result);
        CHECK_RELATIVE(profile.distances.back(), result.length, 1e-9);
        CHECK_RELATIVE(std::ranges::min(profile.curvatures), -result.maxCurvature, 1e-9);
        CHECK_NEAR(profile.deviations[0], -1, 0.01);
        CHECK_NEAR(profile.deviations[1], 1, 0.01);
        CHECK_NEAR(profile.distanceTo(result, profile.locationAt(result, 123)), 123, 1e-3);
    }
};

BATTEN_TEST(EditingTest)

#include "editing_test.moc"
