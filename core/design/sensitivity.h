#pragma once

#include "core/design/trial.h"

namespace batten::design {

/// The relative change of a size by which a section's closed forms are differenced.
inline constexpr double sizeNudge = 1e-5;

/// Adjoint gradients of one design's response, in the logarithms of its values.
///
/// By virtual work, the motion that an adjoint load measures changes by
///   ∫ (M m δ(1/EI) + V v δ(1/GAs) + N n δ(1/EA) + T t δ(1/GJ) + w δq) dx,
/// with capitals for the real forces, m, v, n, t and w for the adjoint's forces and deflection, and
/// δq for the change of self-weight. That holds whether or not the member is determinate.
class Sensitivity {
public:
    /// A response at the quadrature points.
    struct Samples {
        std::vector<beam::InternalForces> forces;
        std::vector<double> deflections; ///< Only if self-weight or inertia needs them.
    };

    /// The trial must outlive it.
    explicit Sensitivity(const Trial& trial);

    /// Of each stock's spending; their variables do not overlap, so one row holds them all.
    Row spending() const;

    /// About how fast each value stiffens the member: d ln C / d ln value.
    const Row& exponents() const { return exponents_; }

    Row compliance();

    /// Of a deflection, an axial displacement or a twist at x.
    Row motion(std::size_t loading, beam::Field field, double x);

    /// Of the logarithm of a frequency.
    Row logFrequency(const beam::Mode& mode) const;

    /// The influence line of the moment, axial force or torque over the short stretch from `from`
    /// to `to`: the response to a unit kink, gap or turn there, made by a pair of opposite loads.
    Samples influenceLine(beam::Field force, double from, double to) const;

    /// Of what an adjoint measures, under one of the problem's loadings.
    Row measured(std::size_t loading, const Samples& adjoint);

    /// Adds multiples of the gradients of the moment and the shear at x that the weight of a
    /// stretch would cause on simple supports at its ends.
    void addWeight(beam::Range between, double x, double perMoment, double perShear,
                   std::vector<Term>& terms) const;

private:
    /// How one value changes the integrands at one point, times the point's weight.
    struct Rate {
        std::size_t point = 0;
        std::size_t index = 0;
        beam::Properties change; ///< Of the mass, and of the reciprocal of each stiffness.
    };

    void addPoint(const Cell& cell, double x, double weight);
    Samples sample(const beam::Response& response, bool withDeflections) const;
    const Samples& samplesOf(std::size_t loading);
    void addWork(const Samples& real, const Samples& adjoint, double factor, Row& sum) const;
    void addMass(const std::vector<double>& weights, double factor, Row& sum) const;

    const Trial& trial_;
    bool hasWeight_ = false;
    bool twists_ = false;
    std::vector<double> places_;
    std::vector<double> weights_;
    std::vector<Rate> rates_; ///< By ascending point.
    Row exponents_;
    Row reach_; ///< The length of member that each value governs.
    std::vector<std::optional<Samples>> loadingSamples_;
};

} // namespace batten::design
