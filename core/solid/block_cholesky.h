#pragma once

#include "core/base/progress.h"
#include "core/solid/dense.h"

#include <span>

namespace batten::solid {

/// The order in which cells are eliminated, and the blocks of the factor that this fills.
struct Elimination {
    std::vector<int> position;           ///< Of each cell in the order.
    std::vector<std::vector<int>> below; ///< By position: the later ones it is coupled to, sorted.
    double blocks = 0;                   ///< Stored, with those on the diagonal.
    double products = 0;                 ///< The work, in products of two blocks.
};

inline constexpr double maxBlockProducts = 3e7;

/// Cells are numbered slice by slice, which makes the matrix banded. Plans that order or minimum
/// degree, whichever is less work. Throws Error if both need more than maxBlockProducts.
Elimination planElimination(int cells, std::span<const std::pair<int, int>> joined);

/// A symmetric positive definite matrix A with a square block for each cell and each pair of joined
/// cells, together with its right-hand sides bᵣ. Factorises A = L·Lᵀ on all cores.
class BlockCholesky {
public:
    /// Keeps a reference to the plan.
    BlockCholesky(const Elimination& plan, int blockSize, int rightSides);

    /// The memory that the constructor and products() take.
    static double bytes(const Elimination& plan, int blockSize, int rightSides);

    /// Of the two blocks that join a pair of cells, only one is stored.
    bool stores(int rowCell, int columnCell) const;
    Matrix& block(int rowCell, int columnCell);

    /// A cell's part of the right-hand sides, one to a row.
    Matrix& rightSides(int cell) { return sides_[plan_.position[cell]]; }

    /// False if A is not positive definite. Throws Cancelled.
    bool factorise(const Progress& progress = {});

    /// bᵣᵀ·A⁻¹·bₛ for each pair of right-hand sides.
    Matrix products() const;

    /// A⁻¹·Σ weightsᵣ·bᵣ, cell by cell.
    std::vector<double> solve(std::span<const double> weights) const;

private:
    std::size_t indexOf(int row, int column) const;

    const Elimination& plan_;
    int size_;
    std::vector<std::size_t> diagonal_;      ///< Where each column's blocks start.
    std::unique_ptr<Matrix::Lane[]> memory_; ///< Of all blocks, so that it can be in huge pages.
    std::vector<Matrix> blocks_;
    std::vector<Matrix> sides_;
};

} // namespace batten::solid
