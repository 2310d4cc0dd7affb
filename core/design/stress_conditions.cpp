#include "core/design/stress_conditions.h"

#include <algorithm>
#include <cmath>
#include <tuple>

// A stress changes with its own section, and with the forces that the whole design sends there.
// Between joints the change of moment is straight but for self-weight, and those of axial force and
// torque are constant. So influence lines at a few anchors give every stress's gradient, however
// many zones there are.
namespace batten::design {
namespace {

using beam::Field;

constexpr double leastStressUse = 0.05;
/// Of a cell's greatest stress: a place or a loading below this cannot take over in one step.
constexpr double rivalStress = 0.6;

int restraintsOf(const beam::Beam& beam, beam::Freedom freedom) {
    return static_cast<int>(std::ranges::count_if(beam.supports, [freedom](const auto& support) {
        return beam::holds(support.type, freedom) || support.spring(freedom) > 0;
    }));
}

/// A point of a section where the stress may be greatest.
struct Spot {
    double perForce = 0;
    double perMoment = 0;
    double perTorque = 0;
    double perShear = 0;

    double normal(const beam::InternalForces& forces) const {
        return perForce * forces.axialForce + perMoment * forces.moment;
    }
    double shear(const beam::InternalForces& forces) const {
        return perTorque * std::abs(forces.torque) + perShear * std::abs(forces.shear);
    }
    double stress(const beam::InternalForces& forces) const {
        return std::sqrt(std::pow(normal(forces), 2) + 3 * std::pow(shear(forces), 2));
    }
};

/// The outer fibres, and for von Mises' stress each of their materials at the neutral axis.
std::vector<Spot> spotsOf(std::span<const beam::Fibre> fibres, const beam::ShearStresses& shear) {
    std::vector<Spot> spots;
    spots.reserve(2 * fibres.size());
    for (const beam::Fibre& fibre : fibres) {
        spots.push_back({fibre.perForce, fibre.perMoment, shear.perTorque, shear.outerPerShear});
        if (shear.perShear != 0) {
            spots.push_back({fibre.perForce, 0, shear.perTorque, shear.perShear});
        }
    }
    return spots;
}

class StressConditions {
public:
    StressConditions(const Trial& trial, Sensitivity& sensitivity, const Limit& limit,
                     Conditions& conditions)
        : trial_(trial), problem_(trial.problem), sensitivity_(sensitivity),
          field_(fieldOf(limit.kind)), allowed_(limit.allowed), conditions_(conditions),
          anchors_(problem_.joints) {
        using beam::Freedom;
        const beam::Beam& beam = problem_.beam();
        momentIsRedundant_ =
            restraintsOf(beam, Freedom::Deflection) + restraintsOf(beam, Freedom::Slope) >
            2 + std::ssize(beam.hinges);
        forceIsRedundant_ = restraintsOf(beam, Freedom::Axial) > 1;
        torqueIsRedundant_ = restraintsOf(beam, Freedom::Twist) > 1;
        if (std::ranges::any_of(beam.loadCases, &beam::LoadCase::selfWeight)) {
            addAnchorsForWeight();
        }
    }

    std::size_t addAll(std::size_t id) {
        const std::size_t loadings = trial_.responses.size();
        std::vector<beam::Extreme> peaks(loadings);
        for (const Cell& cell : problem_.cells) {
            if (problem_.beam().segments[cell.segment].section) {
                double least = leastStressUse * allowed_;
                for (std::size_t c = 0; c < loadings; ++c) {
                    peaks[c] = trial_.responses[c].extremes(field_, {cell.from, cell.to}).max;
                    least = std::max(least, rivalStress * std::min(peaks[c].value, allowed_));
                }
                for (std::size_t c = 0; c < loadings; ++c) {
                    if (peaks[c].value > least) {
                        addCell(cell, c, peaks[c], least, id + c * idsPerCell);
                    }
                }
            }
            id += loadings * idsPerCell;
        }
        return id;
    }

private:
    /// One for each sign of the normal stress, and one for the neutral axis.
    static constexpr std::size_t idsPerPlace = 3;
    static constexpr std::size_t idsPerCell = 3 * idsPerPlace;

