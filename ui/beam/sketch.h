#pragma once

#include "ui/beam/outcome.h"
#include "ui/beam/parts.h"
#include "ui/widgets/plot_frame.h"

// The member in side view: what is shown, and where it lies in pixels.
namespace batten::ui::beams {

struct Sketch {
    Study study;
    SharedOutcome outcome; ///< May be null, or that of an earlier value of the study.
    Shown shown;
    UnitSystem units = UnitSystem::Millimetre;

    const beam::Beam& beam() const { return study.as<BeamStudy>()->beam; }

    /// Null unless the segment uses a section study that has been solved.
    const beam::DrawnSection* drawnSection(const beam::Segment& segment) const;

    /// The load cases whose loads are on show, with their factors.
    std::vector<std::pair<std::size_t, double>> loadCases() const;
};

/// The sizes at which things are drawn. A drag keeps those that it began with.
struct SketchScale {
    double perMetre = 1;     ///< Pixels to a metre of height.
    double exaggeration = 1; ///< Of heights against lengths.
    double stiffest = 0;
    double top = 0; ///< Of the deepest segment.
    double bottom = 0;
    double loadHeight = 0; ///< Of the largest load of each type.
    std::array<double, beam::loadTypeNames.size()> largestLoads{};
};

struct Edges {
    double top;
    double bottom;

    double middle() const { return (top + bottom) / 2; }
};

/// Works for any beam, also one that cannot be solved.
class SketchLayout {
public:
    SketchLayout(Sketch sketch, const PlotFrame& frame,
                 const std::optional<SketchScale>& held = {});

    const Sketch& sketch() const { return sketch_; }
    const beam::Beam& beam() const { return sketch_.beam(); }
    const PlotFrame& frame() const { return frame_; }
    const SketchScale& scale() const { return scale_; }
    const std::vector<double>& boundaries() const { return boundaries_; }

    double pixel(double x) const;
    Edges edges(std::size_t segment, double s) const;
    Edges edgesAt(double x) const;

    /// The top of a load's arrow. Loads stand on the member, whichever way they point.
    double loadTop(beam::LoadType type, double value) const;
    /// The magnitude that one pixel of that height stands for.
    double loadPerPixel(beam::LoadType type) const;

    /// The supports, loads, hinges, masses and stations in view; of a crowd, as many as can be told
    /// apart.
    const std::vector<Item>& items() const { return items_; }
    QRectF boxOf(const Item& item) const;

private:
    /// In metres; nothing for a segment of laws, whose drawing only suggests its stiffness.
    std::optional<double> depth(const beam::Segment& segment, double s) const;
    SketchScale fittedScale() const;
    void gather(Item like);
    QRectF loadBox(const beam::Load& load) const;

    Sketch sketch_;
    PlotFrame frame_;
    std::vector<double> boundaries_;
    SketchScale scale_;
    std::vector<Item> items_;
};

/// The segment that holds x, or the nearest. There must be one.
std::size_t segmentAt(const std::vector<double>& boundaries, double x);

inline const beam::Load& loadOf(const beam::Beam& beam, const Item& item) {
    return beam.loadCases[item.loadCase].loads[item.index];
}

inline beam::Load& loadOf(beam::Beam& beam, const Item& item) {
    return beam.loadCases[item.loadCase].loads[item.index];
}

} // namespace batten::ui::beams
