#include "core/io/files.h"
#include "tests/support/program.h"

using namespace batten;
using test::ProgramRun;
using test::runCli;

class OptimizeTest : public QObject {
    Q_OBJECT

    /// The cross-member example with one piece of its text replaced.
    QString crossMember(const QByteArray& piece, const QByteArray& replacement) const {
        QString path = folder_.filePath("changed.batten");
        io::writeFile(path, io::readFile(test::examplePath("kamaz-53215-cross-member"))
                                .replace(piece, replacement));
        return path;
    }

    QTemporaryDir folder_;

private slots:
    void theSavedProjectSolvesToTheReportedFigures() {
        const QString saved = folder_.filePath("saved.batten");
        const ProgramRun run =
            runCli({"optimize", test::examplePath("leaf-spring"), "--json", "-o", saved});
        QCOMPARE(run.status, 0);
        const QJsonValue result = run.studies().at(0);
        QVERIFY(result["converged"].toBool());
        QCOMPARE(result["values"]["height"].toArray().size(), 25);
        const QJsonValue solved = runCli({"solve", saved, "--json"}).studies().at(0);
        const QJsonValue extremes = solved["cases"][1]["extremes"];
        QCOMPARE(solved["mass"].toDouble(), result["after"]["mass"].toDouble());
        QCOMPARE(extremes["stress"]["max"]["value"].toDouble(),
                 result["after"]["max_stress"].toDouble());
        QCOMPARE(-extremes["deflection"]["min"]["value"].toDouble(),
                 result["after"]["max_deflection"].toDouble());
    }

    void anImpossibleLimitExitsWithOneAndTheNearestDesign() {
        const ProgramRun run = runCli({"optimize", crossMember("0.0020375", "0.001"), "--json"});
        QCOMPARE(run.status, 1);
        QVERIFY(run.errors.contains("deflection limit"));
        const QJsonValue result = run.studies().at(0);
        QCOMPARE(result["stop"].toString(), "infeasible");
        CHECK_RELATIVE(result["after"]["max_deflection"].toDouble(), 1.4507984e-3, 1e-6);
    }

    void runningOutOfIterationsIsSaid() {
        const ProgramRun run = runCli(
            {"optimize", crossMember("\"goal\"", "\"max_iterations\": 2, \"goal\""), "--json"});
        QCOMPARE(run.studies().at(0)["converged"], QJsonValue(false));
        QVERIFY(run.errors.contains("iterations ran out"));
    }

    void aBadSetUpExitsWithTwo() {
        const ProgramRun run = runCli({"optimize", crossMember("\"zones\": 50", "\"zones\": 0")});
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("zones of thickness"));
    }

    void peopleGetTheTableOfGauges() {
        const ProgramRun run = runCli({"optimize", test::examplePath("drive-shaft")});
        QCOMPARE(run.status, 0);
        for (const char* words : {"1.5 mm", "Mass, kg", "FAIL: twist", "pass"}) {
            QVERIFY2(run.output.contains(words), words);
        }
    }
};

BATTEN_TEST(OptimizeTest)
#include "optimize_test.moc"
