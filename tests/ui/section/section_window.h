#pragma once

#include "core/project/material_library.h"
#include "tests/support/window.h"
#include "ui/section/section_editor.h"
#include "ui/section/section_kind.h"

#include <QLabel>

namespace batten::test {

/// With the new section, a 160 by 60 by 4 channel, named "Section".
inline Project newSectionProject() {
    Project project{materialLibrary(), {ui::sectionKind().makeNew()}};
    project.studies.front().name = "Section";
    return project;
}

class SectionWindow : public Window {
public:
    explicit SectionWindow(Project project = newSectionProject(),
                           ui::Workbench workbench = {.kinds = {ui::sectionKind()}})
        : Window(std::move(workbench), std::move(project)) {
        settle();
    }

    ui::SectionCanvas* canvas() const { return shown<ui::SectionCanvas>(*this); }
    const SectionStudy& section() const { return value<SectionStudy>(); }
    QPointF at(Vec2 point) const { return canvas()->viewport().toPixel(point); }
    QString figure(const QString& id) const { return shown<QLabel>(*this, id)->text(); }

    const section::Torsion& torsion() {
        settle();
        if (!canvas()->scene().hasField()) {
            throw Error("no torsion is on show");
        }
        return canvas()->scene().result->torsion;
    }

    /// A little off each point, as a hand would.
    void clickAt(const std::vector<Vec2>& points) {
        for (const Vec2 point : points) {
            click(canvas(), at(point) + QPointF(1, -1));
        }
    }
};

} // namespace batten::test
