#pragma once

#include "core/contour/fairing/barrier.h"

namespace batten::contour {

/// Here the curve may run straight, or turn about `side`, but not the other way.
struct TurnRule {
    Location where;
    Vec3 side; ///< A unit binormal.
};

/// A batten on springs that harden without limit at the tolerance, so that whatever it settles to
/// is within tolerance of every site.
class SprungBatten {
public:
    enum class Aim {
        LeastEnergy, ///< Use all of the tolerance to straighten the curve.
        Closeness,   ///< Stay amid the sites, as befits a scan.
    };

    /// `start` must meet the task's conditions, and outlive this.
    SprungBatten(const FairingTask& task, const BSpline& start, std::span<const Site> sites,
                 Aim aim, Progress progress);

    /// Whether `start` is within tolerance, without which the batten cannot settle.
    bool isSound() const { return barrier_.has_value(); }

    BSpline settle() const;

    /// Settles under rules, which are linearised about `near` and let the curvature pass zero by
    /// less than `straight`. Gives nothing if they cannot be kept within tolerance.
    std::optional<BSpline> settle(std::span<const TurnRule> rules, const BSpline& near,
                                  double straight) const;

    double energyOf(const BSpline& curve) const;
    double tolerance() const { return task_.tolerance; }
    std::size_t siteCount() const { return barrier_->boundCount(); }

private:
    Barrier::Margin marginOf(const TurnRule& rule, const BSpline& near, double straight) const;
    BSpline finish(Barrier barrier) const;

    const FairingTask& task_;
    const BSpline& start_;
    Aim aim_;
    Progress progress_;
    std::vector<Weights> bends_;
    std::optional<Barrier> barrier_; ///< Centred at the first pull. Lengths are in tolerances.
    double firstPull_ = 0;
    double mostPull_ = 0;
};

} // namespace batten::contour
