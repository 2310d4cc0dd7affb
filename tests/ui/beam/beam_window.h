#pragma once

#include "core/project/material_library.h"
#include "tests/support/window.h"
#include "ui/beam/beam_editor.h"
#include "ui/beam/beam_kind.h"
#include "ui/beam/beam_views.h"
#include "ui/beam/diagram_stack.h"
#include "ui/widgets/data_table.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>

namespace batten::test {

using ui::beams::Item;
using ui::beams::Part;

inline Project projectOf(beam::Beam beam) {
    return {materialLibrary(), {Study("Beam", BeamStudy{std::move(beam)})}};
}

/// 2 m with EI = 100 kN·m² on a pin and a roller, under 6 kN at its middle, which sinks by 10 mm.
inline beam::Beam simpleSpan() {
    return {.segments = {{.length = 2, .laws = {beam::Law::constant(1e5)}}},
            .supports = {{0}, {2, beam::SupportType::Roller}},
            .loadCases = {{"Press", {{beam::LoadType::Force, 1, -6000}}}}};
}

class BeamWindow : public Window {
public:
    explicit BeamWindow(std::optional<Project> project = projectOf(simpleSpan()),
                        ui::Workbench workbench = {.kinds = {ui::beamKind()}})
        : Window(std::move(workbench), std::move(project)) {}

    ui::BeamEditor& beamEditor() const { return *shown<ui::BeamEditor>(*this); }
    const beam::Beam& beam() const { return value<BeamStudy>().beam; }
    const std::vector<beam::Load>& loads() const { return beam().loadCases.at(0).loads; }
    ui::beams::MemberView* member() const { return shown<ui::beams::MemberView>(*this); }
    ui::beams::ProfileView* profile() const { return shown<ui::beams::ProfileView>(*this); }

    ui::Plot* plot(const QString& field) {
        settle();
        return shown<ui::Plot>(*this, field);
    }

    /// The labelled extreme of a diagram.
    double peak(const QString& field) { return plot(field)->content().marks.at(0).y; }

    QString figure(const QString& id) {
        settle();
        return shown<QLabel>(*this, id)->text().replace(QChar::Nbsp, ' ');
    }

    QString notice() {
        settle();
        return shown<ui::beams::DiagramStack>(*this)->notice();
    }

    /// On the member's centre line.
    QPointF at(double x) const {
        const ui::beams::SketchLayout& layout = member()->sketchLayout();
        return {layout.pixel(x), layout.edgesAt(x).middle()};
    }

    QPointF at(const Item& item) const { return member()->sketchLayout().boxOf(item).center(); }

    QPointF inProfile(double x, double value) {
        settle();
        return profile()->frame().toPixel(x, value);
    }

    /// The movement along the member, in pixels.
    QPointF along(double metres) const { return {metres / member()->metresPerPixel(), 0}; }

    static ui::beams::Handle handle(const ui::beams::Draggable& view, const Item& item, Part part) {
        for (const ui::beams::Handle& one : view.handlesOf(item)) {
            if (one.target.part == part) {
                return one;
            }
        }
        throw Error("there is no such handle");
    }

    /// Picks a tool of the palette and clicks on the member.
    void put(const QString& what, double x) {
        trigger("put_" + what);
        click(member(), at(x));
    }

    /// To whatever has the focus, so that shortcuts work.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(windowHandle(), key, modifiers);
        settle();
    }

    ui::DataTable* openTable(const QString& name) {
        click(*this, name + "Table");
        settle();
        return shown<ui::DataTable>(*this);
    }

    void pasteAt(ui::DataTable* table, int row, int column, const QString& text) {
        QApplication::clipboard()->setText(text);
        table->setFocus();
        table->selectionModel()->setCurrentIndex(table->model()->index(row, column),
                                                 QItemSelectionModel::ClearAndSelect);
        key(Qt::Key_V, Qt::ControlModifier);
    }
};

} // namespace batten::test
