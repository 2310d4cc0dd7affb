#pragma once

#include "core/contour/fairing/task.h"

namespace batten::contour {

/// The distance along a scan to each point, and then to its end. Where points lie closer than their
/// noise, chords measure only the noise, so this measures along the means of short runs of points.
/// A point marked `alone`, a corner or a pin joins no run.
std::vector<double> distancesAlongScan(const FairingTask& task, const std::vector<bool>& alone);

} // namespace batten::contour
