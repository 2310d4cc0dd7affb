#include "core/contour/fairing/spline_system.h"

#include <numeric>
#include <utility>

namespace batten::contour {

void SpanForm::addDirected(const std::array<Vec3, 4>& g, double stiffness, int axes) {
    std::array<double, 12> flat{};
    std::size_t count = 0;
    for (const Vec3& part : g) {
        flat[count++] = part.x;
        flat[count++] = part.y;
        if (axes == 3) {
            flat[count++] = part.z;
        }
    }
    for (std::size_t p = 0; p < count; ++p) {
        const double scaled = stiffness * flat[p];
        for (std::size_t q = 0; q <= p; ++q) {
            directed_[p][q] += scaled * flat[q];
        }
    }
}

SplineSystem::SplineSystem(const Basis& basis, std::span<const Condition> conditions, int axes)
    : basis_(basis), axes_(axes), rows_(basis.size()) {
    const auto reach = [&basis](std::size_t span) {
        return std::minmax({basis.index(span, 0), basis.index(span, 1), basis.index(span, 2),
                            basis.index(span, 3)});
    };
    for (const Condition& condition : conditions) {
        const Location where = basis.locate(condition.t);
        ties_.push_back({where.piece, basis.weights(where, condition.order),
                         std::pow(basis.step(where.piece), condition.order) * condition.value});
    }
    // Each multiplier follows the last coefficient that it ties, which keeps the band narrow.
    std::sort(ties_.begin(), ties_.end(), [&](const Tie& a, const Tie& b) {
        return reach(a.span).second < reach(b.span).second;
    });
    std::size_t count = 0;
    auto tie = ties_.begin();
    for (std::size_t i = 0; i < basis.size(); ++i) {
        rows_[i] = std::exchange(count, count + axes_);
        for (; tie != ties_.end() && reach(tie->span).second == i; ++tie) {
            tie->row = std::exchange(count, count + axes_);
        }
    }
    std::vector<std::size_t> firstColumns(count);
    std::iota(firstColumns.begin(), firstColumns.end(), 0);
    const auto widen = [&](std::size_t row, std::size_t span) {
        for (std::size_t axis = 0; axis < axes_; ++axis) {
            firstColumns[row + axis] = std::min(firstColumns[row + axis], rows_[reach(span).first]);
        }
    };
    for (std::size_t span = 0; span < basis.spanCount(); ++span) {
        for (std::size_t a = 0; a < 4; ++a) {
            widen(rows_[basis.index(span, a)], span);
        }
    }
    for (const Tie& each : ties_) {
        widen(each.row, each.span);
    }
    matrix_ = SkylineMatrix(std::move(firstColumns));
}

void SplineSystem::add(std::size_t span, const SpanForm& form) {
    std::array<std::size_t, 12> rows{};
    for (std::size_t a = 0; a < 4; ++a) {
        for (std::size_t axis = 0; axis < axes_; ++axis) {
            rows[a * axes_ + axis] = rows_[basis_.index(span, a)] + axis;
        }
    }
    const auto addAt = [&](std::size_t p, std::size_t q, double value) {
        // On the shortest closed splines, one coefficient reaches a span twice.
        const double times = p != q && rows[p] == rows[q] ? 2 : 1;
        matrix_(std::max(rows[p], rows[q]), std::min(rows[p], rows[q])) += times * value;
    };
    for (std::size_t a = 0; a < 4; ++a) {
        for (std::size_t b = 0; b <= a; ++b) {
            for (std::size_t axis = 0; axis < axes_; ++axis) {
                addAt(a * axes_ + axis, b * axes_ + axis, form.round_[a][b]);
            }
        }
    }
    for (std::size_t p = 0; axes_ > 1 && p < 4 * axes_; ++p) {
        for (std::size_t q = 0; q <= p; ++q) {
            addAt(p, q, form.directed_[p][q]);
        }
    }
}

std::vector<Vec3> SplineSystem::solve(std::span<const Vec3> loads, Target target) {
    for (const Tie& tie : ties_) {
        for (std::size_t a = 0; a < 4; ++a) {
            for (std::size_t axis = 0; axis < axes_; ++axis) {
                matrix_(tie.row + axis, rows_[basis_.index(tie.span, a)] + axis) += tie.weights[a];
            }
        }
    }
    matrix_.factorise();

    std::vector<Vec3> solution(loads.size());
    std::vector<double> values(matrix_.size());
    const int axes = static_cast<int>(axes_);
    for (int first = 0; first + axes <= 3; first += axes) {
        for (int axis = 0; axis < axes; ++axis) {
            for (std::size_t i = 0; i < loads.size(); ++i) {
                values[rows_[i] + axis] = loads[i][first + axis];
            }
            for (const Tie& tie : ties_) {
                values[tie.row + axis] = target == Target::Zero ? 0 : tie.value[first + axis];
            }
        }
        matrix_.solve(values);
        for (int axis = 0; axis < axes; ++axis) {
            for (std::size_t i = 0; i < loads.size(); ++i) {
                solution[i][first + axis] = values[rows_[i] + axis];
            }
        }
    }
    return solution;
}

BSpline fitLeastSquares(const FairingTask& task, Basis basis, std::span<const Site> sites,
                        std::span<const double> weights) {
    // Second differences are no larger than the shape, so this moves no site noticeably.
    const double slight = std::min(1e-4 * task.tolerance / task.size, 1e-6);
    SplineSystem system(basis, task.conditions, 1);
    std::vector<Vec3> loads(basis.size());
    const std::size_t count = basis.spanCount();
    std::size_t i = 0;
    for (std::size_t span = 0; span < count; ++span) {
        SpanForm form;
        for (const int end : {0, 1}) {
            // A long span has a long lever on a short neighbour.
            const std::size_t neighbour = (span + count + 2 * end - 1) % count;
            const double lever = std::max(1.0, basis.step(span) / basis.step(neighbour));
            form.addRound(basis.weights({span, 1.0 * end}, 2), slight / lever);
        }
        const double start = basis.knots()[span].t;
        const double inverseStep = 1 / basis.step(span);
        for (; i < sites.size() && sites[i].t <= basis.knots()[span + 1].t; ++i) {
            const Weights shares = basis.weights({span, (sites[i].t - start) * inverseStep});
            const double weight = weights.empty() ? 1 : weights[i];
            form.addRound(shares, weight);
            addLoad(basis, span, shares, weight * sites[i].position, loads);
        }
        system.add(span, form);
    }
    std::vector<Vec3> coefficients = system.solve(loads, SplineSystem::Target::Values);
    return {std::move(basis), std::move(coefficients)};
}

} // namespace batten::contour
