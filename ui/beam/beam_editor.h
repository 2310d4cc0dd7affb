#pragma once

#include "ui/beam/diagrams.h"
#include "ui/beam/sketch.h"
#include "ui/shell/editor.h"

class QComboBox;

namespace batten::ui {

namespace beams {
class DiagramStack;
class MemberView;
class ProfileView;
class TablePane;
} // namespace beams

class BeamEditor : public Editor {
    Q_OBJECT

public:
    BeamEditor(Document& document, const Study& study);

    /// Do not keep these references across an edit.
    const BeamStudy& inputs() const { return value<BeamStudy>(); }
    const beam::Beam& beam() const { return inputs().beam; }

    /// The latest to arrive; null before the first.
    const beams::Presentation* presentation() const { return presentation_.get(); }
    /// Whether the presentation is of the project as it is now.
    bool solved() const { return solved_; }
    bool cancelled() const { return cancelled_; }
    void solveAgain();

    /// Where the fault lies across the plots, if there is one and it has a place in view.
    std::optional<double> faultPixel() const;

    beams::Sketch sketch() const;
    beams::MemberView& member() const { return *member_; }

    const beams::DiagramOptions& options() const { return options_; }
    void changeOptions(const std::function<void(beams::DiagramOptions&)>& change);
    void showCase(beams::Shown shown);
    /// The load case that takes new loads: the last one to be on show.
    std::size_t activeLoadCase() const { return activeLoadCase_; }

    bool mirrors() const { return mirrors_; }
    bool animates() const { return animates_; }
    void setAnimates(bool on);

    const std::optional<beams::Item>& selection() const { return selection_; }
    void select(std::optional<beams::Item> item);

    bool editBeam(const QString& text, const std::function<void(beam::Beam&)>& change,
                  const QString& mergeKey = {});

    /// Changes one item, and its image if editing is mirrored.
    void editItem(const QString& text, const beams::Item& item,
                  const std::function<void(beam::Beam&)>& change);

    /// Selects the item that `add` returns, and gives it an image if editing is mirrored.
    void addItem(const QString& text, const std::function<beams::Item(beam::Beam&)>& add);

    void split(double x);
    void splitSelected();
    void mergeWithNext(std::size_t segment);
    void duplicateSelected();
    void removeSelected();

    /// A drag is one undo step, and the x axis holds still during it.
    void beginDrag();
    void endDrag(bool keep);

    void stepCursor(double steps);

protected:
    void refresh() override;

private:
    void buildCentre();
    void buildPalette();
    void buildActions();
    void buildViewControls();
    void buildExports();
    void showControls();

    void keepChoicesValid();
    void solve();
    void receive(std::shared_ptr<const beams::Presentation> presentation, bool current);
    void showPlots();
    void selectNext(int direction);
    void pasteProfile();

    beams::DiagramOptions options_;
    std::shared_ptr<const beams::Presentation> presentation_;
    std::optional<beams::Item> selection_;
    std::size_t activeLoadCase_ = 0;
    std::optional<Range> heldRange_;
    bool mirrors_ = false;
    bool animates_ = true;

    // What the job was last asked for.
    std::optional<Project> askedProject_;
    beams::DiagramOptions askedOptions_;
    std::size_t revision_ = 0;
    bool solved_ = false;
    bool cancelled_ = false;
    bool asking_ = false;
    bool plotsStale_ = true;

    beams::MemberView* member_;
    beams::ProfileView* profile_;
    beams::DiagramStack* diagrams_;
    beams::TablePane* tables_;
    BackgroundJob* job_;
    QWidget* plots_ = nullptr;
    QComboBox* cases_ = nullptr;
    /// Each brings a control up to date.
    std::vector<std::function<void()>> followers_;
};

} // namespace batten::ui
