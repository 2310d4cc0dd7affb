#include "core/contour/editing.h"
#include "core/io/export/export.h"
#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_editor.h"
#include "ui/contour/tools.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/plot.h"

#include <QAction>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

#include <numeric>

namespace batten::ui {
namespace {

/// Halfway along the span that leaves a point, or one step beyond an open contour's end.
Vec3 placeAfter(const contour::Contour& contour, const ContourSolution* solution, std::size_t index,
                double step) {
    const std::size_t count = contour.points.size();
    const Vec3 here = contour.points[index].position;
    if (index == contour.spanCount()) {
        return count > 1 ? 2 * here - contour.points[index - 1].position : here + Vec3{step, 0, 0};
    }
    if (solution == nullptr || contour.tolerance > 0) {
        return (here + contour.points[(index + 1) % count].position) / 2;
    }
    const contour::Result& result = solution->result;
    const double end = index + 1 < count ? result.parameters[index + 1] : result.knots.back();
    return pointAt(result, locate(result, (result.parameters[index] + end) / 2));
}

} // namespace

void ContourEditor::buildActions() {
    const auto addTool = [this](std::unique_ptr<Tool> tool) {
        QAction* action = canvas_->addTool(std::move(tool));
        connect(action, &QAction::triggered, this, &Editor::invalidate);
        toolBar()->addAction(action);
        return action;
    };
    const auto addButton = [this](QAction* action) {
        setTipWithKeys(action, action->toolTip());
        toolBar()->addAction(action);
        return action;
    };
    addTool(makeSelectTool(*this));
    addTool(makeDrawTool(*this));
    addTool(makeStiffnessTool(*this));
    toolBar()->addSeparator();

    addEditAction("selectAll", tr("Select &all points"), {}, QKeySequence::SelectAll, [this] {
        std::vector<std::size_t> all(contour().points.size());
        std::iota(all.begin(), all.end(), 0);
        select(std::move(all));
    });
    addEditAction("insertPoint", tr("&Insert point"), "plus", Qt::Key_Insert, [this] {
        if (contour().points.empty()) {
            insertPoint(0, {});
            return;
        }
        const std::size_t index =
            selection_.empty() ? contour().points.size() - 1 : selection_.front();
        insertPoint(index + 1, placeAfter(contour(), currentSolution().get(), index,
                                          20 * canvas_->snapStep()));
    });
    selectionActions_ = {
        addButton(addEditAction("toggleCorner", tr("&Corner"), "contour-corner", Qt::Key_C,
                                [this] { toggleMark(&contour::Point::corner); })),
        addButton(addEditAction("togglePin", tr("&Pin"), "pin", Qt::Key_P,
                                [this] { toggleMark(&contour::Point::pinned); })),
        addButton(addEditAction("deletePoints", tr("&Delete points"), "trash-2",
                                QKeySequence::Delete, [this] { removeSelectedPoints(); }))};
    toolBar()->addSeparator();
    buildTransformActions();

    combAction_ = addButton(
        addEditAction("showComb", tr("Curvature com&b"), "contour-comb", Qt::Key_K, [this] {
            options_.display.comb = !options_.display.comb;
            invalidate();
        }));
    combAction_->setCheckable(true);
    toolBar()->addSeparator();

    addButton(addEditAction("chooseBlueprint", tr("B&lueprint…"), "image-plus", {},
                            [this] { chooseBlueprint(); }));
    blueprintActions_ = {addEditAction("removeBlueprint", tr("Remove blueprint"), {}, {}, [this] {
        edit<ContourStudy>(tr("Remove blueprint"),
                           [](ContourStudy& study) { study.blueprint.reset(); });
    })};
    for (auto& tool : makeBlueprintTools(*this)) {
        blueprintActions_.append(addTool(std::move(tool)));
    }
}

void ContourEditor::buildTransformActions() {
    closedAction_ =
        addEditAction("toggleClosed", tr("Cl&osed"), "contour-closed", Qt::Key_O, [this] {
            editContour(contour().closed ? tr("Open contour") : tr("Close contour"),
                        [](contour::Contour& next) { contour::setClosed(next, !next.closed); });
        });
    closedAction_->setCheckable(true);
    QAction* reverse =
        addEditAction("reverse", tr("Re&verse"), "arrow-left-right", Qt::Key_R, [this] {
            editContour(tr("Reverse"), contour::reverse);
            select({});
        });
    for (QAction* action : {closedAction_, reverse}) {
        setTipWithKeys(action, action->toolTip());
        toolBar()->addAction(action);
    }
    curveActions_ = {reverse};

    auto* mirrors = new QMenu(this);
    const auto addMirror = [&](const QString& id, const QString& text, int Projection::* direction,
                               bool copy) {
        curveActions_.append(addEditAction(id, text, {}, {}, [this, direction, copy] {
            const int axis = Projection::of(inputs()).*direction;
            editContour(tr("Mirror"), [axis, copy](contour::Contour& next) {
                if (copy) {
                    contour::appendMirrorImage(next, axis);
                } else {
                    const contour::Extent box = contour::extentOf(next);
                    contour::mirror(next, axis, (box.low[axis] + box.high[axis]) / 2);
                }
            });
            canvas_->fit();
        }));
        mirrors->addAction(curveActions_.back());
    };
    addMirror("mirrorAcross", tr("&Mirror left to right"), &Projection::across, false);
    addMirror("mirrorUp", tr("Mirror &top to bottom"), &Projection::up, false);
    addMirror("completeAcross", tr("Add the mirrored &half beside"), &Projection::across, true);
    addMirror("completeUp", tr("Add the mirrored half above or belo&w"), &Projection::up, true);
    auto* button = new QToolButton;
    button->setIcon(icon("flip-vertical-2"));
    button->setToolTip(tr("Mirror"));
    button->setMenu(mirrors);
    button->setPopupMode(QToolButton::InstantPopup);
    toolBar()->addWidget(button);
    toolBar()->addSeparator();
}

void ContourEditor::buildExports() {
    const QString filters = tr("DXF drawing (*.dxf);;IGES (*.igs *.iges);;SVG at full scale "
                               "(*.svg);;Sampled points (*.csv)");
    QAction* curve =
        addExport("exportCurve", tr("&Curve to CAD (DXF, IGES, SVG, CSV)…"), filters,
                  [this](const QString& path) {
                      const SharedSolution solved = currentSolution();
                      const contour::Result result =
                          solved ? solved->result : contour::solve(contour());
                      return io::exportCurves(
                          {{study().name, result.pieces, contour().closed, result.pieceTolerance}},
                          contour().unit, path);
                  });
    curve->setIcon(icon("download"));
    curve->setToolTip(tr("Export the curve to CAD"));
    curveActions_.append(curve);
    toolBar()->addSeparator();
    toolBar()->addAction(curve);

    addFigureExport("exportDrawing", tr("&Picture of the drawing…"), canvas_,
                    [this] { return contourFigure(scene_); });
    addFigureExport("exportCurvature", tr("Picture of the curvature &diagram…"), curvature_,
                    [this] {
                        return deviation_->isVisible() ? stackedFigure({curvature_, deviation_})
                                                       : curvature_->figure();
                    });
}

void ContourEditor::showActions() {
    for (QAction* action : selectionActions_) {
        action->setEnabled(!selection_.empty());
    }
    for (QAction* action : curveActions_) {
        action->setEnabled(contour().points.size() > 1);
    }
    for (QAction* action : blueprintActions_) {
        if (action->isChecked() && !inputs().blueprint) {
            canvas_->chooseTool(selectToolId);
        }
        action->setVisible(inputs().blueprint.has_value());
    }
    closedAction_->setEnabled(contour().closed || contour().points.size() > 2);
    closedAction_->setChecked(contour().closed);
    combAction_->setChecked(options_.display.comb);
}

} // namespace batten::ui
