#include "core/geometry/bezier.h"

#include "core/numerics/quadrature.h"

#include <algorithm>

namespace batten {
namespace {

/// The polar form: symmetric and affine in each argument, and the curve itself where all agree.
Vec3 blossom(const Bezier& curve, double u, double v, double w) {
    const auto mix = [](Vec3 a, Vec3 b, double s) { return (1 - s) * a + s * b; };
    const auto& [a, b, c, d] = curve.points;
    const Vec3 middle = mix(b, c, u);
    return mix(mix(mix(a, b, u), middle, v), mix(middle, mix(c, d, u), v), w);
}

/// |r′|² as a quartic in s.
class SquaredSpeed {
public:
    explicit SquaredSpeed(const Bezier& curve) {
        const auto& [p, q, r, s] = curve.points;
        const Vec3 a = 3 * (q - p);
        const Vec3 b = 6 * ((r - q) - (q - p));
        const Vec3 c = 3 * ((s - r) - 2 * (r - q) + (q - p));
        terms_ = {dot(a, a), 2 * dot(a, b), dot(b, b) + 2 * dot(a, c), 2 * dot(b, c), dot(c, c)};
    }

    double length(std::span<const QuadraturePoint> rule, double from, double to) const {
        double sum = 0;
        for (const auto& [node, weight] : rule) {
            const double s = from + (to - from) * node;
            const auto& k = terms_;
            sum += weight *
                   std::sqrt(std::abs(k[0] + s * (k[1] + s * (k[2] + s * (k[3] + s * k[4])))));
        }
        return sum * (to - from);
    }

private:
    std::array<double, 5> terms_;
};

double adaptiveLength(const SquaredSpeed& speed, double from, double to, double error, int depth) {
    static const auto coarse = gaussLegendre(7);
    static const auto fine = gaussLegendre(12);
    const double length = speed.length(fine, from, to);
    if (depth == 0 || !(std::abs(length - speed.length(coarse, from, to)) > error)) {
        return length;
    }
    const double middle = (from + to) / 2;
    return adaptiveLength(speed, from, middle, error, depth - 1) +
           adaptiveLength(speed, middle, to, error, depth - 1);
}

using Quintic = std::array<double, 6>;

/// Calls found(s) wherever a polynomial, in Bernstein form on [from, to], rises through zero.
template <class Found>
void findRisingRoots(const Quintic& values, double from, double to, const Found& found) {
    int signChanges = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        signChanges += (values[i - 1] < 0) != (values[i] < 0);
    }
    if (signChanges == 0 || (signChanges == 1 && values.front() >= 0)) {
        return;
    }
    if (to - from < 1e-6) {
        const double rise = values.back() - values.front();
        found(from + (to - from) * (rise > 0 ? std::clamp(-values.front() / rise, 0.0, 1.0) : 0));
        return;
    }
    Quintic left{};
    Quintic right = values;
    for (std::size_t level = 0; level < values.size(); ++level) {
        left[level] = right[0];
        for (std::size_t i = 0; i + level + 1 < values.size(); ++i) {
            right[i] = (right[i] + right[i + 1]) / 2;
        }
    }
    findRisingRoots(left, from, (from + to) / 2, found);
    findRisingRoots(right, (from + to) / 2, to, found);
}

} // namespace

Vec3 curvatureAt(const Bezier& curve, double s) {
    const Vec3 velocity = derivativeAt(curve, s);
    const double speed = norm(velocity);
    const double cubed = speed * speed * speed;
    return cubed > 0 ? cross(velocity, secondDerivativeAt(curve, s)) / cubed : Vec3{};
}

Bezier part(const Bezier& curve, double from, double to) {
    return {{blossom(curve, from, from, from), blossom(curve, from, from, to),
             blossom(curve, from, to, to), blossom(curve, to, to, to)}};
}

double arcLength(const Bezier& curve, double accuracy) {
    constexpr int maxDepth = 24;
    const SquaredSpeed speed(curve);
    const auto& [a, b, c, d] = curve.points;
    const double polygon = norm(b - a) + norm(c - b) + norm(d - c);
    return adaptiveLength(speed, 0, 1, std::max(accuracy, 1e-14) * polygon, maxDepth);
}

NearestPoint nearestPoint(const Bezier& curve, Vec3 point) {
    // The distance is least at an end, or where (r − point)·r′ rises through zero.
    Bezier local = curve;
    for (Vec3& control : local.points) {
        control -= point;
    }
    constexpr std::array cubic{1.0, 3.0, 3.0, 1.0};
    constexpr std::array quadratic{1.0, 2.0, 1.0};
    constexpr std::array quintic{1.0, 5.0, 10.0, 10.0, 5.0, 1.0};
    Quintic slope{};
    for (std::size_t i = 0; i < cubic.size(); ++i) {
        for (std::size_t j = 0; j < quadratic.size(); ++j) {
            slope[i + j] += cubic[i] * quadratic[j] / quintic[i + j] *
                            dot(local.points[i], local.points[j + 1] - local.points[j]);
        }
    }
    NearestPoint best{0, norm(local.points[0])};
    const auto consider = [&](double s) {
        const double distance = norm(pointAt(local, s));
        if (distance < best.distance) {
            best = {s, distance};
        }
    };
    consider(1);
    findRisingRoots(slope, 0, 1, consider);
    return best;
}

std::size_t chordCount(const Bezier& curve, double tolerance) {
    // A chord over a step h strays by at most h²·max|r″|/8, and |r″| is largest at an end.
    constexpr double most = 1e5;
    const double bend =
        std::max(norm(secondDerivativeAt(curve, 0)), norm(secondDerivativeAt(curve, 1)));
    const double count = std::ceil(std::sqrt(bend / (8 * tolerance)));
    return count > 1 ? static_cast<std::size_t>(std::min(count, most)) : 1;
}

std::vector<Vec3> flatten(std::span<const Bezier> pieces, double tolerance) {
    std::vector<Vec3> line;
    if (!pieces.empty()) {
        line.push_back(pieces.front().points[0]);
    }
    for (const Bezier& piece : pieces) {
        const std::size_t count = chordCount(piece, tolerance);
        for (std::size_t i = 1; i <= count; ++i) {
            line.push_back(pointAt(piece, static_cast<double>(i) / static_cast<double>(count)));
        }
    }
    return line;
}

} // namespace batten
