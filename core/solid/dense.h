#pragma once

#include <memory>
#include <vector>

namespace batten::solid {

/// A dense matrix laid out for vector instructions: panels of eight rows, each stored column by
/// column. Both sizes are rounded up to a multiple of eight, and it starts as zero.
class Matrix {
public:
    static constexpr int panel = 8;
    static constexpr int padded(int size) { return (size + panel - 1) / panel * panel; }

    struct alignas(panel * sizeof(double)) Lane {
        double values[panel];
    };

    static constexpr std::size_t lanes(int rows, int columns) {
        return static_cast<std::size_t>(padded(rows) / panel) * padded(columns);
    }

    Matrix() = default;
    Matrix(int rows, int columns)
        : rows_(padded(rows)), columns_(padded(columns)),
          owned_(std::make_unique<Lane[]>(lanes(rows, columns))), lanes_(owned_.get()) {}

    /// In memory that someone else owns.
    Matrix(int rows, int columns, Lane* memory)
        : rows_(padded(rows)), columns_(padded(columns)), lanes_(memory) {
        std::uninitialized_value_construct_n(memory, lanes(rows, columns));
    }

    int rows() const { return rows_; }
    int columns() const { return columns_; }
    double& operator()(unsigned row, unsigned column) { return *at(row, column); }
    double operator()(unsigned row, unsigned column) const { return *at(row, column); }

    /// An entry, followed in memory by the rest of its column within the panel.
    double* at(unsigned row, unsigned column) {
        return lanes_[row / panel * columns_ + column].values + row % panel;
    }
    const double* at(unsigned row, unsigned column) const {
        return lanes_[row / panel * columns_ + column].values + row % panel;
    }

private:
    int rows_ = 0;
    int columns_ = 0;
    std::unique_ptr<Lane[]> owned_;
    Lane* lanes_ = nullptr;
};

enum class Part { Whole, LowerTriangle };

/// C −= A·Bᵀ.
void subtractProduct(Matrix& c, const Matrix& a, const Matrix& b, Part part = Part::Whole);

/// X ← X·L⁻ᵀ, for a lower triangular L.
void divideByTransposed(Matrix& x, const Matrix& l);

/// Replaces the lower triangle of a symmetric matrix, `size` rows of which are in use, by its
/// Cholesky factor. False if it is not positive definite.
bool factorise(Matrix& a, int size);

} // namespace batten::solid
