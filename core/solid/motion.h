#pragma once

#include "core/solid/field.h"

namespace batten::solid {

/// How a cross-section moves as a whole.
struct Motion {
    double x = 0;
    double deflection = 0; ///< The mean over its area.
    double twist = 0;      ///< Its least-squares rotation about +x.
    double axial = 0;
    double sideways = 0;
};

/// For each case, the motion at each place.
using Motions = std::vector<std::vector<Motion>>;

Motions motionsAt(const FieldSolver& solver, const Field& field, const std::vector<double>& places,
                  const Progress& progress = {});

/// Sets to zero what is only noise beside the rest of one case's motion, as at a support or in the
/// twist of a symmetric section.
void dropNoise(std::vector<Motion>& motions, const std::vector<Motion>& whole, double size);

/// About `count` places, with every cut between slices among them.
std::vector<double> placesAlong(const Mesh& mesh, int count);

/// The largest magnitude of one part of the motions.
double largestOf(const std::vector<Motion>& motions, double Motion::* part);

} // namespace batten::solid
