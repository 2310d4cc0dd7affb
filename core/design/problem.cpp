#include "core/design/problem.h"

#include "core/beam/member.h"
#include "core/numerics/quadrature.h"

#include <algorithm>
#include <cmath>

namespace batten::design {
namespace {

constexpr double leastCellsAlongMember = 16;

/// Ascending from 0 to the length, each place once.
std::vector<double> distinct(std::vector<double> places, double length) {
    const double near = beam::samePlace * length;
    std::ranges::sort(places);
    std::vector<double> kept{0};
    for (const double x : places) {
        if (x > kept.back() + near && x < length - near) {
            kept.push_back(x);
        }
    }
    kept.push_back(length);
    return kept;
}

std::vector<double> jointsOf(const Zoning& zoning) {
    std::vector<double> places = zoning.beam().hinges;
    for (const beam::Support& support : zoning.beam().supports) {
        places.push_back(support.x);
    }
    return distinct(std::move(places), zoning.length());
}

std::vector<Cell> cellsOf(const Zoning& zoning, std::vector<double> places) {
    for (const beam::LoadCase& loadCase : zoning.beam().loadCases) {
        for (const beam::Load& load : loadCase.loads) {
            places.push_back(load.x);
            places.push_back(beam::isDistributed(load.type) ? load.endX : load.x);
        }
    }
    for (const beam::PointMass& mass : zoning.beam().masses) {
        places.push_back(mass.x);
    }
    places = distinct(std::move(places), zoning.length());
    const double near = beam::samePlace * zoning.length();
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < zoning.beam().segments.size(); ++i) {
        std::vector<double> ends{zoning.boundaries()[i]};
        const double last = zoning.boundaries()[i + 1];
        for (auto x = std::ranges::upper_bound(places, ends[0] + near);
             x != places.end() && *x < last - near; ++x) {
            ends.push_back(*x);
        }
        ends.push_back(last);
        ends = divided(ends, zoning.length() / leastCellsAlongMember);
        for (std::size_t k = 1; k < ends.size(); ++k) {
            cells.push_back({i, ends[k - 1], ends[k]});
        }
    }
    return cells;
}

/// An area is quadratic in its sizes, and so along a segment.
template <class MassPerLength>
double massOf(const beam::Segment& segment, const MassPerLength& at) {
    double mass = 0;
    for (const auto& [s, weight] : gaussLegendre(2)) {
        mass += weight * segment.length * at(s);
    }
    return mass;
}

} // namespace

std::vector<double> divided(std::span<const double> joints, double longest) {
    std::vector<double> places{joints.front()};
    for (std::size_t i = 1; i < joints.size(); ++i) {
        const double parts = std::ceil((joints[i] - joints[i - 1]) / longest - 1e-6);
        for (int k = 1; k < parts; ++k) {
            places.push_back(std::lerp(joints[i - 1], joints[i], k / parts));
        }
        places.push_back(joints[i]);
    }
    return places;
}

Problem::Problem(const beam::Beam& beam, const beam::Context& beamContext, const Design& design)
    : context(beamContext), zoning(beam, design.variables), domain(zoning, design.goal),
      loadings(beam::loadingsOf(beam)), joints(jointsOf(zoning)), cells(cellsOf(zoning, joints)) {
    const std::vector<beam::Segment>& segments = zoning.beam().segments;
    for (const beam::Segment& segment : segments) {
        materials_.push_back(segment.hasShape() ? &context.materials.at(segment.material)
                                                : nullptr);
    }
    given_.resize(variesStiffness() ? design.variables.size() : 1);
    if (variesStiffness()) {
        for (std::size_t i = 0; i < segments.size(); ++i) {
            for (const std::size_t v : zoning.variablesIn(i)) {
                given_[v] +=
                    segments[i].length * meanOf(segments[i], design.variables[v].parameter);
            }
        }
        return;
    }
    const beam::Member member(zoning.beam(), context);
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const double mass = massOf(segments[i], [&](double s) {
            return member.property(beam::Property::MassPerLength, i, s);
        });
        given_[0] += mass;
        fixedMass_ += zoning.variablesIn(i).empty() ? mass : 0;
    }
    if (given_[0] == fixedMass_) {
        throw Error(
            "design: the sections have no mass to work with; give their material a density");
    }
}

const Material& Problem::materialOf(std::size_t segment) const {
    return *materials_[segment];
}

double Problem::fractionAt(const Cell& cell, double x) const {
    const double from = zoning.boundaries()[cell.segment];
    return std::clamp((x - from) / (zoning.boundaries()[cell.segment + 1] - from), 0.0, 1.0);
}

Row Problem::spending(const Row& x) const {
    Row amounts(stocks(), fixedMass_);
    for (std::size_t i = 0; i < beam().segments.size(); ++i) {
        const beam::Segment& segment = beam().segments[i];
        if (variesStiffness()) {
            for (const std::size_t v : zoning.variablesIn(i)) {
                amounts[v] += segment.length * zoning.blend(v, i, 0.5).of(x);
            }
        } else if (!zoning.variablesIn(i).empty()) {
            amounts[0] += massOf(segment, [&](double s) {
                return beam::propertyOf(zoning.shapeAt(x, i, s), materialOf(i),
                                        beam::Property::MassPerLength);
            });
        }
    }
    for (std::size_t stock = 0; stock < stocks(); ++stock) {
        amounts[stock] /= given_[stock];
    }
    return amounts;
}

} // namespace batten::design
