#pragma once

#include "core/beam/context.h"
#include "core/design/bounds.h"

namespace batten::design {

/// A piece of one segment with no load point, support or hinge inside, so its fields are smooth.
struct Cell {
    std::size_t segment = 0;
    double from = 0;
    double to = 0;
};

/// All that stays the same from one design of a beam to the next.
class Problem {
public:
    /// For a beam that solves and a design that is valid. Throws Error.
    Problem(const beam::Beam& beam, const beam::Context& beamContext, const Design& design);
    Problem(const Problem&) = delete;
    Problem& operator=(const Problem&) = delete;

    const beam::Context& context;
    const Zoning zoning;
    const Domain domain;
    const std::vector<beam::Loading> loadings; ///< The load cases come first.
    /// The member's ends, supports and hinges, ascending.
    const std::vector<double> joints;
    const std::vector<Cell> cells;

    const beam::Beam& beam() const { return zoning.beam(); }
    bool variesStiffness() const { return isStiffness(zoning.variables().front().parameter); }
    const Material& materialOf(std::size_t segment) const;

    /// The fraction along its segment of a place in a cell.
    double fractionAt(const Cell& cell, double x) const;

    /// Sizes all spend one stock of material, the member's mass. Each stiffness has its own, ∫C dx.
    std::size_t stocks() const { return given_.size(); }
    std::size_t stockOf(std::size_t variable) const { return variesStiffness() ? variable : 0; }
    /// How much of a stock the beam as given has.
    double given(std::size_t stock) const { return given_[stock]; }
    /// How much of each stock a design takes, as a fraction of that.
    Row spending(const Row& x) const;

private:
    std::vector<const Material*> materials_;
    Row given_;
    double fixedMass_ = 0; ///< Of the segments that no variable changes.
};

/// The places that divide each stretch between joints into equal parts no longer than `longest`,
/// with the joints themselves.
std::vector<double> divided(std::span<const double> joints, double longest);

} // namespace batten::design
