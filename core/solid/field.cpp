#include "core/solid/field.h"

#include "core/numerics/parallel.h"

#include <algorithm>
#include <limits>
#include <numeric>

// Springs and mean restraints each tie a whole cross-section together, so they are kept out of the
// sparse matrix: their forces are extra unknowns, found from a small dense system. Without them
// the member may be free to move, so the matrix gets temporary springs on the rigid motions of one
// cell, and the same dense system takes those away again as springs of negative stiffness.
//
// The right-hand sides are, in order: restraints, temporary springs, load cases, settlement.
namespace batten::solid {
namespace {

/// The constant and linear terms of each component.
constexpr int temporarySprings = 12;

std::span<const double> partOf(const Field& field, std::size_t loadCase, int cell) {
    const std::size_t size = field.elements[cell].unknowns();
    return std::span(field.unknowns[loadCase]).subspan(cell * size, size);
}

double extentAlong(const Polyhedron& body, Vec3 direction) {
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const auto& face : body.faces) {
        for (const Vec3& vertex : face) {
            low = std::min(low, dot(vertex, direction));
            high = std::max(high, dot(vertex, direction));
        }
    }
    return high - low;
}

/// L·D·Lᵀ of the restraints' flexibility matrix. Its real restraints come first and are positive
/// definite, and what is left is negative definite, so it needs no pivoting.
class RestraintSystem {
public:
    RestraintSystem(const Matrix& products, const std::vector<double>& flexibilities)
        : rows_(flexibilities.size()) {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            std::vector<double> scaled(i);
            rows_[i].resize(i + 1);
            for (std::size_t j = 0; j < i; ++j) {
                scaled[j] =
                    products(i, j) -
                    std::inner_product(rows_[j].begin(), rows_[j].end() - 1, scaled.begin(), 0.0);
                rows_[i][j] = scaled[j] / rows_[j][j];
            }
            // A rigid restraint yields a trace, so that two which hold the same thing can share.
            const double own = flexibilities[i] == 0 ? 1e-10 * products(i, i) : flexibilities[i];
            rows_[i][i] = products(i, i) + own -
                          std::inner_product(scaled.begin(), scaled.end(), rows_[i].begin(), 0.0);
            definite_ = definite_ && rows_[i][i] * own > 0;
        }
    }

    bool isDefinite() const { return definite_; }

    std::vector<double> solve(std::vector<double> x) const {
        for (std::size_t i = 0; i < x.size(); ++i) {
            x[i] -= std::inner_product(rows_[i].begin(), rows_[i].end() - 1, x.begin(), 0.0);
        }
        for (std::size_t i = x.size(); i-- > 0;) {
            x[i] /= rows_[i][i];
            for (std::size_t j = i + 1; j < x.size(); ++j) {
                x[i] -= rows_[j][i] * x[j];
            }
        }
        return x;
    }

private:
    std::vector<std::vector<double>> rows_;
    bool definite_ = true;
};

} // namespace

Vec3 Field::displacement(std::size_t loadCase, int cell, Vec3 point) const {
    return elements[cell].displacement(partOf(*this, loadCase, cell), point);
}

Stress Field::stress(std::size_t loadCase, int cell, Vec3 point) const {
    return elements[cell].stress(partOf(*this, loadCase, cell), point);
}

/// One attempt at one degree.
class FieldSolver::Assembly {
public:
    Assembly(const FieldSolver& solver, int degree, double penaltyFactor)
        : solver_(solver), model_(solver.model_), degree_(degree), penaltyFactor_(penaltyFactor),
          system_(solver.plan_, 3 * monomialCount(degree), solver.rightSides()),
          sidesOf_(model_.mesh.cells()), compliances_(solver.faces_.size()),
          settlementWork_(solver.faces_.size()), roundings_(model_.cases.size()) {
        for (const Slice& slice : model_.mesh.slices) {
            for (int cell = 0; cell < model_.mesh.pieceOf(slice).pattern.cells; ++cell) {
                const Cell& made = cells_.emplace_back(cellOf(model_.mesh, slice, cell));
                field_.elements.emplace_back(made.frame, made.material, degree);
            }
        }
        for (std::size_t face = 0; face < solver.faces_.size(); ++face) {
            for (int side = 0; side < 2 && solver.faces_[face].cells[side] >= 0; ++side) {
                sidesOf_[solver.faces_[face].cells[side]].emplace_back(face, side);
            }
        }
    }

