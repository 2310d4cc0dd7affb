#pragma once

#include <span>
#include <vector>

namespace batten {

struct TridiagonalRow {
    double lower = 0;
    double diagonal = 0;
    double upper = 0;
};

/// Solves a tridiagonal system as its rows arrive, so that they need not be stored. It does not
/// pivot, so the matrix must be positive definite or diagonally dominant.
template <class Value>
class TridiagonalSweep {
public:
    explicit TridiagonalSweep(std::size_t rows) {
        uppers_.reserve(rows);
        values_.reserve(rows);
    }

    void add(const TridiagonalRow& row, Value load) {
        const double inverse = 1 / (row.diagonal - row.lower * upper_);
        upper_ = inverse * row.upper;
        value_ = inverse * (load - row.lower * value_);
        uppers_.push_back(upper_);
        values_.push_back(value_);
    }

    std::vector<Value> solution() && {
        Value next = value_;
        for (std::size_t i = values_.size() - 1; i-- > 0;) {
            next = values_[i] -= uppers_[i] * next;
        }
        return std::move(values_);
    }

private:
    std::vector<double> uppers_;
    std::vector<Value> values_;
    double upper_ = 0;
    Value value_{};
};

template <class Value>
std::vector<Value> solveTridiagonal(std::span<const TridiagonalRow> rows,
                                    const std::vector<Value>& loads) {
    TridiagonalSweep<Value> sweep(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        sweep.add(rows[i], loads[i]);
    }
    return std::move(sweep).solution();
}

/// As solveTridiagonal for three rows or more, of which the first and the last are neighbours.
template <class Value>
std::vector<Value> solveCyclic(std::span<const TridiagonalRow> rows,
                               const std::vector<Value>& loads) {
    // Solve for the rest with the last unknown at 0, and for their response to it.
    const TridiagonalRow last = rows.back();
    const auto rest = rows.first(rows.size() - 1);
    std::vector<double> response(rest.size());
    response.front() = -rest.front().lower;
    response.back() = -rest.back().upper;
    response = solveTridiagonal(rest, response);
    std::vector<Value> values = solveTridiagonal(rest, loads);

    const Value closing =
        (loads[rest.size()] - last.lower * values.back() - last.upper * values.front()) /
        (last.diagonal + last.lower * response.back() + last.upper * response[0]);
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] += response[i] * closing;
    }
    values.push_back(closing);
    return values;
}

} // namespace batten