    /// Weight between two anchors is summed for each stress there, and weight beyond them comes
    /// through their lines. About √n anchors balance the two costs.
    void addAnchorsForWeight() {
        const std::vector<Cell>& cells = problem_.cells;
        const auto spacing = static_cast<std::size_t>(2 * std::sqrt(cells.size())) + 8;
        const double clear = 1e-3 * problem_.zoning.length();
        for (std::size_t i = spacing; i < cells.size(); i += spacing) {
            const auto next = std::ranges::upper_bound(anchors_, cells[i].from);
            if (*next - cells[i].from > clear && cells[i].from - *(next - 1) > clear) {
                anchors_.insert(next, cells[i].from);
            }
        }
    }

    void addCell(const Cell& cell, std::size_t loading, const beam::Extreme& peak, double least,
                 std::size_t id) {
        addPlace(cell, loading, cell.from, least, id);
        addPlace(cell, loading, cell.to, least, id + idsPerPlace);
        const double near = 1e-6 * (cell.to - cell.from);
        if (peak.x > cell.from + near && peak.x < cell.to - near) {
            // Only the spot that makes the peak is stationary there.
            addPlace(cell, loading, peak.x, (1 - 1e-9) * peak.value, id + 2 * idsPerPlace);
        }
    }

    std::vector<Spot> spotsIn(const Shape& shape) const {
        return spotsOf(beam::fibresOf(shape), field_ == Field::VonMises
                                                  ? beam::shearStressesOf(shape)
                                                  : beam::ShearStresses{});
    }

    std::vector<Spot> spotsIn(const beam::Segment& drawn) const {
        const auto& section = problem_.context.sections.at({drawn.section->study, drawn.material});
        return spotsOf(section.fibres,
                       field_ == Field::VonMises ? section.shear : beam::ShearStresses{});
    }

    void addPlace(const Cell& cell, std::size_t loading, double x, double least, std::size_t id) {
        const beam::InternalForces forces = trial_.responses[loading].forcesAt(
            x, x == cell.to ? beam::Side::Left : beam::Side::Right);
        const beam::Segment& segment = problem_.beam().segments[cell.segment];
        const double s = problem_.fractionAt(cell, x);
        const Shape shape =
            segment.hasShape() ? problem_.zoning.shapeAt(trial_.score.x, cell.segment, s) : Shape{};
        const std::vector<Spot> spots = segment.hasShape() ? spotsIn(shape) : spotsIn(segment);
        std::array<std::optional<std::size_t>, idsPerPlace> worst;
        std::array<double, idsPerPlace> most{least, least, least};
        // Otherwise one fibre stands for both: only a hat's centroid moves with its sizes.
        const bool fibresCompete = forces.axialForce != 0 || gives(segment, Parameter::Flange);
        for (std::size_t i = 0; i < spots.size(); ++i) {
            const bool isPressed = fibresCompete && spots[i].normal(forces) < 0;
            const std::size_t slot = spots[i].perMoment == 0 ? 2 : isPressed ? 1 : 0;
            if (const double stress = spots[i].stress(forces);
                std::isfinite(stress) && stress > most[slot]) {
                most[slot] = stress;
                worst[slot] = i;
            }
        }
        for (std::size_t slot = 0; slot < idsPerPlace; ++slot) {
            if (worst[slot]) {
                Condition condition{id + slot, std::log(most[slot] / allowed_)};
                addOwnSection(condition, cell.segment, s, shape, *worst[slot], forces);
                addForces(condition, cell, loading, x, spots[*worst[slot]], forces);
                conditions_.list.push_back(std::move(condition));
            }
        }
    }

    void addOwnSection(Condition& condition, std::size_t segment, double s, const Shape& shape,
                       std::size_t spot, const beam::InternalForces& forces) const {
        const Zoning& zoning = problem_.zoning;
        const Row& values = trial_.score.x;
        for (const std::size_t v : zoning.variablesIn(segment)) {
            const Size size = sizeOf(zoning.variables()[v].parameter);
            const auto stressWith = [&](double factor) {
                Shape nudged = shape;
                nudged[size] *= factor;
                return spotsIn(nudged).at(spot).stress(forces);
            };
            const double more = stressWith(1 + sizeNudge);
            const double less = stressWith(1 - sizeNudge);
            const double slope = (more - less) / ((more + less) * sizeNudge * shape[size]);
            const Blend blend = zoning.blend(v, segment, s);
            condition.own.push_back(
                {blend.first, slope * (1 - blend.toNext) * values[blend.first]});
            if (blend.toNext != 0) {
                condition.own.push_back(
                    {blend.first + 1, slope * blend.toNext * values[blend.first + 1]});
            }
        }
    }

