#pragma once

#include "core/solid/motion.h"

namespace batten::solid {

/// The most memory that a solid may take, in bytes, if half of the machine's is not less.
inline constexpr double maxMemory = 6e9;

/// In floating-point operations: the most for any one degree, and the most for one that the user
/// did not ask for.
inline constexpr double maxWork = 2e13;
inline constexpr double maxUnaskedWork = 4e11;

/// One degree on the way to the result.
struct Trial {
    int degree = 0;
    int unknowns = 0;
    double change = 1; ///< From the degree before, relative, in the worst case and quantity.
};

struct Convergence {
    Field field;
    std::vector<Trial> trials;
    double errorEstimate = 1;       ///< Relative, of deflection and strain energy.
    std::vector<double> caseErrors; ///< Likewise for each case; errorEstimate is their largest.
    Warnings warnings;
};

/// Solves at the degree that the options give, or raises it until they are met. Throws Error,
/// before anything large is built, if the model is too large.
Convergence converge(const Model& model, const FieldSolver& solver, const Options& options,
                     const Progress& progress = {});

} // namespace batten::solid
