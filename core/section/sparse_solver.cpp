#include "core/section/sparse_solver.h"

#include "core/base/error.h"

#include <Eigen/SparseCholesky>

namespace batten::section {
namespace {

/// Lets Eigen read the terms in place.
struct TermReader {
    const SparseSolver::Term* term;

    int row() const { return term->row; }
    int col() const { return term->column; }
    double value() const { return term->value; }
    const TermReader* operator->() const { return this; }
    void operator++() { ++term; }
    bool operator==(const TermReader&) const = default;
};

} // namespace

struct SparseSolver::Factors {
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> ldlt;
};

SparseSolver::SparseSolver(int size, std::vector<Term> terms) {
    if (size == 0) {
        return;
    }
    Eigen::SparseMatrix<double> matrix(size, size);
    matrix.setFromTriplets(TermReader{terms.data()}, TermReader{terms.data() + terms.size()});
    terms = std::vector<Term>();
    factors_ = std::make_unique<Factors>();
    factors_->ldlt.compute(matrix);
    if (factors_->ldlt.info() != Eigen::Success) {
        throw Error("the section's walls are too thin, or its materials too unlike, to be solved");
    }
}

SparseSolver::~SparseSolver() = default;

std::vector<double> SparseSolver::solve(std::span<const double> load) const {
    std::vector<double> solution(load.size());
    if (factors_) {
        const auto size = static_cast<Eigen::Index>(load.size());
        Eigen::Map<Eigen::VectorXd>(solution.data(), size) =
            factors_->ldlt.solve(Eigen::Map<const Eigen::VectorXd>(load.data(), size));
    }
    return solution;
}

} // namespace batten::section
