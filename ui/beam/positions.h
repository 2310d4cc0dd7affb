#pragma once

#include "core/beam/beam.h"

// Keeping what stands on a member in its place when the segments change.
namespace batten::ui::beams {

/// After segments have changed length: what stood on a boundary or an end follows it, and the rest
/// stays where it is, on the member. With `mirror`, the right half keeps to the right end.
void followBoundaries(beam::Beam& beam, const std::vector<double>& before, bool mirror);

/// Without the noise of rounding in its last digits, so that files stay readable.
double tidied(double x, double length);
void tidyLengthsBeside(beam::Beam& beam, std::size_t boundary);

/// Scales the segments and every position.
void stretchTo(beam::Beam& beam, double length);

/// Puts a copy after the segment. What stands at or past its end moves on.
void repeatSegment(beam::Beam& beam, std::size_t index);

/// Before the segments at the rising indices go: what stands on them gathers where they were.
void closeGaps(beam::Beam& beam, const std::vector<int>& indices);

} // namespace batten::ui::beams
