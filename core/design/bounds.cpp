#include "core/design/bounds.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace batten::design {
namespace {

/// How far below and above the beam's mean a variable may go when the user sets no bound. A front
/// runs from bound to bound, so it stays near.
std::pair<double, double> defaultReach(Parameter parameter, Goal goal) {
    if (goal == Goal::Pareto) {
        return {0.5, 2};
    }
    return isStiffness(parameter) ? std::pair(1e-6, 1e6) : std::pair(1e-3, 1e2);
}

template <class Visit>
void forEachValue(const Blend& blend, const Visit& visit) {
    visit(blend.first);
    if (blend.toNext != 0) {
        visit(blend.first + 1);
    }
}

bool fits(const WallRule& rule, const Row& x) {
    return rule.walls * rule.thickness.of(x) <= (1 - wallClearance / 2) * rule.size.of(x);
}

} // namespace

Row Bounds::clamp(Row x) const {
    for (std::size_t j = 0; j < x.size(); ++j) {
        x[j] = std::clamp(x[j], lower[j], upper[j]);
    }
    return x;
}

Domain::Domain(const Zoning& zoning, Goal goal) : zoning_(zoning) {
    setUserBounds(goal);
    bounds_ = userBounds_;
    for (std::size_t segment = 0; segment < zoning.beam().segments.size(); ++segment) {
        if (zoning.beam().segments[segment].hasShape()) {
            keepWallsApart(segment, 0);
            keepWallsApart(segment, 1);
        }
    }
    narrowToCatalogues();
    setStart();
}

void Domain::setUserBounds(Goal goal) {
    for (std::size_t v = 0; v < zoning_.variables().size(); ++v) {
        const Variable& variable = zoning_.variables()[v];
        const auto [below, above] = defaultReach(variable.parameter, goal);
        const double mean = meanOf(zoning_.beam(), variable.parameter);
        std::vector<double>& catalogue = catalogues_.emplace_back(variable.catalogue);
        std::ranges::sort(catalogue);
        catalogue.erase(std::unique(catalogue.begin(), catalogue.end()), catalogue.end());
        double lower = variable.min.value_or(0);
        double upper = variable.max.value_or(catalogue.empty() ? above * std::max(mean, lower)
                                                               : catalogue.back());
        if (lower == 0) {
            lower = catalogue.empty() ? below * std::min(mean, upper) : catalogue.front();
        }
        userBounds_.lower.resize(zoning_.startOf(v + 1), lower);
        userBounds_.upper.resize(zoning_.startOf(v + 1), upper);
    }
}

void Domain::keepWallsApart(std::size_t segment, double s) {
    const beam::Section& section = *zoning_.beam().segments[segment].section;
    const Shape& given = s == 0 ? section.start : section.end;
    const auto blendOf = [&](Size size) -> std::optional<Blend> {
        for (const std::size_t v : zoning_.variablesIn(segment)) {
            if (sizeOf(zoning_.variables()[v].parameter) == size) {
                return zoning_.blend(v, segment, s);
            }
        }
        return std::nullopt;
    };
    const std::optional<Blend> thickness = blendOf(Size::Thickness);
    const double thinnest = thickness ? thickness->of(userBounds_.lower) : given[Size::Thickness];
    for (const Size size : sizesOf(given.kind)) {
        const double walls = wallsAcross(given.kind, size);
        if (walls == 0) {
            continue;
        }
        const std::optional<Blend> outer = blendOf(size);
        const double room = walls / (1 - wallClearance);
        if (thickness) {
            const double widest = outer ? outer->of(userBounds_.upper) : given[size];
            forEachValue(*thickness, [&](std::size_t j) {
                bounds_.upper[j] = std::min(bounds_.upper[j], widest / room);
            });
        }
        if (outer) {
            forEachValue(*outer, [&](std::size_t j) {
                bounds_.lower[j] = std::max(bounds_.lower[j], thinnest * room);
            });
        }
        if (thickness && outer) {
            wallRules_.push_back({walls, *thickness, *outer});
        }
    }
}

void Domain::narrowToCatalogues() {
    for (std::size_t j = 0; j < zoning_.size(); ++j) {
        const bool isListed = !catalogues_[zoning_.variableOf(j)].empty();
        if (bounds_.lower[j] > bounds_.upper[j] || (isListed && choices(j).empty())) {
            refuse(j);
        }
        if (isListed) {
            const std::span<const double> allowed = choices(j);
            bounds_.lower[j] = allowed.front();
            bounds_.upper[j] = allowed.back();
        }
    }
}

