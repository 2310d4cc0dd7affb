#include "core/design/sensitivity.h"

#include "core/numerics/quadrature.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>

namespace batten::design {

using beam::Field;
using beam::LoadType;
using beam::Property;

namespace {

/// With steps the integrands are nearly cubic. A linear profile can be steep within one zone.
int pointsPerCell(const Problem& problem) {
    const bool isFine = problem.cells.size() > 200;
    const auto isLinear = [](const Variable& v) { return v.profile == Profile::Linear; };
    if (std::ranges::any_of(problem.zoning.variables(), isLinear)) {
        return isFine ? 4 : 8;
    }
    return isFine ? 2 : 4;
}

struct LocalChange {
    beam::Properties change; ///< For a unit change of the variable.
    double exponent = 1;
};

LocalChange changeWithStiffness(Parameter parameter, double value) {
    const double slope = -1 / (value * value);
    return {{.EI = parameter == Parameter::EI ? slope : 0,
             .EA = parameter == Parameter::EA ? slope : 0,
             .GJ = parameter == Parameter::GJ ? slope : 0}};
}

LocalChange changeWithSize(const Shape& shape, Size size, const Material& material, bool twists,
                           bool shears) {
    const double nudge = sizeNudge * shape[size];
    Shape less = shape;
    Shape more = shape;
    less[size] -= nudge;
    more[size] += nudge;
    const auto at = [&](Property property) {
        return std::pair(beam::propertyOf(less, material, property),
                         beam::propertyOf(more, material, property));
    };
    const auto inverseSlope = [nudge](std::pair<double, double> values) {
        return (values.first - values.second) / (2 * nudge * values.first * values.second);
    };
    const auto bending = at(Property::EI);
    const auto axial = at(Property::EA);
    return {{.EI = inverseSlope(bending),
             .EA = inverseSlope(axial),
             .GJ = twists ? inverseSlope(at(Property::GJ)) : 0,
             .GAs = shears ? inverseSlope(at(Property::GAs)) : 0,
             .massPerLength =
                 (axial.second - axial.first) / (2 * nudge) * material.density / material.E},
            (bending.second - bending.first) / (2 * sizeNudge * bending.first)};
}

/// The forces that the springs exert, as loads.
std::vector<beam::Load> springLoads(const beam::Beam& beam, const beam::Response& response) {
    using beam::Freedom;
    std::vector<beam::Load> loads;
    for (std::size_t i = 0; i < beam.supports.size(); ++i) {
        const beam::Support& support = beam.supports[i];
        const beam::Reaction& reaction = response.reactions()[i];
        const auto add = [&](Freedom freedom, LoadType type, double value) {
            if (value != 0 && !beam::holds(support.type, freedom)) {
                loads.push_back({type, support.x, value});
            }
        };
        add(Freedom::Deflection, LoadType::Force, reaction.force);
        add(Freedom::Slope, LoadType::Moment, reaction.moment);
        add(Freedom::Axial, LoadType::AxialForce, reaction.axialForce);
        add(Freedom::Twist, LoadType::Torque, reaction.torque);
    }
    return loads;
}

} // namespace

Sensitivity::Sensitivity(const Trial& trial)
    : trial_(trial), exponents_(trial.score.x.size()), reach_(exponents_.size()),
      loadingSamples_(trial.responses.size()) {
    const Problem& problem = trial.problem;
    for (std::size_t c = 0; c < problem.loadings.size(); ++c) {
        hasWeight_ |= problem.loadings[c].selfWeight != 0 && !problem.variesStiffness();
        twists_ |= trial.responses[c].has(Field::Twist);
    }
    const auto rule = gaussLegendre(pointsPerCell(problem));
    rates_.reserve(problem.cells.size() * rule.size());
    for (const Cell& cell : problem.cells) {
        for (const auto& [s, weight] : rule) {
            addPoint(cell, cell.from + s * (cell.to - cell.from), weight * (cell.to - cell.from));
        }
    }
    for (std::size_t j = 0; j < exponents_.size(); ++j) {
        exponents_[j] = reach_[j] > 0 ? std::abs(exponents_[j]) / reach_[j] : 1;
    }
}

void Sensitivity::addPoint(const Cell& cell, double x, double weight) {
    const Problem& problem = trial_.problem;
    const Zoning& zoning = problem.zoning;
    const Row& values = trial_.score.x;
    const double s = problem.fractionAt(cell, x);
    const bool shears =
        problem.beam().shearDeformation && !problem.beam().segments[cell.segment][Property::GAs];
    for (const std::size_t v : zoning.variablesIn(cell.segment)) {
        const Parameter parameter = zoning.variables()[v].parameter;
        const Blend blend = zoning.blend(v, cell.segment, s);
        const LocalChange local =
            isStiffness(parameter)
                ? changeWithStiffness(parameter, blend.of(values))
                : changeWithSize(zoning.shapeAt(values, cell.segment, s), sizeOf(parameter),
                                 problem.materialOf(cell.segment), twists_, shears);
        const auto add = [&](std::size_t j, double share) {
            const double factor = weight * share * values[j];
            const beam::Properties& c = local.change;
            rates_.push_back({places_.size(),
                              j,
                              {factor * c.EI, factor * c.EA, factor * c.GJ, factor * c.GAs,
                               factor * c.massPerLength}});
            exponents_[j] += weight * share * local.exponent;
            reach_[j] += weight * share;
        };
        add(blend.first, 1 - blend.toNext);
        if (blend.toNext != 0) {
            add(blend.first + 1, blend.toNext);
        }
    }
    places_.push_back(x);
    weights_.push_back(weight);
}

Sensitivity::Samples Sensitivity::sample(const beam::Response& response,
                                         bool withDeflections) const {
    Samples samples;
    samples.forces.reserve(places_.size());
    for (const double x : places_) {
        samples.forces.push_back(response.forcesAt(x));
        if (withDeflections) {
            samples.deflections.push_back(response.value(Field::Deflection, x));
        }
    }
    return samples;
}

const Sensitivity::Samples& Sensitivity::samplesOf(std::size_t loading) {
    std::optional<Samples>& samples = loadingSamples_[loading];
    if (!samples) {
        const bool isOwnAdjoint = trial_.task.objective == Task::Objective::Compliance;
        samples = sample(trial_.responses[loading], hasWeight_ && isOwnAdjoint);
    }
    return *samples;
}

void Sensitivity::addWork(const Samples& real, const Samples& adjoint, double factor,
                          Row& sum) const {
    for (const Rate& rate : rates_) {
        const beam::InternalForces& a = real.forces[rate.point];
        const beam::InternalForces& b = adjoint.forces[rate.point];
        sum[rate.index] +=
            factor *
            (a.moment * b.moment * rate.change.EI + a.shear * b.shear * rate.change.GAs +
             a.axialForce * b.axialForce * rate.change.EA + a.torque * b.torque * rate.change.GJ);
    }
}

void Sensitivity::addMass(const std::vector<double>& weights, double factor, Row& sum) const {
    if (factor == 0 || weights.empty()) {
        return;
    }
    for (const Rate& rate : rates_) {
        sum[rate.index] += factor * weights[rate.point] * rate.change.massPerLength;
    }
}

Row Sensitivity::spending() const {
    const Problem& problem = trial_.problem;
    Row sum(reach_.size());
    if (problem.variesStiffness()) {
        for (std::size_t j = 0; j < sum.size(); ++j) {
            sum[j] = reach_[j] * trial_.score.x[j] / problem.given(problem.zoning.variableOf(j));
        }
    } else {
        addMass(std::vector<double>(places_.size(), 1), 1 / problem.given(0), sum);
    }
    return sum;
}

Row Sensitivity::measured(std::size_t loading, const Samples& adjoint) {
    Row sum(reach_.size());
    addWork(samplesOf(loading), adjoint, 1, sum);
    addMass(adjoint.deflections, -beam::gravity * trial_.problem.loadings[loading].selfWeight, sum);
    return sum;
}

Row Sensitivity::motion(std::size_t loading, Field field, double x) {
    const LoadType type = field == Field::Deflection ? LoadType::Force
                          : field == Field::Twist    ? LoadType::Torque
                                                     : LoadType::AxialForce;
    const bool weighs = hasWeight_ && trial_.problem.loadings[loading].selfWeight != 0;
    return measured(loading, sample(trial_.analysis.respond({.loads = {{type, x, 1}}}), weighs));
}

// δ∫M²/EI = ∫M² δ(1/EI) + 2 ∫M δM/EI. The last integral is the work of the change of weight and of
// reactions on the real deflection, to which only springs and settled supports contribute.
Row Sensitivity::compliance() {
    const beam::Beam& beam = trial_.problem.beam();
    std::optional<Samples> settled;
    if (std::ranges::any_of(beam.supports, [](const auto& s) { return s.settlement != 0; })) {
        settled = sample(trial_.analysis.respond({.settlement = true}), hasWeight_);
    }
    Row sum(reach_.size());
    for (std::size_t c = 0; c < beam.loadCases.size(); ++c) {
        const auto add = [&](const Samples& adjoint, double factor) {
            const Row row = measured(c, adjoint);
            for (std::size_t j = 0; j < sum.size(); ++j) {
                sum[j] += factor * row[j];
            }
        };
        add(samplesOf(c), 2);
        addWork(samplesOf(c), samplesOf(c), -1, sum);
        if (const auto loads = springLoads(beam, trial_.responses[c]); !loads.empty()) {
            add(sample(trial_.analysis.respond({.loads = loads}), hasWeight_), 2);
        }
        if (settled) {
            add(*settled, -2);
        }
    }
    return sum;
}

// Rayleigh's quotient is stationary in the mode: δω²·∫μφ² = −∫M² δ(1/EI) − ω² ∫φ² δμ.
Row Sensitivity::logFrequency(const beam::Mode& mode) const {
    Samples shape = sample(mode.shape, true);
    const beam::Member& member = trial_.analysis.member();
    double modalMass = 0;
    for (std::size_t q = 0; q < places_.size(); ++q) {
        shape.deflections[q] *= shape.deflections[q];
        modalMass +=
            weights_[q] * member.propertiesAt(places_[q]).massPerLength * shape.deflections[q];
    }
    for (const beam::PointMass& point : trial_.problem.beam().masses) {
        modalMass += point.mass * std::pow(mode.shape.value(Field::Deflection, point.x), 2);
    }
    const double omega = 2 * std::numbers::pi * mode.frequency;
    Row sum(reach_.size());
    addWork(shape, shape, -0.5 / (omega * omega * modalMass), sum);
    addMass(shape.deflections, -0.5 / modalMass, sum);
    return sum;
}

Sensitivity::Samples Sensitivity::influenceLine(Field force, double from, double to) const {
    using Forces = beam::InternalForces;
    const auto [stiffness, type, own] =
        force == Field::Moment ? std::tuple(Property::EI, LoadType::Moment, &Forces::moment)
        : force == Field::Torque
            ? std::tuple(Property::GJ, LoadType::Torque, &Forces::torque)
            : std::tuple(Property::EA, LoadType::AxialForce, &Forces::axialForce);
    const double load =
        trial_.analysis.member().propertiesAt((from + to) / 2)[stiffness] / (to - from);
    Samples line =
        sample(trial_.analysis.respond({.loads = {{type, from, -load}, {type, to, load}}}),
               force == Field::Moment && hasWeight_);
    // Between the pair, its own force stands for the dislocation and does no work.
    for (auto x = std::ranges::lower_bound(places_, from); x != places_.end() && *x < to; ++x) {
        line.forces[x - places_.begin()].*own -= load;
    }
    return line;
}

void Sensitivity::addWeight(beam::Range between, double x, double perMoment, double perShear,
                            std::vector<Term>& terms) const {
    const auto [from, to] = between;
    const auto placeOf = [this](const Rate& rate) { return places_[rate.point]; };
    for (auto rate = std::ranges::lower_bound(rates_, from, {}, placeOf);
         rate != rates_.end() && placeOf(*rate) < to; ++rate) {
        const double s = placeOf(*rate);
        const double moment = (std::min(s, x) - from) * (to - std::max(s, x)) / (to - from);
        const double shear = ((s > x ? to : from) - s) / (to - from);
        addTerm(terms, rate->index,
                (perMoment * moment + perShear * shear) * beam::gravity *
                    rate->change.massPerLength);
    }
}

} // namespace batten::design
