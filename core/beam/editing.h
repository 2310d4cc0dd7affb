#pragma once

#include "core/beam/beam.h"

#include <functional>

// Edits of a beam's value. They work on a beam that cannot be solved as well.
namespace batten::beam {

/// The part of a segment between two fractions of its length, with exactly the same stiffness.
Segment partOf(const Segment& segment, double from, double to);

/// The segment turned end for end.
Segment reversed(Segment segment);

/// Puts a boundary at x without changing the member, unless one is there. Returns the index of the
/// segment that starts at x, or the number of segments at the right end.
std::size_t splitAt(Beam& beam, double x);

/// The same for many ascending places, in one pass.
void splitAt(Beam& beam, std::span<const double> places);

/// Whether a segment and the next are both laws, the same kind of shape, or the same study.
bool canMerge(const Beam& beam, std::size_t segment);

/// Joins a segment and the next into one that keeps their outer ends, and so undoes a split. Laws
/// that differ keep their integral. Does nothing unless canMerge.
void merge(Beam& beam, std::size_t segment);

/// Moves boundary 1 to n (see boundariesOf), stretching the segments beside it and leaving each a
/// sliver. The last one changes the length, and what stood at or past the new end follows it.
/// Returns where the boundary ended up.
double moveBoundary(Beam& beam, std::size_t boundary, double x);

/// The same curve, given by another measure. Unchanged if it has no valid curve.
Law withFit(const Law& law, Fit fit);

/// The law bent to pass as near as it can to this value at the middle, keeping its ends and fit.
Law withMiddle(const Law& law, double middle);

/// The law with new ends, keeping its exponent and fit.
Law withEnds(const Law& law, double start, double end);

/// The power law nearest to any curve: through its ends, and its middle value or its integral.
Law fittedLaw(const std::function<double(double s)>& curve, Fit fit);

/// The load's image about the middle of a member of this length.
Load mirrored(const Load& load, double length);

// The item at the mirror image of another's place. One on the middle is its own partner.
std::optional<std::size_t> mirrorSegment(const Beam& beam, std::size_t segment);
std::optional<std::size_t> mirrorBoundary(const Beam& beam, std::size_t boundary);
std::optional<std::size_t> mirrorSupport(const Beam& beam, std::size_t support);
std::optional<std::size_t> mirrorHinge(const Beam& beam, std::size_t hinge);
std::optional<std::size_t> mirrorMass(const Beam& beam, std::size_t mass);
std::optional<std::size_t> mirrorLoad(const Beam& beam, std::size_t loadCase, std::size_t load);

/// Renames a load case, in the combinations too.
void renameLoadCase(Beam& beam, std::size_t loadCase, const std::string& name);

/// Removes a load case, from the combinations too.
void removeLoadCase(Beam& beam, std::size_t loadCase);

} // namespace batten::beam
