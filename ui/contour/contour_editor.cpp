#include "ui/contour/contour_editor.h"

#include "core/contour/editing.h"
#include "ui/contour/contour_canvas.h"
#include "ui/contour/contour_form.h"
#include "ui/contour/diagrams.h"
#include "ui/contour/point_table.h"
#include "ui/contour/tools.h"
#include "ui/shell/background_job.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plot.h"

#include <QAction>
#include <QBoxLayout>
#include <QSplitter>

namespace batten::ui {
namespace {

/// The core places a fault by x and y; another view shows that point elsewhere.
Error placedInView(const Error& error, const ContourStudy& study) {
    if (const auto& place = error.place().point) {
        for (const contour::Point& point : study.contour.points) {
            if (point.position.x == (*place)[0] && point.position.y == (*place)[1]) {
                const Vec2 seen = Projection::of(study).flat(point.position);
                return Error(error.what(), {.point = {{seen.x, seen.y}}});
            }
        }
    }
    return error;
}

} // namespace

ContourEditor::ContourEditor(Document& document, const Study& study)
    : Editor(document, study), scene_{inputs()}, canvas_(new ContourCanvas(scene_, selection_)),
      curvature_(new Plot), deviation_(new Plot), table_(new DataTable),
      solveJob_(addJob(tr("Fitting"))), pictureJob_(new BackgroundJob(this)),
      referenceJob_(new BackgroundJob(this)) {
    buildActions();
    buildExports();
    buildCentre();
    if (contour().points.empty()) {
        canvas_->chooseTool(drawToolId);
    }
    connect(solveJob_, &BackgroundJob::cancelledByUser, this, [this] {
        cancelled_ = true;
        showSolution(nullptr, Error(tr("fitting was cancelled").toStdString()));
    });
}

void ContourEditor::buildCentre() {
    curvature_->setObjectName("curvaturePlot");
    deviation_->setObjectName("deviationPlot");
    table_->setObjectName("pointTable");
    deviation_->linkTo(curvature_);
    for (const Plot* plot : {curvature_, deviation_}) {
        connect(plot, &Plot::cursorMoved, canvas_, &ContourCanvas::markDistance);
    }
    connect(table_, &DataTable::rowsChosen, this, [this] {
        const std::vector<int> rows = table_->chosenRows();
        selection_.assign(rows.begin(), rows.end());
        invalidate();
    });

    auto* diagrams = new QWidget;
    auto* stack = new QVBoxLayout(diagrams);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    stack->addWidget(curvature_, 1);
    stack->addWidget(deviation_, 1);

    auto* below = new QSplitter;
    below->addWidget(diagrams);
    below->addWidget(table_);
    below->setStretchFactor(0, 1);
    below->setSizes({540, 330});

    auto* centre = new QSplitter(Qt::Vertical);
    centre->addWidget(canvas_);
    centre->addWidget(below);
    centre->setCollapsible(0, false);
    centre->setStretchFactor(0, 1);
    centre->setSizes({420, 240});
    setCentre(centre);
}

void ContourEditor::refresh() {
    const ContourStudy before = std::exchange(scene_.study, inputs());
    if (before.contour.points.size() != contour().points.size()) {
        selection_.clear();
    }
    const bool anotherView = before.view != inputs().view || before.contour.unit != contour().unit;
    if (anotherView) {
        askedContour_.reset();
        askedReferences_.clear();
        scene_.references.clear();
        canvas_->fit();
    }
    scene_.display = options_.display;
    scene_.display.stiffness = canvas_->tool()->description().id == stiffnessToolId;
    solve();
    followBlueprint();
    followReferences();

    const Projection view = Projection::of(inputs());
    const QString axes = contour().dimensions == 3
                             ? QString(" (%1–%2)").arg("xyz"[view.across]).arg("xyz"[view.up])
                             : "";
    canvas_->setUnit(qs(unitOf(contour().unit).symbol) + axes);
    canvas_->setPrompt(promptFor(inputs(), canvas_->tool()->description().id));
    table_->setSource(pointTable(*this));
    if (!canvas_->pressed()) {
        table_->chooseRows({selection_.begin(), selection_.end()});
    }
    showActions();
    describeContour(*this);
}

SharedSolution ContourEditor::currentSolution() const {
    return scene_.solution && scene_.solution->contour == contour() ? scene_.solution : nullptr;
}

bool ContourEditor::solving() const {
    return solveJob_->running();
}

void ContourEditor::solveAgain() {
    askedContour_.reset();
    invalidate();
}

void ContourEditor::solve() {
    if (askedContour_ == contour()) {
        return;
    }
    askedContour_ = contour();
    cancelled_ = false;
    if (contour().points.size() < 2) {
        solveJob_->cancel();
        showSolution(nullptr, std::nullopt);
        return;
    }
    // During a drag, work that is under way may finish, unless it has kept the view waiting.
    constexpr int patienceMilliseconds = 500;
    constexpr std::size_t quickPoints = 2000;
    const bool overdue = !solving() || sinceResult_.hasExpired(patienceMilliseconds);
    if (overdue) {
        sinceResult_.start();
    }
    solveJob_->start(
        [inputs = contour()](const JobControl& control) {
            return solveForViews(inputs, control.progress);
        },
        [this](SharedSolution solution) { showSolution(std::move(solution), std::nullopt); },
        [this](const Error& error) { showSolution(nullptr, placedInView(error, inputs())); },
        {.waitMilliseconds = contour().points.size() <= quickPoints ? 12 : 0,
         .finishRunning = document().inGesture() && !overdue});
}

void ContourEditor::showSolution(SharedSolution solution, std::optional<Error> fault) {
    sinceResult_.start();
    scene_.solution = std::move(solution);
    canvas_->setFault(std::move(fault));
    if (std::exchange(fitWhenSolved_, false) && !canvas_->pressed()) {
        canvas_->fit();
    }
    showDiagrams();
    invalidate();
}

void ContourEditor::showDiagrams() {
    const ContourSolution* solution = scene_.solution.get();
    const bool faired = solution != nullptr && !solution->result.deviations.empty();
    PlotContent curvature = curvatureDiagram(solution, contour().unit);
    curvature.showsXAxis = !faired;
    curvature_->setContent(std::move(curvature));
    deviation_->setContent(deviationDiagram(solution, contour().unit));
    deviation_->setVisible(faired);
}

void ContourEditor::followBlueprint() {
    const auto& blueprint = inputs().blueprint;
    const auto image = blueprint ? std::optional(blueprint->image) : std::nullopt;
    if (std::exchange(askedImage_, image) == image) {
        return;
    }
    scene_.picture.reset();
    blueprintFault_.clear();
    if (!image) {
        pictureJob_->cancel();
        return;
    }
    pictureJob_->start(
        [image](const JobControl&) { return std::make_shared<const BlueprintPicture>(*image); },
        [this](std::shared_ptr<const BlueprintPicture> picture) {
            scene_.picture = std::move(picture);
            if (!canvas_->pressed()) {
                canvas_->fit();
            }
            invalidate();
        },
        [this](const Error& error) {
            blueprintFault_ = sentence(error.what());
            invalidate();
        },
        {.waitMilliseconds = 100});
}

void ContourEditor::followReferences() {
    auto wanted = referencesOf(inputs(), project());
    if (wanted == askedReferences_) {
        return;
    }
    askedReferences_ = wanted;
    referenceJob_->start(
        [wanted = std::move(wanted), unit = contour().unit](const JobControl& control) {
            return solveReferences(wanted, unit, control.progress);
        },
        [this](std::vector<ReferenceCurve> curves) {
            const bool more = curves.size() > scene_.references.size();
            scene_.references = std::move(curves);
            if (more && !canvas_->pressed()) {
                canvas_->fit();
            }
            invalidate();
        },
        [this](const Error& error) { refuse(error); }, {.waitMilliseconds = 12});
}

void ContourEditor::select(std::vector<std::size_t> indices) {
    selection_ = std::move(indices);
    invalidate();
}

bool ContourEditor::editContour(const QString& text,
                                const std::function<void(contour::Contour&)>& change,
                                const QString& mergeKey) {
    return edit<ContourStudy>(
        text, [&change](ContourStudy& study) { change(study.contour); }, mergeKey);
}

void ContourEditor::insertPoint(std::size_t index, Vec3 position) {
    if (editContour(tr("Add point"),
                    [&](contour::Contour& next) { contour::insertPoint(next, index, position); })) {
        select({index});
    }
}

void ContourEditor::removeSelectedPoints() {
    editContour(tr("Delete points"),
                [this](contour::Contour& next) { contour::removePoints(next, selection_); });
}

void ContourEditor::toggleMark(bool contour::Point::* mark) {
    const bool on = !allMarked(contour(), selection_, mark);
    editContour(mark == &contour::Point::corner ? tr("Change corners") : tr("Change pins"),
                [&](contour::Contour& next) {
                    next.points.update(selection_,
                                       [&](contour::Point& point) { point.*mark = on; });
                });
}

void ContourEditor::chooseBlueprint() {
    const QString path = askOpenPath(this, tr("Choose a blueprint"),
                                     tr("Images (*.png *.jpg *.jpeg *.PNG *.JPG *.JPEG)"));
    if (path.isEmpty()) {
        return;
    }
    // Points that are already there have their own scale, and the picture is fitted to them.
    const bool drawn = contour().points.size() > 1;
    try {
        ContourStudy next = inputs();
        next.blueprint = loadBlueprint(path, drawn ? ContourScene{inputs()}.bounds() : Bounds{});
        options_.pointsFollowBlueprint = !drawn;
        setValue(tr("Add blueprint"), std::move(next));
    } catch (const Error& error) {
        showError(this, tr("The blueprint was not added"), error);
    }
}

void ContourEditor::placeBlueprint(const QString& text, const Similarity& change) {
    edit<ContourStudy>(text, [&](ContourStudy& study) {
        moveBlueprint(study, change, options_.pointsFollowBlueprint);
    });
    canvas_->fit();
}

} // namespace batten::ui
