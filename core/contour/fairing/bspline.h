#pragma once

#include "core/contour/result.h"

namespace batten::contour {

struct Knot {
    double t = 0;
    int multiplicity = 1; ///< At 2 the curvature may jump, and at 3 the tangent.
    bool fixed = false;   ///< An end, a corner or a pin, which a search must not move.
};

/// Sorts knots and merges those that coincide.
std::vector<Knot> ordered(std::vector<Knot> knots);

/// Of the four coefficients that reach a span.
using Weights = std::array<double, 4>;

/// The cubic B-splines on rising knots. If periodic, the last knot stands for the first.
class Basis {
public:
    Basis(std::vector<Knot> knots, bool periodic);

    const std::vector<Knot>& knots() const { return knots_; }
    bool periodic() const { return periodic_; }
    std::size_t size() const { return size_; }
    std::size_t spanCount() const { return spans_.size(); }
    double step(std::size_t span) const { return knots_[span + 1].t - knots_[span].t; }
    double parameterAt(Location where) const {
        return knots_[where.piece].t + where.s * step(where.piece);
    }

    /// The index of one of a span's four coefficients.
    std::size_t index(std::size_t span, std::size_t which) const {
        const std::size_t unwrapped = spans_[span].first + which;
        return unwrapped < size_ ? unwrapped : unwrapped - size_;
    }

    /// Wraps or clamps `t` to the knots. It is quickest if `t` lies in the span `hint`.
    Location locate(double t, std::size_t hint = 0) const {
        const double s = (t - knots_[hint].t) * spans_[hint].inverseStep;
        return s >= 0 && s <= 1 ? Location{hint, s} : search(t);
    }

    /// The weights that give the curve, or its derivative of that order in s.
    Weights weights(Location where, int order = 0) const;

    Vec3 combine(std::size_t span, const Weights& weights, std::span<const Vec3> values) const {
        return weights[0] * values[index(span, 0)] + weights[1] * values[index(span, 1)] +
               weights[2] * values[index(span, 2)] + weights[3] * values[index(span, 3)];
    }

    std::vector<Bezier> pieces(std::span<const Vec3> coefficients) const;

private:
    struct SpanBasis {
        std::size_t first;
        double inverseStep;
        std::array<Weights, 4> controls; ///< The weights of each Bézier control point.
    };

    Location search(double t) const;

    std::vector<Knot> knots_;
    std::vector<SpanBasis> spans_;
    std::size_t size_ = 0;
    bool periodic_;
};

struct Foot {
    Location where;
    double distance = 0;
};

/// A curve in a basis, with one Bézier piece a span.
struct BSpline {
    BSpline(Basis splineBasis, std::vector<Vec3> splineCoefficients)
        : basis(std::move(splineBasis)), coefficients(std::move(splineCoefficients)),
          pieces(basis.pieces(coefficients)) {}

    Vec3 at(Location where) const { return pointAt(pieces[where.piece], where.s); }

    /// Slides from `start` to the nearest place to `point` in that neighbourhood.
    Foot footOf(Vec3 point, Location start) const;

    Basis basis;
    std::vector<Vec3> coefficients;
    std::vector<Bezier> pieces;
};

} // namespace batten::contour
