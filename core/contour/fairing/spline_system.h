#pragma once

#include "core/contour/fairing/task.h"
#include "core/numerics/skyline.h"

namespace batten::contour {

/// One span's share of a quadratic form in its four coefficients: the lower triangles of a part
/// that treats all axes alike, and of a part that couples them.
class SpanForm {
public:
    /// Adds stiffness·|Σwᵢcᵢ|².
    void addRound(const Weights& w, double stiffness) {
        for (std::size_t a = 0; a < 4; ++a) {
            for (std::size_t b = 0; b <= a; ++b) {
                round_[a][b] += stiffness * w[a] * w[b];
            }
        }
    }

    /// Adds stiffness·(Σgᵢ·cᵢ)², on the first `axes` axes.
    void addDirected(const std::array<Vec3, 4>& g, double stiffness, int axes);

private:
    friend class SplineSystem;

    std::array<Weights, 4> round_{};
    std::array<std::array<double, 12>, 12> directed_{};
};

/// Minimises ½c·H·c − loads·c over a spline's coefficients, subject to exact conditions.
class SplineSystem {
public:
    /// With one axis, the same H serves x, y and z.
    SplineSystem(const Basis& basis, std::span<const Condition> conditions, int axes);

    void clear() { matrix_.setZero(); }
    void add(std::size_t span, const SpanForm& form);

    enum class Target { Values, Zero };

    /// Uses up H. A correction to a curve that meets the conditions has the target zero.
    std::vector<Vec3> solve(std::span<const Vec3> loads, Target target);

private:
    struct Tie {
        std::size_t span;
        Weights weights;
        Vec3 value;
        std::size_t row = 0;
    };

    const Basis& basis_;
    std::size_t axes_;
    std::vector<Tie> ties_;
    std::vector<std::size_t> rows_; ///< Of each coefficient's first axis.
    SkylineMatrix matrix_;
};

/// Adds weightᵢ·force to the load on each of a span's coefficients.
inline void addLoad(const Basis& basis, std::size_t span, const Weights& weights, Vec3 force,
                    std::span<Vec3> loads) {
    for (std::size_t a = 0; a < 4; ++a) {
        loads[basis.index(span, a)] += weights[a] * force;
    }
}

/// The spline nearest to the sites in weighted least squares. A slight stiffness settles whatever
/// the sites leave free.
BSpline fitLeastSquares(const FairingTask& task, Basis basis, std::span<const Site> sites,
                        std::span<const double> weights = {});

} // namespace batten::contour
