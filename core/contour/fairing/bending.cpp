#include "core/contour/fairing/bending.h"

#include "core/numerics/quadrature.h"

namespace batten::contour {
namespace {

/// The stiffness at `t`, which lies before the site `next`.
double stiffnessBefore(const FairingTask& task, std::span<const Site> sites, std::size_t next,
                       double t) {
    const Site& from = sites[next == 0 ? 0 : next - 1];
    const bool past = next == sites.size();
    if (task.contour.stiffnessAt == StiffnessAt::Spans || next == 0 ||
        (past && !task.contour.closed)) {
        return from.stiffness;
    }
    const double end = past ? task.lastParameter : sites[next].t;
    return std::lerp(from.stiffness, sites[past ? 0 : next].stiffness,
                     (t - from.t) / (end - from.t));
}

} // namespace

std::vector<Weights> bendingTerms(const FairingTask& task, const Basis& basis,
                                  std::span<const Site> sites, double softest) {
    std::vector<Weights> terms;
    const auto rule = gaussLegendre(2);
    std::size_t next = 0;
    for (std::size_t span = 0; span < basis.spanCount(); ++span) {
        // r″ is linear in s, so three integrals of e hold the span's energy.
        const double start = basis.knots()[span].t;
        const double end = basis.knots()[span + 1].t;
        const double step = basis.step(span);
        double near = 0;
        double mixed = 0;
        double far = 0;
        for (double from = start; from < end;) {
            while (next < sites.size() && sites[next].t <= from) {
                ++next;
            }
            const double to = next < sites.size() ? std::min(end, sites[next].t) : end;
            for (const auto& [node, weight] : rule) {
                const double s = (from - start + node * (to - from)) / step;
                const double e =
                    std::max(softest, stiffnessBefore(task, sites, next, start + s * step));
                const double share = e * weight * (to - from) / (step * step * step * step);
                near += share * (1 - s) * (1 - s);
                mixed += share * s * (1 - s);
                far += share * s * s;
            }
            from = to;
        }
        const double root = std::sqrt(near);
        const double rest = std::sqrt(std::max(0.0, far - mixed * mixed / near));
        Weights first = basis.weights({span, 0}, 2);
        Weights second = basis.weights({span, 1}, 2);
        for (std::size_t a = 0; a < 4; ++a) {
            first[a] = root * first[a] + mixed / root * second[a];
            second[a] *= rest;
        }
        terms.push_back(first);
        terms.push_back(second);
    }
    return terms;
}

double bendingEnergy(const BSpline& curve, std::span<const Weights> terms) {
    double energy = 0;
    for (std::size_t i = 0; i < terms.size(); ++i) {
        const Vec3 bend = curve.basis.combine(i / 2, terms[i], curve.coefficients);
        energy += dot(bend, bend);
    }
    return energy;
}

} // namespace batten::contour
