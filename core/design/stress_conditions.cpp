#include "core/design/stress_conditions.h"

#include <algorithm>
#include <cmath>
#include <tuple>

// A stress changes with its own section, and with the forces that the whole design sends there.
// Between joints the change of moment is straight but for self-weight, and that of axial force is
// constant. So influence lines at a few anchors give every stress's gradient, however many zones.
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

class StressConditions {
public:
    StressConditions(const Trial& trial, Sensitivity& sensitivity, double allowed,
                     Conditions& conditions)
        : trial_(trial), problem_(trial.problem), sensitivity_(sensitivity), allowed_(allowed),
          conditions_(conditions), anchors_(problem_.joints) {
        using beam::Freedom;
        const beam::Beam& beam = problem_.beam();
        momentIsRedundant_ =
            restraintsOf(beam, Freedom::Deflection) + restraintsOf(beam, Freedom::Slope) >
            2 + std::ssize(beam.hinges);
        forceIsRedundant_ = restraintsOf(beam, Freedom::Axial) > 1;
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
                    peaks[c] =
                        trial_.responses[c].extremes(Field::Stress, {cell.from, cell.to}).max;
                    least = std::max(least, rivalStress * std::min(peaks[c].value, allowed_));
                }
                for (std::size_t c = 0; c < loadings; ++c) {
                    if (peaks[c].value > least) {
                        addCell(cell, c, peaks[c].x, least, id + c * idsPerCell);
                    }
                }
            }
            id += loadings * idsPerCell;
        }
        return id;
    }

private:
    static constexpr std::size_t idsPerPlace = 2; ///< One for each sign of the stress.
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

    void addCell(const Cell& cell, std::size_t loading, double peak, double least, std::size_t id) {
        addPlace(cell, loading, cell.from, least, id);
        addPlace(cell, loading, cell.to, least, id + idsPerPlace);
        const double near = 1e-6 * (cell.to - cell.from);
        if (peak > cell.from + near && peak < cell.to - near) {
            addPlace(cell, loading, peak, least, id + 2 * idsPerPlace);
        }
    }

    void addPlace(const Cell& cell, std::size_t loading, double x, double least, std::size_t id) {
        const beam::InternalForces forces = trial_.responses[loading].forcesAt(
            x, x == cell.to ? beam::Side::Left : beam::Side::Right);
        const beam::Segment& segment = problem_.beam().segments[cell.segment];
        const double s = problem_.fractionAt(cell, x);
        Shape shape;
        std::array<beam::Fibre, 2> shapeFibres;
        std::span<const beam::Fibre> fibres = shapeFibres;
        if (segment.hasShape()) {
            shape = problem_.zoning.shapeAt(trial_.score.x, cell.segment, s);
            shapeFibres = beam::fibresOf(shape);
        } else {
            fibres =
                problem_.context.sections.at({segment.section->study, segment.material}).fibres;
        }
        // Without axial force the same fibre always governs.
        const std::size_t none = fibres.size();
        std::array<std::size_t, 2> worst{none, none};
        std::array<double, 2> most{least, least};
        for (std::size_t f = 0; f < fibres.size(); ++f) {
            const double stress = stressIn(fibres[f], forces);
            const std::size_t sign = forces.axialForce != 0 && stress < 0 ? 1 : 0;
            if (std::isfinite(stress) && std::abs(stress) > most[sign]) {
                most[sign] = std::abs(stress);
                worst[sign] = f;
            }
        }
        for (std::size_t sign = 0; sign < 2; ++sign) {
            if (const std::size_t f = worst[sign]; f != none) {
                const double stress = stressIn(fibres[f], forces);
                Condition condition{id + sign, std::log(std::abs(stress) / allowed_)};
                addOwnSection(condition, cell.segment, s, shape, f, forces);
                addForces(condition, cell, loading, x, fibres[f], forces);
                conditions_.list.push_back(std::move(condition));
            }
        }
    }

    static double stressIn(const beam::Fibre& fibre, const beam::InternalForces& forces) {
        return fibre.perForce * forces.axialForce + fibre.perMoment * forces.moment;
    }

    void addOwnSection(Condition& condition, std::size_t segment, double s, const Shape& shape,
                       std::size_t fibre, const beam::InternalForces& forces) const {
        const Zoning& zoning = problem_.zoning;
        const Row& values = trial_.score.x;
        for (const std::size_t v : zoning.variablesIn(segment)) {
            const Size size = sizeOf(zoning.variables()[v].parameter);
            const auto stressWith = [&](double factor) {
                Shape nudged = shape;
                nudged[size] *= factor;
                return stressIn(beam::fibresOf(nudged)[fibre], forces);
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
                   const beam::Fibre& fibre, const beam::InternalForces& forces) {
        const double stress = stressIn(fibre, forces);
        const std::size_t next =
            std::ranges::upper_bound(anchors_, (cell.from + cell.to) / 2) - anchors_.begin();
        const double from = anchors_[next - 1];
        const double to = anchors_[next];
        if (to - from < 100 * beam::samePlace * problem_.zoning.length()) {
            return;
        }
        const beam::Response& response = trial_.responses[loading];
        if (forceIsRedundant_ && response.has(Field::AxialForce)) {
            condition.shared.push_back({rowOf(Field::AxialForce, next, beam::Side::Left, loading),
                                        fibre.perForce / stress});
        }
        const double weight =
            problem_.variesStiffness() ? 0 : problem_.loadings[loading].selfWeight;
        if ((momentIsRedundant_ || weight != 0) && response.has(Field::Moment)) {
            const double factor = fibre.perMoment / stress;
            const double along = (x - from) / (to - from);
            condition.shared.push_back(
                {rowOf(Field::Moment, next - 1, beam::Side::Right, loading), factor * (1 - along)});
            condition.shared.push_back(
                {rowOf(Field::Moment, next, beam::Side::Left, loading), factor * along});
            if (weight != 0) {
                sensitivity_.addWeightMoment(from, x, to, factor * weight, condition.own);
            }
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
    double allowed_;
    Conditions& conditions_;
    std::vector<double> anchors_;
    bool momentIsRedundant_ = false;
    bool forceIsRedundant_ = false;
    std::map<std::tuple<Field, std::size_t, beam::Side>, Sensitivity::Samples> lines_;
    std::map<std::tuple<Field, std::size_t, beam::Side, std::size_t>, std::size_t> rows_;
};

} // namespace

std::size_t addStressConditions(const Trial& trial, Sensitivity& sensitivity, double allowed,
                                std::size_t firstId, Conditions& conditions) {
    return StressConditions(trial, sensitivity, allowed, conditions).addAll(firstId);
}

} // namespace batten::design
