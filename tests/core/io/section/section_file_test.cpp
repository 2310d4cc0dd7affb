#include "core/io/project_file.h"
#include "core/io/study_format.h"
#include "core/project/removal.h"
#include "core/project/section_drawing.h"
#include "core/project/section_tables.h"
#include "tests/support/test.h"

#include <QJsonDocument>
#include <QProcess>

#include <numbers>

using namespace batten;

namespace {

constexpr double pi = std::numbers::pi;

constexpr const char* beforeKeys = R"({"format": "batten-project", "version": 1,
    "materials": {"steel": {"E": 2e11, "nu": 0.25, "density": 8000}},
    "studies": [{"name": "S", "kind": "section", )";
constexpr const char* afterKeys = R"(},
    {"name": "Ring", "kind": "contour", "unit": "cm", "closed": true, "points":
     [[5, 0], [4, 3], [3, 4], [0, 5], [-3, 4], [-4, 3], [-5, 0], [-4, -3], [-3, -4], [0, -5],
      [3, -4], [4, -3]]}]})";

io::LoadedProject projectWith(const QByteArray& keys) {
    return io::parseProject(beforeKeys + keys + afterKeys);
}

QJsonObject resultsOf(const Project& project) {
    return io::formatOf(project.studies.front()).solve(project.studies.front(), project).json;
}

QJsonObject resultsOf(const QByteArray& keys) {
    return resultsOf(projectWith(keys).project);
}

QJsonObject firstStudyPrintedBy(const QStringList& arguments) {
    QProcess process;
    process.start(test::programPath("batten-cli"), arguments + QStringList{"--json"});
    process.waitForFinished(-1);
    return QJsonDocument::fromJson(process.readAllStandardOutput())["studies"][0].toObject();
}

} // namespace

