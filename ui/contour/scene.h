#pragma once

#include "core/project/project.h"
#include "ui/contour/blueprint_picture.h"
#include "ui/contour/trace.h"
#include "ui/widgets/drawing.h"

// Drawing a contour study, for the canvas, exported pictures and the report.
namespace batten::ui {

struct ReferenceCurve {
    QString name;
    SharedSolution solution; ///< In the unit of the study that shows it.
};

struct ContourDisplay {
    bool comb = true;
    double combGain = 1;
    bool markers = true;    ///< Inflections and the smallest radius.
    bool stiffness = false; ///< Even if it hardly varies.
};

struct ContourScene {
    ContourStudy study;
    SharedSolution solution; ///< Null if there is none; it may lag behind the study.
    std::shared_ptr<const BlueprintPicture> picture;
    std::vector<ReferenceCurve> references;
    ContourDisplay display;

    Bounds bounds() const;
};

/// The contour studies that a study shows as references.
std::vector<std::pair<std::string, contour::Contour>> referencesOf(const ContourStudy& study,
                                                                   const Project& project);

/// Leaves out those that cannot be solved.
std::vector<ReferenceCurve>
solveReferences(const std::vector<std::pair<std::string, contour::Contour>>& contours,
                LengthUnit unit, const Progress& progress);

/// All but the grid and the blueprint. `selected` rises.
void drawScene(QPainter& painter, const ContourScene& scene, std::span<const std::size_t> selected,
               const Lens& lens, const Theme& theme);

void drawPieces(QPainter& painter, std::span<const Bezier> pieces, const Lens& lens,
                const QPen& pen);

struct CombStyle {
    double gain = 1;
    double spacing = 6; ///< In pixels, as is the length that no tooth reaches.
    double length = 48;
};

/// Teeth point away from the centre of curvature. They grow with the curvature, at first in
/// proportion and then more slowly, so that one sharp bend does not dwarf the rest.
void drawComb(QPainter& painter, const ContourSolution& solution, const Lens& lens,
              const Theme& theme, const CombStyle& style);

/// The whole scene, fitted to its rectangle over a grid.
Figure contourFigure(ContourScene scene);

} // namespace batten::ui
