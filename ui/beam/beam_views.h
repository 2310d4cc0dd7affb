#pragma once

#include "ui/beam/handles.h"
#include "ui/beam/sketch.h"
#include "ui/widgets/plot.h"

class QTimer;

// The plots along the member that can be edited.
namespace batten::ui {
class BeamEditor;
}

namespace batten::ui::beams {

class EditablePlot : public Plot, public Draggable {
    Q_OBJECT

public:
    explicit EditablePlot(BeamEditor& editor);

    double metresPerPixel() const { return frame().x.size() / frame().data.width(); }

protected:
    BeamEditor& editor() const { return editor_; }

    /// The boundary within reach of the pointer, or else nothing.
    std::optional<Handle> boundaryAt(const std::vector<double>& boundaries, QPointF pixel) const;

    /// A line at the place of the fault, from `top` down toward its message.
    void paintFaultLine(QPainter& painter, double top) const;

    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    BeamEditor& editor_;
};

/// The member in side view, with its supports and loads.
class MemberView : public EditablePlot {
    Q_OBJECT

public:
    explicit MemberView(BeamEditor& editor);

    void showSketch(Sketch sketch, PlotContent plot, bool animated);
    const SketchLayout& sketchLayout() const;

    /// Of the mode on show, from −1 to 1.
    double swing() const { return std::cos(phase_); }

    std::vector<Handle> handlesOf(const Item& item) const override;
    std::optional<Handle> bodyAt(QPointF pixel) const override;
    Figure figure() const override;

protected:
    void paintOverlay(QPainter& painter) override;
    bool event(QEvent* event) override;

private:
    std::vector<Handle> loadHandles(const Item& item) const;
    Handle heightHandle(std::size_t segment, Part part, bool onTop) const;

    Sketch sketch_;
    mutable std::optional<SketchLayout> layout_;
    std::optional<SketchScale> heldScale_;
    QTimer* animation_;
    bool animated_ = false;
    double phase_ = 0;
};

/// One property along the member.
class ProfileView : public EditablePlot {
    Q_OBJECT

public:
    explicit ProfileView(BeamEditor& editor);

    void showProfile(PlotContent plot, beam::Property property);

    std::vector<Handle> handlesOf(const Item& item) const override;
    std::optional<Handle> bodyAt(QPointF pixel) const override;
    std::optional<beam::Property> property() const override { return property_; }

protected:
    void paintOverlay(QPainter& painter) override;

private:
    const std::vector<double>& boundaries() const;
    std::optional<Handle> levelHandle(const Item& item, Part part) const;

    beam::Property property_ = beam::Property::EI;
};

} // namespace batten::ui::beams
