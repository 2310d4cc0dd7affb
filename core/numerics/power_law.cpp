#include "core/numerics/power_law.h"

#include "core/numerics/quadrature.h"

#include <algorithm>
#include <cmath>

namespace batten {
namespace {

/// (eˣ − 1)/x
double growth(double x) {
    return x == 0 ? 1 : std::expm1(x) / x;
}

/// Both measures rise steadily from the smaller end to the larger as 1/γ runs from −∞ to +∞.
template <class Measure>
std::optional<double> fitExponent(double start, double wanted, double end, const Measure& measure) {
    if (start == end && wanted == start) {
        return 1;
    }
    const double least = std::min(start, end);
    if (!(least >= 0 && wanted > least && wanted < std::max(start, end))) {
        return std::nullopt;
    }
    // Bisect on asinh of the inverse, scaled to resolve exponents from 1e-18 to 1e18.
    constexpr double scale = 1e-18;
    const auto exponentAt = [](double u) { return 1 / (scale * std::sinh(u)); };
    double low = least > 0 ? -84 : 0;
    double high = 84.5;
    for (int i = 0; i < 60; ++i) {
        const double u = (low + high) / 2;
        (measure(PowerLaw{start, end, exponentAt(u)}) < wanted ? low : high) = u;
    }
    return std::clamp(exponentAt(high), -1 / scale, 1 / scale);
}

} // namespace

PowerCurve::PowerCurve(const PowerLaw& given)
    : law(given), fromStart((law.start >= law.end) == (law.exponent > 0)),
      anchor(fromStart ? law.start : law.end) {
    if (law.start != law.end) {
        logRatio = std::log((fromStart ? law.end : law.start) / anchor) / law.exponent;
        ratioLessOne = std::expm1(logRatio);
        ratio = logRatio > -1 ? 1 + ratioLessOne : std::exp(logRatio);
    }
}

double PowerCurve::at(double s, double rest) const {
    if (law.start == law.end || s <= 0) {
        return law.start;
    }
    if (rest <= 0) {
        return law.end;
    }
    if (law.exponent == 1) {
        return rest * law.start + s * law.end;
    }
    const double away = fromStart ? s : rest;
    const double fall = away * ratioLessOne;
    const double logBase =
        fall > -0.5 ? std::log1p(fall) : std::log((fromStart ? rest : s) + away * ratio);
    return anchor * std::exp(law.exponent * logBase);
}

double PowerLaw::operator()(double s) const {
    return PowerCurve(*this).at(s, 1 - s);
}

double PowerLaw::mean() const {
    if (start == end || exponent == 1) {
        return start / 2 + end / 2;
    }
    const PowerCurve law(*this);
    if (std::isinf(law.logRatio)) {
        return law.anchor / (exponent + 1);
    }
    return law.anchor * growth((exponent + 1) * law.logRatio) / growth(law.logRatio);
}

std::array<double, 4> inverseMoments(const PowerLaw& law) {
    std::array<double, 4> moments{};
    const PowerCurve anchored(law);
    // In z = log(base)/logRatio the integrand is a sum of exponentials, with no pole nearby. Where
    // the base has fallen so far that nothing is left of it, the range is cut short.
    const double decay = -anchored.logRatio * (1 - law.exponent);
    const double reach = decay > 40 ? 40 / decay : 1;
    const double rate = -anchored.logRatio * (std::abs(1 - law.exponent) + 3) * reach;
    const int parts = 1 + static_cast<int>(std::min(rate / 4, 1e4));
    const auto rule = gaussLegendre(rate < 0.01 ? 4 : rate < 0.5 ? 6 : 10);
    const double whole = growth(anchored.logRatio);
    for (int part = 0; part < parts; ++part) {
        for (const auto& point : rule) {
            const double z = reach * (part + point.s) / parts;
            const double away = z * growth(z * anchored.logRatio) / whole;
            const double s = anchored.fromStart ? away : 1 - away;
            double term =
                point.weight * reach / parts * std::exp(-decay * z) / (whole * anchored.anchor);
            for (double& moment : moments) {
                moment += term;
                term *= s;
            }
        }
    }
    return moments;
}

std::optional<double> exponentForMiddle(double start, double middle, double end) {
    return fitExponent(start, middle, end, [](const PowerLaw& law) { return law(0.5); });
}

std::optional<double> exponentForMean(double start, double mean, double end) {
    return fitExponent(start, mean, end, [](const PowerLaw& law) { return law.mean(); });
}

} // namespace batten
