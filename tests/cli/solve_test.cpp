#include "core/io/files.h"
#include "tests/support/foreign_locale.h"
#include "tests/support/program.h"

using namespace batten;
using test::ProgramRun;
using test::runCli;

class SolveTest : public QObject {
    Q_OBJECT

    QString project(const QByteArray& studies) const {
        QString path = folder_.filePath("Träger.batten");
        io::writeFile(path, quoted("{'format': 'batten-project', 'version': 1, 'studies': [" +
                                   studies + "]}"));
        return path;
    }

    /// Moc cannot read raw strings, so the JSON here is written with apostrophes.
    static QByteArray quoted(QByteArray json) { return json.replace('\'', '"'); }

    /// 2 m long with EI = 1e6 and 1.5 kN at its tip: fixed, it drops 4 mm.
    static QByteArray cantilever(const QByteArray& name, const QByteArray& support = "fixed") {
        return "{'name': '" + name + "', 'kind': 'beam', 'segments': [{'length': 2, 'EI': 1e6}]," +
               "'supports': [{'x': 0, 'type': '" + support +
               "'}], 'load_cases': [{'name': '=1+1'," +
               "'loads': [{'type': 'force', 'x': 2, 'value': -1500}]}, {'name': 'Empty'}]}";
    }

    QTemporaryDir folder_;

private slots:
    void jsonHasFullPrecisionAndTablesHaveUnits() {
        const QString path = project(cantilever("Arm"));
        const QJsonValue study = runCli({"solve", path, "--json"}).studies().at(0);
        QCOMPARE(study["kind"].toString(), "beam");
        CHECK_RELATIVE(study["cases"][0]["stations"][1]["deflection"].toDouble(), -0.004, 1e-14);
        const ProgramRun plain = runCli({"solve", path});
        QCOMPARE(plain.status, 0);
        QCOMPARE(plain.errors, "");
        QVERIFY(plain.output.contains("Arm") && plain.output.contains("mm"));
    }

    void aFaultyStudyIsNamedAndDoesNotStopTheOthers() {
        const QString path = project(cantilever("Loose", "pinned") + ',' + cantilever("Arm"));
        const ProgramRun run = runCli({"solve", path, "--json"});
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("Loose") && run.errors.contains("mechanism"));
        QVERIFY(run.studies().at(1)["cases"].isArray());
        QCOMPARE(runCli({"solve", path, "--study", "Arm"}).status, 0);
        QVERIFY(runCli({"solve", path, "--study", "Leg"}).errors.contains("\"Loose\", \"Arm\""));
    }

    void everyExampleSolvesWithoutAWarning() {
        const QDir examples(test::sourcePath("resources/examples"));
        for (const QFileInfo& file : examples.entryInfoList(QDir::Files)) {
            const ProgramRun run = runCli({"solve", file.filePath(), "--json"});
            QVERIFY2(run.status == 0 && !run.errors.contains("key"), qPrintable(run.errors));
        }
        QVERIFY(examples.entryList(QDir::Files).size() >= 7);
    }

    void misuseExitsWithTwoAndSaysWhy() {
        const QString path = project(cantilever("Arm"));
        const std::vector<std::pair<QStringList, QString>> cases{
            {{}, "Usage"},
            {{"bend", path}, "not a command"},
            {{"solve"}, "takes one file"},
            {{"solve", path, "--tolerance", "1"}, "does not take --tolerance"},
            {{"solve", path + "x"}, "cannot read"},
            {{"export", path}, "needs -o"},
            {{"export", path, "-o", path}, "would be lost"}};
        for (const auto& [arguments, words] : cases) {
            const ProgramRun run = runCli(arguments);
            QVERIFY2(run.status == 2 && run.errors.contains(words), qPrintable(run.errors));
        }
        QVERIFY(runCli({"--help"}).output.contains("optimize"));
        QVERIFY(runCli({"--version"}).output.startsWith("batten-cli 1."));
    }

    void aNameThatLooksLikeAFormulaStaysTextInCsv() {
        const QString csv = folder_.filePath("results.csv");
        QCOMPARE(runCli({"export", project(cantilever("Arm")), "-o", csv}).status, 0);
        const QByteArray written = io::readFile(csv);
        QVERIFY(written.contains("'=1+1"));
        QCOMPARE(written.count("=1+1"), written.count("'=1+1"));
    }

    void theUsersLocaleChangesNoNumber() {
        const QStringList arguments{"solve", project(cantilever("Балка")), "--json"};
        const QString expected = runCli(arguments).output;
        QVERIFY(expected.contains("Балка"));
        const test::ForeignLocale german("de_DE");
        QCOMPARE(runCli(arguments).output, expected);
    }

    void limitsHoldUnderAMemoryCap() {
        for (const QByteArray& studies :
             {QByteArray(5'000'000, '['), QByteArray("[0,0],").repeated(5'000'001) + '0',
              ('[' + QByteArray("0,").repeated(999) + "0],").repeated(26'000) + '0'}) {
            const ProgramRun run = runCli({"solve", project(studies)}, rlim_t{512} << 20);
            QVERIFY2(run.status == 2 && run.errors.contains("limit of"), qPrintable(run.errors));
        }
    }
};

BATTEN_TEST(SolveTest)
#include "solve_test.moc"
