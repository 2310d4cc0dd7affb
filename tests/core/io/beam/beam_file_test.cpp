#include "core/io/beam/beam_csv.h"
#include "core/io/project_file.h"
#include "core/io/study_format.h"
#include "core/project/beam_study.h"
#include "core/project/material_library.h"
#include "core/project/removal.h"
#include "core/project/section_study.h"
#include "tests/support/test.h"

using namespace batten;

namespace {

constexpr const char* beforeKeys = R"({"format": "batten-project", "version": 1,
    "materials": {"steel": {"E": 2e11, "nu": 0.25, "density": 8000, "allowable_stress": 2e8}},
    "studies": [{"name": "B", "kind": "beam", )";
constexpr const char* afterKeys = R"(},
    {"name": "Flat", "kind": "section", "unit": "cm", "accuracy": 1e-6,
     "section": {"shape": "rectangle", "height": 6, "width": 2}},
    {"name": "Angle", "kind": "section", "material": "steel",
     "regions": [{"outline": [[0, 0], [60, 0], [60, 6], [6, 6], [6, 80], [0, 80]]}]}]})";
constexpr const char* tipLoads = R"(, "supports": [{"x": 0, "type": "fixed"}],
    "load_cases": [{"name": "=1+1", "loads": [{"type": "force", "x": 1, "value": -100},
                                              {"type": "torque", "x": 1, "value": 20}]}])";

io::LoadedProject projectWith(const QByteArray& keys) {
    return io::parseProject(beforeKeys + keys + afterKeys);
}

/// A cantilever 1 m long, whose segment has these keys.
Project cantileverOf(const QByteArray& keys) {
    return projectWith(R"("segments": [{"length": 1, )" + keys + "}]" + tipLoads).project;
}

const BeamStudy& beamIn(const Project& project) {
    return *project.studies.front().as<BeamStudy>();
}

beam::Result resultOf(const Project& project) {
    return solve(beamIn(project), project);
}

QJsonValue printed(const Project& project) {
    return io::formatOf(project.studies.front()).solve(project.studies.front(), project).json;
}

Project example(const QString& name) {
    return io::loadProject(test::sourcePath("resources/examples/" + name + ".batten")).project;
}

} // namespace

class BeamFileTest : public QObject {
    Q_OBJECT

private slots:
    void everyKeySurvivesASave() {
        const io::LoadedProject loaded = projectWith(R"(
            "segments": [
              {"length": 0.1, "EI": 1, "EA": {"start": 1, "end": 2}, "colour": "red",
               "GJ": {"start": 1, "end": 2, "exponent": -3}, "GAs": {"start": 1, "middle": 1.2, "end": 2},
               "mass_per_length": {"start": 1, "mean": 1.7, "end": 2}},
              {"length": 0.2, "material": "steel", "section":
               {"shape": "hat", "height": [0.1, 0.2], "width": 0.1, "thickness": 0.002, "flange": 0.02}},
              {"length": 0.3, "section": {"study": "Angle"}}],
            "shear_deformation": true, "align": "bottom", "hinges": [0.25], "stations": [0.1], "modes": 2,
            "supports": [{"x": 0, "type": "spring", "ky": 1, "kr": 2, "kx": 3, "kt": 4, "settlement": -0.1}],
            "masses": [{"x": 0.3, "mass": 2}],
            "load_cases": [{"name": "A", "self_weight": true, "loads": [
              {"type": "moment", "x": 0.1, "value": 3},
              {"type": "torque_distributed", "from": 0.1, "to": 0.2, "start": 3, "end": 4}]}],
            "combinations": [{"name": "C", "factors": {"A": 1.5}}])");
        QCOMPARE(loaded.warnings.size(), 1U);
        QVERIFY(loaded.warnings[0].find("colour") != std::string::npos);
        const QByteArray saved = io::projectText(loaded.project);
        QVERIFY(io::parseProject(saved).project == loaded.project);
        QVERIFY(saved.contains("\"red\""));
        const beam::Beam& beam = beamIn(loaded.project).beam;
        QCOMPARE(beam.supports[0], (beam::Support{0, beam::SupportType::Spring, 1, 2, 3, 4, -0.1}));
        QCOMPARE(beam.loadCases[0].loads[1],
                 (beam::Load{beam::LoadType::TorqueDistributed, 0.1, 3, 0.2, 4}));
    }

    void aMalformedKeyIsNamed() {
        CHECK_REFUSED(cantileverOf(R"("EI": [1, 2])"), "EI");
        CHECK_REFUSED(cantileverOf(R"("EI": {"start": 1, "end": 3, "middle": 2, "exponent": 2})"),
                      "only one of");
        CHECK_REFUSED(cantileverOf(R"("section": {"shape": "round", "diameter": [1, 2, 3]})"),
                      "[start, end]");
        CHECK_REFUSED(projectWith(R"("supports": [{"x": 0, "type": "glued"}])"), "glued");
    }

    void aBeamThatCannotBeSolvedStillOpens() {
        const Project project = cantileverOf(R"("EI": -5)");
        QVERIFY(io::parseProject(io::projectText(project)).project == project);
        CHECK_REFUSED(resultOf(project), "EI must be positive");
    }

