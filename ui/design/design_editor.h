#pragma once

#include "ui/design/design_form.h"
#include "ui/design/design_run.h"
#include "ui/shell/editor.h"
#include "ui/widgets/plot_content.h"

class QComboBox;

namespace batten::ui {

class DesignView;
struct DesignScene;

/// The Design tab of a beam. Once asked to optimise, it follows each change of the set-up; a change
/// of the beam itself clears the result.
class DesignEditor : public Editor {
    Q_OBJECT

public:
    DesignEditor(Document& document, const Study& study);

protected:
    void refresh() override;

private:
    /// The beam as it is now, and what would suit it.
    struct Given {
        SolvedBeam solved;
        design::Design suggestion;
        design::Limits presentLimits;
    };
    struct Request {
        BeamInProject inputs;
        design::Design design;
    };
    struct Interim {
        design::Values values;
        std::vector<design::Iterate> history;
    };

    void addActions();
    /// The study's set-up, or else the suggested one.
    design::Design setUp() const;
    void editSetUp(const QString& text, const DesignForm::Change& change);
    std::function<void(double)> limitSetter(beam::Field field, const PlotContent::Limit& line);

    void followBeam();
    void followSetUp();
    void optimise();
    void forget();
    void preview(const design::Candidate& candidate);
    void apply();
    /// Whether the beam is one that Apply wrote, so that the run still speaks of it.
    bool beamIsFromRun() const;
    /// Whether the design on show is in the beam.
    bool isApplied() const;

    void describeOutcome(DesignScene& scene) const;
    void offerVariables(const design::Design& design);

    DesignView* view_;
    BackgroundJob* solving_;
    BackgroundJob* optimising_;
    BackgroundJob* previewing_;
    QAction* optimiseAction_ = nullptr;
    QAction* applyAction_ = nullptr;
    QAction* bestAction_ = nullptr;
    QComboBox* variables_;
    QAction* variablesAction_ = nullptr;

    std::optional<BeamInProject> solvedFor_;
    std::optional<Given> given_;
    std::optional<Error> beamFault_;

    std::optional<Request> request_;
    std::optional<Interim> interim_;
    std::shared_ptr<const DesignRun> run_;
    std::optional<DesignPreview> shown_;
    std::vector<beam::Beam> applied_;
    std::optional<Error> runFault_;
    bool wasCancelled_ = false;
};

} // namespace batten::ui
