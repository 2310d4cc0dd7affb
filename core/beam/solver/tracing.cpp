#include "core/beam/solver/tracing.h"

#include "core/beam/solver/thinning.h"

namespace batten::beam {
namespace {

/// The pieces that a range covers, and how much of each.
struct Coverage {
    Spot first;
    Spot last;

    Coverage(const Solution& solution, Range range)
        : first(solution.locate(range.from, Side::Right)),
          last(solution.locate(range.to, Side::Left)) {
        if (std::pair(last.piece, last.u) < std::pair(first.piece, first.u)) {
            last = first;
        }
    }

    double from(std::size_t piece) const { return piece == first.piece ? first.u : 0; }
    double to(std::size_t piece) const { return piece == last.piece ? last.u : 1; }
};

/// The deflection turns where its gradient changes sign. The slope is monotone between the roots of
/// the moment, so they bracket every turn; with shear, even steps are tried as well.
void addDeflectionTurns(const Solution& solution, std::size_t piece, std::vector<double>& places) {
    const State& state = solution.statesOf(Direction::Bending)[piece];
    std::array<double, 16> breaks{};
    std::size_t count = 0;
    state.momentCurve(solution.pieces[piece].length).forEachRoot([&](double u) {
        breaks[count++] = u;
    });
    if (solution.layout().has(Property::GAs)) {
        for (int step = 1; step < 8; ++step) {
            breaks[count++] = step / 8.0;
        }
        std::stable_sort(breaks.begin(), breaks.begin() + count);
    }
    breaks[count++] = 1;
    const auto gradient = [&](double u) { return solution.gradient({piece, u}); };
    double from = 0;
    double atFrom = gradient(0);
    for (const double to : std::span(breaks).first(count)) {
        const double atTo = gradient(to);
        if (atTo == 0 && to < 1) {
            places.push_back(to);
        } else if (atFrom != 0 && atTo != 0 && (atFrom < 0) != (atTo < 0)) {
            places.push_back(rootBetween(gradient, from, atFrom, to, atTo, 1e-12));
        }
        from = to;
        atFrom = atTo;
    }
}

/// Adds the places inside a piece where a field turns. For a stress these are the turns and zeros
/// of the forces, which are its own on a uniform piece under one force.
void addTurns(const Solution& solution, Field field, std::size_t piece,
              std::vector<double>& places) {
    const double length = solution.pieces[piece].length;
    const auto add = [&places](double u) { places.push_back(u); };
    if (isStress(field)) {
        for (const Direction direction : directions) {
            if (!solution.statesOf(direction).empty()) {
                const State& state = solution.statesOf(direction)[piece];
                state.shearCurve(length).forEachRoot(add);
                if (direction == Direction::Bending) {
                    state.momentCurve(length).forEachRoot(add);
                }
            }
        }
        return;
    }
    const State& state = solution.statesOf(directionOf(field))[piece];
    switch (field) {
    case Field::Deflection:
        return addDeflectionTurns(solution, piece, places);
    case Field::Slope:
        return state.momentCurve(length).forEachRoot(add);
    case Field::Shear:
    case Field::AxialForce:
    case Field::Torque:
        return UnitPolynomial<3>{state.load}.forEachRoot(add);
    default:
        return state.shearCurve(length).forEachRoot(add);
    }
}

/// The covered part's ends, the field's turns, and `steps` even steps, in ascending order.
void listPlaces(const Solution& solution, Field field, const Coverage& coverage, std::size_t piece,
                int steps, std::vector<double>& places) {
    const double from = coverage.from(piece);
    const double to = coverage.to(piece);
    places.clear();
    places.push_back(from);
    addTurns(solution, field, piece, places);
    for (int step = 1; step < steps; ++step) {
        places.push_back(from + (to - from) * step / steps);
    }
    if (places.size() > 1) {
        std::sort(places.begin(), places.end());
        std::erase_if(places, [&](double u) { return u < from || u >= to; });
        places.erase(std::unique(places.begin(), places.end()), places.end());
    }
    places.push_back(to);
}

class ExtremeKeeper {
public:
    ExtremeKeeper(const Solution& solution, Spot first, double value)
        : solution_(solution), least_{first, value}, greatest_{first, value} {}

    double least() const { return least_.value; }
    double greatest() const { return greatest_.value; }

    /// Values that differ only by rounding are equal, and the leftmost is kept.
    void offer(Spot spot, double value) {
        const double margin = 1e-13 * std::abs(value);
        if (value - margin > greatest_.value ||
            (value + margin >= greatest_.value && spot.piece < greatest_.spot.piece)) {
            greatest_ = {spot, value};
        }
        if (value + margin < least_.value ||
            (value - margin <= least_.value && spot.piece < least_.spot.piece)) {
            least_ = {spot, value};
        }
    }

    Extremes extremes() const { return {extremeOf(least_), extremeOf(greatest_)}; }

private:
    struct Found {
        Spot spot;
        double value;
    };

    Extreme extremeOf(const Found& found) const {
        return {solution_.xOf(found.spot), found.value,
                found.spot.u > 0.5 ? Side::Left : Side::Right};
    }

