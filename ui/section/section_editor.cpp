#include "ui/section/section_editor.h"

#include "core/io/import/import.h"
#include "core/io/study_format.h"
#include "core/section/solve.h"
#include "ui/section/section_panel.h"
#include "ui/section/section_tools.h"
#include "ui/shell/background_job.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QActionGroup>
#include <QFileInfo>
#include <QToolBar>

namespace batten::ui {
namespace {

/// Torsion that takes less than this appears with the edit, and nothing blinks.
constexpr int quickMilliseconds = 60;

} // namespace

SectionEditor::SectionEditor(Document& document, Study study)
    : Editor(document, std::move(study)), canvas_(new SectionCanvas),
      job_(addJob(tr("Solving torsion"))) {
    canvas_->setObjectName("sectionCanvas");
    canvas_->setAccessibleName(tr("Section drawing"));
    toolBar()->addAction(canvas_->addTool(sectionSelectTool(*this)));
    for (std::unique_ptr<Tool>& tool : sectionDrawingTools(*this)) {
        toolBar()->addAction(canvas_->addTool(std::move(tool)));
    }
    addCommands();
    addViewActions();
    setCentre(canvas_);
    connect(job_, &BackgroundJob::cancelledByUser, this, [this] {
        cancelled_ = true;
        scene_.result.reset();
        invalidate();
    });
}

void SectionEditor::addCommands() {
    toolBar()->addSeparator();
    toolBar()->addAction(addEditAction("importDrawing", tr("Import section from DXF…"), "import",
                                       {}, [this] { importDrawing(); }));
    toolBar()->addAction(addEditAction("deleteSelection", tr("Delete"), "trash-2",
                                       QKeySequence::Delete, [this] { removeSelection(); }));
    connect(toolBar()->addAction(icon("maximize"), tr("Fit (F)")), &QAction::triggered, canvas_,
            &Canvas::fit);
    addExport("exportOutline", tr("Outline…"),
              tr("DXF drawing (*.dxf);;IGES file (*.igs);;SVG drawing (*.svg);;CSV points (*.csv)"),
              [this](const QString& path) {
                  return io::formatOf(study()).exportTo(study(), project(), path);
              });
    addFigureExport("exportPicture", tr("Picture…"), canvas_,
                    [this] { return sectionFigure(scene_); });
}

void SectionEditor::addViewActions() {
    toolBar()->addSeparator();
    const auto addView = [this](const char* id, const QString& text, Qt::Key key) {
        QAction* action = toolBar()->addAction(text);
        action->setObjectName(id);
        action->setCheckable(true);
        action->setShortcut(key);
        setTipWithKeys(action, text);
        return action;
    };
    scene_.map = SectionMap::ShearStress;
    auto* maps = new QActionGroup(this);
    for (const auto& [map, action] :
         {std::pair(SectionMap::Materials, addView("showMaterials", tr("Materials"), Qt::Key_1)),
          {SectionMap::ShearStress, addView("showStress", tr("Shear stress"), Qt::Key_2)},
          {SectionMap::Warping, addView("showWarping", tr("Warping"), Qt::Key_3)}}) {
        maps->addAction(action)->setChecked(map == scene_.map);
        connect(action, &QAction::triggered, this, [this, chosen = map] {
            scene_.map = chosen;
            invalidate();
        });
    }
    toolBar()->addSeparator();
    connect(addView("showMesh", tr("Mesh"), Qt::Key_M), &QAction::toggled, this, [this](bool on) {
        scene_.mesh = on;
        invalidate();
    });
}

void SectionEditor::replaceDrawing(const QString& text,
                                   const std::function<void(SectionStudy&)>& action) {
    selection_ = {};
    if (change(text, action)) {
        fitPending_ = true;
        invalidate();
    }
}

void SectionEditor::select(SectionPlace place) {
    if (std::exchange(selection_, place) != place) {
        invalidate();
    }
}

void SectionEditor::removeSelection() {
    if (inputs().shape) {
        change(tr("Delete shape"), [](SectionStudy& study) { study.shape.reset(); });
    } else if (selection_.region >= 0) {
        const SectionPlace place = std::exchange(selection_, {});
        change(tr("Delete"), [place](SectionStudy& study) { removeAt(study, place); });
    }
}

void SectionEditor::importDrawing() {
    const QString path =
        askOpenPath(this, tr("Import section"),
                    tr("Drawings and point files (*.dxf *.csv *.txt *.dat *.xlsx)"));
    if (path.isEmpty()) {
        return;
    }
    const QString name = QFileInfo(path).fileName();
    try {
        const io::ImportedOutlines outlines = io::importOutlines(io::importSource(path));
        const std::vector<SectionRegion> regions = nestedRegions(outlines.rings);
        replaceDrawing(tr("Import section"), [&](SectionStudy& study) {
            study.shape.reset();
            study.regions = regions;
            study.unit = outlines.unit;
        });
        showWarnings(this, tr("%1 was imported").arg(name), outlines.notices);
    } catch (const Error& error) {
        showError(this, tr("%1 was not imported").arg(name), error);
    }
}

void SectionEditor::solveAgain() {
    startTorsion();
    invalidate();
}

void SectionEditor::showFault(const Error& error) {
    scene_.result.reset();
    canvas_->setFault(error);
}

void SectionEditor::analyse() {
    SectionScene drawn = sceneOf(inputs(), project());
    scene_.regions = std::move(drawn.regions);
    scene_.materials = std::move(drawn.materials);
    scene_.unit = drawn.unit;
    try {
        section::Section next = resolve(inputs(), project());
        if (next == section_) {
            return;
        }
        properties_ = section::exactProperties(next);
        section_ = std::move(next);
        canvas_->setFault({});
        startTorsion();
    } catch (const Error& error) {
        job_->cancel();
        section_.reset();
        properties_.reset();
        showFault(error);
    }
}

void SectionEditor::startTorsion() {
    cancelled_ = false;
    startedInGesture_ = document().inGesture();
    scene_.resultLags = true;
    if (!startedInGesture_) {
        scene_.result.reset();
    }
    const int request = ++request_;
    job_->start(
        [section = *section_](const JobControl& control) {
            return std::make_shared<const section::Result>(
                section::solve(section, control.progress));
        },
        [this, request](std::shared_ptr<const section::Result> result) {
            scene_.result = std::move(result);
            scene_.resultLags = request != request_ || document().inGesture();
            delivered_ = request;
            invalidate();
        },
        [this, request](const Error& error) {
            if (request == request_) {
                showFault(error);
                invalidate();
            }
        },
        {.waitMilliseconds = startedInGesture_ ? 0 : quickMilliseconds,
         .finishRunning = startedInGesture_});
}

void SectionEditor::refresh() {
    if (!exists(inputs(), selection_)) {
        selection_ = {};
    }
    if (analysed_ != project()) {
        analysed_ = project();
        analyse();
    }
    if (!document().inGesture() && std::exchange(startedInGesture_, false) && section_) {
        // The end of a drag does not wait behind work on one of its earlier steps.
        if (delivered_ == request_) {
            scene_.resultLags = false;
        } else {
            startTorsion();
        }
    }
    const bool empty = !inputs().shape && inputs().regions.empty();
    if (empty) {
        canvas_->setFault({});
    }
    canvas_->setPrompt(empty ? tr("Draw with the tools above, choose a shape on the right, or "
                                  "import a DXF drawing.")
                             : QString());
    scene_.units = document().units();
    scene_.moments = properties_ ? std::optional(properties_->elastic) : std::nullopt;
    canvas_->setUnit(qs(unitOf(inputs().unit).symbol));
    canvas_->setScene(scene_);
    if (std::exchange(fitPending_, false)) {
        canvas_->fit();
    }
    form()->describe([this] {
        describeDrawing(*this);
        describeResults(*this);
        describeAdvanced(*this);
    });
}

} // namespace batten::ui
