#include "core/io/files.h"
#include "core/io/json_parser.h"
#include "core/io/json_writer.h"
#include "core/io/project_file.h"
#include "core/io/study_format.h"
#include "tests/support/foreign_locale.h"
#include "tests/support/full_disk.h"
#include "tests/support/test.h"

#include <rapidcheck.h>

#include <QJsonDocument>
#include <QStringEncoder>

#include <bit>
#include <random>

using namespace batten;

namespace {

QByteArray versionOne() {
    return io::readFile(test::sourcePath("tests/data/version-1.batten"));
}

QJsonObject asJson(const QByteArray& text) {
    return QJsonDocument::fromJson(text).object();
}

QByteArray withStudies(const QByteArray& studies) {
    return R"({"format": "batten-project", "version": 1, "studies": [)" + studies + "]}";
}

double anyFiniteNumber(std::mt19937_64& random) {
    const auto number = std::bit_cast<double>(random());
    return std::isfinite(number) ? number : anyFiniteNumber(random);
}

QString anyText(std::mt19937_64& random) {
    const QStringList pieces{"\"", "\\", "\n",  "\t", "<b>", "=1+1",
                             " ",  "ß",  "Ось", "🚚", "/",   "#"};
    QString text;
    for (auto count = random() % 6; count > 0; --count) {
        text += pieces[random() % pieces.size()];
    }
    return text;
}

/// The same structure, with other numbers and names, and with keys that no version knows.
QJsonValue scrambled(const QJsonValue& value, std::mt19937_64& random, const QString& key = {}) {
    static const QStringList counts{"version", "corners", "pinned", "modes",         "zones",
                                    "degree",  "slices",  "grid",   "max_iterations"};
    if (counts.contains(key) || (key == "points" && value.isDouble())) {
        return value;
    }
    if (value.isArray()) {
        QJsonArray items;
        for (const auto& item : value.toArray()) {
            items.append(scrambled(item, random));
        }
        return items;
    }
    if (value.isObject()) {
        QJsonObject object = value.toObject();
        for (const QString& name : object.keys()) {
            object[name] = scrambled(object[name], random, name);
        }
        if (key != "materials" && key != "factors" && random() % 2 == 0) {
            object["later" + anyText(random)] =
                QJsonArray{std::generate_canonical<double, 53>(random), anyText(random), true};
        }
        return object;
    }
    if (value.isDouble()) {
        return anyFiniteNumber(random);
    }
    return key == "name" && value.toString().front().isUpper() && value != "EI"
               ? value.toString() + anyText(random)
               : value;
}

bool randomProjectsSurvive(const QString& path) {
    const QJsonObject pattern = asJson(versionOne());
    return rc::check([&](std::uint64_t seed) {
        std::mt19937_64 random(seed);
        const QJsonObject given = scrambled(pattern, random).toObject();
        const Project project = io::parseProject(QJsonDocument(given).toJson()).project;
        io::saveProject(project, path);
        RC_ASSERT(io::loadProject(path).project == project);
        RC_ASSERT(io::readFile(path).toStdString() == io::jsonText(given).toStdString());
    });
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void versionOneOpensWholeAndSolves() {
        const io::LoadedProject loaded = io::parseProject(versionOne());
        QCOMPARE(loaded.warnings, Warnings());
        QCOMPARE(asJson(io::projectText(loaded.project)), asJson(versionOne()));
        for (const Study& study : loaded.project.studies) {
            QCOMPARE(test::refusal([&] { io::formatOf(study).solve(study, loaded.project); }), "");
        }
    }

    void randomProjectsSaveAndLoadExactly() {
        QVERIFY(randomProjectsSurvive(folder_.filePath("random.batten")));
    }

    void localesAndForeignPathsChangeNothing() {
        const QByteArray expected = io::projectText(io::parseProject(versionOne()).project);
        for (const char* name : {"de_DE", "ru_RU"}) {
            const test::ForeignLocale locale(name);
            QCOMPARE(std::strtod("1,5", nullptr), 1.5);
            QCOMPARE(io::projectText(io::parseProject(versionOne()).project), expected);
            QVERIFY(randomProjectsSurvive(folder_.filePath("Träger балка 梁.batten")));
        }
    }

    void handEditedTextReadsTheSame() {
        const QString text = QString(versionOne()).replace("Hose", "Шланг");
        const Project expected = io::parseProject(text.toUtf8()).project;
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE,
                                    QStringConverter::Utf16BE, QStringConverter::Utf32LE}) {
            QStringEncoder encode(encoding, QStringConverter::Flag::WriteBom);
            QVERIFY(io::parseProject(encode(QString(text).replace("\n", "\r\n"))).project ==
                    expected);
        }
        QVERIFY(io::parseProject(QStringEncoder(QStringConverter::Utf16LE)(text)).project ==
                expected);
    }

    void anUnknownKeyIsNamed() {
        const Warnings warnings =
            io::parseProject(versionOne().replace("\"settlement\"", "\"setlement\"")).warnings;
        QCOMPARE(warnings.size(), 1U);
        for (const char* word : {"setlement", "Laws", "supports[1]"}) {
            QVERIFY2(warnings[0].find(word) != std::string::npos, warnings[0].c_str());
        }
    }

    void aLongWholeNumberUnderAnUnknownKeyKeepsItsDigits() {
        const QByteArray entry = "\"part\": 9007199254740993";
        const QByteArray text = versionOne().replace("\"modes\": 2", entry);
        QVERIFY(io::projectText(io::parseProject(text).project).contains(entry));
    }

    void anUnsolvableStudyOpensAndSaves() {
        const Project project =
            io::parseProject(versionOne().replace("\"length\": 1.5", "\"length\": -1.5")).project;
        const Study& study = *findStudy(project, "Laws");
        CHECK_REFUSED(io::formatOf(study).solve(study, project), "length");
        QVERIFY(io::parseProject(io::projectText(project)).project == project);
    }

    void brokenTextNamesThePlace() {
        CHECK_REFUSED(io::parseProject(" \n"), "empty");
        CHECK_REFUSED(io::parseProject("x,y\n1,2\n"), "not a Batten project");
        CHECK_REFUSED(io::parseProject(versionOne().left(900)), "cut short");
        CHECK_REFUSED(io::parseProject("{\"a\": 1,\n \"a\": 2}"), "line 2");
        CHECK_REFUSED(io::parseProject("{\"a\": [1, 2,]}"), "remove the comma");
        CHECK_REFUSED(io::parseProject("{\n\"a\": \"\xE0\xEB\"}"),
                      "line 2: the text is not Unicode");
        CHECK_REFUSED(io::parseProject(versionOne().replace("\"version\": 1", "\"version\": 7")),
                      "version 7");
        CHECK_REFUSED(io::parseProject(versionOne().replace("12.5", "\"12.5\"")),
                      "study \"Laws\", masses[0].mass");
        CHECK_REFUSED(io::parseProject(withStudies(R"({"name": "A", "kind": "truss"})")), "truss");
    }

    void studiesOfOneNameAreToldApart() {
        const QByteArray study = R"({"name": "A", "kind": "contour", "points": []})";
        const io::LoadedProject loaded = io::parseProject(withStudies(study + ',' + study));
        QCOMPARE(loaded.project.studies[1].name, "A 2");
        QCOMPARE(loaded.warnings.size(), 1U);
    }

    void limitsAreNamed() {
        CHECK_REFUSED(io::parseProject(withStudies(QByteArray(io::maxJsonDepth, '['))), "nesting");
        CHECK_REFUSED(
            io::parseProject(withStudies(QByteArray("0,").repeated(io::maxStudies) + '0')),
            "limit");
        QFile sparse(folder_.filePath("large.batten"));
        QVERIFY(sparse.open(QFile::WriteOnly) && sparse.resize(io::maxFileBytes + 1));
        CHECK_REFUSED(io::loadProject(sparse.fileName()), "limit of 512 MB");
    }

    void aFailedSaveLeavesTheOldFile() {
        const QString path = folder_.filePath("kept.batten");
        io::writeFile(path, "old");
        const Project project = io::parseProject(versionOne()).project;
        QString said;
        {
            const test::FullDisk full(100);
            said = test::refusal([&] { io::saveProject(project, path); });
        }
        QVERIFY(said.contains("cannot write " + path));
        QCOMPARE(io::readFile(path), "old");
    }
};

BATTEN_TEST(ProjectFileTest)
#include "project_file_test.moc"
