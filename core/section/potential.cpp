#include "core/section/potential.h"

#include "core/section/nodes.h"
#include "core/section/sparse_solver.h"

#include <algorithm>
#include <limits>

namespace batten::section {
namespace {

/// How much stiffer than the cells the conditions are held, in the method of multipliers.
constexpr double interfacePenalty = 1e6;
/// Mid-side conditions come close to dependent on a fine grid. More would drown in rounding.
constexpr double midsidePenalty = 1e8;
constexpr int mostMultiplierSteps = 40;

constexpr int unnumbered = std::numeric_limits<int>::max();

/// The condition on the unknowns, without repeats. Fixed nodes count as zero, which slopes are; so
/// mid-side conditions, which hold values too, suit only boundaries fixed at zero.
Condition onUnknowns(const Condition& onNodes, std::span<const int> slotOfNode) {
    Condition condition;
    for (const auto& [node, factor] : onNodes) {
        const int slot = slotOfNode[node];
        const auto same = std::ranges::find(condition, slot, &std::pair<int, double>::first);
        if (same != condition.end()) {
            same->second += factor;
        } else {
            condition.emplace_back(slot, factor);
        }
    }
    double largest = 0;
    for (const auto& [node, factor] : onNodes) {
        largest = std::max(largest, std::abs(factor));
    }
    std::erase_if(condition, [largest](const std::pair<int, double>& term) {
        return term.first < 0 || std::abs(term.second) <= 1e-14 * largest;
    });
    return condition;
}

} // namespace

Potential::Potential(const ReferenceElement& element, std::vector<ShapeValues> factors)
    : factors_(std::move(factors)) {
    const int values = element.slopes ? element.sides : element.size();
    levels_.reserve(factors_.size());
    for (ShapeValues& cell : factors_) {
        levels_.push_back(cell[0]);
        for (int i = 0; i < values; ++i) {
            cell[i] -= levels_.back();
        }
    }
}

Potential& Potential::operator+=(const Potential& other) {
    for (std::size_t cell = 0; cell < levels_.size(); ++cell) {
        levels_[cell] += other.levels_[cell];
        for (int i = 0; i < maxShapes; ++i) {
            factors_[cell][i] += other.factors_[cell][i];
        }
    }
    return *this;
}

PotentialSolver::PotentialSolver(const Discretisation& space, PotentialProblem problem)
    : space_(space), problem_(std::move(problem)), fixedValues_{0.0} {
    number();
    factorise();
}

PotentialSolver::~PotentialSolver() = default;

void PotentialSolver::number() {
    const Mesh& mesh = space_.mesh;
    const ReferenceElement& element = space_.element;
    const Nodes nodes = nodesOf(space_, problem_);
    constexpr int zero = -1;
    std::vector<int> slotOfNode(nodes.count, unnumbered);
    std::vector<char> anchored(space_.topology.parts);
    for (std::size_t index = 0; index < space_.topology.loops.size(); ++index) {
        const Loop& loop = space_.topology.loops[index];
        const auto [kind, value] = problem_.boundaries[index];
        if (kind == Boundary::Kind::Insulated) {
            continue;
        }
        int slot = unknowns_;
        if (kind == Boundary::Kind::Fixed) {
            fixedValues_.push_back(value);
            slot = -static_cast<int>(fixedValues_.size());
            anchored[loop.part] = 1;
        } else {
            inflows_.emplace_back(unknowns_++, value);
        }
        for (const int side : loop.sides) {
            slotOfNode[mesh.corners[side]] = slot;
            const int first = side / mesh.sides * element.outer() + mesh.sides +
                              side % mesh.sides * element.perSide;
            for (int i = first; i < first + element.perSide; ++i) {
                slotOfNode[nodes.ofShape[i]] = element.slopes ? zero : slot;
            }
        }
    }
    slots_.reserve(nodes.ofShape.size());
    for (const int node : nodes.ofShape) {
        const int part = space_.topology.partOf[slots_.size() / element.outer()];
        if (slotOfNode[node] == unnumbered) {
            const bool anchors = anchored[part] == 0 && node < std::ssize(mesh.points);
            slotOfNode[node] = anchors ? zero : unknowns_++;
            anchored[part] = anchors ? char{1} : anchored[part];
        }
        slots_.push_back(slotOfNode[node]);
    }
    for (const Condition& condition : nodes.conditions) {
        conditions_.push_back(onUnknowns(condition, slotOfNode));
    }
}

ShapeMatrix PotentialSolver::stiffness(int cell) const {
    const ReferenceElement& element = space_.element;
    const CellMap map = space_.mesh.map(cell);
    const Medium& medium = problem_.media[space_.mesh.regions[cell]];
    const Vec2 alongU = map.gradient(1, 0);
    const Vec2 alongV = map.gradient(0, 1);
    const auto product = [&](Vec2 a, Vec2 b) {
        return map.determinant() * (medium.hx * a.x * b.x + medium.hy * a.y * b.y);
    };
    const double uu = product(alongU, alongU);
    const double uv = product(alongU, alongV);
    const double vv = product(alongV, alongV);
    const ShapeValues scales = shapeScales(element, map);
    ShapeMatrix matrix;
    for (int i = 0; i < maxShapes; ++i) {
        for (int j = 0; j < maxShapes; ++j) {
            matrix[i][j] = scales[i] * scales[j] *
                           (uu * element.uu[i][j] + uv * element.uv[i][j] + vv * element.vv[i][j]);
        }
    }
    return matrix;
}

void PotentialSolver::factorise() {
    const int outer = space_.element.outer();
    const bool condense = space_.element.hasCentre();
    std::vector<SparseSolver::Term> terms;
    terms.reserve(slots_.size() * (outer + 1) / 2);
    std::vector<double> diagonal(unknowns_);
    for (int cell = 0; cell < space_.mesh.cells(); ++cell) {
        const ShapeMatrix matrix = stiffness(cell);
        const std::span<const int> slots = slotsOf(cell);
        if (condense) {
            centreRows_.push_back(matrix[outer]);
        }
        for (int i = 0; i < outer; ++i) {
            if (slots[i] < 0) {
                continue;
            }
            diagonal[slots[i]] += matrix[i][i];
            const double toCentre = condense ? matrix[outer][i] / matrix[outer][outer] : 0;
            for (int j = 0; j < outer; ++j) {
                if (slots[j] >= 0 && slots[j] <= slots[i]) {
                    const double viaCentre = condense ? toCentre * matrix[outer][j] : 0;
                    terms.push_back({slots[i], slots[j], matrix[i][j] - viaCentre});
                }
            }
        }
    }
    const double penalty =
        problem_.continuity == Continuity::Midsides ? midsidePenalty : interfacePenalty;
    for (Condition& condition : conditions_) {
        double compliance = 0;
        for (const auto& [slot, factor] : condition) {
            compliance += factor * factor / diagonal[slot];
        }
        for (auto& [slot, factor] : condition) {
            factor *= std::sqrt(penalty / compliance);
        }
        for (const auto& [row, rowFactor] : condition) {
            for (const auto& [column, columnFactor] : condition) {
                if (column <= row) {
                    terms.push_back({row, column, rowFactor * columnFactor});
                }
            }
        }
    }
    solver_ = std::make_unique<SparseSolver>(unknowns_, std::move(terms));
}

// The quadratic program, least ½qᵀKq − fᵀq with Hq = 0, by the method of multipliers: solve
// (K + HᵀH)q = f − Hᵀλ, and add Hq to λ. It needs no independent rows in H.
std::vector<double> PotentialSolver::minimise(std::vector<double> load) const {
    std::vector<double> solution = solver_->solve(load);
    double previous = std::numeric_limits<double>::max();
    for (int step = 0; step < mostMultiplierSteps && !conditions_.empty(); ++step) {
        double violation = 0;
        for (const Condition& condition : conditions_) {
            double residual = 0;
            for (const auto& [slot, factor] : condition) {
                residual += factor * solution[slot];
            }
            for (const auto& [slot, factor] : condition) {
                load[slot] -= factor * residual;
            }
            violation += residual * residual;
        }
        if (violation >= 0.9 * previous) {
            break;
        }
        previous = violation;
        solution = solver_->solve(load);
    }
    return solution;
}

Potential PotentialSolver::solveFor(std::vector<ShapeValues> loads, bool withBoundaryValues) const {
    const ReferenceElement& element = space_.element;
    const int outer = element.outer();
    const auto fixedAt = [&](int slot) {
        return withBoundaryValues && slot < 0 ? fixedValues_[-1 - slot] : 0;
    };
    std::vector<double> right(unknowns_);
    for (const auto& [slot, inflow] : inflows_) {
        right[slot] = withBoundaryValues ? inflow : 0;
    }
    for (int cell = 0; cell < space_.mesh.cells(); ++cell) {
        const std::span<const int> slots = slotsOf(cell);
        const ShapeValues scales = shapeScales(element, space_.mesh.map(cell));
        ShapeValues& load = loads[cell];
        std::ranges::transform(load, scales, load.begin(), std::multiplies());
        if (std::ranges::any_of(slots, [&](int slot) { return fixedAt(slot) != 0; })) {
            const ShapeMatrix matrix = stiffness(cell);
            for (int i = 0; i < element.size(); ++i) {
                for (int j = 0; j < outer; ++j) {
                    load[i] -= matrix[i][j] * fixedAt(slots[j]);
                }
            }
        }
        for (int i = 0; i < outer; ++i) {
            if (slots[i] >= 0) {
                right[slots[i]] += load[i];
            }
            if (slots[i] >= 0 && element.hasCentre()) {
                right[slots[i]] -= centreRows_[cell][i] / centreRows_[cell][outer] * load[outer];
            }
        }
    }
    const std::vector<double> solution = minimise(std::move(right));

    for (int cell = 0; cell < space_.mesh.cells(); ++cell) {
        const std::span<const int> slots = slotsOf(cell);
        const ShapeValues scales = shapeScales(element, space_.mesh.map(cell));
        ShapeValues& factors = loads[cell];
        for (int i = 0; i < outer; ++i) {
            factors[i] = slots[i] >= 0 ? scales[i] * solution[slots[i]] : fixedAt(slots[i]);
            if (slots[i] >= 0 && element.hasCentre()) {
                factors[outer] -= centreRows_[cell][i] * factors[i];
            }
        }
        if (element.hasCentre()) {
            factors[outer] /= centreRows_[cell][outer];
        }
    }
    return {element, std::move(loads)};
}

Potential PotentialSolver::solve() const {
    std::vector<ShapeValues> loads(space_.mesh.cells(), space_.element.integrals);
    for (int cell = 0; cell < space_.mesh.cells(); ++cell) {
        const double source = problem_.media[space_.mesh.regions[cell]].source;
        for (double& share : loads[cell]) {
            share *= source * space_.mesh.map(cell).determinant();
        }
    }
    return solveFor(std::move(loads), true);
}

Potential PotentialSolver::solve(const Load& load) const {
    std::vector<ShapeValues> loads(space_.mesh.cells());
    for (int cell = 0; cell < space_.mesh.cells(); ++cell) {
        const CellMap map = space_.mesh.map(cell);
        for (const Sample& sample : space_.element.quadrature) {
            const auto [source, flux] = load(cell, map, sample);
            const double atPoint = sample.weight * map.determinant() * source;
            const double alongU = sample.weight * cross(flux, map.v);
            const double alongV = sample.weight * cross(map.u, flux);
            for (int i = 0; i < maxShapes; ++i) {
                loads[cell][i] +=
                    atPoint * sample.value[i] + alongU * sample.du[i] + alongV * sample.dv[i];
            }
        }
    }
    return solveFor(std::move(loads), false);
}

} // namespace batten::section