void Domain::setStart() {
    Row lengths(zoning_.size());
    start_.assign(zoning_.size(), 0);
    for (std::size_t i = 0; i < zoning_.beam().segments.size(); ++i) {
        const beam::Segment& segment = zoning_.beam().segments[i];
        for (const std::size_t v : zoning_.variablesIn(i)) {
            const double mean = meanOf(segment, zoning_.variables()[v].parameter);
            forEachValue(zoning_.blend(v, i, 0.5), [&](std::size_t j) {
                start_[j] += mean * segment.length;
                lengths[j] += segment.length;
            });
        }
    }
    for (std::size_t j = 0; j < start_.size(); ++j) {
        if (lengths[j] > 0) {
            start_[j] /= lengths[j];
        } else {
            bounds_.upper[j] = bounds_.lower[j];
        }
    }
    const std::optional<Row> valid = fitted(bounds_.clamp(start_), bounds_);
    if (!valid) {
        throw Error("design: no thickness within its bounds fits the other sizes within theirs");
    }
    start_ = *valid;
}

void Domain::refuse(std::size_t index) const {
    const std::size_t v = zoning_.variableOf(index);
    const Variable& variable = zoning_.variables()[v];
    const double middle = variable.profile == Profile::Steps ? 0.5 : 0;
    const double x = zoning_.length() * (static_cast<double>(index - zoning_.startOf(v)) + middle) /
                     variable.zones;
    throw Error(text("design: near x = ", x, " m the walls do not fit in the section with any ",
                     nameOf(parameterNames, variable.parameter), " that is allowed"),
                {.x = x});
}

std::span<const double> Domain::choices(std::size_t index) const {
    const std::vector<double>& all = catalogues_[zoning_.variableOf(index)];
    const auto first = std::ranges::lower_bound(all, bounds_.lower[index]);
    return {first, std::max(first, std::ranges::upper_bound(all, bounds_.upper[index]))};
}

bool Domain::hasCatalogue() const {
    return !std::ranges::all_of(catalogues_, [](const auto& values) { return values.empty(); });
}

bool Domain::wallsFit(const Row& x) const {
    return std::ranges::all_of(wallRules_, [&x](const WallRule& rule) { return fits(rule, x); });
}

std::optional<Row> Domain::fitted(Row x, const Bounds& bounds) const {
    // Thinning and widening never break another rule, so one pass is enough.
    for (const WallRule& rule : wallRules_) {
        const double room = rule.walls / (1 - wallClearance);
        if (!fits(rule, x)) {
            const double thickest = rule.size.of(x) / room;
            forEachValue(rule.thickness, [&](std::size_t j) {
                x[j] = std::max(std::min(x[j], thickest), bounds.lower[j]);
            });
        }
        if (!fits(rule, x)) {
            const double narrowest = rule.thickness.of(x) * room;
            forEachValue(rule.size, [&](std::size_t j) {
                x[j] = std::min(std::max(x[j], narrowest), bounds.upper[j]);
            });
        }
        if (!fits(rule, x)) {
            return std::nullopt;
        }
    }
    return x;
}

std::optional<Row> Domain::heaviest(const Bounds& bounds) const {
    return fitted(bounds.upper, bounds);
}

Warnings Domain::remarksOn(const Row& x) const {
    Warnings remarks;
    for (std::size_t v = 0; v < zoning_.variables().size(); ++v) {
        const Variable& variable = zoning_.variables()[v];
        bool vanishes = false;
        bool grows = false;
        bool fills = false;
        for (std::size_t j = zoning_.startOf(v); j < zoning_.startOf(v + 1); ++j) {
            if (!variable.catalogue.empty() || bounds_.lower[j] == bounds_.upper[j]) {
                continue;
            }
            vanishes |= x[j] == userBounds_.lower[j] && variable.min.value_or(0) == 0;
            grows |= x[j] == userBounds_.upper[j] && !variable.max;
            fills |= (x[j] == bounds_.lower[j] && x[j] > userBounds_.lower[j]) ||
                     (x[j] == bounds_.upper[j] && x[j] < userBounds_.upper[j]);
        }
        const std::string_view name = nameOf(parameterNames, variable.parameter);
        if (vanishes) {
            remarks.push_back(text("only a default bound keeps ", name, " from falling: set min"));
        }
        if (grows) {
            remarks.push_back(text("only a default bound keeps ", name, " from growing: set max"));
        }
        if (fills) {
            remarks.push_back(text(name, " stops where the walls fill the section"));
        }
    }
    return remarks;
}

} // namespace batten::design
