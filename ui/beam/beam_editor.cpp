#include "ui/beam/beam_editor.h"

#include "core/beam/editing.h"
#include "core/project/material_library.h"
#include "ui/beam/beam_views.h"
#include "ui/beam/diagram_stack.h"
#include "ui/beam/forms.h"
#include "ui/beam/sketch_drawing.h"
#include "ui/beam/snapping.h"
#include "ui/beam/table_pane.h"
#include "ui/shell/background_job.h"

#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QSplitter>

namespace batten::ui {

using namespace beams;

BeamEditor::BeamEditor(Document& document, const Study& study)
    : Editor(document, study), member_(new MemberView(*this)), profile_(new ProfileView(*this)),
      diagrams_(new DiagramStack(*this, *member_)), tables_(new TablePane(*this)),
      job_(addJob(tr("Solving"))) {
    buildPalette();
    buildActions();
    buildViewControls();
    buildCentre();
    buildExports();
    connect(member_, &Plot::viewChanged, this, &Editor::invalidate);
    connect(job_, &BackgroundJob::cancelledByUser, this, [this] {
        cancelled_ = true;
        receive(nullptr, false);
    });
}

void BeamEditor::buildCentre() {
    profile_->linkTo(member_);
    auto* stack = new QSplitter(Qt::Vertical);
    stack->setChildrenCollapsible(false);
    stack->setHandleWidth(2);
    stack->addWidget(member_);
    stack->addWidget(profile_);
    stack->addWidget(diagrams_);
    stack->setSizes({1750, 950, 3500});
    // The first child is the one that gets the keyboard.
    member_->lower();
    plots_ = stack;

    // One scroll bar for all, so that they keep one width and one x axis.
    auto* scroll = new QScrollArea;
    scroll->setWidget(stack);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);

    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(scroll);
    split->addWidget(tables_->table());
    split->setStretchFactor(0, 1);
    split->setSizes({500, 126});

    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(split, 1);
    layout->addWidget(tables_);
    setCentre(centre);
}

void BeamEditor::refresh() {
    keepChoicesValid();
    solve();
    showPlots();
    tables_->refresh();
    showControls();
    describeBeam(*this);
}

void BeamEditor::keepChoicesValid() {
    const std::vector<Shown> all = showables(beam());
    if (std::ranges::find(all, options_.shown) == all.end()) {
        options_.shown = all.empty() ? Shown() : all.front();
    }
    if (options_.shown.kind == Shown::Kind::LoadCase) {
        activeLoadCase_ = options_.shown.index;
    } else if (activeLoadCase_ >= beam().loadCases.size()) {
        activeLoadCase_ = 0;
    }
    if (selection_ && !exists(beam(), *selection_)) {
        selection_.reset();
    }
    options_.units = document().units();
    options_.zoom = member_->view();
    options_.columns = std::max(member_->width(), DiagramOptions().columns);
}

void BeamEditor::solve() {
    if (askedProject_ != project()) {
        askedProject_ = project();
        ++revision_;
        solved_ = false;
    } else if (askedOptions_ == options_) {
        return;
    }
    askedOptions_ = options_;
    cancelled_ = false;
    // Most beams are solved within this wait, and so are never seen out of step with their edit.
    constexpr int waitMilliseconds = 25;
    const QScopedValueRollback asking(asking_, true);
    job_->start(
        [study = study(), project = project(), options = options_,
         known = solved_ ? presentation_->outcome : nullptr](const JobControl& control) {
            const SharedOutcome outcome =
                known ? known : outcomeOf(study, project, control.progress);
            return std::make_shared<const Presentation>(
                present(outcome, options, control.progress));
        },
        [this, revision = revision_](std::shared_ptr<const Presentation> made) {
            receive(std::move(made), revision == revision_);
        },
        [this](const Error& error) {
            const auto failed =
                std::make_shared<const Outcome>(Outcome{.study = study(), .fault = error});
            receive(std::make_shared<const Presentation>(Presentation{failed, options_}), false);
        },
        {.waitMilliseconds = waitMilliseconds, .finishRunning = document().inGesture()});
}

void BeamEditor::solveAgain() {
    askedProject_.reset();
    invalidate();
}

void BeamEditor::receive(std::shared_ptr<const Presentation> presentation, bool current) {
    presentation_ = std::move(presentation);
    solved_ = current;
    plotsStale_ = true;
    if (!asking_) {
        invalidate();
    }
}

Sketch BeamEditor::sketch() const {
    return {study(), presentation_ ? presentation_->outcome : nullptr, options_.shown,
            options_.units};
}

void BeamEditor::showPlots() {
    const Sketch now = sketch();
    PlotContent blank = sketchPlot(now);
    blank.xRange = heldRange_.value_or(*blank.xRange);
    plotsStale_ = plotsStale_ || blank.xRange != member_->content().xRange;
    member_->showSketch(now, blank, animates_ && options_.shown.kind == Shown::Kind::Mode);
    profile_->update();
    if (!std::exchange(plotsStale_, false)) {
        return;
    }
    PlotContent profile = presentation_ ? presentation_->profile : blank;
    profile.xRange = blank.xRange;
    profile_->showProfile(std::move(profile),
                          presentation_ ? presentation_->property : beam::Property::EI);
    diagrams_->showDiagrams(blank);
}

