#pragma once

#include "core/project/table.h"
#include "ui/beam/outcome.h"
#include "ui/widgets/plot_content.h"

namespace batten::ui::beams {

enum class ResultTable { Reactions, Extremes, Values, Frequencies };

/// What the user has chosen to look at.
struct DiagramOptions {
    Shown shown;
    std::optional<std::vector<beam::Field>> fields; ///< By default, those that say most.
    std::optional<beam::Property> property;         ///< By default, the one that is loaded.
    SharedOutcome ghost;                            ///< A pinned result to compare against.
    std::optional<Range> zoom;
    std::optional<ResultTable> table;
    int columns = 800; ///< The width of a plot in pixels.
    UnitSystem units = UnitSystem::Millimetre;

    bool operator==(const DiagramOptions&) const = default;
};

struct Diagram {
    beam::Field field;
    PlotContent content;
};

/// The largest magnitude of a field.
struct Peak {
    beam::Field field;
    beam::Extreme extreme;
    std::optional<double> pinned;
};

/// An outcome made ready to draw. All that grows with the size of the beam is done in making it.
struct Presentation {
    SharedOutcome outcome;
    DiagramOptions options;
    beam::Property property = beam::Property::EI;
    PlotContent profile;
    std::vector<Diagram> diagrams;
    std::vector<beam::Field> loadedFields;
    std::vector<Peak> peaks;
    std::vector<Check> checks;
    Table table;
    std::optional<double> mass;
    std::optional<double> pinnedMass;
};

/// Any thread may call this.
Presentation present(SharedOutcome outcome, DiagramOptions options, const Progress& progress = {});

/// The x axis and the guides at the supports, which all plots of a beam share.
PlotContent emptyPlot(const beam::Beam& beam, double length, UnitSystem units);

} // namespace batten::ui::beams
