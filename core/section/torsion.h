#pragma once

#include "core/section/potential.h"
#include "core/section/result.h"

namespace batten::section {

/// The moduli of a region, over their means by area.
struct Moduli {
    double E = 1;
    double G = 1;
};

/// Saint-Venant torsion at a unit rate of twist, solved twice on one mesh.
///
/// Any stress function Φ that is constant along each loop gives stresses τ = (Φy, −Φx) in
/// equilibrium. Any warping ω gives compatible strains γ = ∇ω + (−y, x). Then GJ ≤ ∫Gγ², and
/// GJ ≥ ∫Gγ² − ∫(τ − Gγ)²/G, which is Prager and Synge's form of the stress function's bound.
/// Both are integrated from the functions as computed, so they hold however well those were solved.
class TorsionSolution {
public:
    /// The mesh and the element must outlive this.
    TorsionSolution(const Mesh& mesh, const ReferenceElement& element, std::vector<Moduli> moduli,
                    Continuity continuity);
    TorsionSolution(const TorsionSolution&) = delete;
    TorsionSolution& operator=(const TorsionSolution&) = delete;

    const Discretisation& space() const { return space_; }
    const Moduli& moduliOf(int cell) const { return moduli_[space_.mesh.regions[cell]]; }
    int partOf(int cell) const { return space_.topology.partOf[cell]; }

    /// Each part twists about its own centroid, weighted by E.
    std::span<const Vec2> centroids() const { return centroids_; }
    const Potential& warping() const { return warping_; }
    /// For other loads under insulated boundaries, with h = G.
    const PotentialSolver& warpingSolver() const { return *warpingSolver_; }

    /// From the stress function alone if `equilibrium`, and otherwise from the warping.
    Vec2 stress(int cell, const CellMap& map, const Sample& sample, bool equilibrium) const;

    /// On GJ, widened by what rounding can have done.
    Bounds bounds() const { return bounds_; }
    std::span<const Bounds> partBounds() const { return partBounds_; }
    /// Each cell's share of the gap between the bounds.
    std::span<const double> errors() const { return errors_; }

private:
    void findCentroids();
    void solveStressFunction(Continuity continuity);
    void solveWarping();
    void measure();
    Vec2 rotationAt(int cell, Vec2 point) const;

    Discretisation space_;
    std::vector<Moduli> moduli_;
    std::vector<Vec2> centroids_;
    Potential stressFunction_;
    Potential warping_;
    std::unique_ptr<PotentialSolver> warpingSolver_;
    Bounds bounds_;
    std::vector<Bounds> partBounds_;
    std::vector<double> errors_;
    double polarStiffness_ = 0; ///< ∫G r², which is GJ with no warping.
};

} // namespace batten::section
