#include "core/section/torsion.h"

#include "core/numerics/parallel.h"

#include <algorithm>
#include <limits>

namespace batten::section {
namespace {

/// Below this many cells a second thread costs more than it saves.
constexpr int fewestCellsToShare = 1000;

/// With GJ below this fraction of ∫G r², the strain is so small a difference that rounding in the
/// solver shows.
constexpr double slenderStiffness = 1e-5;

} // namespace

TorsionSolution::TorsionSolution(const Mesh& mesh, const ReferenceElement& element,
                                 std::vector<Moduli> moduli, Continuity continuity)
    : space_{mesh, element}, moduli_(std::move(moduli)) {
    findCentroids();
    if (mesh.cells() < fewestCellsToShare) {
        solveWarping();
        solveStressFunction(continuity);
    } else {
        parallelFor(2, [&](std::size_t task) {
            task == 0 ? solveWarping() : solveStressFunction(continuity);
        });
    }
    measure();
    for (int pass = 0; pass < 2 && bounds_.lower < slenderStiffness * polarStiffness_; ++pass) {
        warping_ += warpingSolver_->solve([this](int cell, const CellMap& map, const Sample& at) {
            return LoadDensity{.flux = -stress(cell, map, at, false)};
        });
        measure();
    }
    if (!std::isfinite(bounds_.upper - bounds_.lower)) {
        throw Error("the section's walls are too thin, or its materials too unlike, to be solved");
    }
}

void TorsionSolution::findCentroids() {
    const Mesh& mesh = space_.mesh;
    centroids_.resize(space_.topology.parts);
    std::vector<double> weights(centroids_.size());
    const double middle = mesh.sides == 3 ? 1.0 / 3 : 0.5;
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        const CellMap map = mesh.map(cell);
        const double weight = moduliOf(cell).E * map.determinant();
        weights[partOf(cell)] += weight;
        centroids_[partOf(cell)] += weight * map({middle, middle});
    }
    for (std::size_t part = 0; part < weights.size(); ++part) {
        centroids_[part] = centroids_[part] / weights[part];
    }
}

void TorsionSolution::solveStressFunction(Continuity continuity) {
    PotentialProblem problem{.continuity = continuity};
    for (const Moduli& moduli : moduli_) {
        problem.media.push_back({1 / moduli.G, 1 / moduli.G, 2});
    }
    for (const Loop& loop : space_.topology.loops) {
        problem.boundaries.push_back(loop.area > 0
                                         ? Boundary{Boundary::Kind::Fixed, 0}
                                         : Boundary{Boundary::Kind::Floating, -2 * loop.area});
    }
    stressFunction_ = PotentialSolver(space_, std::move(problem)).solve();
}

void TorsionSolution::solveWarping() {
    PotentialProblem problem{.boundaries = std::vector<Boundary>(space_.topology.loops.size())};
    for (const Moduli& moduli : moduli_) {
        problem.media.push_back({moduli.G, moduli.G});
    }
    warpingSolver_ = std::make_unique<PotentialSolver>(space_, std::move(problem));
    warping_ = warpingSolver_->solve([this](int cell, const CellMap& map, const Sample& sample) {
        return LoadDensity{.flux = -moduliOf(cell).G * rotationAt(cell, map(sample.at))};
    });
}

Vec2 TorsionSolution::rotationAt(int cell, Vec2 point) const {
    const Vec2 arm = point - centroids_[partOf(cell)];
    return {-arm.y, arm.x};
}

Vec2 TorsionSolution::stress(int cell, const CellMap& map, const Sample& sample,
                             bool equilibrium) const {
    if (equilibrium) {
        const Vec2 slope = stressFunction_.gradient(cell, map, sample);
        return {slope.y, -slope.x};
    }
    return moduliOf(cell).G *
           (warping_.gradient(cell, map, sample) + rotationAt(cell, map(sample.at)));
}

void TorsionSolution::measure() {
    const Mesh& mesh = space_.mesh;
    partBounds_.assign(space_.topology.parts, {});
    errors_.assign(mesh.cells(), 0);
    polarStiffness_ = 0;
    double moved = 0;
    double strained = 0;
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        const CellMap map = mesh.map(cell);
        const double G = moduliOf(cell).G;
        double energy = 0;
        for (const Sample& sample : space_.element.quadrature) {
            const double weight = sample.weight * map.determinant();
            const Vec2 compatible = stress(cell, map, sample, false);
            const Vec2 difference = stress(cell, map, sample, true) - compatible;
            const Vec2 rotation = rotationAt(cell, map(sample.at));
            energy += weight * dot(compatible, compatible) / G;
            errors_[cell] += weight * dot(difference, difference) / G;
            polarStiffness_ += weight * G * dot(rotation, rotation);
        }
        partBounds_[partOf(cell)].upper += energy;
        partBounds_[partOf(cell)].lower += energy - errors_[cell];
        // Rounding moves a vertex by ε, and so changes a cell by ε over its width. It also strains
        // the cell by ε times its slenderness, with either sign, so those effects add as squares.
        const double length = std::max(norm(map.u), norm(map.v));
        const double width = map.determinant() / length;
        moved += energy / width;
        strained += G * energy * length * length * length / width;
    }
    bounds_ = {};
    for (Bounds& part : partBounds_) {
        part.lower = std::max(part.lower, 0.0);
        bounds_.lower += part.lower;
        bounds_.upper += part.upper;
    }
    const double allowance = std::numeric_limits<double>::epsilon() *
                             (8 * moved + 256 * (bounds_.upper + std::sqrt(strained)));
    bounds_ = {std::max(bounds_.lower - allowance, 0.0), bounds_.upper + allowance};
}

} // namespace batten::section
