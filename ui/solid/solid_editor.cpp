#include "ui/solid/solid_editor.h"

#include "core/io/csv.h"
#include "core/io/files.h"
#include "core/io/solid/solid_export.h"
#include "core/io/solid/vtu.h"
#include "core/project/solid_check.h"
#include "core/project/solid_tables.h"
#include "ui/shell/background_job.h"
#include "ui/solid/solid_plots.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/keys.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plot.h"
#include "ui/widgets/property_form.h"

#include <QAction>
#include <QActionGroup>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QToolBar>

#include <numbers>

namespace batten::ui {
namespace {

/// Work that takes less than this appears at once, and nothing blinks.
constexpr JobOptions quickly{.waitMilliseconds = 60};

void setInk(QLabel& label, const QColor& colour) {
    QPalette inked;
    inked.setColor(label.foregroundRole(), colour);
    label.setPalette(inked);
}

} // namespace

SolidEditor::SolidEditor(Document& document, const Study& study)
    : Editor(document, study), view_(new SolidView), headline_(plainLabel()),
      explanation_(plainLabel()), plotRow_(new QWidget), plots_{new Plot, new Plot},
      checking_(addJob(tr("Checking"))), outlining_(new BackgroundJob(this)),
      deforming_(new BackgroundJob(this)) {
    layOutCentre();
    addCommands();
    addViewActions();
    addExports();
    connect(checking_, &BackgroundJob::cancelledByUser, this, &Editor::invalidate);
}

void SolidEditor::layOutCentre() {
    view_->setObjectName("solidView");
    view_->setAccessibleName(tr("The member in 3D"));
    headline_->setObjectName("headline");
    explanation_->setObjectName("explanation");
    QFont bold = font();
    bold.setBold(true);
    bold.setPointSizeF(1.5 * bold.pointSizeF());
    headline_->setFont(bold);

    auto* top = new QWidget;
    for (QWidget* part : {top, plotRow_}) {
        part->setBackgroundRole(QPalette::Base);
        part->setAutoFillBackground(true);
    }
    auto* column = new QVBoxLayout(top);
    column->setContentsMargins(0, 6, 0, 0);
    column->setSpacing(0);
    for (QLabel* label : {headline_, explanation_}) {
        label->setContentsMargins(10, 0, 10, 0);
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        column->addWidget(label);
    }
    column->addWidget(view_, 1);

    auto* row = new QHBoxLayout(plotRow_);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(plots_[0], 3);
    row->addWidget(plots_[1], 2);
    plots_[0]->setObjectName("mainPlot");
    plots_[1]->setObjectName("secondPlot");
    plots_[1]->linkTo(plots_[0]);

    auto* centre = new QSplitter(Qt::Vertical);
    centre->addWidget(top);
    centre->addWidget(plotRow_);
    centre->setChildrenCollapsible(false);
    centre->setSizes({6900, 3100});
    setCentre(centre);
}

void SolidEditor::addCommands() {
    checkAction_ = addEditAction("checkSolid", tr("Check"), "box", Qt::Key_F5, [this] {
        checked_.reset();
        invalidate();
    });
    checkAction_->setToolTip(tr("Run the check again (F5)"));
    toolBar()->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolBar()->addAction(checkAction_);
}

void SolidEditor::addViewActions() {
    const auto add = [this](const char* id, const QString& text, const QString& tip, Qt::Key key,
                            std::function<void(bool)> use) {
        QAction* action = toolBar()->addAction(text, key);
        action->setObjectName(id);
        setTipWithKeys(action, tip);
        connect(action, &QAction::triggered, this, [this, use = std::move(use)](bool on) {
            use(on);
            invalidate();
        });
        return action;
    };
    toolBar()->addSeparator();
    auto* maps = new QActionGroup(this);
    for (const auto& [map, id, key] :
         {std::tuple(SolidMap::Deflection, "showDeflection", Qt::Key_1),
          {SolidMap::Displacement, "showDisplacement", Qt::Key_2},
          {SolidMap::Stress, "showStress", Qt::Key_3}}) {
        QAction* action = add(id, map == SolidMap::Stress ? tr("Stress") : titleOf(map),
                              tr("Colour by: %1").arg(titleOf(map)), key,
                              [this, chosen = map](bool) { scene_.map = chosen; });
        action->setCheckable(true);
        maps->addAction(action)->setChecked(map == scene_.map);
    }
    toolBar()->addSeparator();
    add("showCells", tr("Cells"), tr("Outline the cells"), Qt::Key_M, [this](bool on) {
        scene_.cells = on;
    })->setCheckable(true);
    toolBar()->addSeparator();
    constexpr double quarter = std::numbers::pi / 2;
    const auto from = [this](ViewAngles angles) {
        return [this, angles](bool) { view_->lookFrom(angles); };
    };
    add("viewOblique", tr("3D"), tr("Look from above the left end"), Qt::Key_D, from({}));
    add("viewSide", tr("Side"), tr("Look from the side"), Qt::Key_S, from({0, 0}));
    add("viewEnd", tr("End"), tr("Look from the left end"), Qt::Key_E, from({quarter, 0}));
    add("viewTop", tr("Top"), tr("Look from above"), Qt::Key_T, from({0, quarter}));
    QAction* fit = toolBar()->addAction(icon("maximize"), tr("Fit"), view_, &SolidView::fit);
    fit->setToolTip(tr("Fit (F)"));
    fit->setPriority(QAction::LowPriority);
}

void SolidEditor::addExports() {
    addExport("exportDeck", tr("CalculiX or Abaqus deck…"), tr("Input deck (*.inp)"),
              [this](const QString& path) { return io::exportDeck(study(), project(), path); });
    resultActions_ = {
        addExport("exportVtu", tr("This case for ParaView…"), tr("VTK unstructured grid (*.vtu)"),
                  [this](const QString& path) {
                      io::writeFile(path, io::vtuOf(*result_, std::array{case_}));
                      return Warnings();
                  }),
        addExport("exportStations", tr("Solid and beam at the stations…"), tr("CSV table (*.csv)"),
                  [this](const QString& path) {
                      const Table table = solidStationTable(*result_, document().units());
                      io::writeFile(path, QByteArray::fromStdString(io::csvText(table)));
                      return Warnings();
                  }),
        addFigureExport("exportPicture", tr("3D picture…"), view_,
                        [this] { return solidFigure(scene_, view_->camera().angles); })};
}

void SolidEditor::editOptions(const QString& text,
                              const std::function<void(solid::Options&)>& change) {
    edit<BeamStudy>(text, [&](BeamStudy& next) { change(next.solid); });
}

SolidEditor::Inputs SolidEditor::inputs() const {
    Inputs now{value<BeamStudy>().beam, value<BeamStudy>().solid, project()};
    std::erase_if(now.rest.studies,
                  [](const Study& each) { return each.kind() == BeamStudy::kind; });
    return now;
}

void SolidEditor::check() {
    result_.reset();
    fault_.reset();
    scene_.deformed.reset();
    scene_.atRest.reset();
    deforming_->cancel();
    outlining_->start(
        [study = study(), project = project()](const JobControl& control) {
            return std::make_shared<const solid::Surface>(
                solidOutlineOf(study.as<BeamStudy>()->beam, project, control.progress));
        },
        [this](std::shared_ptr<const solid::Surface> outline) {
            scene_.atRest = std::move(outline);
            invalidate();
        },
        [](const Error&) { /* The check meets the same fault, and tells of it. */ }, quickly);
    checking_->start(
        [study = study(), project = project()](const JobControl& control) {
            return std::make_shared<const solid::Result>(
                checkSolid(*study.as<BeamStudy>(), project, control.progress));
        },
        [this](std::shared_ptr<const solid::Result> result) {
            result_ = std::move(result);
            const auto& cases = result_->cases;
            const auto chosen = std::ranges::find(cases, chosenCase_, &solid::CaseResult::name);
            if (!cases.empty()) {
                showCase(chosen != cases.end() ? chosen - cases.begin() : worstCaseOf(*result_));
            }
            invalidate();
        },
        [this](const Error& error) {
            fault_ = error;
            invalidate();
        },
        quickly);
}

void SolidEditor::showCase(std::size_t index) {
    case_ = index;
    scene_.deformed.reset();
    deforming_->start(
        [result = result_, index](const JobControl&) {
            return std::make_shared<const DeformedSolid>(*result, index);
        },
        [this](std::shared_ptr<const DeformedSolid> deformed) {
            scene_.deformed = std::move(deformed);
            invalidate();
        },
        [this](const Error& error) { refuse(error); }, quickly);
}

void SolidEditor::showVerdict() {
    const Theme& theme = Theme::of(palette());
    const auto say = [this](const QString& headline, const QString& rest, const QColor& colour) {
        headline_->setText(headline);
        explanation_->setText(rest);
        setInk(*headline_, colour);
    };
    if (fault_) {
        say(tr("This beam cannot be checked as a solid"), sentence(fault_->what()), theme.bad);
    } else if (checking_->running()) {
        say(tr("Checking…"), tr("The member is being solved as a 3D solid."), theme.muted);
    } else if (!result_) {
        say(tr("Cancelled"), tr("Press Check (F5) to run it again."), theme.muted);
    } else if (result_->cases.empty()) {
        say(tr("Nothing to compare"), tr("Give the beam a load case."), theme.muted);
    } else {
        const solid::CaseResult& shown = result_->cases[case_];
        say(qs(headlineOf(shown.verdict)),
            qs(explanationOf(value<BeamStudy>().beam, shown, document().units())),
            shown.verdict.trustsBeam() ? theme.good : theme.bad);
    }
}

void SolidEditor::showPlots() {
    std::vector<PlotContent> contents;
    if (result_ && !result_->cases.empty()) {
        contents = comparisonPlots(*result_, case_, document().units());
    }
    for (std::size_t i = 0; i < plots_.size(); ++i) {
        plots_[i]->setVisible(i < contents.size());
        plots_[i]->setContent(i < contents.size() ? contents[i] : PlotContent());
    }
}

void SolidEditor::refresh() {
    if (Inputs now = inputs(); checked_ != now) {
        checked_ = std::move(now);
        check();
    }
    scene_.units = document().units();
    scene_.scale = chosenScale_.value_or(scene_.deformed ? scene_.deformed->naturalScale : 1);
    view_->setScene(scene_);
    view_->setMarkedX(fault_ ? fault_->place().x : std::nullopt);
    showVerdict();
    showPlots();
    checkAction_->setEnabled(!checking_->running());
    for (QAction* action : std::as_const(resultActions_)) {
        action->setEnabled(scene_.deformed != nullptr);
    }
    form()->describe([this] {
        describeCase();
        describeMotion();
        describeResults();
        describeSettings();
    });
}

} // namespace batten::ui
