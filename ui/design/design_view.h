#pragma once

#include "ui/design/design_run.h"
#include "ui/widgets/plot.h"

class QLabel;
class QSplitter;
class QTabBar;

namespace batten::ui {

class DataTable;

/// All that the Design tab draws. Pointers are null for what there is not.
struct DesignScene {
    const design::Design* design = nullptr;
    std::size_t variable = 0; ///< The one to plot.
    const SolvedBeam* before = nullptr;
    const DesignRun* run = nullptr;
    const DesignPreview* shown = nullptr;
    const design::Values* values = nullptr; ///< Of the design on show, or of a search under way.
    std::span<const design::Iterate> history;
    QString headline;
    QString status;
    bool isBad = false;
    std::optional<double> faultX;
    UnitSystem units = UnitSystem::Millimetre;
};

/// The centre of the Design tab: a headline, the diagrams along the member, the convergence or the
/// front, and the tables.
class DesignView : public QWidget {
    Q_OBJECT

public:
    DesignView();

    void display(const DesignScene& scene);

    Plot& motionPlot() const { return *motion_; }
    Plot& stressPlot() const { return *stress_; }
    Figure figure() const;

signals:
    void frontPointChosen(std::size_t index);
    void gaugeChosen(std::size_t index);
    /// Another table was asked for.
    void tabChanged();

private:
    enum class Page { Front, Gauges, Comparison, Limits, Values };

    void displayDiagrams(const DesignScene& scene);
    void displayTables(const DesignScene& scene);
    void offerPages(const std::vector<Page>& pages);
    void chooseNearestPoint(QPointF pixel);
    void chooseRow();

    QLabel* headline_;
    QLabel* status_;
    Plot* profile_;
    Plot* motion_;
    Plot* stress_;
    Plot* search_;
    QTabBar* tabs_;
    DataTable* table_;
    QSplitter* below_; ///< Hidden until there is something to put in it.
    std::vector<Page> pages_;
    bool showsFront_ = false;
};

} // namespace batten::ui
