#include "core/solid/dense.h"

#include <cmath>
#include <cstring>

// Nearly all the time of a solid check is spent here. The two kernels are written once, on the
// compiler's vector types, built for each instruction set, and chosen when the program runs.
namespace batten::solid {
namespace {

constexpr int lane = Matrix::panel;

/// Eight columns of C, from `column` on and from `firstRow` down, less A·Bᵀ over `depth` columns.
struct Update {
    Matrix& c;
    const Matrix& a;
    const Matrix& b;
    int firstRow;
    int column;
    int depth;
};

/// Keeps `Count` vectors by `Columns` columns of the product in registers.
template <class Vector, int Count, int Columns>
[[gnu::always_inline]] inline void updateTile(const Update& job, int row, int offset) {
    constexpr int width = sizeof(Vector) / sizeof(double);
    Vector sums[Count][Columns] = {};
    const double* a[Count];
#pragma GCC unroll 4
    for (int v = 0; v < Count; ++v) {
        a[v] = job.a.at(row + v * width, 0);
    }
    const double* b = job.b.at(job.column + offset, 0);
    for (long k = 0; k < job.depth * lane; k += lane) {
#pragma GCC unroll 4
        for (int v = 0; v < Count; ++v) {
            Vector factor;
            std::memcpy(&factor, a[v] + k, sizeof factor);
#pragma GCC unroll 8
            for (int j = 0; j < Columns; ++j) {
                sums[v][j] += factor * b[k + j];
            }
        }
    }
#pragma GCC unroll 4
    for (int v = 0; v < Count; ++v) {
        double* c = job.c.at(row + v * width, job.column + offset);
#pragma GCC unroll 8
        for (int j = 0; j < Columns; ++j) {
            Vector value;
            std::memcpy(&value, c + j * lane, sizeof value);
            value -= sums[v][j];
            std::memcpy(c + j * lane, &value, sizeof value);
        }
    }
}

template <class Vector, int Panels, int Columns>
[[gnu::always_inline]] inline void updateColumns(const Update& job) {
    constexpr int perPanel = lane * sizeof(double) / sizeof(Vector);
    int row = job.firstRow;
    for (; row + Panels * lane <= job.c.rows(); row += Panels * lane) {
        for (int offset = 0; offset < lane; offset += Columns) {
            updateTile<Vector, Panels * perPanel, Columns>(job, row, offset);
        }
    }
    if constexpr (Panels > 1) {
        for (; row < job.c.rows(); row += lane) {
            updateTile<Vector, perPanel, Columns>(job, row, 0);
        }
    }
}

/// Divides eight columns of X, from `firstRow` down, by the transposed diagonal tile of L.
template <class Vector>
[[gnu::always_inline]] inline void divideColumns(Matrix& x, const Matrix& l, int firstRow,
                                                 int column) {
    const double* tile = l.at(column, column);
    double inverse[lane];
    for (int j = 0; j < lane; ++j) {
        inverse[j] = 1 / tile[j * lane + j];
    }
    for (int row = firstRow; row < x.rows(); row += sizeof(Vector) / sizeof(double)) {
        double* entries = x.at(row, column);
        Vector solved[lane];
#pragma GCC unroll 8
        for (int j = 0; j < lane; ++j) {
            Vector value;
            std::memcpy(&value, entries + j * lane, sizeof value);
#pragma GCC unroll 8
            for (int k = 0; k < j; ++k) {
                value -= solved[k] * tile[k * lane + j];
            }
            solved[j] = value * inverse[j];
            std::memcpy(entries + j * lane, &solved[j], sizeof value);
        }
    }
}

struct Kernels {
    void (*update)(const Update&);
    void (*divide)(Matrix&, const Matrix&, int, int);
};

using Vector2 [[gnu::vector_size(16)]] = double;

void updatePortably(const Update& job) {
    updateColumns<Vector2, 1, 2>(job);
}
void dividePortably(Matrix& x, const Matrix& l, int firstRow, int column) {
    divideColumns<Vector2>(x, l, firstRow, column);
}

#ifdef __x86_64__
using Vector4 [[gnu::vector_size(32)]] = double;
using Vector8 [[gnu::vector_size(64)]] = double;

[[gnu::target("avx2,fma")]] void updateAvx2(const Update& job) {
    updateColumns<Vector4, 1, 4>(job);
}
[[gnu::target("avx2,fma")]] void divideAvx2(Matrix& x, const Matrix& l, int firstRow, int column) {
    divideColumns<Vector4>(x, l, firstRow, column);
}
[[gnu::target("avx512f")]] void updateAvx512(const Update& job) {
    updateColumns<Vector8, 3, 8>(job);
}
#endif

Kernels chooseKernels() {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return {__builtin_cpu_supports("avx512f") ? updateAvx512 : updateAvx2, divideAvx2};
    }
#endif
    return {updatePortably, dividePortably};
}

const Kernels& kernels() {
    static const Kernels chosen = chooseKernels();
    return chosen;
}

bool factoriseTile(double* tile) {
    for (int j = 0; j < lane; ++j) {
        for (int i = j; i < lane; ++i) {
            double value = tile[j * lane + i];
            for (int k = 0; k < j; ++k) {
                value -= tile[k * lane + i] * tile[k * lane + j];
            }
            if (i == j && !(value > 0)) {
                return false;
            }
            tile[j * lane + i] = i == j ? std::sqrt(value) : value / tile[j * lane + j];
        }
    }
    return true;
}

} // namespace

void subtractProduct(Matrix& c, const Matrix& a, const Matrix& b, Part part) {
    for (int column = 0; column < c.columns() && a.columns() > 0; column += lane) {
        kernels().update({c, a, b, part == Part::Whole ? 0 : column, column, a.columns()});
    }
}

void divideByTransposed(Matrix& x, const Matrix& l) {
    for (int column = 0; column < x.columns(); column += lane) {
        kernels().update({x, x, l, 0, column, column});
        kernels().divide(x, l, 0, column);
    }
}

bool factorise(Matrix& a, int size) {
    for (int i = size; i < a.rows(); ++i) {
        a(i, i) = 1;
    }
    for (int column = 0; column < a.columns(); column += lane) {
        kernels().update({a, a, a, column, column, column});
        if (!factoriseTile(a.at(column, column))) {
            return false;
        }
        kernels().divide(a, a, column + lane, column);
    }
    return true;
}

} // namespace batten::solid
