#pragma once

#include "core/solid/block_cholesky.h"
#include "core/solid/faces.h"

namespace batten::solid {

/// The solid's displacement in each of its model's cases, at one degree.
struct Field {
    std::vector<Element> elements;             ///< One for each cell.
    std::vector<std::vector<double>> unknowns; ///< For each case, cell by cell.
    std::vector<double> strainEnergy;          ///< For each case.
    double energyResolution = 0;               ///< Energies below this are rounding.
    double rounding = 0; ///< Roughly, its relative effect, which grows with slenderness.

    int degree() const { return elements.front().degree(); }
    Vec3 displacement(std::size_t loadCase, int cell, Vec3 point) const;
    Stress stress(std::size_t loadCase, int cell, Vec3 point) const;
};

/// Solves one model at any degree.
class FieldSolver {
public:
    /// Keeps a reference to the model. Throws Error if its cells do not form one body.
    explicit FieldSolver(const Model& model);

    /// What solve() would need, in bytes and in floating-point operations.
    double memory(int degree) const;
    double work(int degree) const;

    /// Nothing if rounding has made the matrix indefinite. Throws Cancelled.
    std::optional<Field> solve(int degree, const Progress& progress = {}) const;

    /// In each case, the work that a load does: for a unit load, the matching motion.
    std::vector<double> workOf(const Load& load, const Field& field) const;

private:
    class Assembly;

    int rightSides() const;

    /// A load's generalised forces, by cell.
    std::map<int, std::vector<double>> forcesOf(const Load& load,
                                                const std::vector<Element>& elements) const;

    const Model& model_;
    LoadSpreader spreader_;
    std::vector<Face> faces_;
    Elimination plan_;
};

} // namespace batten::solid
