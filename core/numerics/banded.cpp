#include "core/numerics/banded.h"

#include <algorithm>
#include <cmath>

namespace batten {

BandedSystem::BandedSystem(std::size_t size, std::size_t lower, std::size_t upper)
    : size_(size), lower_(lower), upper_(upper), entries_(size * (lower + upper + 1)) {}

std::size_t BandedSystem::pivotRow(std::size_t column) const {
    const std::size_t width = std::min(lower_ + upper_ + 1, size_ - column);
    std::size_t best = column;
    double bestShare = 0;
    for (std::size_t row = column; row < std::min(column + lower_ + 1, size_); ++row) {
        const double* entries = &factors_[factorIndex(row, column)];
        if (entries[0] == 0) {
            continue;
        }
        double others = 0;
        for (std::size_t j = 1; j < width; ++j) {
            others += std::abs(entries[j]);
        }
        const double share = std::abs(entries[0]) / others;
        if (share > bestShare) {
            best = row;
            bestShare = share;
        }
    }
    return best;
}

void BandedSystem::factorise() {
    const std::size_t band = lower_ + upper_ + 1;
    factors_.assign(size_ * (band + lower_), 0);
    pivots_.resize(size_);
    for (std::size_t row = 0; row < size_; ++row) {
        std::copy_n(&entries_[row * band], band, &factors_[row * (band + lower_)]);
    }
    for (std::size_t k = 0; k < size_; ++k) {
        const std::size_t width = std::min(band, size_ - k);
        double* pivot = &factors_[factorIndex(k, k)];
        pivots_[k] = pivotRow(k);
        if (pivots_[k] != k) {
            std::swap_ranges(pivot, pivot + width, &factors_[factorIndex(pivots_[k], k)]);
        }
        // A singular system then gives a large multiple of its null vector.
        if (pivot[0] == 0) {
            pivot[0] = 1e-30;
        }
        for (std::size_t row = k + 1; row < std::min(k + lower_ + 1, size_); ++row) {
            double* entries = &factors_[factorIndex(row, k)];
            if (entries[0] != 0) {
                const double multiplier = entries[0] /= pivot[0];
                for (std::size_t j = 1; j < width; ++j) {
                    entries[j] -= multiplier * pivot[j];
                }
            }
        }
    }
}

void BandedSystem::substitute(std::vector<double>& values) const {
    for (std::size_t k = 0; k < size_; ++k) {
        std::swap(values[k], values[pivots_[k]]);
        for (std::size_t row = k + 1; row < std::min(k + lower_ + 1, size_); ++row) {
            values[row] -= factors_[factorIndex(row, k)] * values[k];
        }
    }
    for (std::size_t k = size_; k-- > 0;) {
        const double* entries = &factors_[factorIndex(k, k)];
        double sum = values[k];
        for (std::size_t j = 1; j < std::min(lower_ + upper_ + 1, size_ - k); ++j) {
            sum -= entries[j] * values[k + j];
        }
        values[k] = sum / entries[0];
    }
}

/// Returns the largest remainder in proportion to the terms of its equation.
double BandedSystem::residual(const std::vector<double>& rightSide,
                              const std::vector<double>& solution,
                              std::vector<double>& remainder) const {
    double worst = 0;
    for (std::size_t row = 0; row < size_; ++row) {
        const double* entries = &entries_[row * (lower_ + upper_) + lower_];
        long double sum = rightSide[row];
        double size = std::abs(rightSide[row]) + 1e-280;
        for (std::size_t j = row - std::min(row, lower_); j < std::min(row + upper_ + 1, size_);
             ++j) {
            if (entries[j] != 0) {
                sum -= static_cast<long double>(entries[j]) * solution[j];
                size += std::abs(entries[j] * solution[j]);
            }
        }
        remainder[row] = static_cast<double>(sum);
        worst = std::max(worst, std::abs(remainder[row]) / size);
    }
    return worst;
}

std::vector<double> BandedSystem::solve(const std::vector<double>& rightSide) const {
    std::vector<double> solution = rightSide;
    substitute(solution);
    std::vector<double> correction(size_);
    for (int step = 0; step < 3 && residual(rightSide, solution, correction) > 2e-15; ++step) {
        substitute(correction);
        for (std::size_t i = 0; i < size_; ++i) {
            solution[i] += correction[i];
        }
    }
    return solution;
}

} // namespace batten
