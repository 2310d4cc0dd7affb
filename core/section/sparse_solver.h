#pragma once

#include <memory>
#include <span>
#include <vector>

namespace batten::section {

/// The factors of a sparse, symmetric, positive definite matrix.
class SparseSolver {
public:
    /// A term of the lower triangle. Terms at the same place add up.
    struct Term {
        int row;
        int column;
        double value;
    };

    /// Throws Error if the matrix is singular.
    SparseSolver(int size, std::vector<Term> terms);
    ~SparseSolver();

    std::vector<double> solve(std::span<const double> load) const;

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

} // namespace batten::section
