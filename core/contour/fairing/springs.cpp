#include "core/contour/fairing/springs.h"

#include "core/contour/fairing/bending.h"

namespace batten::contour {
namespace {

/// Beyond this ratio of stiffness, the stiffer part is as good as rigid.
constexpr double widestStiffnessRatio = 1e6;

/// A scan's sites stand for their neighbours too, so they use only this share of the tolerance.
constexpr double scanReach = 0.97;

std::optional<std::vector<Barrier::Term>>
offsetsOf(const BSpline& curve, std::span<const Site> sites, double tolerance, bool scan) {
    std::vector<Barrier::Term> offsets;
    Location where;
    for (const Site& site : sites) {
        where = curve.basis.locate(site.t, where.piece);
        const Location foot = scan ? footOf(curve, site, where).where : where;
        const Vec3 offset = (curve.at(foot) - site.position) / tolerance;
        if (!(norm(offset) < 1)) {
            return std::nullopt;
        }
        const double reach = scan ? std::max(scanReach, (1 + norm(offset)) / 2) : 1;
        offsets.push_back({foot.piece, curve.basis.weights(foot), offset, reach * reach});
    }
    std::stable_sort(offsets.begin(), offsets.end(),
                     [](const auto& a, const auto& b) { return a.span < b.span; });
    return offsets;
}

double medianStiffness(std::span<const Weights> bends) {
    std::vector<double> sizes;
    for (const Weights& w : bends) {
        sizes.push_back(w[0] * w[0] + w[1] * w[1] + w[2] * w[2] + w[3] * w[3]);
    }
    const auto middle = sizes.begin() + sizes.size() / 2;
    std::nth_element(sizes.begin(), middle, sizes.end());
    return *middle;
}

} // namespace

SprungBatten::SprungBatten(const FairingTask& task, const BSpline& start,
                           std::span<const Site> sites, Aim aim, Progress progress)
    : task_(task), start_(start), aim_(aim), progress_(std::move(progress)) {
    auto offsets = offsetsOf(start, sites, task.tolerance, aim == Aim::Closeness);
    if (!offsets) {
        return;
    }
    double stiffest = 0;
    for (const Site& site : sites) {
        stiffest = std::max(stiffest, site.stiffness);
    }
    const Basis& basis = start.basis;
    bends_ = bendingTerms(task, basis, sites, stiffest / widestStiffnessRatio);
    std::vector<Barrier::Term> bends;
    bends.reserve(bends_.size());
    for (std::size_t i = 0; i < bends_.size(); ++i) {
        bends.push_back({i / 2, bends_[i],
                         basis.combine(i / 2, bends_[i], start.coefficients) / task.tolerance});
    }
    barrier_.emplace(basis, task.conditions, task.contour.dimensions, std::move(*offsets),
                     std::move(bends));

    // Past this pull, the springs are lost in the rounding of the bending terms.
    mostPull_ = 1e10 / medianStiffness(bends_);
    // The first pull stretches the springs by about this many tolerances.
    const double stretch = aim == Aim::Closeness ? 0.01 : 1;
    firstPull_ = std::min(mostPull_, 2 * stretch * sites.size() / barrier_->bendingForce());
    barrier_->centre(firstPull_, {}, progress_);
}

double SprungBatten::energyOf(const BSpline& curve) const {
    return bendingEnergy(curve, bends_);
}

BSpline SprungBatten::settle() const {
    return finish(*barrier_);
}

BSpline SprungBatten::finish(Barrier barrier) const {
    // At the centre, the energy is within bounds/pull of the least.
    constexpr double accuracy = 1e-4;
    const auto bounds = static_cast<double>(barrier.boundCount());
    for (double pull = firstPull_; aim_ == Aim::LeastEnergy && pull < mostPull_;) {
        const double enough = std::min(mostPull_, bounds / (accuracy * barrier.energy()));
        if (pull > enough / 2) {
            break;
        }
        pull = std::min(enough, 10 * pull);
        barrier.centre(pull, {}, progress_);
    }
    std::vector<Vec3> coefficients = start_.coefficients;
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        coefficients[i] += task_.tolerance * barrier.shifts()[i];
    }
    return {start_.basis, std::move(coefficients)};
}

Barrier::Margin SprungBatten::marginOf(const TurnRule& rule, const BSpline& near,
                                       double straight) const {
    const Basis& basis = start_.basis;
    const std::size_t span = rule.where.piece;
    const Weights first = basis.weights(rule.where, 1);
    const Weights second = basis.weights(rule.where, 2);
    const Vec3 velocity = derivativeAt(near.pieces[span], rule.where.s);
    const Vec3 acceleration = secondDerivativeAt(near.pieces[span], rule.where.s);
    const double speed = std::max(norm(velocity), 1e-6 * task_.tolerance);

    // side·(r′ × r″)/|r′| is a second difference across the curve.
    const double turn = dot(rule.side, cross(velocity, acceleration)) / speed;
    Barrier::Margin margin{.span = span,
                           .value = (turn + straight / 2 * speed * speed) / task_.tolerance};
    for (std::size_t a = 0; a < 4; ++a) {
        const std::size_t i = basis.index(span, a);
        margin.gradient[a] =
            cross(rule.side, second[a] * velocity - first[a] * acceleration) / speed;
        margin.value += dot(margin.gradient[a],
                            barrier_->shifts()[i] +
                                (start_.coefficients[i] - near.coefficients[i]) / task_.tolerance);
    }
    return margin;
}

std::optional<BSpline> SprungBatten::settle(std::span<const TurnRule> rules, const BSpline& near,
                                            double straight) const {
    std::vector<Barrier::Margin> margins;
    for (const TurnRule& rule : rules) {
        margins.push_back(marginOf(rule, near, straight));
    }
    std::stable_sort(margins.begin(), margins.end(),
                     [](const auto& a, const auto& b) { return a.span < b.span; });
    Barrier barrier = *barrier_;
    barrier.setMargins(std::move(margins));

    // Raise the price of a broken rule until none is broken, or the duality gap shows that one must
    // be.
    constexpr int maxRaises = 8;
    double price = 3;
    for (int raise = 0; raise < maxRaises; ++raise, price *= 10) {
        barrier.centre(firstPull_, price, progress_);
        if (barrier.shortfall() == 0) {
            return finish(std::move(barrier));
        }
        if (price * barrier.shortfall() > 2.0 * static_cast<double>(barrier.boundCount())) {
            break;
        }
    }
    return std::nullopt;
}

} // namespace batten::contour
