#pragma once

#include "core/project/beam_study.h"
#include "ui/shell/editor.h"
#include "ui/solid/solid_view.h"

class QLabel;

namespace batten::ui {

class Plot;

/// The Solid tab. It checks the beam whenever it is on show and the inputs have changed.
class SolidEditor : public Editor {
    Q_OBJECT

public:
    SolidEditor(Document& document, const Study& study);

    /// Null until the check of the present inputs has finished.
    const solid::Result* result() const { return result_.get(); }

protected:
    void refresh() override;

private:
    void addCommands();
    void addViewActions();
    void addExports();
    void layOutCentre();

    /// All that a check depends on.
    struct Inputs {
        beam::Beam beam;
        solid::Options options;
        Project rest; ///< Without its beams.

        bool operator==(const Inputs&) const = default;
    };

    Inputs inputs() const;
    void check();
    void showCase(std::size_t index);
    void editOptions(const QString& text, const std::function<void(solid::Options&)>& change);

    void showVerdict();
    void showPlots();

    // In solid_form.cpp.
    void describeCase();
    void describeMotion();
    void describeResults();
    void describeSettings();

    SolidView* view_;
    QLabel* headline_;
    QLabel* explanation_;
    QWidget* plotRow_;
    std::array<Plot*, 2> plots_;
    BackgroundJob* checking_;
    BackgroundJob* outlining_;
    BackgroundJob* deforming_;
    QAction* checkAction_ = nullptr;
    QList<QAction*> resultActions_; ///< Those that need a result.

    std::optional<Inputs> checked_; ///< Those of the last check that was started.
    std::shared_ptr<const solid::Result> result_;
    std::optional<Error> fault_;
    std::optional<std::string> chosenCase_;
    std::size_t case_ = 0;
    std::optional<double> chosenScale_;
    SolidScene scene_;
};

} // namespace batten::ui
