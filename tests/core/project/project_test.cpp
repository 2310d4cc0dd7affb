#include "core/project/material_library.h"
#include "core/project/removal.h"
#include "tests/support/test.h"

using namespace batten;

namespace {

/// Needs one study and a material, and merely shows other studies.
struct Referrer {
    static constexpr std::string_view kind = "referrer";

    std::optional<std::string> needs;
    std::vector<std::string> shows;
    std::string material = defaultMaterial;

    void visitReferences(const ReferenceVisitor& visit) {
        visit(Reference::Material, material);
        if (needs) {
            visit(Reference::Study, *needs);
        }
        for (std::string& name : shows) {
            visit(Reference::Study, name);
        }
        std::erase(shows, "");
    }
    bool operator==(const Referrer&) const = default;
};

Project chain() {
    return {materialLibrary(),
            {{"outline", Referrer{}},
             {"sill", Referrer{.needs = "outline"}},
             {"rail", Referrer{.needs = "sill"}},
             {"roof", Referrer{.shows = {"outline"}}}}};
}

} // namespace

class ProjectTest : public QObject {
    Q_OBJECT

private slots:
    void renamingFollowsReferencesAndSharesTheRest() {
        const Project before = chain();
        Project project = before;
        rename(project, Reference::Study, "sill", "rocker");
        QCOMPARE(*findStudy(project, "rail")->as<Referrer>()->needs, "rocker");
        QCOMPARE(project.studies[3].as<Referrer>(), before.studies[3].as<Referrer>());
        rename(project, Reference::Material, defaultMaterial, "St3");
        QCOMPARE(usersOf(project, Reference::Material, "St3").size(), 4U);
        QVERIFY(!project.materials.contains(defaultMaterial));
    }

    void namesStayUnique() {
        Project project = chain();
        CHECK_REFUSED(rename(project, Reference::Study, "sill", "rail"), "already a study");
        CHECK_REFUSED(rename(project, Reference::Study, "sill", ""), "needs a name");
        QCOMPARE(unusedStudyName(project, "sill"), "sill 2");
        QVERIFY(project == chain());
    }

    void removalTakesOnlyWhatCannotDoWithout() {
        Project project = chain();
        QCOMPARE(removeStudy(project, "outline"), (std::vector<std::string>{"sill", "rail"}));
        QCOMPARE(project.studies.size(), 1U);
        QVERIFY(project.studies[0].as<Referrer>()->shows.empty());
    }

    void theLibraryIsValid() {
        for (const auto& entry : materialLibrary()) {
            QCOMPARE(test::refusal([&] { validate(entry.second, entry.first); }), "");
        }
    }
};

BATTEN_TEST(ProjectTest)
#include "project_test.moc"
