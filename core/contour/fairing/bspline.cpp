#include "core/contour/fairing/bspline.h"

namespace batten::contour {
namespace {

Weights mix(const Weights& a, const Weights& b, double s) {
    Weights mixed{};
    for (std::size_t i = 0; i < mixed.size(); ++i) {
        mixed[i] = (1 - s) * a[i] + s * b[i];
    }
    return mixed;
}

/// Knot insertion on the span from u[2] to u[3].
std::array<Weights, 4> bezierControls(const std::array<double, 6>& u) {
    const auto between = [&u](int at, int from, int to) {
        return (u[at] - u[from]) / (u[to] - u[from]);
    };
    const Weights second = mix({0, 1, 0, 0}, {0, 0, 1, 0}, between(2, 1, 4));
    const Weights third = mix({0, 1, 0, 0}, {0, 0, 1, 0}, between(3, 1, 4));
    const Weights before = mix({1, 0, 0, 0}, {0, 1, 0, 0}, between(2, 0, 3));
    const Weights after = mix({0, 0, 1, 0}, {0, 0, 0, 1}, between(3, 2, 5));
    return {mix(before, second, between(2, 1, 3)), second, third,
            mix(third, after, between(3, 2, 4))};
}

Weights bernstein(double s, int order) {
    const double r = 1 - s;
    if (order == 0) {
        return {r * r * r, 3 * r * r * s, 3 * r * s * s, s * s * s};
    }
    if (order == 1) {
        return {-3 * r * r, 3 * r * (r - 2 * s), 3 * s * (2 * r - s), 3 * s * s};
    }
    return {6 * r, 6 * (s - 2 * r), 6 * (r - 2 * s), 6 * s};
}

} // namespace

std::vector<Knot> ordered(std::vector<Knot> knots) {
    std::sort(knots.begin(), knots.end(), [](const Knot& a, const Knot& b) { return a.t < b.t; });
    std::vector<Knot> merged;
    for (const Knot& knot : knots) {
        if (merged.empty() || knot.t > merged.back().t) {
            merged.push_back(knot);
        } else {
            merged.back().multiplicity = std::max(merged.back().multiplicity, knot.multiplicity);
            merged.back().fixed |= knot.fixed;
        }
    }
    return merged;
}

Basis::Basis(std::vector<Knot> knots, bool periodic)
    : knots_(std::move(knots)), periodic_(periodic) {
    const std::size_t spans = knots_.size() - 1;
    knots_.front().multiplicity = knots_.back().multiplicity =
        periodic ? std::max(knots_.front().multiplicity, knots_.back().multiplicity) : 3;

    std::vector<double> repeated;
    for (std::size_t i = 0; i < (periodic ? spans : spans + 1); ++i) {
        repeated.insert(repeated.end(), knots_[i].multiplicity, knots_[i].t);
    }
    const auto count = static_cast<std::ptrdiff_t>(repeated.size());
    const double period = knots_.back().t - knots_.front().t;
    const auto knotAt = [&](std::ptrdiff_t i) {
        return i < 0       ? repeated[i + count] - period
               : i < count ? repeated[i]
                           : repeated[i - count] + period;
    };
    size_ = periodic ? repeated.size() : repeated.size() - 2;

    std::size_t first = 0;
    spans_.reserve(spans);
    for (std::size_t span = 0; span < spans; ++span) {
        const auto i = static_cast<std::ptrdiff_t>(first) + knots_.front().multiplicity - 1;
        spans_.push_back({first, 1 / step(span),
                          bezierControls({knotAt(i - 2), knotAt(i - 1), knotAt(i), knotAt(i + 1),
                                          knotAt(i + 2), knotAt(i + 3)})});
        first += knots_[span + 1].multiplicity;
    }
}

Location Basis::search(double t) const {
    const double start = knots_.front().t;
    const double period = knots_.back().t - start;
    if (periodic_ && (t < start || t > knots_.back().t)) {
        t -= period * std::floor((t - start) / period);
    }
    const auto after = std::partition_point(knots_.begin() + 1, knots_.end() - 1,
                                            [t](const Knot& knot) { return knot.t <= t; });
    const std::size_t span = after - knots_.begin() - 1;
    return {span, std::clamp((t - knots_[span].t) / step(span), 0.0, 1.0)};
}

Weights Basis::weights(Location where, int order) const {
    const Weights shares = bernstein(where.s, order);
    const auto& [a, b, c, d] = spans_[where.piece].controls;
    return {shares[0] * a[0],
            shares[0] * a[1] + shares[1] * b[1] + shares[2] * c[1] + shares[3] * d[1],
            shares[0] * a[2] + shares[1] * b[2] + shares[2] * c[2] + shares[3] * d[2],
            shares[3] * d[3]};
}

std::vector<Bezier> Basis::pieces(std::span<const Vec3> coefficients) const {
    std::vector<Bezier> curve(spans_.size());
    for (std::size_t span = 0; span < spans_.size(); ++span) {
        for (std::size_t k = 0; k < 4; ++k) {
            curve[span].points[k] = combine(span, spans_[span].controls[k], coefficients);
        }
        if (span > 0) {
            curve[span].points[0] = curve[span - 1].points[3];
        }
    }
    if (periodic_) {
        curve.back().points[3] = curve.front().points[0];
    }
    return curve;
}

Foot BSpline::footOf(Vec3 point, Location start) const {
    constexpr int maxSteps = 12;
    constexpr double square = 1e-7; // Squared cosine between the offset and the tangent.
    Location where = start;
    Vec3 offset = point - at(where);
    double damping = 1;
    for (int step = 0; step < maxSteps; ++step) {
        const Vec3 velocity = derivativeAt(pieces[where.piece], where.s);
        const double along = dot(offset, velocity);
        if (!(along * along > square * dot(offset, offset) * dot(velocity, velocity))) {
            break;
        }
        const double slide = damping * std::clamp(along / dot(velocity, velocity), -1.0, 1.0);
        const Location next =
            basis.locate(basis.parameterAt({where.piece, where.s + slide}), where.piece);
        const Vec3 nextOffset = point - at(next);
        if (dot(nextOffset, nextOffset) < dot(offset, offset)) {
            where = next;
            offset = nextOffset;
        } else {
            damping /= 4;
        }
    }
    return {where, norm(offset)};
}

} // namespace batten::contour
