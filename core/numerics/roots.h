#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace batten {

/// A root between two places at which f has opposite signs, by the Illinois method.
template <class Function>
double rootBetween(const Function& f, double a, double atA, double b, double atB,
                   double tolerance) {
    for (int step = 0; step < 200 && atB != 0 && std::abs(b - a) > tolerance; ++step) {
        const bool secantIsSlow = step >= 12 && step % 2 == 0;
        const double x = b + (a - b) * (secantIsSlow ? 0.5 : atB / (atB - atA));
        const double atX = f(x);
        if ((atX < 0) != (atB < 0)) {
            a = b;
            atA = atB;
        } else {
            atA /= 2;
        }
        b = x;
        atB = atX;
    }
    return b;
}

/// Where a function with one peak between a and b has it, by golden sections.
template <class Function>
double peakBetween(const Function& f, double a, double b, double tolerance) {
    constexpr double golden = 0.6180339887498949;
    double left = b - golden * (b - a);
    double right = a + golden * (b - a);
    double atLeft = f(left);
    double atRight = f(right);
    while (b - a > tolerance) {
        if (atLeft >= atRight) {
            b = right;
            right = left;
            atRight = atLeft;
            left = b - golden * (b - a);
            atLeft = f(left);
        } else {
            a = left;
            left = right;
            atLeft = atRight;
            right = a + golden * (b - a);
            atRight = f(right);
        }
    }
    return atLeft >= atRight ? left : right;
}

/// Coefficients from the constant up, for use between 0 and 1.
template <std::size_t N>
struct UnitPolynomial {
    std::array<double, N> terms{};

    double operator()(double u) const {
        double value = 0;
#pragma GCC unroll 8
        for (std::size_t k = 1; k <= N; ++k) {
            value = value * u + terms[N - k];
        }
        return value;
    }

    /// It stays within this distance of its value at 0.
    double swing() const {
        double sum = 0;
#pragma GCC unroll 8
        for (std::size_t k = 1; k < N; ++k) {
            sum += std::abs(terms[k]);
        }
        return sum;
    }

    /// Calls visit(u) at each change of sign strictly between 0 and 1, in ascending order.
    template <class Visit>
    void forEachRoot(const Visit& visit) const {
        if constexpr (N > 1) {
            if (std::abs(terms[0]) >= swing()) {
                return;
            }
            UnitPolynomial<N - 1> derivative;
            for (std::size_t k = 1; k < N; ++k) {
                derivative.terms[k - 1] = static_cast<double>(k) * terms[k];
            }
            double from = 0;
            double atFrom = terms[0];
            const auto monotoneTo = [&](double to) {
                const double atTo = (*this)(to);
                if ((atFrom < 0 && atTo > 0) || (atFrom > 0 && atTo < 0)) {
                    visit(rootBetween(*this, from, atFrom, to, atTo, 1e-15));
                }
                from = to;
                atFrom = atTo;
            };
            derivative.forEachRoot(monotoneTo);
            monotoneTo(1);
        }
    }
};

} // namespace batten
