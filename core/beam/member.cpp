#include "core/beam/member.h"

#include "core/beam/solver/layout.h"
#include "core/beam/solver/thinning.h"
#include "core/numerics/compensated_sum.h"

namespace batten::beam {
namespace {

Fraction fractionAt(const Layout& layout, std::size_t segment, double x) {
    const double from = layout.boundaries()[segment];
    const double to = layout.boundaries()[segment + 1];
    if (!(x > from)) {
        return segmentStart;
    }
    return x < to ? Fraction{(x - from) / (to - from), (to - x) / (to - from)} : segmentEnd;
}

} // namespace

Member::Member(const Beam& beam, const Context& context)
    : layout_(std::make_shared<const Layout>(beam, context)) {}

const std::vector<double>& Member::boundaries() const {
    return layout_->boundaries();
}

std::size_t Member::segmentAt(double x, Side side) const {
    const auto inner = std::span(boundaries()).subspan(1, layout_->size() - 1);
    const double reach = side == Side::Right ? layout_->tolerance() : -layout_->tolerance();
    return std::ranges::upper_bound(inner, x + reach) - inner.begin();
}

bool Member::has(Property property) const {
    return layout_->has(property);
}

double Member::property(Property property, std::size_t segment, double s) const {
    return layout_->value(property, segment, {s, 1 - s});
}

Properties Member::propertiesAt(double x, Side side) const {
    const std::size_t segment = segmentAt(x, side);
    const Fraction at = fractionAt(*layout_, segment, x);
    const auto value = [&](Property property) { return layout_->value(property, segment, at); };
    return {value(Property::EI), value(Property::EA), value(Property::GJ), value(Property::GAs),
            value(Property::MassPerLength)};
}

std::vector<Vec2> Member::profile(Property property, double from, double to, int columns) const {
    from = std::clamp(from, 0.0, length());
    to = std::clamp(to, from, length());
    Thinner thinner(from, to, columns);
    const std::size_t first = segmentAt(from);
    const std::size_t last = std::max(first, segmentAt(to, Side::Left));
    for (std::size_t segment = first; segment <= last; ++segment) {
        const double start = std::clamp(boundaries()[segment], from, to);
        const double end = std::clamp(boundaries()[segment + 1], from, to);
        const int steps = layout_->varies(property, segment) ? thinner.stepsOver(end - start) : 1;
        for (int step = 0; step <= steps; ++step) {
            const double x = step == steps ? end : start + (end - start) * step / steps;
            thinner.add({x, layout_->value(property, segment, fractionAt(*layout_, segment, x))});
        }
    }
    return thinner.finish();
}

double Member::mass() const {
    CompensatedSum mass;
    mass += layout_->pointMass();
    for (std::size_t i = 0; i < layout_->size(); ++i) {
        mass += layout_->mean(Property::MassPerLength, i) * (boundaries()[i + 1] - boundaries()[i]);
    }
    return mass.value();
}

} // namespace batten::beam
