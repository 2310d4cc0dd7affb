#include "core/io/files.h"
#include "tests/support/program.h"

using namespace batten;
using namespace batten::test;

class SolidCommandTest : public QObject {
    Q_OBJECT

    /// A copy of an example with these settings for its solid.
    QString withSettings(const QString& example, const QJsonObject& settings) const {
        QJsonObject project = QJsonDocument::fromJson(io::readFile(examplePath(example))).object();
        QJsonObject study = project["studies"][0].toObject();
        study["solid"] = settings;
        project["studies"] = QJsonArray{study};
        io::writeFile(folder_.filePath("copy.batten"), QJsonDocument(project).toJson());
        return folder_.filePath("copy.batten");
    }

    QTemporaryDir folder_;

private slots:
    void theCrossMemberIsCheckedInAGigabyte() {
        const ProgramRun run =
            runCli({"solid", examplePath("kamaz-53215-cross-member"), "--json"}, 1 << 30);
        QCOMPARE(run.status, 0);
        const QJsonValue study = run.studies().at(0);
        const QJsonValue tip = study["cases"][0]["stations"][0];
        CHECK_RELATIVE(study["mass"].toDouble(), 18.53699, 1e-9);
        CHECK_RELATIVE(study["centroid"][0].toDouble(), 1.25, 1e-12);
        CHECK_RELATIVE(study["cases"][0]["strain_energy"].toDouble(), 7.411, 0.005);
        CHECK_RELATIVE(tip["deflection"].toDouble(), -3.018e-3, study["error_estimate"].toDouble());
        CHECK_RELATIVE(tip["beam_deflection"].toDouble(), -2.0815e-3, 1e-4);
        QCOMPARE(study["cases"][0]["verdict"]["cause"], "twist");
    }

    void whatMemoryCannotHoldIsRefused() {
        const ProgramRun run = runCli(
            {"solid", withSettings("kamaz-53215-cross-member", {{"degree", 12}, {"slices", 80}})},
            1 << 30);
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("too large for memory"));
    }

    void aTubeBetweenStubsNeedsPlugs() {
        const ProgramRun loose = runCli({"solid", withSettings("drive-shaft", {})});
        QCOMPARE(loose.status, 2);
        QVERIFY(loose.errors.contains("x = 0.08 m do not overlap"));
        const ProgramRun plugged = runCli({"solid", examplePath("drive-shaft")});
        QCOMPARE(plugged.status, 0);
        QVERIFY(plugged.errors.contains("plug at x = 0.08 m and 1.42 m"));
        QVERIFY(plugged.output.contains("Beam theory holds"));
    }

    void anOptimisedDesignIsChecked() {
        const QString path = folder_.filePath("best.batten");
        QCOMPARE(runCli({"optimize", examplePath("leaf-spring"), "-o", path}).status, 0);
        const QJsonValue study = runCli({"solid", path, "--json"}).studies().at(0);
        QVERIFY(study["cases"][0]["verdict"]["trusted"].toBool());
    }

    void exportTakesOneCaseByName() {
        const QString project = examplePath("kamaz-53215-cross-member");
        const QString deck = folder_.filePath("member.inp");
        const ProgramRun wrong = runCli({"export", project, "-o", deck, "--case", "Snow"});
        QCOMPARE(wrong.status, 2);
        QVERIFY(wrong.errors.contains("it has \"Cargo\"") && !QFile::exists(deck));
        QCOMPARE(runCli({"export", project, "-o", deck, "--case", "Cargo"}).status, 0);
        QCOMPARE(io::readFile(deck).count("*STEP"), 1);
    }
};

BATTEN_TEST(SolidCommandTest)
#include "solid_test.moc"
