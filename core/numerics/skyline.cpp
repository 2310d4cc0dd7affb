#include "core/numerics/skyline.h"

#include <algorithm>
#include <cmath>

namespace batten {

SkylineMatrix::SkylineMatrix(std::vector<std::size_t> firstColumns)
    : first_(std::move(firstColumns)) {
    std::size_t count = 0;
    for (std::size_t row = 0; row < first_.size(); ++row) {
        count += row - first_[row] + 1;
        diagonal_.push_back(count - 1);
    }
    entries_.resize(count);
}

void SkylineMatrix::setZero() {
    std::ranges::fill(entries_, 0.0);
}

void SkylineMatrix::factorise() {
    constexpr double lostPivot = 1e-15;
    constexpr double negligible = 1e-150; // Full rows decay, and subnormal arithmetic is slow.
    for (std::size_t i = 0; i < size(); ++i) {
        double* const row = entries_.data() + (diagonal_[i] - i);
        for (std::size_t j = first_[i]; j < i; ++j) {
            const double* const above = entries_.data() + (diagonal_[j] - j);
            double sum = row[j];
            for (std::size_t k = std::max(first_[i], first_[j]); k < j; ++k) {
                sum -= row[k] * above[k];
            }
            row[j] = std::abs(sum) < negligible ? 0 : sum;
        }
        double pivot = row[i];
        double magnitude = std::abs(pivot);
        for (std::size_t j = first_[i]; j < i; ++j) {
            const double factor = row[j] * entries_[diagonal_[j]];
            pivot -= factor * row[j];
            magnitude += std::abs(factor * row[j]);
            row[j] = factor;
        }
        row[i] = std::abs(pivot) > lostPivot * magnitude ? 1 / pivot : 0;
    }
}

void SkylineMatrix::solve(std::span<double> values) const {
    for (std::size_t i = 0; i < size(); ++i) {
        const double* const row = entries_.data() + (diagonal_[i] - i);
        double sum = values[i];
        for (std::size_t j = first_[i]; j < i; ++j) {
            sum -= row[j] * values[j];
        }
        values[i] = sum;
    }
    for (std::size_t i = 0; i < size(); ++i) {
        values[i] *= entries_[diagonal_[i]];
    }
    for (std::size_t i = size(); i-- > 0;) {
        const double* const row = entries_.data() + (diagonal_[i] - i);
        const double value = values[i];
        for (std::size_t j = first_[i]; j < i; ++j) {
            values[j] -= row[j] * value;
        }
    }
}

} // namespace batten
