#pragma once

#include "core/beam/solver/skeleton.h"

namespace batten::beam {

/// Replaces the distributed mass with points. Each element gets the two that match its mass's first
/// four moments, however it is stepped or tapered. The flexibility between them stays exact.
class Lumping {
public:
    explicit Lumping(const Skeleton& skeleton);

    /// Halves the worst element until there are `most`, or none would spoil this ω².
    void refine(double eigenvalue, std::size_t most);

    /// How far the worst element may move a frequency at this ω², as a fraction of it.
    double frequencyError(double eigenvalue) const;

    std::size_t size() const { return elements_.size(); }
    std::vector<PointMass> points() const;

private:
    struct Element {
        double from = 0;
        double to = 0;
        std::array<double, 4> mass{}; ///< Moments about its middle, in units of its length.
        double error = 0;             ///< For ω² = 1, as a multiple of what is allowed.

        bool operator<(const Element& other) const { return error < other.error; }
    };

    void add(double from, double to);

    /// Calls visit(part, index) for the cells between two places; a part cell has index −1.
    template <class Visit>
    void forEachCell(double from, double to, const Visit& visit) const;

    const Skeleton& skeleton_;
    MomentTable mass_;
    MomentTable bending_;
    MomentTable shear_;
    std::vector<Element> elements_; ///< A heap.
};

} // namespace batten::beam
