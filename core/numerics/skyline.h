#pragma once

#include <span>
#include <vector>

namespace batten {

/// A symmetric matrix that stores each row from its first non-zero to the diagonal, so that a band
/// with a few full rows factorises in linear time.
class SkylineMatrix {
public:
    SkylineMatrix() = default;
    explicit SkylineMatrix(std::vector<std::size_t> firstColumns);

    std::size_t size() const { return first_.size(); }
    void setZero();

    /// An entry of the lower triangle, within the row's profile.
    double& operator()(std::size_t row, std::size_t column) {
        return entries_[diagonal_[row] - (row - column)];
    }

    /// LDLᵀ in place, without pivoting: a multiplier must follow the unknowns that it ties. An
    /// unknown whose pivot is lost to rounding is held at zero.
    void factorise();

    /// Replaces the right-hand side with the solution.
    void solve(std::span<double> values) const;

private:
    std::vector<std::size_t> first_;
    std::vector<std::size_t> diagonal_; ///< Where each row ends in entries_.
    std::vector<double> entries_;
};

} // namespace batten
