#include "core/contour/fairing/inflection_search.h"

#include "core/contour/measures.h"

namespace batten::contour {
namespace {

constexpr double deepestLobe = 3;           ///< In tolerances; a deeper one belongs to the shape.
constexpr double mostExtraEnergy = 1.5;     ///< Beyond this, kinks have replaced the hollows.
constexpr std::size_t searchWork = 100'000; ///< Sites times attempts.

/// A stretch between inflections. Places are piece + s, and may pass a closed curve's end.
struct Lobe {
    double from = 0;
    double to = 0;
    double peak = 0;  ///< Where it bends most.
    Vec3 side;        ///< Its binormal there.
    double depth = 0; ///< From its chord.
};

Location locationAt(const BSpline& curve, double place) {
    const std::size_t count = curve.pieces.size();
    const auto piece = static_cast<std::size_t>(place);
    if (!curve.basis.periodic() && piece >= count) {
        return {count - 1, 1};
    }
    return {piece % count, place - static_cast<double>(piece)};
}

Lobe lobeBetween(const BSpline& curve, double from, double to) {
    Lobe lobe{from, to, from};
    const Vec3 start = curve.at(locationAt(curve, from));
    const Vec3 chord = curve.at(locationAt(curve, to)) - start;
    const int samples = 4 + static_cast<int>(4 * (to - from));
    double most = 0;
    for (int i = 0; i < samples; ++i) {
        const double place = from + (to - from) * (i + 0.5) / samples;
        const Location where = locationAt(curve, place);
        const Vec3 curvature = curvatureAt(curve.pieces[where.piece], where.s);
        if (norm(curvature) > most) {
            most = norm(curvature);
            lobe.peak = place;
            lobe.side = curvature / most;
        }
        lobe.depth =
            std::max(lobe.depth, norm(cross(curve.at(where) - start, chord)) / norm(chord));
    }
    return lobe;
}

std::vector<Lobe> lobesOf(const BSpline& curve, std::span<const Location> inflections) {
    const auto count = static_cast<double>(curve.pieces.size());
    std::vector<double> bounds;
    for (const Location& where : inflections) {
        bounds.push_back(static_cast<double>(where.piece) + where.s);
    }
    std::sort(bounds.begin(), bounds.end());
    if (curve.basis.periodic()) {
        bounds.push_back(bounds.front() + count);
    } else {
        bounds.insert(bounds.begin(), 0);
        bounds.push_back(count);
    }
    std::vector<Lobe> lobes;
    for (std::size_t i = 0; i + 1 < bounds.size(); ++i) {
        lobes.push_back(lobeBetween(curve, bounds[i], bounds[i + 1]));
    }
    return lobes;
}

/// Whether `place` lies from `from` to `to`, going forward round a curve of `count` pieces.
bool liesWithin(double place, double from, double to, double count) {
    return to - from >= count || (place >= from && place <= to) ||
           (place + count >= from && place + count <= to) ||
           (place - count >= from && place - count <= to);
}

/// The rules that make a lobe turn as its neighbours do, from the peak of one to that of the other,
/// and the held rules outside that stretch.
std::vector<TurnRule> rulesAgainst(const RuledCurve& held, std::span<const Lobe> lobes,
                                   std::size_t index) {
    const Basis& basis = held.curve.basis;
    const auto count = static_cast<double>(basis.spanCount());
    const bool first = index == 0;
    const bool last = index + 1 == lobes.size();
    const double from = !first             ? lobes[index - 1].peak
                        : basis.periodic() ? lobes.back().peak - count
                                           : 0;
    const double to = !last              ? lobes[index + 1].peak
                      : basis.periodic() ? lobes[0].peak + count
                                         : count;
    const auto covers = [&](Location where) {
        const double place = static_cast<double>(where.piece) + where.s;
        return basis.periodic() ? liesWithin(place, from, to, count) : place >= from && place <= to;
    };
    std::vector<TurnRule> rules = held.rules;
    std::erase_if(rules, [&](const TurnRule& rule) { return covers(rule.where); });
    for (std::size_t span = 0; span < basis.spanCount(); ++span) {
        for (const double s : {0.0, 0.5, 1.0}) {
            if (covers({span, s}) && (s < 1 || basis.knots()[span + 1].multiplicity > 1)) {
                rules.push_back({{span, s}, -lobes[index].side});
            }
        }
    }
    return rules;
}

/// The shallowest lobe in which no attempt has failed.
std::optional<std::size_t> nextLobe(std::span<const Lobe> lobes, std::span<const double> failures,
                                    double count, double tolerance) {
    std::optional<std::size_t> next;
    for (std::size_t i = 0; i < lobes.size(); ++i) {
        const Lobe& lobe = lobes[i];
        const auto inside = [&](double place) {
            return liesWithin(place, lobe.from, lobe.to, count);
        };
        if (lobe.depth < (next ? lobes[*next].depth : deepestLobe * tolerance) &&
            std::none_of(failures.begin(), failures.end(), inside)) {
            next = i;
        }
    }
    return next;
}

} // namespace

RuledCurve withFewInflections(const SprungBatten& batten) {
    RuledCurve best{batten.settle()};
    const double mostEnergy = mostExtraEnergy * batten.energyOf(best.curve);
    const auto straightOf = [](const BSpline& curve) {
        return 1 / (straightRadius * lengthOf(curve.pieces));
    };
    const auto inflectionsIn = [&](const BSpline& curve) {
        return inflectionsOf(curve.pieces, curve.basis.periodic(), straightOf(curve));
    };
    best.straight = straightOf(best.curve);
    std::vector<Location> inflections = inflectionsIn(best.curve);
    std::vector<double> failures;
    const auto count = static_cast<double>(best.curve.pieces.size());
    for (std::size_t work = 0;
         !inflections.empty() && (work += batten.siteCount()) <= searchWork;) {
        const std::vector<Lobe> lobes = lobesOf(best.curve, inflections);
        const auto index = nextLobe(lobes, failures, count, batten.tolerance());
        if (!index) {
            break;
        }
        std::vector<TurnRule> rules = rulesAgainst(best, lobes, *index);
        auto curve = batten.settle(rules, best.curve, best.straight);
        if (curve && inflectionsIn(*curve).size() >= inflections.size()) {
            curve = batten.settle(rules, *curve, best.straight); // The tangents have moved.
        }
        auto left = curve ? inflectionsIn(*curve) : inflections;
        if (left.size() < inflections.size() && batten.energyOf(*curve) <= mostEnergy) {
            best.curve = std::move(*curve);
            best.rules = std::move(rules);
            inflections = std::move(left);
        } else {
            failures.push_back((lobes[*index].from + lobes[*index].to) / 2);
            if (lobes[*index].depth < batten.tolerance()) {
                best.ripples.push_back(locationAt(best.curve, failures.back()));
            }
        }
    }
    best.inflections = inflections.size();
    return best;
}

} // namespace batten::contour
