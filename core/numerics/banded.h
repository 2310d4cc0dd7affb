#pragma once

#include <vector>

namespace batten {

/// A square system with its entries near the diagonal, not necessarily symmetric or definite. Rows
/// may be of any scale; the unknowns should be of like size.
class BandedSystem {
public:
    BandedSystem() = default;

    /// With so many diagonals below and above the main one.
    BandedSystem(std::size_t size, std::size_t lower, std::size_t upper);

    double& operator()(std::size_t row, std::size_t column) {
        return entries_[row * (lower_ + upper_ + 1) + lower_ + column - row];
    }

    /// Gaussian elimination, with the pivot that is largest for its row. A row with one entry is
    /// thus met exactly.
    void factorise();

    /// Refines the solution until each equation holds to the rounding of its own terms.
    std::vector<double> solve(const std::vector<double>& rightSide) const;

private:
    std::size_t pivotRow(std::size_t column) const;
    void substitute(std::vector<double>& values) const;
    double residual(const std::vector<double>& rightSide, const std::vector<double>& solution,
                    std::vector<double>& remainder) const;
    std::size_t factorIndex(std::size_t row, std::size_t column) const {
        return row * (2 * lower_ + upper_ + 1) + lower_ + column - row;
    }

    std::size_t size_ = 0;
    std::size_t lower_ = 0;
    std::size_t upper_ = 0;
    std::vector<double> entries_;
    std::vector<double> factors_;
    std::vector<std::size_t> pivots_;
};

} // namespace batten