class SectionFileTest : public QObject {
    Q_OBJECT

private slots:
    void everyKeySurvivesASave() {
        for (const char* keys :
             {R"("unit": "in", "accuracy": 1e-4, "element": "quad8", "corner_share": 0.1,
                 "continuity": "midsides", "grid": [3, 4], "material": "steel", "regions": [
                 {"outline": {"points": [[0, 0], [9, 0], [0, 9]], "radii": [1, 0, 0], "note": 1},
                  "holes": [{"contour": "Ring"}, [[1, 1], [2, 1], [1, 2]]], "material": "steel"},
                 {"centre_line": [[0, 0], [1, 0.1]], "thickness": -1, "closed": true}])",
              R"("section": {"shape": "hat", "height": 5, "width": 4, "thickness": 0.1, "flange": 1,
                 "inner_radius": 0.2, "outer_radius": 0.3, "note": 1})"}) {
            const io::LoadedProject loaded = projectWith(keys);
            QCOMPARE(loaded.warnings.size(), 1U);
            QVERIFY(io::projectText(loaded.project).contains("note"));
            QVERIFY(io::parseProject(io::projectText(loaded.project)).project == loaded.project);
        }
    }

    void aMalformedKeyIsNamed() {
        CHECK_REFUSED(projectWith(R"("regions": [{"outline": [[0, 0], [1, 0, 2]]}])"), "outline[");
        CHECK_REFUSED(projectWith(R"("regions": [{"holes": []}])"), "outline");
        CHECK_REFUSED(projectWith(R"("grid": [4])"), "grid");
        CHECK_REFUSED(projectWith(R"("element": "quad4")"), "triangle10");
        const QByteArray mixed = R"("regions": [{"outline": [[0, 0], [1, 0], [0, 1]]},
            {"outline": [[1, 1], [1, 0], [0, 1]], "material": "steel"}])";
        CHECK_REFUSED(resultsOf(mixed), "region 1 needs a material");
    }

    void stiffnessesAreInSi() {
        const QJsonObject tube = resultsOf(R"("unit": "cm", "material": "steel",
            "section": {"shape": "tube", "diameter": 4, "thickness": 1})");
        CHECK_RELATIVE(tube["J"].toDouble(), 7.5 * pi, 1e-14);
        CHECK_RELATIVE(tube["EA"].toDouble(), 2e11 * 3e-4 * pi, 1e-14);
        CHECK_RELATIVE(tube["EI"].toDouble(), 2e11 * 3.75e-8 * pi, 1e-14);
        CHECK_RELATIVE(tube["GJ"].toDouble(), 8e10 * 7.5e-8 * pi, 1e-14);
        CHECK_RELATIVE(tube["mass_per_length"].toDouble(), 8000 * 3e-4 * pi, 1e-12);
    }

    void radiiRoundTheBendsOfEachShape() {
        const std::map<ShapeKind, std::pair<int, int>> innerAndOuter{
            {ShapeKind::Rectangle, {0, 4}}, {ShapeKind::Box, {4, 4}},
            {ShapeKind::Channel, {2, 2}},   {ShapeKind::IBeam, {4, 0}},
            {ShapeKind::Hat, {4, 4}},       {ShapeKind::ClosedHat, {6, 2}}};
        for (const auto& [kind, corners] : innerAndOuter) {
            const auto area = [shape = typicalShape(kind, 80)](double inner, double outer) {
                return exactProperties({.shape = SectionShape{shape, inner, outer}}, {})
                    .geometric.area;
            };
            CHECK_NEAR(area(3, 5) - area(0, 0),
                       (9 * corners.first - 25 * corners.second) * (1 - pi / 4), 1e-9);
        }
    }

    void filletsTakeAwaySingularCorners() {
        for (
            const char* keys :
            {R"("section": {"shape": "box", "height": 40, "width": 30, "thickness": 2})",
             R"("regions": [{"centre_line": [[9, 0], [0, 0], [3, 20], [-9, 20]], "thickness": 1}])",
             R"("regions": [{"outline": [[0, 0], [0, 9], [2, 9], [2, 2], [9, 2], [9, 0]],
                              "holes": [[[0.5, 5], [1.5, 5], [1, 6]]]}])"}) {
            SectionStudy study = *projectWith(keys).project.studies.front().as<SectionStudy>();
            const auto corners = solve(study, {}).torsion.sharpCorners;
            QVERIFY(!corners.empty());
            QVERIFY(filletCorners(study, corners, 1));
            QVERIFY(solve(study, {}).torsion.sharpCorners.empty());
        }
    }

    void aContourIsFollowedThroughRenamingAndDeletion() {
        Project project = projectWith(R"("regions": [{"outline": {"contour": "Ring"}}])").project;
        rename(project, Reference::Study, "Ring", "Bar");
        CHECK_RELATIVE(resultsOf(project)["area"].toDouble(), 2500 * pi, 2e-3);
        QCOMPARE(removeStudy(project, "Bar"), std::vector<std::string>{"S"});
    }

    void theStressIsGivenForARoundTorque() {
        const SectionStudy bar{.shape = SectionShape{typicalShape(ShapeKind::Round, 10)}};
        const auto figures = torsionFigures(solve(bar, {}), UnitSystem::Millimetre);
        QCOMPARE(std::ranges::find(figures, "stress_per_torque", &SectionFigure::key)->value,
                 "5.09 MPa");
    }

    void theExamplesSolve() {
        const auto example = [](const QString& name) {
            return resultsOf(
                io::loadProject(test::sourcePath("resources/examples/" + name + ".batten"))
                    .project);
        };
        CHECK_RELATIVE(example("four-material-bar")["GJ"].toDouble(), 6616.3958 * 0.02, 1e-3);
        const QJsonObject sill = example("closed-hat-sill");
        QVERIFY(sill["accuracy_met"].toBool());
        QCOMPARE(sill["parts"][0]["cells"].toInt(), 1);
    }

    void anExportedDrawingIsAnalysedAgain() {
        const QTemporaryDir folder;
        const Project project = projectWith(R"("unit": "in", "section": {"shape": "box",
            "height": 4, "width": 3, "thickness": 0.25, "outer_radius": 0.5})")
                                    .project;
        const Study& study = project.studies.front();
        io::formatOf(study).exportTo(study, project, folder.filePath("box.dxf"));
        const QJsonObject again = firstStudyPrintedBy(
            {"section", folder.filePath("box.dxf"), "-o", folder.filePath("box.batten")});
        QCOMPARE(again["unit"].toString(), "in");
        CHECK_RELATIVE(again["Ixx"].toDouble(), resultsOf(project)["Ixx"].toDouble(), 1e-9);
        QCOMPARE(firstStudyPrintedBy({"solve", folder.filePath("box.batten")})["J"], again["J"]);
    }
};

BATTEN_TEST(SectionFileTest)

#include "section_file_test.moc"
