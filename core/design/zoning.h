#pragma once

#include "core/design/parameters.h"
#include "core/design/result.h"
#include "core/design/step.h"

namespace batten::design {

/// The one or two values that give a variable at some place, each with its weight.
struct Blend {
    std::size_t first = 0;
    double toNext = 0; ///< The weight of the value after `first`.

    double of(const Row& x) const {
        return toNext == 0 ? x[first] : (1 - toNext) * x[first] + toNext * x[first + 1];
    }
};

/// The beam cut at every variable's zone ends, and all their values laid in one row.
class Zoning {
public:
    Zoning(const beam::Beam& beam, std::vector<Variable> variables);

    /// The beam as given, but cut.
    const beam::Beam& beam() const { return beam_; }
    const std::vector<double>& boundaries() const { return boundaries_; }
    double length() const { return boundaries_.back(); }
    const std::vector<Variable>& variables() const { return variables_; }

    std::size_t size() const { return starts_.back(); }
    /// Where a variable's values start in the row; past the last variable, the row's size.
    std::size_t startOf(std::size_t variable) const { return starts_[variable]; }
    std::size_t variableOf(std::size_t index) const;

    /// The variables that a segment gives.
    const std::vector<std::size_t>& variablesIn(std::size_t segment) const {
        return variablesIn_[segment];
    }

    /// At a fraction `s` along a segment.
    Blend blend(std::size_t variable, std::size_t segment, double s) const;

    /// Of a segment that has a shape, when the variables are sizes.
    Shape shapeAt(const Row& x, std::size_t segment, double s) const;

    beam::Beam applied(const Row& x) const;

    Values valuesOf(const Row& x) const;

private:
    beam::Beam beam_;
    std::vector<Variable> variables_;
    std::vector<double> boundaries_;
    std::vector<std::size_t> starts_;
    std::vector<std::vector<std::size_t>> variablesIn_;
};

/// For each of a variable's values, whether some segment takes it.
std::vector<bool> valuesInUse(const beam::Beam& beam, const Variable& variable);

/// The beam with the values written into it, its segments cut at the zone ends.
beam::Beam applied(const beam::Beam& beam, const Design& design, const Values& values);

} // namespace batten::design
