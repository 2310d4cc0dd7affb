#include "core/beam/modes/lumping.h"

#include <algorithm>

namespace batten::beam {

Lumping::Lumping(const Skeleton& skeleton)
    : skeleton_(skeleton), mass_(skeleton.layout(), Property::MassPerLength, skeleton.cells),
      bending_(skeleton.layout(), Property::EI, skeleton.cells),
      shear_(skeleton.layout(), Property::GAs, skeleton.cells) {
    double from = 0;
    for (const double node : skeleton.nodes) {
        add(from, node);
        from = node;
    }
    add(from, skeleton.layout().length());
}

template <class Visit>
void Lumping::forEachCell(double from, double to, const Visit& visit) const {
    const std::vector<Cell>& cells = skeleton_.cells;
    const Position start{from};
    const Position end{to};
    const auto begun = [&](const Cell& cell) { return cell.start - start <= 0; };
    std::size_t i = std::ranges::partition_point(cells, begun) - cells.begin() - 1;
    for (; i + 1 < cells.size() && cells[i].start - end < 0; ++i) {
        const bool cutAtStart = cells[i].start - start < 0;
        const bool cutAtEnd = cells[i + 1].start - end > 0;
        Cell part = cells[i];
        part.start = cutAtStart ? start : part.start;
        part.length = (cutAtEnd ? end : cells[i + 1].start) - part.start;
        visit(part, cutAtStart || cutAtEnd ? -1 : static_cast<int>(i));
    }
}

void Lumping::add(double from, double to) {
    const double length = to - from;
    if (!(length > 0)) {
        return;
    }
    Element element{from, to};
    forEachCell(from, to, [&](const Cell& part, int index) {
        const Moments m = mass_.of(part, index);
        const double a = (part.start - Position{from}) / length - 0.5;
        const double h = part.length / length;
        element.mass[0] += part.length * m[0];
        element.mass[1] += part.length * (a * m[0] + h * m[1]);
        element.mass[2] += part.length * (a * (a * m[0] + 2 * h * m[1]) + h * h * m[2]);
        element.mass[3] += part.length * (a * (a * (a * m[0] + 3 * h * m[1]) + 3 * h * h * m[2]) +
                                          h * h * h * m[3]);
    });
    if (!(element.mass[0] > 0)) {
        return;
    }
    // Lumping misses the element's deformation under its own inertia. That spoils ω² by about
    // 2e-4·ω²·m·h⁴/EI in bending and 0.011·ω²·m·h²/GAs in shear; 1e-7 and 2e-6 are allowed. The
    // very ends are left out, since a tip's flexibility may be infinite.
    double flexibility = 0;
    forEachCell(from + 0.02 * length, to - 0.02 * length, [&](const Cell& part, int index) {
        flexibility += part.length * (2e3 * length * length * bending_.of(part, index)[0] +
                                      5e3 * shear_.of(part, index)[0]);
    });
    element.error =
        length > 100 * skeleton_.layout().tolerance() ? element.mass[0] * flexibility : 0;
    elements_.push_back(element);
    std::push_heap(elements_.begin(), elements_.end());
}

void Lumping::refine(double eigenvalue, std::size_t most) {
    while (!elements_.empty() && size() < most && elements_.front().error > 1 / eigenvalue) {
        std::pop_heap(elements_.begin(), elements_.end());
        const Element worst = elements_.back();
        elements_.pop_back();
        add(worst.from, (worst.from + worst.to) / 2);
        add((worst.from + worst.to) / 2, worst.to);
    }
}

double Lumping::frequencyError(double eigenvalue) const {
    // Where the elements of a wave differ in length, less of their error cancels.
    constexpr double allowed = 1e-6;
    return elements_.empty() ? 0 : allowed * eigenvalue * elements_.front().error;
}

std::vector<PointMass> Lumping::points() const {
    std::vector<PointMass> points;
    points.reserve(2 * size());
    for (const Element& element : elements_) {
        const auto& m = element.mass;
        const double mean = m[1] / m[0];
        const double variance = std::max(m[2] / m[0] - mean * mean, 1e-12);
        const double halfSkew =
            (m[3] / m[0] - mean * (3 * variance + mean * mean)) / (2 * variance);
        const double halfGap = std::sqrt(variance + halfSkew * halfSkew);
        for (const double side : {-1.0, 1.0}) {
            const double u = std::clamp(0.5 + mean + halfSkew + side * halfGap, 0.0, 1.0);
            points.push_back({element.from + u * (element.to - element.from),
                              m[0] * (1 - side * halfSkew / halfGap) / 2});
        }
    }
    return points;
}

} // namespace batten::beam
