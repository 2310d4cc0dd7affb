#include "core/beam/solver/applied_loads.h"

#include "core/base/text.h"
#include "core/numerics/compensated_sum.h"

#include <algorithm>

namespace batten::beam {
namespace {

Direction directionOf(LoadType type) {
    if (type == LoadType::AxialForce || type == LoadType::AxialDistributed) {
        return Direction::Axial;
    }
    return type == LoadType::Torque || type == LoadType::TorqueDistributed ? Direction::Torsion
                                                                           : Direction::Bending;
}

void checkLoad(const Load& load, std::size_t index, const Layout& layout) {
    const auto name = [&] {
        return text("load ", index + 1, " (", nameOf(loadTypeNames, load.type), ')');
    };
    const bool distributed = isDistributed(load.type);
    if (!layout.contains(load.x)) {
        layout.refuseOutside(distributed ? "the start of " + name() : name(), load.x);
    }
    if (distributed && !layout.contains(load.endX)) {
        layout.refuseOutside("the end of " + name(), load.endX);
    }
    if (distributed && load.endX < load.x - layout.tolerance()) {
        throw Error(text(name(), " runs backwards, from x = ", load.x, " to ", load.endX,
                         " m; \"from\" must be less than \"to\""),
                    {load.x});
    }
    for (const double value : {load.value, distributed ? load.endValue : 0}) {
        if (!(std::abs(value) <= maxMagnitude)) {
            throw Error(text(name(), ": its value, ", value, ", is out of range"), {load.x});
        }
    }
}

/// A load with its places resolved.
struct PlacedLoad {
    LoadType type;
    std::array<double, 2> x;
    std::array<double, 2> value;
    std::array<std::size_t, 2> piece{};
};

/// Where a distributed load starts or ends.
struct RampEnd {
    std::size_t piece;
    double value;
    double gradient;
    bool starts;
};

std::vector<PlacedLoad> placedLoads(const Skeleton& skeleton, const Loading& loading,
                                    std::span<const PointMass> masses) {
    const Layout& layout = skeleton.layout();
    const auto place = [&](double x) {
        const auto node = findPlace(skeleton.nodes, x, layout.tolerance());
        return node ? skeleton.nodes[*node] : snapped(layout, x);
    };
    std::vector<PlacedLoad> placed;
    placed.reserve(loading.loads.size());
    for (std::size_t i = 0; i < loading.loads.size(); ++i) {
        const Load& load = loading.loads[i];
        checkLoad(load, i, layout);
        const bool distributed = isDistributed(load.type);
        if (load.value != 0 || (distributed && load.endValue != 0)) {
            const double x = place(load.x);
            placed.push_back({load.type,
                              {x, distributed ? std::max(x, place(load.endX)) : x},
                              {load.value, load.endValue}});
        }
    }
    for (const PointMass& point : masses) {
        const double weight = -loading.selfWeight * gravity * point.mass;
        if (weight != 0) {
            placed.push_back({LoadType::Force, {place(point.x), place(point.x)}, {weight, 0}});
        }
    }
    return placed;
}

/// Sweeps along the member, adding up the loads that are under way.
void spreadRamps(std::vector<RampEnd>& ends, std::span<const Cell> pieces,
                 std::vector<State>& states) {
    std::ranges::stable_sort(ends, {}, &RampEnd::piece);
    CompensatedSum gradient;
    double value = 0;
    int underWay = 0;
    std::size_t from = 0;
    for (auto next = ends.begin(); next != ends.end();) {
        const std::size_t to = next->piece;
        const double length = pieces[to].start - pieces[from].start;
        const bool loaded = underWay > 0;
        double last = value + gradient.value() * length;
        double ending = 0;
        double starting = 0;
        int continuing = underWay;
        for (; next != ends.end() && next->piece == to; ++next) {
            (next->starts ? starting : ending) += next->value;
            gradient += next->starts ? next->gradient : -next->gradient;
            underWay += next->starts ? 1 : -1;
            continuing -= next->starts ? 0 : 1;
        }
        // Where every load ends, its given value is better than the sum: a tip needs an exact zero.
        last = continuing == 0 ? ending : last;
        const double slope = loaded ? (last - value) / length : 0;
        for (std::size_t i = from; loaded && i < to; ++i) {
            const double behind = pieces[i].start - pieces[from].start;
            const double ahead = pieces[to].start - pieces[i].start;
            states[i].load[0] = behind <= ahead ? value + slope * behind : last - slope * ahead;
            states[i].load[1] = slope * pieces[i].length;
        }
        value = (last - ending) + starting;
        from = to;
    }
}

/// The weight on each piece is the quadratic through its three Gauss points.
void addSelfWeight(const Layout& layout, double factor, std::span<const Cell> pieces,
                   std::vector<State>& states) {
    const double reach = std::sqrt(0.15);
    for (std::size_t i = 0; i + 1 < pieces.size(); ++i) {
        const auto weight = [&](double u) {
            return -factor * gravity * weightAt(layout, Property::MassPerLength, pieces[i], u);
        };
        const double middle = weight(0.5);
        const double before = weight(0.5 - reach);
        const double after = weight(0.5 + reach);
        const double slope = (after - before) / (2 * reach);
        const double bow = (after + before - 2 * middle) / (2 * reach * reach);
        states[i].load[0] += middle - slope / 2 + bow / 4;
        states[i].load[1] += slope - bow;
        states[i].load[2] += bow;
    }
}

void cutAtLoads(const Skeleton& skeleton, std::vector<PlacedLoad>& placed, AppliedLoads& applied) {
    std::vector<double> places;
    places.reserve(2 * placed.size() + skeleton.nodes.size());
    for (const PlacedLoad& load : placed) {
        places.insert(places.end(), load.x.begin(), load.x.end());
    }
    std::stable_sort(places.begin(), places.end());
    const auto nodes = places.insert(places.end(), skeleton.nodes.begin(), skeleton.nodes.end());
    std::inplace_merge(places.begin(), nodes, places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());

    CutCells cut = cutCells(skeleton.cells, places);
    for (PlacedLoad& load : placed) {
        for (std::size_t end = 0; end < 2; ++end) {
            load.piece[end] =
                cut.starts[std::ranges::lower_bound(places, load.x[end]) - places.begin()];
        }
    }
    std::size_t index = 0;
    for (const double node : skeleton.nodes) {
        while (places[index] < node) {
            ++index;
        }
        applied.nodePieces.push_back(cut.starts[index]);
    }
    applied.pieces = std::move(cut.cells);
}

} // namespace

AppliedLoads applyLoads(const Skeleton& skeleton, const Loading& loading,
                        std::span<const PointMass> masses) {
    std::vector<PlacedLoad> placed = placedLoads(skeleton, loading, masses);
    AppliedLoads applied;
    cutAtLoads(skeleton, placed, applied);
    const auto loaded = [&applied](Direction direction) -> DirectionLoads& {
        DirectionLoads& loads = applied.loads[std::size_t(direction)];
        loads.states.resize(applied.pieces.size());
        loads.points.resize(applied.pieces.size());
        return loads;
    };

    std::array<std::vector<RampEnd>, directions.size()> ramps;
    for (const PlacedLoad& load : placed) {
        const Direction direction = directionOf(load.type);
        PointLoad& point = loaded(direction).points[load.piece[0]];
        if (!isDistributed(load.type)) {
            (load.type == LoadType::Moment ? point.moment : point.force) += load.value[0];
        } else if (load.piece[0] != load.piece[1]) {
            const double gradient = (load.value[1] - load.value[0]) / (load.x[1] - load.x[0]);
            ramps[std::size_t(direction)].push_back({load.piece[0], load.value[0], gradient, true});
            ramps[std::size_t(direction)].push_back(
                {load.piece[1], load.value[1], gradient, false});
        }
    }
    for (std::size_t i = 0; i < ramps.size(); ++i) {
        spreadRamps(ramps[i], applied.pieces, applied.loads[i].states);
    }
    if (loading.selfWeight != 0 && skeleton.layout().has(Property::MassPerLength)) {
        addSelfWeight(skeleton.layout(), loading.selfWeight, applied.pieces,
                      loaded(Direction::Bending).states);
    }
    const auto settles = [](const Support& support) { return support.settlement != 0; };
    if (loading.settlement && std::ranges::any_of(skeleton.supports, settles)) {
        loaded(Direction::Bending);
    }
    return applied;
}

} // namespace batten::beam