    std::optional<Field> solve(const Progress& progress) {
        parallelFor(
            cells_.size(), [&](std::size_t cell) { addBody(static_cast<int>(cell)); },
            stage(progress, 0, 0.1));
        parallelFor(
            cells_.size(), [&](std::size_t cell) { addFaces(static_cast<int>(cell)); },
            stage(progress, 0.1, 0.3));
        const std::vector<double> flexibilities = addRestraints(stage(progress, 0.3, 0.31));
        for (std::size_t i = 0; i < model_.loadCases.size(); ++i) {
            for (const Load& load : model_.loadCases[i]) {
                addRightSide(flexibilities.size() + i, load);
                advance(progress, 0.31);
            }
        }
        keepDiagonal();
        if (!system_.factorise(stage(progress, 0.31, 0.95))) {
            return std::nullopt;
        }
        const Matrix products = system_.products();
        const RestraintSystem restraints(products, flexibilities);
        if (!restraints.isDefinite()) {
            return std::nullopt;
        }
        field_.unknowns.resize(model_.cases.size());
        field_.strainEnergy.resize(model_.cases.size());
        field_.energyResolution = 1e-9 * settlementWork();
        parallelFor(
            model_.cases.size(), [&](std::size_t i) { solveCase(i, products, restraints); },
            stage(progress, 0.95, 1));
        for (const double share : roundings_) {
            field_.rounding = std::max(field_.rounding, share);
        }
        return std::move(field_);
    }

private:
    double settlementWork() const {
        return std::accumulate(settlementWork_.begin(), settlementWork_.end(), 0.0);
    }

    void keepDiagonal() {
        for (int cell = 0; cell < std::ssize(cells_); ++cell) {
            const Matrix& block = system_.block(cell, cell);
            for (int i = 0; i < field_.elements[cell].unknowns(); ++i) {
                diagonal_.push_back(block(i, i));
            }
        }
    }

    /// Rounding acts as a weak spring on each unknown. This is the work that those would take.
    double roundingWork(const std::vector<double>& unknowns) const {
        double work = 0;
        for (std::size_t i = 0; i < unknowns.size(); ++i) {
            work += diagonal_[i] * unknowns[i] * unknowns[i];
        }
        return std::numeric_limits<double>::epsilon() * work;
    }

    double energyOfStrains(std::size_t loadCase) const {
        double twice = 0;
        for (int cell = 0; cell < std::ssize(cells_); ++cell) {
            const Element& element = field_.elements[cell];
            const std::span<const double> x = partOf(field_, loadCase, cell);
            Matrix block(element.unknowns(), element.unknowns());
            element.addStiffness(block, element.strainProducts(cells_[cell].body));
            for (int j = 0; j < element.unknowns(); ++j) {
                for (int i = 0; i < element.unknowns(); ++i) {
                    twice += x[i] * block(i, j) * x[j];
                }
            }
        }
        return std::max(0.0, twice / 2);
    }

    void addBody(int cell) {
        const Element& element = field_.elements[cell];
        const Matrix products = element.strainProducts(cells_[cell].body);
        element.addStiffness(system_.block(cell, cell), products);
        for (const auto& [index, side] : sidesOf_[cell]) {
            const Face& face = solver_.faces_[index];
            const double extent = extentAlong(cells_[cell].body, face.normal);
            const double felt = element.thicknessBehind(face.points(degree_ - 1), products);
            compliances_[index][side] = (felt > 0 ? std::min(felt, extent) : extent / 100) /
                                        (element.material().lambda + 2 * element.material().mu);
        }
    }

