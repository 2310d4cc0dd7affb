#include "core/beam/editing.h"
#include "tests/core/beam/beams.h"

using namespace batten;
using namespace batten::test;

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void mergingUndoesASplit() {
        for (const Law& law : {Law{9, 2, 2.4}, Law{9, 0, 0.5}, Law{9, 2, 4, Fit::Middle}}) {
            Beam beam = cantilever(segmentOf(2, law));
            QCOMPARE(splitAt(beam, 0.7), 1U);
            QCOMPARE(splitAt(beam, 0.7 + 1e-12), 1U);
            merge(beam, 0);
            QCOMPARE(beam.segments.size(), 1U);
            const Law& merged = *beam.segments[0][Property::EI];
            QCOMPARE(merged.fit, law.fit);
            CHECK_RELATIVE(merged.parameter, law.parameter, 1e-9);
        }
    }

    void mergingStepsKeepsTheirIntegral() {
        Beam beam = beamOf({segmentOf(1, 8), segmentOf(3, 4), segmentOf(1, bar(1))}, {});
        QVERIFY(!canMerge(beam, 1));
        merge(beam, 0);
        CHECK_RELATIVE(powerLawOf(*beam.segments[0][Property::EI]).mean(), 5, 1e-12);
    }

    void aBoundaryStopsShortOfItsNeighbours() {
        Beam beam = beamOf({segmentOf(1, 1), segmentOf(1, 2)}, {{0, Fixed}});
        QVERIFY(moveBoundary(beam, 1, 5) < 2);
        QVERIFY(moveBoundary(beam, 1, -5) > 0);
        CHECK_NEAR(lengthOf(beam), 2, 1e-15);
    }

    void whatStandsAtTheEndFollowsIt() {
        Beam beam = simpleSpan(segmentOf(2, 1), {spread(0, 2, 1), force(1.5, 1)});
        moveBoundary(beam, 1, 3);
        QCOMPARE(beam, simpleSpan(segmentOf(3, 1), {spread(0, 3, 1), force(1.5, 1)}));
        moveBoundary(beam, 1, 1);
        QCOMPARE(beam, simpleSpan(segmentOf(1, 1), {spread(0, 1, 1), force(1, 1)}));
    }

    void aLawIsBentAndRestated() {
        const Law bent = withMiddle({1, 9}, 4);
        CHECK_RELATIVE(bent.parameter, 2, 1e-12);
        CHECK_RELATIVE(withFit(bent, Fit::Mean).parameter, 13.0 / 3, 1e-12);
        CHECK_RELATIVE(withEnds(withFit(bent, Fit::Middle), 4, 16).parameter, 9, 1e-12);
        QVERIFY(powerLawOf(withMiddle({1, 9}, 100))(0.5) < 9);
    }

    void aMirroredLoadGivesTheMirroredShape() {
        for (const Load& load : {force(1, 2), Load{LoadType::Moment, 1, 2},
                                 Load{LoadType::Distributed, 0.5, 1, 2, 7}}) {
            Beam beam = simpleSpan(segmentOf(4, 1), {load, mirrored(load, 4)});
            CHECK_RELATIVE(deflectionOf(beam, 1.3), deflectionOf(beam, 2.7), 1e-13);
            QCOMPARE(mirrorLoad(beam, 0, 0).value_or(9), 1U);
        }
    }

    void mirrorPartnersAreFoundByPlace() {
        const Beam beam = beamOf({segmentOf(1, 1), segmentOf(2, 1), segmentOf(1, 1)},
                                 {{1, Pinned}, {3, Roller}, {0.5, Roller}}, {}, {2});
        QCOMPARE(mirrorSegment(beam, 0).value_or(9), 2U);
        QCOMPARE(mirrorSupport(beam, 1).value_or(9), 0U);
        QCOMPARE(mirrorHinge(beam, 0).value_or(9), 0U);
        QVERIFY(!mirrorSupport(beam, 2));
    }

    void combinationsFollowTheirLoadCases() {
        Beam beam = cantilever(segmentOf(1, 1));
        beam.combinations = {{"Twice", {{"Load", 2}}}};
        renameLoadCase(beam, 0, "Cargo");
        QCOMPARE(beam.combinations[0].factors.at("Cargo"), 2.0);
        removeLoadCase(beam, 0);
        QVERIFY(beam.combinations[0].factors.empty());
    }
};

BATTEN_TEST(EditingTest)
#include "editing_test.moc"