    void addForces(Condition& condition, const Cell& cell, std::size_t loading, double x,
                   const Spot& spot, const beam::InternalForces& forces) {
        const std::size_t next =
            std::ranges::upper_bound(anchors_, (cell.from + cell.to) / 2) - anchors_.begin();
        const double from = anchors_[next - 1];
        const double to = anchors_[next];
        if (to - from < 100 * beam::samePlace * problem_.zoning.length()) {
            return;
        }
        // The logarithm of the stress, differentiated by its normal and its shear part.
        const double squared = std::pow(spot.stress(forces), 2);
        const double byNormal = spot.normal(forces) / squared;
        const double byShear = 3 * spot.shear(forces) / squared;
        const beam::Response& response = trial_.responses[loading];
        const auto add = [&](Field force, beam::Side side, double factor) {
            if (factor != 0 && response.has(force)) {
                const std::size_t anchor = side == beam::Side::Left ? next : next - 1;
                condition.shared.push_back({rowOf(force, anchor, side, loading), factor});
            }
        };
        if (forceIsRedundant_) {
            add(Field::AxialForce, beam::Side::Left, byNormal * spot.perForce);
        }
        if (torqueIsRedundant_) {
            add(Field::Torque, beam::Side::Left,
                std::copysign(byShear * spot.perTorque, forces.torque));
        }
        const double weight =
            problem_.variesStiffness() ? 0 : problem_.loadings[loading].selfWeight;
        const double byMoment = byNormal * spot.perMoment;
        const double byShearForce = std::copysign(byShear * spot.perShear, forces.shear);
        if (momentIsRedundant_ || weight != 0) {
            add(Field::Moment, beam::Side::Right,
                (byMoment * (to - x) - byShearForce) / (to - from));
            add(Field::Moment, beam::Side::Left,
                (byMoment * (x - from) + byShearForce) / (to - from));
        }
        if (weight != 0) {
            sensitivity_.addWeight({from, to}, x, weight * byMoment, weight * byShearForce,
                                   condition.own);
        }
    }

    /// The shared row that is the gradient of a force just beside an anchor.
    std::size_t rowOf(Field force, std::size_t anchor, beam::Side side, std::size_t loading) {
        const double x = anchors_[anchor];
        if (force == Field::Moment && !std::ranges::binary_search(problem_.joints, x)) {
            side = beam::Side::Right;
        }
        const auto [row, isNew] =
            rows_.try_emplace({force, anchor, side, loading}, conditions_.sharedRows.size());
        if (isNew) {
            const auto [line, isNewLine] = lines_.try_emplace({force, anchor, side});
            if (isNewLine) {
                const double reach =
                    anchors_[side == beam::Side::Right ? anchor + 1 : anchor - 1] - x;
                const double shortest = 4 * beam::samePlace * problem_.zoning.length();
                const double step =
                    std::copysign(std::max(1e-6 * std::abs(reach), shortest), reach);
                line->second = sensitivity_.influenceLine(force, std::min(x + step, x + 2 * step),
                                                          std::max(x + step, x + 2 * step));
            }
            conditions_.sharedRows.push_back(sensitivity_.measured(loading, line->second));
        }
        return row->second;
    }

    const Trial& trial_;
    const Problem& problem_;
    Sensitivity& sensitivity_;
    Field field_;
    double allowed_;
    Conditions& conditions_;
    std::vector<double> anchors_;
    bool momentIsRedundant_ = false;
    bool forceIsRedundant_ = false;
    bool torqueIsRedundant_ = false;
    std::map<std::tuple<Field, std::size_t, beam::Side>, Sensitivity::Samples> lines_;
    std::map<std::tuple<Field, std::size_t, beam::Side, std::size_t>, std::size_t> rows_;
};

} // namespace

std::size_t addStressConditions(const Trial& trial, Sensitivity& sensitivity, const Limit& limit,
                                std::size_t firstId, Conditions& conditions) {
    return StressConditions(trial, sensitivity, limit, conditions).addAll(firstId);
}

} // namespace batten::design
