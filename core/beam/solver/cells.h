#pragma once

#include "core/beam/solver/layout.h"

namespace batten::beam {

/// A place as a boundary, support or load (`base`) and an offset from it. Cells that crowd toward a
/// soft end so keep their lengths, however small.
struct Position {
    double base = 0;
    double offset = 0;

    double x() const { return base + offset; }
    friend double operator-(Position a, Position b) {
        return (a.base - b.base) + (a.offset - b.offset);
    }
};

/// A stretch of one segment over which a Gauss rule integrates the flexibility to rounding. A list
/// of cells ends with one of no length at the member's right end.
struct Cell {
    Position start;
    double length = 0;
    int segment = 0;
    int points = 0;  ///< Of the rule.
    int source = -1; ///< The cell that this is a whole copy of, in the list that it was cut from.

    /// From its start to a fraction u of its length.
    Cell upTo(double u) const { return {start, u * length, segment, points}; }
};

/// The cell that touches a zero of stiffness is this fraction of its segment.
inline constexpr double tipCellShare = 0x1p-50;

/// Each segment, halved again and again toward the places where it is soft.
std::vector<Cell> gradedCells(const Layout& layout, std::size_t spans);

/// A bound on the Variation over a cell.
double mostVariation(const Cell& cell);

struct CutCells {
    std::vector<Cell> cells;
    std::vector<std::size_t> starts; ///< The cell that starts at each place.
};

/// The cells, cut at ascending places.
CutCells cutCells(std::span<const Cell> cells, std::span<const double> places);

Fraction fractionIn(const Layout& layout, const Cell& cell, double u);

/// The nearest of some ascending places, if it is within the tolerance.
std::optional<std::size_t> findPlace(std::span<const double> places, double x, double tolerance);

/// A member's end or a segment boundary if x is the same place as one, or else x.
double snapped(const Layout& layout, double x);

/// ∫uᵏ·w du over a cell, for u from 0 to 1. The weight w is the mass for each unit of length, or 1
/// over a stiffness; zero for a stiffness that is not given.
using Moments = std::array<double, 6>;

Moments momentsOf(const Layout& layout, Property property, const Cell& cell);

/// The weight at one place.
double weightAt(const Layout& layout, Property property, const Cell& cell, double u);

/// Keeps the moments of the cells that need quadrature.
class MomentTable {
public:
    MomentTable(const Layout& layout, Property property, std::span<const Cell> cells);

    /// Of the table's cell `index`, or of any other cell if that is negative.
    Moments of(const Cell& cell, int index) const {
        if (!layout_->varies(property_, cell.segment)) {
            return uniform(property_, layout_->value(property_, cell.segment));
        }
        return index >= 0 ? moments_[index] : momentsOf(*layout_, property_, cell);
    }

    static Moments uniform(Property property, double value) {
        return uniform(property == Property::MassPerLength || value == 0 ? value : 1 / value);
    }
    static Moments uniform(double w) {
        return {w, w / 2, w * (1.0 / 3), w / 4, w * (1.0 / 5), w * (1.0 / 6)};
    }

private:
    const Layout* layout_;
    Property property_;
    std::vector<Moments> moments_;
};

} // namespace batten::beam
