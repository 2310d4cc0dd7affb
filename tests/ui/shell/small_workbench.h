#pragma once

#include "core/project/contour_study.h"
#include "tests/support/window.h"
#include "ui/widgets/property_form.h"

// The least editor that exercises the shell: a contour with one field.
namespace batten::test {

class ToleranceEditor : public ui::Editor {
public:
    ToleranceEditor(ui::Document& document, const Study& study) : Editor(document, study) {
        setCentre(new QWidget);
    }

    void setTolerance(double tolerance, const QString& mergeKey = {}) {
        edit<ContourStudy>(
            "Set tolerance", [=](ContourStudy& study) { study.contour.tolerance = tolerance; },
            mergeKey);
    }

protected:
    void refresh() override {
        form()->describe([this] {
            form()->quantity("tolerance", "Tolerance", value<ContourStudy>().contour.tolerance, {},
                             [this](double typed) { setTolerance(typed); });
        });
    }
};

inline Study arch(const std::string& name = "arch") {
    const std::array<Vec3, 3> points{{{0, 0, 0}, {1, 1, 0}, {2, 0, 0}}};
    return {name, ContourStudy{.contour = {.points = contour::pointsAt(points)}}};
}

inline ui::Workbench smallWorkbench() {
    const auto makeEditor = [](ui::Document& document, const Study& study) {
        return new ToleranceEditor(document, study);
    };
    return {.kinds = {{.kind = ContourStudy::kind,
                       .title = "Contour",
                       .icon = "layers",
                       .makeNew = [] { return arch(); },
                       .pages = {{"Curve", makeEditor}}}}};
}

class SmallWindow : public Window {
public:
    explicit SmallWindow(std::optional<Project> project = Project{.studies = {arch()}})
        : Window(smallWorkbench(), std::move(project)) {}

    ToleranceEditor& toleranceEditor() const { return *static_cast<ToleranceEditor*>(editor()); }
    double tolerance() const { return value<ContourStudy>().contour.tolerance; }
};

} // namespace batten::test
