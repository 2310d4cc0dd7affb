#pragma once

#include "core/contour/extent.h"
#include "core/contour/profile.h"

namespace batten::ui {

/// A solved contour with all that its views need. It is made off the UI thread and then shared.
struct ContourSolution {
    static constexpr std::size_t piecesInBox = 32;

    contour::Contour contour;
    contour::Result result;
    contour::Profile profile;
    std::vector<contour::Extent> boxes; ///< Round each run of pieces, to skip what cannot be seen.
    contour::Extent extent;             ///< Of the points.
    double softest = 1;
    double stiffest = 1;

    /// The stiffness at a place on the curve.
    double stiffnessAt(contour::Location where) const;
};

using SharedSolution = std::shared_ptr<const ContourSolution>;

/// Throws Error.
SharedSolution solveForViews(const contour::Contour& contour, const Progress& progress = {});

} // namespace batten::ui
