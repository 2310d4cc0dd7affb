#pragma once

#include "core/contour/fairing/spline_system.h"

namespace batten::contour {

/// Minimises pull·energy − Σlog(reach² − |offset|²) − Σlog(margin) over shifts of a spline's
/// coefficients, by Newton's method. Every iterate keeps each offset within its reach.
class Barrier {
public:
    /// A vector that is linear in the shifts of one span's coefficients.
    struct Term {
        std::size_t span = 0;
        Weights weights{};
        Vec3 value;
        double reachSquared = 0; ///< For an offset.
    };

    /// A number, linear in those shifts, that should be positive.
    struct Margin {
        std::size_t span = 0;
        std::array<Vec3, 4> gradient;
        double value = 0;
    };

    /// The energy is the sum of the squares of the `bends`. All terms are in order of span.
    Barrier(const Basis& basis, std::span<const Condition> conditions, int axes,
            std::vector<Term> offsets, std::vector<Term> bends);

    void setMargins(std::vector<Margin> margins) { margins_ = std::move(margins); }

    /// Goes near the minimum. With a `price`, a margin may fall below zero at that cost a unit.
    void centre(double pull, std::optional<double> price, const Progress& progress);

    const std::vector<Vec3>& shifts() const { return shifts_; }
    double energy() const;
    double bendingForce() const; ///< The sum of |∂energy/∂shift| over the coefficients.
    double shortfall() const;    ///< The sum of the margins below zero, as a positive number.
    std::size_t boundCount() const { return offsets_.size() + margins_.size(); }

private:
    std::vector<Vec3> newtonStep(double pull, std::optional<double> price);
    /// Goes most of the way to the least value along `step`, and returns the slope at the outset.
    double move(std::span<const Vec3> step, double pull, std::optional<double> price);

    const Basis& basis_;
    int axes_;
    SplineSystem system_;
    std::vector<Term> offsets_;
    std::vector<Term> bends_;
    std::vector<Margin> margins_;
    std::vector<Vec3> shifts_;
};

} // namespace batten::contour
