#include "core/beam/solver/cells.h"

#include "core/base/text.h"
#include "core/numerics/quadrature.h"

#include <algorithm>

namespace batten::beam {
namespace {

constexpr int fewestPoints = 4;
constexpr int mostPoints = 12;
/// Where a steep law underflows, any load gives a result that is refused as infinite.
constexpr double leastStiffness = 1e-230;

/// The most variation that each rule can take, from the one of fewest points. The error falls as
/// variation²ⁿ, less the degree that goes to the moment's polynomial.
constexpr std::array variationLimits{1e-4, 3e-3, 0.02, 0.06, 0.12, 0.2, 0.27, 0.31, 0.34};

int pointsFor(double variation) {
    const auto rule =
        std::ranges::lower_bound(variationLimits, variation) - variationLimits.begin();
    return std::min(fewestPoints + static_cast<int>(rule), mostPoints);
}

class Grader {
public:
    Grader(const Layout& layout, std::size_t spans, std::vector<Cell>& cells)
        : layout_(layout), spansPerLength_(static_cast<double>(spans) / layout.length()),
          cells_(cells) {}

    void grade(std::size_t segment, Fraction from, Fraction to) {
        const double left = layout_.boundaries()[segment];
        const double right = layout_.boundaries()[segment + 1];
        const double share = from.s < 0.5 ? to.s - from.s : from.rest - to.rest;
        const double length = share * (right - left);
        const Variation variation = layout_.variation(segment, from, to);
        // Self-weight is a quadratic on each cell, with an error that goes as the cube.
        const double massError = variation.mass * variation.mass * variation.mass;
        const bool smooth = variation.stiffness <= variationLimits.back() &&
                            variation.mass <= 0.06 && massError * length * spansPerLength_ <= 1e-8;
        if (!smooth && !isNegligible(segment, from, to, share)) {
            const Fraction middle{(from.s + to.s) / 2, (from.rest + to.rest) / 2};
            grade(segment, from, middle);
            grade(segment, middle, to);
            return;
        }
        if (cells_.size() >= maxPieces) {
            throw Error(text("the tapers are too many and too steep: they need more than the "
                             "limit of ",
                             maxPieces, " pieces"));
        }
        const Position start = from.s <= 0.5 ? Position{left, from.s * (right - left)}
                                             : Position{right, -from.rest * (right - left)};
        cells_.push_back({start, length, static_cast<int>(segment),
                          pointsFor(std::max(variation.stiffness, variation.mass))});
    }

private:
    bool isNegligible(std::size_t segment, Fraction from, Fraction to, double share) const {
        if (share > tipCellShare) {
            return false;
        }
        return (from.s == 0 && layout_.reachesZero(segment, Side::Left)) ||
               (to.rest == 0 && layout_.reachesZero(segment, Side::Right)) ||
               (share < 0x1p-60 && share * layout_.contrast(segment) < 1e-13);
    }

