#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/project/contour_study.h"
#include "tests/support/program.h"

using namespace batten;

class FitTest : public QObject {
    Q_OBJECT

    using Run = test::ProgramRun;

    Run fit(const QByteArray& bytes, const QStringList& flags = {},
            rlim_t memory = RLIM_INFINITY) const {
        const QString path = folder_.filePath("line.csv");
        io::writeFile(path, bytes);
        return test::runCli(QStringList{"fit", path, "--json"} + flags, memory);
    }

    QTemporaryDir folder_;

private slots:
    void eachCurveIsFittedAndNoticesGoToStandardError() {
        const Run run = fit("x,Sill\n0,0\n3,4\n3,4\n\nx,Roof\n0,9\n12,14\n");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.studies().at(1)["name"].toString(), "Roof");
        CHECK_RELATIVE(run.studies().at(0)["length"].toDouble(), 5.0, 1e-12);
        CHECK_RELATIVE(run.studies().at(1)["length"].toDouble(), 13.0, 1e-12);
        QVERIFY(run.errors.contains("repeated point"));
    }

    void flagsCorrectTheGuessesAndTheProjectIsSaved() {
        const QString path = folder_.filePath("out.batten");
        const Run run =
            fit("a:b:c\n0:7:0\n2,5:8:20\n1:9:10\n\n4:3:30\n",
                {"--separator", "colon", "--decimal", "comma", "--columns", "c,1", "--unit", "cm",
                 "--split", "never", "--reorder", "--tolerance", "0,1", "-o", path});
        QCOMPARE(run.status, 0);
        const auto contour =
            io::loadProject(path).project.studies.at(0).as<ContourStudy>()->contour;
        QCOMPARE(contour.points[2].position, (Vec3{20, 2.5}));
        QCOMPARE(contour.unit, LengthUnit::Centimetre);
        QCOMPARE(contour.tolerance, 0.1);
    }

    void theOutputCanBeADrawing() {
        const QString path = folder_.filePath("out.dxf");
        const Run first = fit("0,0\n4,3\n9,4\n15,1\n", {"-o", path});
        const Run second = fit(io::readFile(path));
        QCOMPARE(second.studies().at(0)["points"].toArray().size(), 4);
        CHECK_RELATIVE(second.studies().at(0)["length"].toDouble(),
                       first.studies().at(0)["length"].toDouble(), 1e-12);
    }

    void badInputExitsWithTwo() {
        const Run run = fit("x,y\n0,0\n1,?\n2,1\n");
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("line 3"));
        QVERIFY(fit("0,0\n1,1\n", {"--separator", "7"}).errors.contains("--separator must be"));
        QVERIFY(fit("0,0\n1,1\n", {"-o", "out.step"}).errors.contains("-o must name"));
    }

    void limitsHoldUnderAMemoryCap() {
        constexpr rlim_t cap = rlim_t{512} << 20;
        const QByteArray blocks = "0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 CIRCLE 40 1 0 ENDBLK 0 ENDSEC "
                                  "0 SECTION 2 ENTITIES 0 INSERT 2 A 70 30000 71 30000 0 ENDSEC";
        QVERIFY(fit(QByteArray(blocks).replace(' ', '\n'), {}, cap).errors.contains("limit of"));
        QVERIFY(
            fit(QByteArray("1,2\n3,4\n").repeated(3'000'000), {}, cap).errors.contains("limit of"));
        QVERIFY(fit(QByteArray("1,").repeated(10'000'000), {}, cap).errors.contains("limit of"));
    }
};

BATTEN_TEST(FitTest)
#include "fit_test.moc"
