#pragma once

#include <span>
#include <vector>

namespace batten {

struct TridiagonalRow {
    double lower = 0;
    double diagonal = 0;
    double upper = 0;
};

/// Replaces the right-hand sides with the solution, and uses up the rows. It does not pivot, so the
/// matrix must be positive definite or diagonally dominant.
template <class Value>
void solveTridiagonal(std::vector<TridiagonalRow> rows, std::vector<Value>& values) {
    double upper = 0;
    Value previous{};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double inverse = 1 / (rows[i].diagonal - rows[i].lower * upper);
        upper = rows[i].upper *= inverse;
        previous = values[i] = inverse * (values[i] - rows[i].lower * previous);
    }
    for (std::size_t i = rows.size() - 1; i-- > 0;) {
        previous = values[i] -= rows[i].upper * previous;
    }
}

/// As solveTridiagonal for three rows or more, of which the first and the last are neighbours.
template <class Value>
void solveCyclic(std::vector<TridiagonalRow> rows, std::vector<Value>& values) {
    // Solve for the rest with the last unknown at 0, and for their response to it.
    const TridiagonalRow last = rows.back();
    const Value load = values.back();
    rows.pop_back();
    values.pop_back();
    std::vector<double> response(rows.size());
    response.front() = -rows.front().lower;
    response.back() = -rows.back().upper;
    solveTridiagonal(rows, response);
    solveTridiagonal(std::move(rows), values);

    const Value closing = (load - last.lower * values.back() - last.upper * values.front()) /
                          (last.diagonal + last.lower * response.back() + last.upper * response[0]);
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] += response[i] * closing;
    }
    values.push_back(closing);
}

} // namespace batten