    const Layout& layout_;
    double spansPerLength_;
    std::vector<Cell>& cells_;
};

double weightOf(Property property, double value) {
    return property == Property::MassPerLength ? value : 1 / std::max(value, leastStiffness);
}

} // namespace

std::vector<Cell> gradedCells(const Layout& layout, std::size_t spans) {
    const std::vector<double>& boundaries = layout.boundaries();
    std::vector<Cell> cells;
    cells.reserve(layout.size() + 1);
    Grader grader(layout, spans, cells);
    for (std::size_t i = 0; i < layout.size(); ++i) {
        const double length = boundaries[i + 1] - boundaries[i];
        if (!(length > 0)) {
            continue;
        }
        if (layout.varies(i)) {
            grader.grade(i, segmentStart, segmentEnd);
        } else {
            cells.emplace_back() = {{boundaries[i]}, length, static_cast<int>(i), fewestPoints};
        }
    }
    cells.push_back({{layout.length()}, 0, cells.back().segment, fewestPoints});
    return cells;
}

double mostVariation(const Cell& cell) {
    return variationLimits[cell.points - fewestPoints];
}

CutCells cutCells(std::span<const Cell> cells, std::span<const double> places) {
    CutCells cut;
    cut.cells.reserve(cells.size() + places.size());
    cut.starts.reserve(places.size());
    std::size_t copied = 0;
    const auto copyUpTo = [&](std::size_t end) {
        auto copy = cut.cells.insert(cut.cells.end(), cells.begin() + copied, cells.begin() + end);
        for (; copied < end; ++copied) {
            (copy++)->source = static_cast<int>(copied);
        }
    };
    for (const double x : places) {
        const Position place{x};
        const auto begun = [place](const Cell& cell) { return place - cell.start >= 0; };
        copyUpTo(std::partition_point(cells.begin() + copied, cells.end(), begun) - cells.begin());
        Cell& last = cut.cells.back();
        if (place - last.start > 0) {
            last.length = place - last.start;
            last.source = -1;
            cut.cells.push_back({place, cells[copied].start - place, last.segment, last.points});
        } else {
            last.start = place;
        }
        cut.starts.push_back(cut.cells.size() - 1);
    }
    copyUpTo(cells.size());
    return cut;
}

Fraction fractionIn(const Layout& layout, const Cell& cell, double u) {
    const Position left{layout.boundaries()[cell.segment]};
    const Position right{layout.boundaries()[cell.segment + 1]};
    const double length = right - left;
    return {((cell.start - left) + u * cell.length) / length,
            std::max(0.0, (right - cell.start) - u * cell.length) / length};
}

std::optional<std::size_t> findPlace(std::span<const double> places, double x, double tolerance) {
    auto nearest = std::ranges::lower_bound(places, x);
    if (nearest != places.begin() && (nearest == places.end() || x - nearest[-1] < *nearest - x)) {
        --nearest;
    }
    if (nearest == places.end() || std::abs(*nearest - x) > tolerance) {
        return std::nullopt;
    }
    return nearest - places.begin();
}

double snapped(const Layout& layout, double x) {
    if (x <= layout.tolerance()) {
        return 0;
    }
    if (x >= layout.length() - layout.tolerance()) {
        return layout.length();
    }
    const auto boundary = findPlace(layout.boundaries(), x, layout.tolerance());
    return boundary ? layout.boundaries()[*boundary] : x;
}

Moments momentsOf(const Layout& layout, Property property, const Cell& cell) {
    if (!layout.varies(property, cell.segment)) {
        return MomentTable::uniform(property, layout.value(property, cell.segment));
    }
    const auto rule = gaussLegendre(cell.points);
    const Fraction start = fractionIn(layout, cell, 0);
    const double share =
        cell.length / (layout.boundaries()[cell.segment + 1] - layout.boundaries()[cell.segment]);
    std::array<Fraction, mostPoints> places;
    std::array<double, mostPoints> values{};
    for (std::size_t i = 0; i < rule.size(); ++i) {
        places[i] = {start.s + rule[i].s * share, start.rest - rule[i].s * share};
    }
    layout.sample(property, cell.segment, std::span(places).first(rule.size()), values.data());
    Moments moments{};
    for (std::size_t i = 0; i < rule.size(); ++i) {
        double term = rule[i].weight * weightOf(property, values[i]);
#pragma GCC unroll 6
        for (double& moment : moments) {
            moment += term;
            term *= rule[i].s;
        }
    }
    return moments;
}

double weightAt(const Layout& layout, Property property, const Cell& cell, double u) {
    if (!layout.varies(property, cell.segment)) {
        return MomentTable::uniform(property, layout.value(property, cell.segment))[0];
    }
    return weightOf(property, layout.value(property, cell.segment, fractionIn(layout, cell, u)));
}

MomentTable::MomentTable(const Layout& layout, Property property, std::span<const Cell> cells)
    : layout_(&layout), property_(property) {
    for (std::size_t i = 0; layout.variesAnywhere(property) && i + 1 < cells.size(); ++i) {
        if (layout.varies(property, cells[i].segment)) {
            moments_.resize(cells.size());
            moments_[i] = momentsOf(layout, property, cells[i]);
        }
    }
}

} // namespace batten::beam