std::optional<double> BeamEditor::faultPixel() const {
    if (!presentation_ || !presentation_->outcome->fault) {
        return std::nullopt;
    }
    const auto x = presentation_->outcome->fault->place().x;
    const PlotFrame& frame = member_->frame();
    // A place off the member is marked at the edge that it lies beyond.
    return x && std::isfinite(*x)
               ? std::optional(frame.xToPixel(std::clamp(*x, frame.x.low, frame.x.high)))
               : std::nullopt;
}

void BeamEditor::changeOptions(const std::function<void(DiagramOptions&)>& change) {
    change(options_);
    invalidate();
}

void BeamEditor::showCase(Shown shown) {
    options_.shown = shown;
    if (selection_ && selection_->kind == Item::Kind::Load) {
        selection_.reset();
    }
    invalidate();
}

void BeamEditor::setAnimates(bool on) {
    animates_ = on;
    invalidate();
}

void BeamEditor::select(std::optional<Item> item) {
    if (std::exchange(selection_, item) == item) {
        return;
    }
    if (item && item->kind == Item::Kind::Load) {
        activeLoadCase_ = item->loadCase;
        const auto onShow = sketch().loadCases();
        if (std::ranges::none_of(onShow, [&](auto one) { return one.first == item->loadCase; })) {
            options_.shown = {.index = item->loadCase};
        }
    }
    invalidate();
}

bool BeamEditor::editBeam(const QString& text, const std::function<void(beam::Beam&)>& change,
                          const QString& mergeKey) {
    // The first section of a project with no materials brings the usual one with it.
    const bool bare = project().materials.empty() && mergeKey.isEmpty() && !document().inGesture();
    if (bare) {
        document().beginGesture();
    }
    const bool done =
        edit<BeamStudy>(text, [&change](BeamStudy& study) { change(study.beam); }, mergeKey);
    if (bare) {
        if (done &&
            std::ranges::count(beam().segments, defaultMaterial, &beam::Segment::material) > 0) {
            Project next = project();
            next.materials[defaultMaterial] = materialLibrary().at(defaultMaterial);
            document().edit(text, std::move(next));
        }
        document().commitGesture();
    }
    return done;
}

void BeamEditor::editItem(const QString& text, const Item& item,
                          const std::function<void(beam::Beam&)>& change) {
    editBeam(text, [&](beam::Beam& next) {
        if (exists(next, item)) {
            const std::vector<double> before = boundariesOf(next);
            changeItem(next, item, mirrors_, [&] { change(next); });
            followBoundaries(next, before, mirrors_);
        }
    });
}

void BeamEditor::addItem(const QString& text, const std::function<Item(beam::Beam&)>& add) {
    Item item;
    if (editBeam(text, [&](beam::Beam& next) {
            item = add(next);
            if (mirrors_ && item.kind != Item::Kind::Segment) {
                addImage(next, item);
            }
        })) {
        select(item);
    }
}

void BeamEditor::split(double x) {
    addItem(tr("Split segment"), [&](beam::Beam& next) { return splitSegment(next, x, mirrors_); });
}

void BeamEditor::splitSelected() {
    split(positionOf(beam(), *selection_) + beam().segments[selection_->index].length / 2);
}

void BeamEditor::mergeWithNext(std::size_t segment) {
    addItem(tr("Merge segments"), [&](beam::Beam& next) {
        if (!canMerge(next, segment)) {
            throw Error(tr("a segment merges only with a next one of the same kind of section")
                            .toStdString());
        }
        return mergeSegments(next, segment, mirrors_);
    });
}

void BeamEditor::duplicateSelected() {
    addItem(tr("Duplicate"),
            [this](beam::Beam& next) { return duplicateItem(next, *selection_, mirrors_); });
}

void BeamEditor::removeSelected() {
    if (editBeam(tr("Delete"),
                 [this](beam::Beam& next) { removeItem(next, *selection_, mirrors_); })) {
        select({});
    }
}

void BeamEditor::beginDrag() {
    heldRange_ = member_->content().xRange;
    document().beginGesture();
}

void BeamEditor::endDrag(bool keep) {
    heldRange_.reset();
    if (keep) {
        document().commitGesture();
    } else {
        document().cancelGesture();
    }
    invalidate();
}

void BeamEditor::stepCursor(double steps) {
    const Range x = member_->frame().x;
    const double step = roundStepIn(unit(Quantity::Length), x.size() / 200);
    const auto now = member_->cursorX();
    member_->setCursorX(
        std::clamp(snapped(now ? *now + steps * step : x.low, step), x.low, x.high));
}

} // namespace batten::ui
