#pragma once

#include "core/contour/fairing/task.h"

// The two ways of fairing. Each gives nothing if it finds no curve within tolerance.
namespace batten::contour {

struct FairCurve {
    BSpline curve;
    std::vector<Site> sites; ///< The points that shaped it.
};

/// The curve of least energy with a knot at every point. Sets the task's parameters.
std::optional<FairCurve> fairOutline(FairingTask& task, Warnings& warnings,
                                     const Progress& progress);

/// The closest curve with few knots. Sets the task's parameters.
std::optional<FairCurve> fairScan(FairingTask& task, Warnings& warnings, const Progress& progress);

} // namespace batten::contour
