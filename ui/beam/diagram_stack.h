#pragma once

#include "ui/widgets/plot.h"

namespace batten::ui {
class BeamEditor;
}

namespace batten::ui::beams {

/// The diagrams one above the other or, in their place, why there are none.
class DiagramStack : public QWidget {
    Q_OBJECT

public:
    DiagramStack(BeamEditor& editor, Plot& leader);

    /// Those of the editor's presentation, over the x range of `blank`.
    void showDiagrams(const PlotContent& blank);

    std::vector<const Plot*> plots() const;

    /// What stands in place of the diagrams; empty if they are on show.
    const QString& notice() const;

private:
    class Notice;

    BeamEditor& editor_;
    Plot& leader_;
    Notice* notice_;
    std::vector<Plot*> plots_;
    std::size_t shown_ = 0;
};

} // namespace batten::ui::beams
