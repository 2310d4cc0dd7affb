#include "core/contour/fairing/barrier.h"

#include <limits>

namespace batten::contour {
namespace {

struct Push {
    double force;
    double stiffness;
};

/// The slope, negated, and the curvature of −log(a), or of the least price·v − log(a + v) − log(v).
Push pushOf(double a, std::optional<double> price) {
    if (!price) {
        return {1 / a, 1 / (a * a)};
    }
    const double scaled = std::abs(*price * a);
    const double small = (1 + 2 / (std::sqrt(scaled * scaled + 4) + scaled)) / *price;
    const double large = small + std::abs(a);
    return {1 / (a > 0 ? large : small), 1 / (small * small + large * large)};
}

} // namespace

Barrier::Barrier(const Basis& basis, std::span<const Condition> conditions, int axes,
                 std::vector<Term> offsets, std::vector<Term> bends)
    : basis_(basis), axes_(axes), system_(basis, conditions, axes), offsets_(std::move(offsets)),
      bends_(std::move(bends)), shifts_(basis.size()) {}

double Barrier::energy() const {
    double sum = 0;
    for (const Term& bend : bends_) {
        sum += dot(bend.value, bend.value);
    }
    return sum;
}

double Barrier::bendingForce() const {
    std::vector<Vec3> forces(shifts_.size());
    for (const Term& bend : bends_) {
        addLoad(basis_, bend.span, bend.weights, 2 * bend.value, forces);
    }
    double sum = 0;
    for (const Vec3& force : forces) {
        sum += norm(force);
    }
    return sum;
}

double Barrier::shortfall() const {
    double sum = 0;
    for (const Margin& margin : margins_) {
        sum += margin.value > 0 ? 0 : std::numeric_limits<double>::min() - margin.value;
    }
    return sum;
}

void Barrier::centre(double pull, std::optional<double> price, const Progress& progress) {
    constexpr int maxSteps = 40;
    const double nearEnough = 0.5 + 1e-3 * static_cast<double>(boundCount());
    for (int step = 0; step < maxSteps; ++step) {
        advance(progress, 0.0);
        if (!(-move(newtonStep(pull, price), pull, price) > nearEnough)) {
            return;
        }
    }
}

std::vector<Vec3> Barrier::newtonStep(double pull, std::optional<double> price) {
    std::vector<Vec3> loads(shifts_.size());
    system_.clear();
    auto offset = offsets_.begin();
    auto bend = bends_.begin();
    auto margin = margins_.begin();
    for (std::size_t span = 0; span < basis_.spanCount(); ++span) {
        SpanForm form;
        for (; bend != bends_.end() && bend->span == span; ++bend) {
            form.addRound(bend->weights, 2 * pull);
            addLoad(basis_, span, bend->weights, -2 * pull * bend->value, loads);
        }
        for (; offset != offsets_.end() && offset->span == span; ++offset) {
            const Vec3 d = offset->value;
            const Weights& w = offset->weights;
            const double spring = 2 / (offset->reachSquared - dot(d, d));
            form.addRound(w, spring);
            form.addDirected({w[0] * d, w[1] * d, w[2] * d, w[3] * d}, spring * spring, axes_);
            addLoad(basis_, span, w, -spring * d, loads);
        }
        for (; margin != margins_.end() && margin->span == span; ++margin) {
            const Push push = pushOf(margin->value, price);
            form.addDirected(margin->gradient, push.stiffness, axes_);
            for (std::size_t a = 0; a < 4; ++a) {
                loads[basis_.index(span, a)] += push.force * margin->gradient[a];
            }
        }
        system_.add(span, form);
    }
    return system_.solve(loads, SplineSystem::Target::Zero);
}

double Barrier::move(std::span<const Vec3> step, double pull, std::optional<double> price) {
    const auto changesOf = [&](const std::vector<Term>& terms) {
        std::vector<Vec3> changes;
        changes.reserve(terms.size());
        for (const Term& term : terms) {
            changes.push_back(basis_.combine(term.span, term.weights, step));
        }
        return changes;
    };
    const std::vector<Vec3> offsetChanges = changesOf(offsets_);
    const std::vector<Vec3> bendChanges = changesOf(bends_);
    std::vector<double> marginChanges(margins_.size());
    for (std::size_t i = 0; i < margins_.size(); ++i) {
        for (std::size_t a = 0; a < 4; ++a) {
            marginChanges[i] +=
                dot(margins_[i].gradient[a], step[basis_.index(margins_[i].span, a)]);
        }
    }
    const auto slopeAt = [&](double share) {
        constexpr double outside = std::numeric_limits<double>::infinity();
        double slope = 0;
        for (std::size_t i = 0; i < offsets_.size(); ++i) {
            const Vec3 d = offsets_[i].value + share * offsetChanges[i];
            const double room = offsets_[i].reachSquared - dot(d, d);
            if (!(room > 0)) {
                return outside;
            }
            slope += 2 * dot(d, offsetChanges[i]) / room;
        }
        for (std::size_t i = 0; i < margins_.size(); ++i) {
            const double value = margins_[i].value + share * marginChanges[i];
            if (!price && !(value > 0)) {
                return outside;
            }
            slope -= pushOf(value, price).force * marginChanges[i];
        }
        for (std::size_t i = 0; i < bends_.size(); ++i) {
            slope += 2 * pull * dot(bends_[i].value + share * bendChanges[i], bendChanges[i]);
        }
        return slope;
    };

    // Stopping well short of every bound matters: an iterate that hugs one can only creep along it.
    constexpr double tinyShare = 1e-12;
    const double outset = slopeAt(0);
    double share = 1;
    while (
        !(outset < 0 && slopeAt(share) <= -0.1 * outset && std::isfinite(slopeAt(1.2 * share)))) {
        share *= 0.6;
        if (share < tinyShare) {
            return 0;
        }
    }
    for (std::size_t i = 0; i < offsets_.size(); ++i) {
        offsets_[i].value += share * offsetChanges[i];
    }
    for (std::size_t i = 0; i < bends_.size(); ++i) {
        bends_[i].value += share * bendChanges[i];
    }
    for (std::size_t i = 0; i < margins_.size(); ++i) {
        margins_[i].value += share * marginChanges[i];
    }
    for (std::size_t i = 0; i < shifts_.size(); ++i) {
        shifts_[i] += share * step[i];
    }
    return outset;
}

} // namespace batten::contour