    void resultsListEveryQuantity() {
        const QJsonValue results = printed(cantileverOf(R"("EI": 1e4, "GJ": 400)"));
        const QJsonValue only = results["cases"][0];
        const QJsonObject tip = only["stations"][1].toObject();
        QCOMPARE(tip.keys(), (QStringList{"axial_displacement", "axial_force", "deflection",
                                          "moment", "shear", "slope", "torque", "twist", "x"}));
        CHECK_RELATIVE(tip["twist"].toDouble(), 0.05, 1e-14);
        CHECK_RELATIVE(only["compliance"].toDouble(), 1.0 / 3 + 1, 1e-14);
        QCOMPARE(only["reactions"][0]["moment"].toDouble(), 100.0);
        QCOMPARE(only["extremes"]["deflection"]["min"]["x"].toDouble(), 1.0);
        QCOMPARE(results["envelope"]["moment"]["min"]["case"].toString(), "=1+1");
    }

    void theCsvHasUnitsAndKeepsNamesAsText() {
        const Project project = cantileverOf(R"("EI": 1e4, "GJ": 400)");
        beam::Beam beam = beamIn(project).beam;
        beam.combinations = {{"Twice", {{"=1+1", 2}}}};
        beam.stations = {1};
        const QStringList rows = QString::fromStdString(io::beamResultsCsv(beam, beam::solve(beam),
                                                                           UnitSystem::Millimetre))
                                     .split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 3);
        QVERIFY(rows[0].contains("Deflection, mm"));
        QVERIFY(rows[1].contains("'=1+1"));
        CHECK_RELATIVE(rows[2].split(',')[2].toDouble(), -20.0 / 3, 1e-9);
    }

    void aSectionStudyActsAsItsShape() {
        const beam::Result drawn =
            resultOf(cantileverOf(R"("material": "steel", "section": {"study": "Flat"})"));
        const beam::Result named = resultOf(cantileverOf(
            R"("material": "steel", "section": {"shape": "rectangle", "height": 0.06, "width": 0.02})"));
        QVERIFY(drawn.warnings.empty());
        CHECK_RELATIVE(drawn.member.mass(), named.member.mass(), 1e-13);
        for (const auto& [field, tolerance] : {std::pair{beam::Field::Deflection, 1e-13},
                                               {beam::Field::Stress, 1e-13},
                                               {beam::Field::Twist, 1e-6},
                                               {beam::Field::ShearStress, 1e-3}}) {
            CHECK_RELATIVE(drawn.cases[0].response.value(field, 0.5),
                           named.cases[0].response.value(field, 0.5), tolerance);
        }
    }

    void aBeamFollowsItsSectionStudy() {
        Project project = cantileverOf(R"("material": "steel", "section": {"study": "Flat"})");
        const double mass = resultOf(project).member.mass();
        rename(project, Reference::Study, "Flat", "Bar");
        SectionStudy wider = *project.studies[1].as<SectionStudy>();
        wider.shape->shape[Size::Width] *= 2;
        project.studies[1] = Study("Bar", wider);
        CHECK_RELATIVE(resultOf(project).member.mass(), 2 * mass, 1e-13);
        QCOMPARE(removeStudy(project, "Bar"), std::vector<std::string>{"B"});
    }

    void aBadReferenceIsNamed() {
        CHECK_REFUSED(resultOf(cantileverOf(R"("section": {"study": "Flot"})")), "\"Flot\"");
        CHECK_REFUSED(resultOf(cantileverOf(R"("section": {"study": "B"})")), "not a section");
        CHECK_REFUSED(resultOf(cantileverOf(R"("section": {"study": "Flat"})")), "needs one");
    }

    void anAngleWarnsOfTwistAndOfSidewaysBending() {
        const Warnings warnings =
            resultOf(cantileverOf(R"("section": {"study": "Angle"})")).warnings;
        QCOMPARE(warnings.size(), 2U);
        QVERIFY(warnings[0].find("shear centre 12.1 mm to the side") != std::string::npos);
        QVERIFY(warnings[1].find("29° from upright") != std::string::npos);
    }

    void theVehicleExamplesMeetTheTextbook() {
        const QJsonValue axle = printed(example("kamaz-65115-axle"))["cases"][0];
        CHECK_NEAR(axle["extremes"]["deflection"]["min"]["value"].toDouble(), -0.020702, 6e-7);
        CHECK_NEAR(axle["stations"][0]["slope"].toDouble(), -0.044662, 6e-7);
        const QJsonValue member = printed(example("kamaz-53215-cross-member"))["cases"][0];
        CHECK_NEAR(member["stations"][0]["deflection"].toDouble(), -2.081e-3, 5e-7);
    }

    void theOtherExamplesStayWithinTheirAllowables() {
        for (const char* name : {"drive-shaft", "tie-rod"}) {
            const QJsonValue results = printed(example(name));
            CHECK_NEAR(results["envelope"]["utilisation"]["max"]["value"].toDouble(), 0.8, 0.2);
        }
    }

    void theLibraryHoldsValidMaterials() {
        QVERIFY(materialLibrary().size() > 3);
        for (const auto& entry : materialLibrary()) {
            QCOMPARE(test::refusal([&] { validate(entry.second, entry.first); }), "");
        }
    }
};

BATTEN_TEST(BeamFileTest)
#include "beam_file_test.moc"