    // With cᵢ = hᵢ/(λᵢ + 2μᵢ), the penalty is 4p²/(c₁ + c₂) and side i takes cᵢ/(c₁ + c₂) of the
    // traction. A support is a second side with c₂ = 0.
    void addFaces(int cell) {
        for (const auto& [index, own] : sidesOf_[cell]) {
            const Face& face = solver_.faces_[index];
            const std::array<double, 2>& c = compliances_[index];
            const auto sideOf = [&](int side) {
                return FaceSide{field_.elements[face.cells[side]], side == 0 ? 1.0 : -1.0,
                                c[side] / (c[0] + c[1])};
            };
            const std::vector<WeightedPoint> points = face.points(degree_);
            const double penalty = penaltyFactor_ * degree_ * degree_ / (c[0] + c[1]);
            const int mine = own;
            const auto addTo = [&](Matrix& block, int side) {
                addFaceBlock(block, sideOf(mine), sideOf(side), points, face.normal, penalty,
                             face.components);
            };
            addTo(system_.block(cell, cell), own);
            if (const int other = face.cells[1 - own]; other >= 0 && system_.stores(cell, other)) {
                addTo(system_.block(cell, other), 1 - own);
            }
            if (face.settlement != 0) {
                // A settlement loads the cell as this face's block does a constant u_y.
                const Element& element = field_.elements[cell];
                const int constantY = element.functions();
                Matrix block(element.unknowns(), element.unknowns());
                addTo(block, own);
                for (int i = 0; i < element.unknowns(); ++i) {
                    system_.rightSides(cell)(solver_.rightSides() - 1, i) +=
                        face.settlement * block(i, constantY);
                }
                settlementWork_[index] =
                    face.settlement * face.settlement * block(constantY, constantY);
            }
        }
    }

    void addRightSide(std::size_t row, const Load& load) {
        for (const auto& [cell, forces] : solver_.forcesOf(load, field_.elements)) {
            for (std::size_t i = 0; i < forces.size(); ++i) {
                system_.rightSides(cell)(row, i) += forces[i];
            }
        }
    }

    /// Returns the flexibility of each restraint and temporary spring.
    std::vector<double> addRestraints(const Progress& progress) {
        std::vector<double> flexibilities;
        for (const Restraint& restraint : model_.restraints) {
            addRightSide(flexibilities.size(), restraint.motion);
            flexibilities.push_back(restraint.flexibility);
            advance(progress, 0.0);
        }
        // About as stiff as the member is in bending, which keeps both systems well conditioned.
        const Mesh& mesh = model_.mesh;
        const Slice& slice = mesh.slices[mesh.slices.size() / 2];
        const int cell = slice.firstCell;
        const double radius = mesh.pieceOf(slice).sizeAt(slice.from) / 4;
        const double turning = cells_[cell].material.mu * mesh.pieceOf(slice).areaAt(slice.from) *
                               radius * radius / mesh.length();
        for (int spring = 0; spring < temporarySprings; ++spring) {
            const int term = spring % 4;
            const int unknown = spring / 4 * field_.elements[cell].functions() + term;
            const double reach =
                term == 0 ? mesh.length() / 10 : 1 / norm(cells_[cell].frame.gradients[term - 1]);
            const double stiffness = turning / (reach * reach);
            system_.block(cell, cell)(unknown, unknown) += stiffness;
            system_.rightSides(cell)(flexibilities.size(), unknown) = 1;
            flexibilities.push_back(-1 / stiffness);
        }
        return flexibilities;
    }

    void solveCase(std::size_t index, const Matrix& products, const RestraintSystem& restraints) {
        const std::size_t real = model_.restraints.size();
        const std::size_t firstLoad = real + temporarySprings;
        std::vector<double> weights(firstLoad);
        weights.insert(weights.end(), model_.cases[index].factors.begin(),
                       model_.cases[index].factors.end());
        weights.push_back(1);
        const auto workOfSide = [&](std::size_t row) {
            double work = 0;
            for (std::size_t i = 0; i < weights.size(); ++i) {
                work += products(row, i) * weights[i];
            }
            return work;
        };
        std::vector<double> gaps(firstLoad);
        for (std::size_t i = 0; i < firstLoad; ++i) {
            gaps[i] = (i < real ? model_.restraints[i].rest : 0) - workOfSide(i);
        }
        const std::vector<double> forces = restraints.solve(gaps);
        std::copy(forces.begin(), forces.end(), weights.begin());
        field_.unknowns[index] = system_.solve(weights);

        // Twice the energy is the work of the loads, the restraints and the settling supports.
        double work = settlementWork() - workOfSide(weights.size() - 1);
        for (std::size_t i = 0; i + 1 < weights.size(); ++i) {
            work += i < real || i >= firstLoad ? weights[i] * workOfSide(i) : 0;
        }
        // That sum cancels away when soft springs take nearly all the work.
        const double lost = roundingWork(field_.unknowns[index]);
        field_.strainEnergy[index] = lost <= 1e-4 * work ? work / 2 : energyOfStrains(index);
        double allWork = std::abs(work) + field_.energyResolution;
        for (std::size_t i = 0; i < real; ++i) {
            allWork += forces[i] * forces[i] * model_.restraints[i].flexibility;
        }
        roundings_[index] = allWork > 0 ? lost / allWork : 0;
    }

