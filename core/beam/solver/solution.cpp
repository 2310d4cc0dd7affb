#include "core/beam/solver/solution.h"

#include "core/geometry/shape_properties.h"
#include "core/numerics/quadrature.h"

#include <algorithm>

namespace batten::beam {
namespace {

/// One support's part in a node's reaction. Springs take what their stretch gives, and whatever
/// holds the node shares the rest equally. `feet` is Σ spring × (its foot − the node's settlement).
double reactionShare(double total, const Restraint& restraint, bool holder, double spring,
                     double foot, double feet) {
    if (holder) {
        return (total - feet) / restraint.holders;
    }
    if (spring == 0) {
        return 0;
    }
    return spring * foot + (restraint.held() ? 0 : (total - feet) * (spring / restraint.spring));
}

} // namespace

bool runsToPoint(const Layout& layout, std::size_t segment) {
    const auto* section = layout.section(segment);
    return section != nullptr && section->tapered && !layout.pointedSegments().empty() &&
           (bendingOf(section->start).area == 0 || bendingOf(section->end).area == 0);
}

StressGauge::StressGauge(const Layout& layout, const Cell& piece, double u, Field field)
    : field_(field) {
    const auto* section = layout.section(piece.segment);
    if (section == nullptr) {
        return;
    }
    if (section->drawn != nullptr) {
        fibres_ = section->drawn->fibres;
        shear_ = section->drawn->shear;
        return;
    }
    const Shape shape =
        section->tapered ? Layout::shapeAt(*section, fractionIn(layout, piece, u)) : section->start;
    shapeFibres_ = fibresOf(shape, section->material->allowableStress);
    fibres_ = shapeFibres_;
    if (field != Field::Stress) {
        shear_ = shearStressesOf(shape);
        if (runsToPoint(layout, piece.segment)) {
            shear_ = {shear_.perTorque};
        }
    }
}

double StressGauge::operator()(const InternalForces& forces) const {
    if (field_ == Field::Stress) {
        return normalStress(fibres_, forces.axialForce, forces.moment);
    }
    const Stresses stresses = stressesOf(fibres_, shear_, forces);
    if (field_ == Field::ShearStress) {
        return stresses.shear;
    }
    return field_ == Field::VonMises ? stresses.vonMises : stresses.utilisation;
}

Solution::Solution(const Skeleton& skeleton) : member(skeleton.member) {
    reactions.reserve(skeleton.supports.size());
    for (const Support& support : skeleton.supports) {
        reactions.push_back({support.x});
    }
}

void Solution::add(Direction direction, DirectionSolution solved, const Skeleton& skeleton,
                   std::span<const Joint> joints, bool settlement) {
    const Freedom freedom = freedomOf(direction);
    const bool bending = direction == Direction::Bending;
    const auto footOf = [&](std::size_t i) {
        const Support& support = skeleton.supports[i];
        return bending && settlement && !holds(support.type, freedom)
                   ? support.settlement - joints[skeleton.supportNodes[i]].settlement
                   : 0;
    };
    std::vector<double> feet(joints.size());
    for (std::size_t i = 0; i < skeleton.supports.size(); ++i) {
        feet[skeleton.supportNodes[i]] += skeleton.supports[i].ky * footOf(i);
    }
    constexpr std::array parts{&Reaction::force, &Reaction::axialForce, &Reaction::torque};
    for (std::size_t i = 0; i < skeleton.supports.size(); ++i) {
        const Support& support = skeleton.supports[i];
        const std::size_t node = skeleton.supportNodes[i];
        const PointLoad& total = solved.nodeReactions[node];
        reactions[i].*parts[std::size_t(direction)] =
            reactionShare(total.force, joints[node].deflection, holds(support.type, freedom),
                          support.spring(freedom), footOf(i), feet[node]);
        if (bending) {
            reactions[i].moment =
                reactionShare(total.moment, joints[node].slope, holds(support.type, Freedom::Slope),
                              support.kr, 0, 0);
        }
    }
    states[std::size_t(direction)] = std::move(solved.states);
    tipCompliance += solved.tipCompliance;
}

Spot Solution::locate(double x, Side side) const {
    const double tolerance = layout().tolerance();
    const std::size_t last = pieces.size() - 1;
    if (!(x > tolerance) && side == Side::Left) {
        side = Side::Right;
    }
    x = x > 0 ? std::min(x, layout().length()) : 0;
    const auto before = [&](const Cell& piece) { return piece.start.x() < x - tolerance; };
    std::size_t next = std::ranges::partition_point(pieces, before) - pieces.begin();
    // Pieces that start with no offset start at a boundary, a node or a load.
    std::optional<std::size_t> feature;
    std::size_t inside = next - std::min<std::size_t>(next, 1);
    for (; next <= last && pieces[next].start.x() <= x + tolerance; ++next) {
        if (pieces[next].start.offset == 0 && (side == Side::Right || !feature)) {
            feature = next;
        }
        inside = pieces[next].start.x() <= x ? next : inside;
    }
    if (feature) {
        const bool left = *feature == last || (side == Side::Left && *feature > 0);
        return left ? Spot{*feature - 1, 1} : Spot{*feature, 0};
    }
    const Cell& piece = pieces[inside];
    return {inside, std::clamp((Position{x} - piece.start) / piece.length, 0.0, 1.0)};
}

bool Solution::has(Field field) const {
    if (isStress(field)) {
        return field == Field::Utilisation ? layout().hasAllowableStress() : layout().hasSections();
    }
    return !statesOf(directionOf(field)).empty();
}

double Solution::slope(Spot spot) const {
    const State& state = statesOf(Direction::Bending)[spot.piece];
    if (spot.u == 0 || spot.u == 1) {
        return spot.u == 0 ? state.slope : state.endSlope;
    }
    const Cell part = pieces[spot.piece].upTo(spot.u);
    Strain strain;
    strain.bend(state.upTo(spot.u), part.length, momentsOf(layout(), Property::EI, part));
    return state.slope + strain.turn;
}

double Solution::displacement(Direction direction, Spot spot) const {
    if (spot.u == 0 || spot.u == 1) {
        return statesOf(direction)[spot.u == 0 ? spot.piece : spot.piece + 1].deflection;
    }
    const State state = statesOf(direction)[spot.piece].upTo(spot.u);
    const Cell part = pieces[spot.piece].upTo(spot.u);
    Strain strain;
    if (direction == Direction::Bending) {
        strain.bend(state, part.length, momentsOf(layout(), Property::EI, part));
    }
    strain.shear(state, part.length, momentsOf(layout(), shearPropertyOf(direction), part));
    return state.deflection + strain.rise(state.slope, part.length);
}

double Solution::gradient(Spot spot) const {
    if (!layout().has(Property::GAs)) {
        return slope(spot);
    }
    return slope(spot) - value(Field::Shear, spot) *
                             weightAt(layout(), Property::GAs, pieces[spot.piece], spot.u);
}

double Solution::stress(Field field, Spot spot) const {
    // A point has no stress of its own: take the limit, from the inner end of the tip's tiny cell.
    const bool first = spot.piece == 0;
    const std::size_t segment = pieces[spot.piece].segment;
    if ((first || spot.piece + 2 == pieces.size()) && layout().varies(segment) &&
        layout().reachesZero(segment, first ? Side::Left : Side::Right)) {
        spot.u = first ? 1 : 0;
    }
    return StressGauge(layout(), pieces[spot.piece], spot.u, field)(forces(spot));
}

double Solution::value(Field field, Spot spot) const {
    if (!has(field)) {
        return 0;
    }
    if (isStress(field)) {
        return stress(field, spot);
    }
    const State& state = statesOf(directionOf(field))[spot.piece];
    const double length = pieces[spot.piece].length;
    switch (field) {
    case Field::Slope:
        return slope(spot);
    case Field::Moment:
        return state.momentCurve(length)(spot.u);
    case Field::Shear:
        return state.shearCurve(length)(spot.u);
    case Field::AxialForce:
    case Field::Torque:
        return 0 - state.shearCurve(length)(spot.u);
    default:
        return displacement(directionOf(field), spot);
    }
}

InternalForces Solution::forces(Spot spot) const {
    const double length = pieces[spot.piece].length;
    const auto shear = [&](Direction direction) {
        const auto& list = statesOf(direction);
        return list.empty() ? 0 : list[spot.piece].shearCurve(length)(spot.u);
    };
    const auto& bending = statesOf(Direction::Bending);
    return {0 - shear(Direction::Axial),
            bending.empty() ? 0 : bending[spot.piece].momentCurve(length)(spot.u),
            shear(Direction::Bending), 0 - shear(Direction::Torsion)};
}

double Solution::compliance() const {
    double sum = tipCompliance;
    const auto add = [&](const Cell& piece, Property property, const auto& force) {
        if (!layout().has(property)) {
            return;
        }
        for (const auto& point : gaussLegendre(piece.points + 1)) {
            const double value = force(point.s);
            sum += value * weightAt(layout(), property, piece, point.s) * value * point.weight *
                   piece.length;
        }
    };
    for (const Direction direction : directions) {
        for (std::size_t i = 0; i + 1 < statesOf(direction).size(); ++i) {
            const State& state = statesOf(direction)[i];
            if (direction == Direction::Bending) {
                add(pieces[i], Property::EI, state.momentCurve(pieces[i].length));
            }
            add(pieces[i], shearPropertyOf(direction), state.shearCurve(pieces[i].length));
        }
    }
    return sum;
}

void Solution::scale(double factor) {
    for (auto& list : states) {
        for (State& s : list) {
            s = {{factor * s.load[0], factor * s.load[1], factor * s.load[2]},
                 factor * s.shear,
                 factor * s.moment,
                 factor * s.slope,
                 factor * s.endSlope,
                 factor * s.deflection};
        }
    }
    for (Reaction& r : reactions) {
        r = {r.x, factor * r.force, factor * r.moment, factor * r.axialForce, factor * r.torque};
    }
    tipCompliance *= factor * factor;
}

} // namespace batten::beam
