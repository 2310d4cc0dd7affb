#include "core/io/files.h"
#include "tests/support/program.h"

using namespace batten;
using test::ProgramRun;

class ReportTest : public QObject {
    Q_OBJECT

    QString pdf() const { return folder_.filePath("report.pdf"); }

    ProgramRun report(const QString& project, const QStringList& flags = {}) const {
        QFile::remove(pdf());
        return test::runProgram(test::programPath("batten"),
                                QStringList{"--report", pdf(), project} + flags);
    }

    QString printedText() const {
        return test::runProgram("pdftotext", {"-layout", pdf(), "-"}).output.simplified();
    }

    QString axleWith(const QByteArray& before, const QByteArray& after) const {
        QString path = folder_.filePath("changed.batten");
        io::writeFile(path,
                      io::readFile(test::examplePath("kamaz-65115-axle")).replace(before, after));
        return path;
    }

    QTemporaryDir folder_;

private slots:
    void everyExampleIsReportedInVectorGraphics() {
        const QDir examples(test::sourcePath("resources/examples"));
        for (const QFileInfo& file : examples.entryInfoList(QDir::Files)) {
            const ProgramRun run = report(file.filePath());
            QVERIFY2(run.status == 0, qPrintable(file.fileName() + run.errors));
            const QString text = printedText();
            QVERIFY(text.contains(file.completeBaseName()) && text.contains("Batten 1."));
            QVERIFY2(!text.contains(QRegularExpression("\\b(nan|inf)\\b")), qPrintable(text));
        }
        QCOMPARE(report(test::examplePath("kamaz-65115-axle")).status, 0);
        QVERIFY(!io::readFile(pdf()).contains("/Subtype /Image"));
    }

    void theCrossMembersReportHasItsFindings() {
        QCOMPARE(report(test::examplePath("kamaz-53215-cross-member")).status, 0);
        const QString text = printedText();
        for (const char* words : {"Reactions", "2.081", "sagging", "mm-N-MPa", "Design"}) {
            QVERIFY2(text.contains(words), words);
        }
    }

    void unitsCanBeChosen() {
        QCOMPARE(report(test::examplePath("tie-rod"), {"--units", "inch-lbf"}).status, 0);
        QVERIFY(printedText().contains("lbf"));
        QVERIFY(report(test::examplePath("tie-rod"), {"--units", "ell"}).errors.contains("m-kN"));
    }

    void markupInANameStaysText() {
        QCOMPARE(report(axleWith("KAMAZ-65115", "<b>x</b> &amp;")).status, 0);
        QVERIFY(printedText().contains("<b>x</b> &amp;"));
    }

    void anUnsolvableStudyIsReportedWithItsCause() {
        const ProgramRun run = report(axleWith("\"length\": ", "\"length\": -"));
        QCOMPARE(run.status, 2);
        QVERIFY(run.errors.contains("length"));
        QVERIFY(printedText().contains("Not solved"));
    }
};

BATTEN_TEST(ReportTest)
#include "report_test.moc"