    const FieldSolver& solver_;
    const Model& model_;
    int degree_;
    double penaltyFactor_;
    BlockCholesky system_;
    std::vector<Cell> cells_;
    std::vector<std::vector<std::pair<std::size_t, int>>> sidesOf_; ///< Each cell's face and side.
    std::vector<std::array<double, 2>> compliances_;                ///< By face and side.
    std::vector<double> settlementWork_;                            ///< By face.
    std::vector<double> diagonal_;
    std::vector<double> roundings_; ///< By case.
    Field field_;
};

FieldSolver::FieldSolver(const Model& model)
    : model_(model), spreader_(model.mesh), faces_(facesOf(model)) {
    std::vector<std::pair<int, int>> joined;
    for (const Face& face : faces_) {
        if (face.cells[1] >= 0) {
            joined.emplace_back(face.cells[0], face.cells[1]);
        }
    }
    plan_ = planElimination(model.mesh.cells(), joined);
}

int FieldSolver::rightSides() const {
    return static_cast<int>(model_.restraints.size() + model_.loadCases.size()) + temporarySprings +
           1;
}

double FieldSolver::memory(int degree) const {
    const int size = 3 * monomialCount(degree);
    const double results =
        2.0 * static_cast<double>(model_.cases.size()) * model_.mesh.cells() * size;
    return BlockCholesky::bytes(plan_, size, rightSides()) + sizeof(double) * results;
}

double FieldSolver::work(int degree) const {
    const double size = 3 * monomialCount(degree);
    const double sides = rightSides();
    // Each case sweeps the whole factor once, at the speed of memory.
    const double sweeps = 15 * static_cast<double>(model_.cases.size());
    return 2 * size * size * (plan_.products * size + plan_.blocks * (sides + sweeps)) +
           sides * sides * size * model_.mesh.cells();
}

std::optional<Field> FieldSolver::solve(int degree, const Progress& progress) const {
    // The usual penalty is about three times the least that is stable; a cell with very many
    // neighbours can need more.
    if (auto field = Assembly(*this, degree, 4).solve(progress)) {
        return field;
    }
    return Assembly(*this, degree, 24).solve(stage(progress, 1, 1));
}

std::map<int, std::vector<double>>
FieldSolver::forcesOf(const Load& load, const std::vector<Element>& elements) const {
    const int n = elements.front().functions();
    std::vector<double> values(n);
    std::map<int, std::vector<double>> byCell;
    spreader_.spread(load, elements.front().degree() / 2 + 2, [&](const PointForce& at) {
        const int cell = model_.mesh.cellAt(at.slice, at.tile);
        std::vector<double>& forces = byCell.try_emplace(cell, 3 * n).first->second;
        elements[cell].basis(at.point, values);
        for (int a = 0; a < 3; ++a) {
            const double force = at.force[a];
            for (int i = 0; i < n && force != 0; ++i) {
                forces[a * n + i] += force * values[i];
            }
        }
    });
    return byCell;
}

std::vector<double> FieldSolver::workOf(const Load& load, const Field& field) const {
    std::vector<double> works(field.unknowns.size());
    for (const auto& [cell, forces] : forcesOf(load, field.elements)) {
        for (std::size_t i = 0; i < works.size(); ++i) {
            works[i] += std::inner_product(forces.begin(), forces.end(),
                                           partOf(field, i, cell).begin(), 0.0);
        }
    }
    return works;
}

} // namespace batten::solid