    const Solution& solution_;
    Found least_;
    Found greatest_;
};

struct StressBounds {
    double low = 0;
    double high = 0;
    double middle = 0;
};

/// A stress is a norm of the forces, so over a piece it stays within the stress of their swing from
/// its value at the middle. It goes at most as the fourth power of the section's sizes.
StressBounds stressBounds(const Solution& solution, Field field, std::size_t index) {
    const Cell& piece = solution.pieces[index];
    const Layout& layout = solution.layout();
    // From the middle, uᵏ changes by less than 1, and u by ½.
    const auto reach = [](const auto& curve) {
        return curve.swing() - std::abs(curve.terms[1]) / 2;
    };
    const auto shearReach = [&](Direction direction) {
        const auto& states = solution.statesOf(direction);
        return states.empty() ? 0 : reach(states[index].shearCurve(piece.length));
    };
    const auto& bending = solution.statesOf(Direction::Bending);
    InternalForces swing{shearReach(Direction::Axial),
                         bending.empty() ? 0 : reach(bending[index].momentCurve(piece.length)),
                         shearReach(Direction::Bending), shearReach(Direction::Torsion)};
    const StressGauge gauge(layout, piece, 0.5, field);
    const double middle = gauge(solution.forces({index, 0.5}));
    double radius = gauge(swing);
    if (swing.axialForce != 0) {
        swing.moment = -swing.moment;
        radius = std::max(radius, gauge(swing));
    }
    const double variation = layout.varies(piece.segment) ? mostVariation(piece) : 0;
    const double shrink = (1 - variation) * (1 - variation) * (1 - variation) * (1 - variation);
    return {std::max(0.0, middle - radius) * shrink, (middle + radius) / shrink, middle};
}

/// Samples a piece, and climbs each peak (sign +1) or trough (−1) among the samples.
void searchStress(const Solution& solution, Field field, std::size_t piece,
                  std::span<const double> places, std::span<const double> signs,
                  ExtremeKeeper& keeper) {
    std::array<double, 32> values{};
    for (std::size_t i = 0; i < places.size(); ++i) {
        values[i] = solution.value(field, {piece, places[i]});
        keeper.offer({piece, places[i]}, values[i]);
    }
    for (const double sign : signs) {
        const auto height = [&](double u) { return sign * solution.value(field, {piece, u}); };
        for (std::size_t i = 0; i < places.size(); ++i) {
            const std::size_t before = i - std::min<std::size_t>(i, 1);
            const std::size_t after = std::min(i + 1, places.size() - 1);
            const double top = sign * values[i];
            const double drop = top - std::min(sign * values[before], sign * values[after]);
            const double best = sign * (sign > 0 ? keeper.greatest() : keeper.least());
            if (top < sign * values[before] || top < sign * values[after] || values[i] == 0 ||
                drop <= 1e-13 * values[i] || top + 2 * drop < best) {
                continue;
            }
            const auto risesToward = [&](std::size_t other) {
                return other != i && height(places[i] + 1e-6 * (places[other] - places[i])) > top;
            };
            if (risesToward(before) || risesToward(after)) {
                const double u = peakBetween(height, places[before], places[after], 1e-10);
                keeper.offer({piece, u}, sign * height(u));
            }
        }
    }
}

Extremes stressExtremes(const Solution& solution, Field field, const Coverage& coverage) {
    ExtremeKeeper keeper(solution, coverage.first, solution.value(field, coverage.first));
    std::vector<StressBounds> bounds;
    bounds.reserve(coverage.last.piece - coverage.first.piece + 1);
    for (std::size_t piece = coverage.first.piece; piece <= coverage.last.piece; ++piece) {
        bounds.push_back(stressBounds(solution, field, piece));
        if (piece != coverage.first.piece && piece != coverage.last.piece) {
            keeper.offer({piece, 0.5}, bounds.back().middle);
        }
    }
    std::vector<double> places;
    for (std::size_t piece = coverage.first.piece; piece <= coverage.last.piece; ++piece) {
        const StressBounds& bound = bounds[piece - coverage.first.piece];
        const bool mayPeak = bound.high >= keeper.greatest();
        const bool mayDip =
            bound.low <= keeper.least() && (keeper.least() > 0 || bound.middle == 0);
        if (mayPeak || mayDip) {
            constexpr std::array signs{1.0, -1.0};
            const bool slight = bound.high < 1.2 * bound.low;
            listPlaces(solution, field, coverage, piece, slight ? 2 : 8, places);
            searchStress(solution, field, piece, places,
                         std::span(signs).subspan(mayPeak ? 0 : 1, int(mayPeak) + int(mayDip)),
                         keeper);
        }
    }
    return keeper.extremes();
}

} // namespace

Extremes extremesOf(const Solution& solution, Field field, Range range) {
    const Coverage coverage(solution, range);
    ExtremeKeeper keeper(solution, coverage.first, solution.value(field, coverage.first));
    if (!solution.has(field)) {
        return keeper.extremes();
    }
    if (isStress(field)) {
        return stressExtremes(solution, field, coverage);
    }
    std::vector<double> places;
    for (std::size_t piece = coverage.first.piece; piece <= coverage.last.piece; ++piece) {
        listPlaces(solution, field, coverage, piece, 1, places);
        for (const double u : places) {
            keeper.offer({piece, u}, solution.value(field, {piece, u}));
        }
    }
    return keeper.extremes();
}

std::vector<Vec2> diagramOf(const Solution& solution, Field field, Range range, int columns) {
    const Coverage coverage(solution, range);
    const double from = solution.xOf(coverage.first);
    const double to = solution.xOf(coverage.last);
    if (!solution.has(field)) {
        return {{from, 0}, {to, 0}};
    }
    Thinner thinner(from, to, columns);
    std::vector<double> places;
    for (std::size_t piece = coverage.first.piece; piece <= coverage.last.piece; ++piece) {
        const double covered = coverage.to(piece) - coverage.from(piece);
        listPlaces(solution, field, coverage, piece,
                   thinner.stepsOver(covered * solution.pieces[piece].length), places);
        for (const double u : places) {
            thinner.add({solution.xOf({piece, u}), solution.value(field, {piece, u})});
        }
    }
    return thinner.finish();
}

} // namespace batten::beam
