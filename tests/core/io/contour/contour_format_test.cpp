#include "core/io/project_file.h"
#include "core/io/study_format.h"
#include "core/project/contour_study.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

using namespace batten;

class ContourFormatTest : public QObject {
    Q_OBJECT

    static io::LoadedProject parsed(const QByteArray& keys) {
        return io::parseProject(
            R"({"format": "batten-project", "version": 1, "studies": [{"name": "Line", "kind": "contour", )" +
            keys + "}]}");
    }

private slots:
    void everyKeySurvivesASave() {
        const io::LoadedProject loaded = parsed(R"(
            "unit": "in", "points": [[0, 0.1, 3], [1e-7, 2, 4], [5, 1, 0.30000000000000004]],
            "closed": true, "point_stiffness": [1, 0.2, 3], "corners": [1], "pinned": [0, 2],
            "parameterization": "angle", "centre": [1, 2], "tolerance": 0.25, "view": "xz",
            "start": {"type": "derivative", "value": [1, 2, 3], "note": "kept"},
            "end": {"type": "shear_continuous"}, "references": ["Other"],
            "blueprint": {"image": "AAEC/w==", "position": [3, 4], "pixel_size": 2.5,
                          "rotation": 0.1, "opacity": 0.3, "source": "scan"})");
        QCOMPARE(loaded.warnings.size(), 2U);
        const ContourStudy& study = *loaded.project.studies[0].as<ContourStudy>();
        QVERIFY(study.contour.points[1] == (contour::Point{{1e-7, 2, 4}, 0.2, true, false}));
        QCOMPARE(*study.blueprint->image.bytes, std::string("\0\1\2\xFF", 4));
        const QByteArray text = io::projectText(loaded.project);
        QVERIFY(text.contains("kept") && text.contains("scan"));
        QVERIFY(io::parseProject(text).project == loaded.project);
    }

    void anUnsolvableStudyOpensAndSaves() {
        for (const char* keys :
             {R"("points": [])",
              R"("points": [[0, 0], [1, 1]], "span_stiffness": [-1], "tolerance": -2)"}) {
            const Project project = parsed(keys).project;
            QVERIFY(io::parseProject(io::projectText(project)).project == project);
            QVERIFY_THROWS_EXCEPTION(
                Error, io::formatOf(project.studies[0]).solve(project.studies[0], project));
        }
    }

    void aBadFormNamesItsKey() {
        const QByteArray three = R"("points": [[0, 0], [1, 1], [2, 0]], )";
        CHECK_REFUSED(parsed(R"("points": [[0, 0], [1, 1, 1]])"), "points[1]");
        CHECK_REFUSED(parsed(R"("points": [[0]])"), "[x, y]");
        CHECK_REFUSED(parsed(three + R"("span_stiffness": [1, 1, 1])"), "2 spans");
        CHECK_REFUSED(parsed(three + R"("span_stiffness": [1, 1], "point_stiffness": [1, 1, 1])"),
                      "not both");
        CHECK_REFUSED(parsed(three + R"("corners": [3])"), "no point 3");
        CHECK_REFUSED(parsed(three + R"("start": {"value": [1, 0]})"), "type");
        CHECK_REFUSED(parsed(three + R"("parameterization": "cord")"), "chord");
        CHECK_REFUSED(parsed(three + R"("blueprint": {"image": "?"})"), "Base64");
    }

    void theExampleGivesTheTextbooksFigures() {
        const Project project =
            io::loadProject(test::sourcePath("resources/examples/vaz-2106-outline.batten")).project;
        const Study& study = project.studies[0];
        const QJsonObject json = io::formatOf(study).solve(study, project).json;
        CHECK_NEAR(json["parameters"][58].toDouble(), 4478.8, 0.05);
        CHECK_NEAR(json["derivatives"][0][0].toDouble(), 0.19611, 6e-5);
        CHECK_NEAR(json["derivatives"][0][1].toDouble(), 1.0022, 6e-5);
        QCOMPARE(json["inflections"].toInt(), 16);
        QCOMPARE(json["pieces"][57][3], json["points"][58]);

        const QTemporaryDir folder;
        io::formatOf(study).exportTo(study, project, folder.filePath("outline.dxf"));
        QVERIFY(QFile(folder.filePath("outline.dxf")).size() > 0);
    }
};

BATTEN_TEST(ContourFormatTest)

#include "contour_format_test.moc"
