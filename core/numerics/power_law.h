#pragma once

#include <array>
#include <optional>

namespace batten {

/// C(s) = ((1 − s)·start^(1/γ) + s·end^(1/γ))^γ for s from 0 to 1. As γ falls to 0 it tends to the
/// larger end, and as γ grows either way, to the exponential. The ends are positive, but one may be
/// zero if γ is positive.
struct PowerLaw {
    double start = 1;
    double end = 1;
    double exponent = 1;

    double operator()(double s) const;

    /// ∫C ds.
    double mean() const;

    bool operator==(const PowerLaw&) const = default;
};

/// A power law made ready for many evaluations. Seen from the end where its base is larger, it is
/// anchor·(1 − u + u·e^logRatio)^γ with u the distance from that end, and nothing overflows.
struct PowerCurve {
    explicit PowerCurve(const PowerLaw& given);

    /// With `rest` = 1 − s given, which keeps its digits close to the end.
    double at(double s, double rest) const;

    PowerLaw law;
    bool fromStart;
    double anchor;
    double logRatio = 0; ///< Never positive.
    double ratio = 1;
    double ratioLessOne = 0;
};

/// ∫sᵏ/C ds for k = 0 to 3, to rounding for any exponent and taper. Both ends must be positive.
std::array<double, 4> inverseMoments(const PowerLaw& law);

/// The exponent that gives this value at s = ½, if one does.
std::optional<double> exponentForMiddle(double start, double middle, double end);

/// The exponent that gives this ∫C ds, if one does.
std::optional<double> exponentForMean(double start, double mean, double end);

} // namespace batten
