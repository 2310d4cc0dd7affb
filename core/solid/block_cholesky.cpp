#include "core/solid/block_cholesky.h"

#include "core/base/error.h"
#include "core/base/huge_pages.h"
#include "core/base/text.h"
#include "core/numerics/parallel.h"

#include <algorithm>
#include <atomic>
#include <set>

namespace batten::solid {
namespace {

/// Eliminates the cells in turn or by least degree. Gives up once the work passes `mostProducts`.
Elimination eliminate(std::vector<std::vector<int>> neighbours, bool byDegree,
                      double mostProducts) {
    const int cells = static_cast<int>(neighbours.size());
    const auto rank = [&](int cell) {
        return std::pair(byDegree ? neighbours[cell].size() : 0, cell);
    };
    std::set<std::pair<std::size_t, int>> waiting;
    for (int cell = 0; cell < cells; ++cell) {
        waiting.insert(rank(cell));
    }
    Elimination plan{std::vector<int>(cells)};
    std::vector<int> merged;
    while (!waiting.empty()) {
        const int cell = waiting.extract(waiting.begin()).value().second;
        const std::vector<int>& clique = neighbours[cell];
        for (const int other : clique) {
            waiting.erase(rank(other));
            merged.clear();
            std::set_union(clique.begin(), clique.end(), neighbours[other].begin(),
                           neighbours[other].end(), std::back_inserter(merged));
            std::erase_if(merged, [&](int each) { return each == cell || each == other; });
            neighbours[other] = merged;
            waiting.insert(rank(other));
        }
        const auto degree = static_cast<double>(clique.size());
        plan.position[cell] = static_cast<int>(plan.below.size());
        plan.below.push_back(clique);
        plan.blocks += degree + 1;
        plan.products += degree * (degree + 1) / 2 + 1.0 / 6;
        if (plan.products > mostProducts) {
            return plan;
        }
    }
    for (auto& rows : plan.below) {
        for (int& row : rows) {
            row = plan.position[row];
        }
        std::sort(rows.begin(), rows.end());
    }
    return plan;
}

/// One column of a block, from `firstRow` (a panel's first) down, times x.
double columnTimes(const Matrix& block, int firstRow, int column, const double* x) {
    double sums[Matrix::panel] = {};
    for (int row = firstRow; row < block.rows(); row += Matrix::panel) {
        const double* entries = block.at(row, column);
#pragma GCC unroll 8
        for (int i = 0; i < Matrix::panel; ++i) {
            sums[i] += entries[i] * x[row + i];
        }
    }
    double sum = 0;
    for (const double part : sums) {
        sum += part;
    }
    return sum;
}

} // namespace

Elimination planElimination(int cells, std::span<const std::pair<int, int>> joined) {
    std::vector<std::vector<int>> neighbours(cells);
    for (const auto& [a, b] : joined) {
        neighbours[a].push_back(b);
        neighbours[b].push_back(a);
    }
    for (auto& list : neighbours) {
        std::sort(list.begin(), list.end());
        list.erase(std::unique(list.begin(), list.end()), list.end());
    }
    Elimination sparse = eliminate(neighbours, true, maxBlockProducts);
    Elimination banded = eliminate(neighbours, false, std::min(sparse.products, maxBlockProducts));
    if (std::min(sparse.products, banded.products) > maxBlockProducts) {
        throw Error(text("the solid is too large for memory: it has ", cells,
                         " cells; use fewer slices or a simpler section"));
    }
    return std::move(banded.products < sparse.products ? banded : sparse);
}

BlockCholesky::BlockCholesky(const Elimination& plan, int blockSize, int rightSides)
    : plan_(plan), size_(blockSize), diagonal_{0}, sides_(plan.below.size()) {
    for (const auto& rows : plan.below) {
        diagonal_.push_back(diagonal_.back() + 1 + rows.size());
    }
    blocks_.resize(diagonal_.back());
    const std::size_t lanes = Matrix::lanes(size_, size_);
    memory_ = std::make_unique_for_overwrite<Matrix::Lane[]>(lanes * blocks_.size());
    preferHugePages(memory_.get(), lanes * blocks_.size() * sizeof(Matrix::Lane));
    parallelFor(sides_.size(), [&](std::size_t column) {
        sides_[column] = Matrix(rightSides, size_);
        for (std::size_t i = diagonal_[column]; i < diagonal_[column + 1]; ++i) {
            blocks_[i] = Matrix(size_, size_, &memory_[i * lanes]);
        }
    });
}

double BlockCholesky::bytes(const Elimination& plan, int blockSize, int rightSides) {
    const double size = Matrix::padded(blockSize);
    const double sides = Matrix::padded(rightSides);
    const auto cells = static_cast<double>(plan.below.size());
    return sizeof(double) * (plan.blocks * size * size + cells * size * sides + sides * sides);
}

std::size_t BlockCholesky::indexOf(int row, int column) const {
    const std::vector<int>& rows = plan_.below[column];
    return diagonal_[column] + (std::upper_bound(rows.begin(), rows.end(), row) - rows.begin());
}

bool BlockCholesky::stores(int rowCell, int columnCell) const {
    return plan_.position[rowCell] >= plan_.position[columnCell];
}

Matrix& BlockCholesky::block(int rowCell, int columnCell) {
    return blocks_[indexOf(plan_.position[rowCell], plan_.position[columnCell])];
}

// Each block is one task, which gathers the products of the finished blocks to its left. The
// right-hand sides are one more block row, so the forward substitution happens on the way. The
// order of each sum is fixed, so the result does not depend on the number of threads.
bool BlockCholesky::factorise(const Progress& progress) {
    const int cells = static_cast<int>(sides_.size());
    std::vector<std::vector<int>> left(cells);
    std::vector<std::pair<int, int>> tasks;
    for (int column = 0; column < cells; ++column) {
        tasks.emplace_back(column, column);
        for (const int row : plan_.below[column]) {
            left[row].push_back(column);
            tasks.emplace_back(row, column);
        }
        tasks.emplace_back(cells, column);
    }
    const auto taskOf = [&](int row, int column) {
        return row == cells ? diagonal_[column + 1] + column : indexOf(row, column) + column;
    };
    const auto matrixOf = [&](int row, int column) -> Matrix& {
        return row == cells ? sides_[column] : blocks_[indexOf(row, column)];
    };
    std::vector<std::atomic<int>> done(tasks.size());
    const auto finished = [&](int row, int column) -> const Matrix& {
        done[taskOf(row, column)].wait(0);
        return matrixOf(row, column);
    };
    std::atomic<bool> definite = true;
    const auto compute = [&](int row, int column) {
        Matrix& target = matrixOf(row, column);
        for (const int k : left[column]) {
            if (row == cells || std::binary_search(left[row].begin(), left[row].end(), k)) {
                subtractProduct(target, finished(row, k), finished(column, k),
                                row == column ? Part::LowerTriangle : Part::Whole);
            }
        }
        if (row != column) {
            divideByTransposed(target, finished(column, column));
        } else if (!solid::factorise(target, size_)) {
            definite = false;
        }
    };
    parallelFor(
        tasks.size(),
        [&](std::size_t task) {
            if (definite) {
                compute(tasks[task].first, tasks[task].second);
            }
            done[task] = 1;
            done[task].notify_all();
        },
        progress);
    return definite;
}

Matrix BlockCholesky::products() const {
    const int count = sides_.front().rows();
    Matrix sum(count, count);
    for (const Matrix& side : sides_) {
        subtractProduct(sum, side, side, Part::LowerTriangle);
    }
    for (int j = 0; j < count; ++j) {
        for (int i = j; i < count; ++i) {
            sum(j, i) = sum(i, j) = -sum(i, j);
        }
    }
    return sum;
}

std::vector<double> BlockCholesky::solve(std::span<const double> weights) const {
    const int cells = static_cast<int>(sides_.size());
    const std::size_t stride = Matrix::padded(size_);
    std::vector<double> x(cells * stride);
    for (int column = cells - 1; column >= 0; --column) {
        double* own = &x[column * stride];
        const std::vector<int>& rows = plan_.below[column];
        const Matrix& pivot = blocks_[diagonal_[column]];
        for (int j = size_ - 1; j >= 0; --j) {
            double value = 0;
            for (std::size_t r = 0; r < weights.size(); ++r) {
                value += weights[r] * sides_[column](r, j);
            }
            for (std::size_t i = 0; i < rows.size(); ++i) {
                value -=
                    columnTimes(blocks_[diagonal_[column] + 1 + i], 0, j, &x[rows[i] * stride]);
            }
            // Entries above the diagonal meet unknowns that are still zero.
            value -= columnTimes(pivot, j - j % Matrix::panel, j, own);
            own[j] = value / pivot(j, j);
        }
    }
    std::vector<double> byCell;
    byCell.reserve(static_cast<std::size_t>(cells) * size_);
    for (const int position : plan_.position) {
        byCell.insert(byCell.end(), &x[position * stride], &x[position * stride] + size_);
    }
    return byCell;
}

} // namespace batten::solid
