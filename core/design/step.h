#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace batten::design {

/// A coefficient of one variable, or of one shared row.
struct Term {
    std::size_t index = 0;
    double factor = 0;
};

/// Adds to the term with that index if it is among the last few, or else appends one.
void addTerm(std::vector<Term>& terms, std::size_t index, double factor);

using Row = std::vector<double>;

/// A linearised condition, value + gradient·step ≤ 0. The gradient is a few terms of its own plus
/// multiples of dense rows that many conditions share, so a condition for every zone costs no more
/// than the zones do.
struct Condition {
    std::size_t id = 0; ///< The same from one design to the next.
    double value = 0;
    std::vector<Term> own;
    std::vector<Term> shared;
    bool isEquality = false;
};

struct Conditions {
    std::vector<Condition> list;
    std::vector<Row> sharedRows;

    /// Each condition's gradient times the step.
    std::vector<double> changes(std::span<const double> step) const;

    /// Adds the conditions' gradients, each times its weight, to `sum`.
    void addGradients(std::span<const double> weights, std::span<double> sum) const;
};

/// Minimise gradient·y + ½ Σ curvature·y² for lower ≤ y ≤ upper, within the conditions.
struct StepProblem {
    Row gradient;
    Row curvature;
    Row lower;
    Row upper;
    /// A condition may be broken at this price, so there is always a step. It bounds the
    /// multipliers.
    double price = 0;
    double tolerance = 0; ///< On the conditions' values.
};

struct Step {
    Row y;
    std::vector<double> multipliers;
};

/// Solves by the method of multipliers from a guess at them; NLopt's L-BFGS minimises each
/// augmented Lagrangian. Memory and the work of an evaluation are linear in the problem's size.
Step solveStep(const StepProblem& problem, const Conditions& conditions,
               std::vector<double> multipliers);

} // namespace batten::design
