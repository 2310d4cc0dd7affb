#include "ui/design/design_editor.h"

#include "core/design/suggestion.h"
#include "core/project/design_tables.h"
#include "ui/design/design_view.h"
#include "ui/design/limit_tool.h"
#include "ui/shell/background_job.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/property_form.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QToolBar>

namespace batten::ui {
namespace {

/// Work that ends within this is shown at once, with no progress bar in between.
constexpr int instantMilliseconds = 12;
constexpr int frameMilliseconds = 30;

} // namespace

DesignEditor::DesignEditor(Document& document, const Study& study)
    : Editor(document, study), view_(new DesignView), solving_(addJob(tr("Solving"))),
      optimising_(addJob(tr("Optimising"))), previewing_(new BackgroundJob(this)),
      variables_(new QComboBox) {
    optimising_->setObjectName("optimising");
    addActions();
    view_->motionPlot().addTool(std::make_unique<LimitTool>(
        view_->motionPlot(), document, [this](const PlotContent::Limit& line) {
            const SolvedBeam& solved = run_ ? run_->before : given_->solved;
            return limitSetter(design::mainMotion(solved.cases, setUp()), line);
        }));
    view_->stressPlot().addTool(std::make_unique<LimitTool>(
        view_->stressPlot(), document, [this](const PlotContent::Limit& line) {
            const SolvedBeam& solved = run_ ? run_->before : given_->solved;
            return limitSetter(design::mainStress(solved.cases, setUp().limits), line);
        }));
    setCentre(view_);

    connect(view_, &DesignView::tabChanged, this, &Editor::invalidate);
    connect(view_, &DesignView::frontPointChosen, this,
            [this](std::size_t i) { preview(run_->result.front.at(i)); });
    connect(view_, &DesignView::gaugeChosen, this, [this](std::size_t i) {
        if (const auto& gauge = run_->result.gauges.at(i).design) {
            preview(*gauge);
        }
    });
    connect(optimising_, &BackgroundJob::cancelledByUser, this, [this] {
        forget();
        wasCancelled_ = true;
        invalidate();
    });
    connect(solving_, &BackgroundJob::cancelledByUser, this, [this] {
        beamFault_ = Error("cancelled; press Optimise to try again");
        invalidate();
    });
}

void DesignEditor::addActions() {
    optimiseAction_ = addEditAction("optimise", tr("Optimise"), "sparkles", Qt::Key_F5, [this] {
        if (beamFault_) {
            solvedFor_.reset();
        } else if (given_) {
            optimise();
        }
        invalidate();
    });
    applyAction_ = addEditAction("applyDesign", tr("Apply to beam"), "check",
                                 Qt::CTRL | Qt::Key_Return, [this] { apply(); });
    bestAction_ = addEditAction("showResult", tr("Back to result"), "undo-2", {},
                                [this] { preview(run_->result.after); });
    optimiseAction_->setToolTip(tr("Find the best design (F5)"));
    applyAction_->setToolTip(tr("Write the design on show into the beam (Ctrl+Enter)"));
    toolBar()->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar()->addActions({optimiseAction_, applyAction_, bestAction_});
    variables_->setObjectName("plottedVariable");
    variables_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    variablesAction_ = toolBar()->addWidget(variables_);
    connect(variables_, &QComboBox::currentIndexChanged, this, &Editor::invalidate);
    addFigureExport("exportDesignDiagrams", tr("Design diagrams…"), view_,
                    [this] { return view_->figure(); });
}

design::Design DesignEditor::setUp() const {
    const std::optional<design::Design>& own = value<BeamStudy>().design;
    if (!given_ || (own && !own->variables.empty())) {
        return own.value_or(design::Design{});
    }
    if (!own || own->limits.empty()) {
        return given_->suggestion;
    }
    // The Beam tab sets limits without variables.
    design::Design completed = *own;
    completed.variables = given_->suggestion.variables;
    return completed;
}

void DesignEditor::editSetUp(const QString& text, const DesignForm::Change& change) {
    edit<BeamStudy>(text, [&](BeamStudy& next) {
        next.design = setUp();
        change(*next.design);
    });
}

std::function<void(double)> DesignEditor::limitSetter(beam::Field field,
                                                      const PlotContent::Limit& line) {
    const std::vector<design::DeflectionLimit> deflections = setUp().limits.deflection;
    const auto isLine = [&line](const design::DeflectionLimit& limit) {
        return limit.max == std::abs(line.y) && line.range &&
               limit.from.value_or(0) == line.range->low;
    };
    const auto index = std::ranges::find_if(deflections, isLine) - deflections.begin();
    return [this, field, index](double magnitude) {
        editSetUp(tr("Change limit"), [&](design::Design& next) {
            design::Limits& limits = next.limits;
            if (field != beam::Field::Deflection) {
                limits.*design::limitOn(field) = magnitude;
            } else if (index < std::ssize(limits.deflection)) {
                limits.deflection[index].max = magnitude;
            }
        });
    };
}

void DesignEditor::followBeam() {
    const beam::Beam& beam = value<BeamStudy>().beam;
    if (solvedFor_ && solvedFor_->isSame(beam, project())) {
        return;
    }
    solvedFor_ = {beam, project()};
    given_.reset();
    beamFault_.reset();
    wasCancelled_ = false;
    solving_->start(
        [inputs = *solvedFor_](const JobControl& control) {
            const beam::Context context = contextOf(inputs.beam, inputs.project, control.progress);
            Given given{solveCases(inputs.beam, context, control.progress)};
            given.suggestion = design::suggestDesign(inputs.beam, context, given.solved.cases);
            given.presentLimits = design::suggestLimits(inputs.beam, context, given.solved.cases);
            return given;
        },
        [this](Given given) {
            given_ = std::move(given);
            invalidate();
        },
        [this](const Error& error) {
            beamFault_ = error;
            invalidate();
        },
        {.waitMilliseconds = 4 * instantMilliseconds});
}

void DesignEditor::followSetUp() {
    if (!request_ || beamIsFromRun()) {
        return;
    }
    if (!request_->inputs.isSame(value<BeamStudy>().beam, project())) {
        forget();
    } else if (given_ && request_->design != setUp()) {
        optimise();
    }
}

void DesignEditor::forget() {
    optimising_->cancel();
    previewing_->cancel();
    request_.reset();
    applied_.clear();
    interim_.reset();
    run_.reset();
    shown_.reset();
    runFault_.reset();
    wasCancelled_ = false;
}

void DesignEditor::optimise() {
    // While a limit is dragged, the last result stands in until the next comes.
    const bool dragging = document().inGesture() && request_;
    if (!dragging) {
        forget();
    }
    request_ = {{value<BeamStudy>().beam, project()}, setUp()};
    const auto work = [this, request = *request_](const JobControl& control) {
        QElapsedTimer frame;
        frame.start();
        const auto watch = [&](const design::Values& values, const auto& history) {
            if (history.size() == 1 || frame.hasExpired(frameMilliseconds)) {
                frame.restart();
                control.post([this, interim = Interim{values, history}] {
                    interim_ = interim;
                    invalidate();
                });
            }
        };
        return runDesign(request.inputs, request.design, control.progress, watch);
    };
    const auto done = [this](DesignRun run) {
        run_ = std::make_shared<const DesignRun>(std::move(run));
        shown_ = run_->after;
        interim_.reset();
        runFault_.reset();
        invalidate();
    };
    const auto failed = [this](const Error& error) {
        run_.reset();
        shown_.reset();
        interim_.reset();
        runFault_ = error;
        invalidate();
    };
    optimising_->start(
        work, done, failed,
        {.waitMilliseconds = dragging ? 0 : instantMilliseconds, .finishRunning = dragging});
}

void DesignEditor::preview(const design::Candidate& candidate) {
    previewing_->start(
        [run = run_, candidate](const JobControl&) { return run->preview(candidate); },
        [this](DesignPreview preview) {
            shown_ = std::move(preview);
            invalidate();
        },
        [this](const Error& error) { refuse(error); },
        {.waitMilliseconds = 4 * instantMilliseconds});
}

bool DesignEditor::beamIsFromRun() const {
    const BeamStudy& inputs = value<BeamStudy>();
    return run_ && inputs.design == run_->design && std::ranges::count(applied_, inputs.beam) > 0 &&
           request_->inputs.isSame(request_->inputs.beam, project());
}

bool DesignEditor::isApplied() const {
    return beamIsFromRun() && value<BeamStudy>().beam == shown_->solved.beam;
}

void DesignEditor::apply() {
    previewing_->cancel();
    applied_.push_back(shown_->solved.beam);
    edit<BeamStudy>(tr("Apply design"), [this](BeamStudy& next) {
        next.beam = shown_->solved.beam;
        next.design = run_->design;
    });
}

void DesignEditor::describeOutcome(DesignScene& scene) const {
    if (const std::optional<Error>& fault = beamFault_ ? beamFault_ : runFault_) {
        scene.headline =
            beamFault_ ? tr("The beam is not solved") : tr("The set-up needs a change");
        scene.status = sentence(QString(fault->what()).remove("design: ").toStdString());
        scene.isBad = true;
        scene.faultX = fault->place().x;
    } else if (run_) {
        const DesignTables tables(run_->design, run_->result, scene.units);
        const design::Candidate& candidate = shown_->candidate;
        scene.headline = qs(tables.headline(candidate));
        scene.isBad = !candidate.feasible();
        QStringList said{qs(tables.status()) + '.'};
        if (candidate.values != run_->result.after.values) {
            said = {scene.isBad ? tr("A preview, which FAILS a limit.") : tr("A preview.")};
        } else {
            said << (scene.isBad ? tr("This is the nearest design.")
                                 : qs(tables.governing(candidate)));
            for (const std::string& warning : run_->result.warnings) {
                said << sentence(warning);
            }
        }
        if (isApplied()) {
            said = {tr("Applied to the beam; Undo takes it back.")};
        }
        scene.status = said.join(' ').trimmed();
    } else if (request_) {
        scene.headline = tr("Optimising…");
        scene.status = interim_ ? tr("Step %1").arg(interim_->history.size()) : QString();
    } else if (given_ && scene.design->variables.empty()) {
        scene.headline = tr("Nothing to vary");
        scene.status = tr("Give a segment a named shape or a stiffness law, or add a variable.");
    } else {
        scene.headline = wasCancelled_ ? tr("Cancelled") : qs(titleOf(scene.design->goal));
        scene.status = tr("Press Optimise (F5). The beam changes only when you apply the result.");
    }
}

void DesignEditor::offerVariables(const design::Design& design) {
    QStringList names;
    for (const design::Variable& variable : design.variables) {
        names << tr("Plot: %1").arg(qs(titleOf(variable.parameter)));
    }
    const QSignalBlocker blocker(variables_);
    const int current = variables_->currentIndex();
    variables_->clear();
    variables_->addItems(names);
    variables_->setCurrentIndex(std::min(std::max(current, 0), variables_->count() - 1));
    variablesAction_->setVisible(names.size() > 1);
}

void DesignEditor::refresh() {
    followBeam();
    followSetUp();
    const design::Design design = setUp();
    offerVariables(design);

    DesignScene scene{.design = &design,
                      .variable = static_cast<std::size_t>(std::max(variables_->currentIndex(), 0)),
                      .before = given_ ? &given_->solved : nullptr,
                      .units = document().units()};
    if (run_) {
        scene.before = &run_->before;
        scene.run = run_.get();
        scene.shown = &*shown_;
        scene.values = &shown_->candidate.values;
        scene.history = run_->result.history;
    } else if (interim_) {
        scene.values = &interim_->values;
        scene.history = interim_->history;
    }
    describeOutcome(scene);
    view_->display(scene);

    const bool isCurrent = run_ && run_->design == design;
    optimiseAction_->setEnabled(beamFault_ || (given_ && !design.variables.empty()));
    applyAction_->setEnabled(isCurrent && !isApplied());
    bestAction_->setVisible(isCurrent && shown_->candidate.values != run_->result.after.values);

    const design::Limits present = given_ ? given_->presentLimits : design::Limits{};
    const auto editing = [this](const QString& text, const DesignForm::Change& change) {
        editSetUp(text, change);
    };
    form()->describe([&] {
        if (given_) {
            DesignForm{*form(), value<BeamStudy>().beam, design, present, scene.units, editing}
                .describe();
        }
    });
}

} // namespace batten::ui
