#pragma once

#include "ui/contour/scene.h"
#include "ui/shell/editor.h"

#include <QElapsedTimer>

namespace batten::ui {

class ContourCanvas;
class DataTable;
class Plot;

/// How the user is working. None of it is saved.
struct ContourOptions {
    ContourDisplay display;
    double brushStiffness = 4;
    bool pointsFollowBlueprint = true;
};

class ContourEditor : public Editor {
    Q_OBJECT

public:
    ContourEditor(Document& document, const Study& study);

    /// Do not keep these references across an edit.
    const ContourStudy& inputs() const { return value<ContourStudy>(); }
    const contour::Contour& contour() const { return inputs().contour; }

    const ContourScene& scene() const { return scene_; }
    ContourCanvas& canvas() const { return *canvas_; }
    ContourOptions& options() { return options_; }

    /// Null unless it is that of the contour as it is now.
    SharedSolution currentSolution() const;
    bool solving() const;
    bool cancelled() const { return cancelled_; }
    void solveAgain();
    /// Why the blueprint is not shown; empty if it is.
    const QString& blueprintFault() const { return blueprintFault_; }

    /// Rising indices of points; the canvas and the table share it.
    const std::vector<std::size_t>& selection() const { return selection_; }
    void select(std::vector<std::size_t> indices);

    bool editContour(const QString& text, const std::function<void(contour::Contour&)>& change,
                     const QString& mergeKey = {});

    /// Adds a point before the one at `index`, and selects it.
    void insertPoint(std::size_t index, Vec3 position);
    void removeSelectedPoints();
    /// Sets a mark on the selected points or, if all have it, takes it off.
    void toggleMark(bool contour::Point::* mark);

    void chooseBlueprint();
    void placeBlueprint(const QString& text, const Similarity& change);

protected:
    void refresh() override;

private:
    void buildCentre();
    void buildActions();
    void buildTransformActions();
    void buildExports();

    void solve();
    void showSolution(SharedSolution solution, std::optional<Error> fault);
    void showDiagrams();
    void followBlueprint();
    void followReferences();
    void showActions();

    ContourScene scene_;
    std::vector<std::size_t> selection_;
    ContourOptions options_;
    QString blueprintFault_;
    bool cancelled_ = false;
    bool fitWhenSolved_ = true;

    // What the jobs were last asked for.
    std::optional<contour::Contour> askedContour_;
    std::optional<BlueprintImage> askedImage_;
    std::vector<std::pair<std::string, contour::Contour>> askedReferences_;
    QElapsedTimer sinceResult_;

    ContourCanvas* canvas_;
    Plot* curvature_;
    Plot* deviation_;
    DataTable* table_;
    BackgroundJob* solveJob_;
    BackgroundJob* pictureJob_;
    BackgroundJob* referenceJob_;
    QList<QAction*> selectionActions_;
    QList<QAction*> curveActions_;
    QList<QAction*> blueprintActions_;
    QAction* closedAction_ = nullptr;
    QAction* combAction_ = nullptr;
};

} // namespace batten::ui
