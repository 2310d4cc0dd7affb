#include "core/beam/solver/skeleton.h"

#include "core/base/text.h"

#include <algorithm>

namespace batten::beam {
namespace {

void checkSupport(const Support& support, std::size_t index, const Layout& layout) {
    if (!layout.contains(support.x)) {
        layout.refuseOutside(text("support ", index + 1), support.x);
    }
    for (const auto& [freedom, name] : springNames) {
        const double spring = support.spring(freedom);
        if (spring != 0 && !(spring >= 1 / maxMagnitude && spring <= maxMagnitude)) {
            throw Error(text("support ", index + 1, ": the spring ", name, ", ", spring,
                             spring < 0 ? ", must not be negative" : ", is out of range"),
                        {support.x});
        }
    }
    if (!(std::abs(support.settlement) <= maxMagnitude)) {
        throw Error(text("support ", index + 1, ": the settlement, ", support.settlement,
                         " m, is out of range"),
                    {support.x});
    }
}

void addRestraint(Restraint& restraint, const Support& support, Freedom freedom) {
    if (holds(support.type, freedom)) {
        ++restraint.holders;
    } else {
        restraint.spring += support.spring(freedom);
    }
}

/// Call once the support's restraint has been added.
void addSettlement(Joint& joint, const Support& support) {
    if (holds(support.type, Freedom::Deflection)) {
        if (joint.deflection.holders > 1 && joint.settlement != support.settlement) {
            throw Error(text("two supports at x = ", support.x, " m settle by different amounts"),
                        {support.x});
        }
        joint.settlement = support.settlement;
    } else if (!joint.deflection.held() && support.ky > 0) {
        joint.settlement +=
            (support.settlement - joint.settlement) * (support.ky / joint.deflection.spring);
    }
}

} // namespace

Skeleton::Skeleton(Member givenMember, std::vector<Support> givenSupports,
                   std::vector<double> givenHinges, std::span<const double> extraNodes)
    : member(std::move(givenMember)), supports(std::move(givenSupports)),
      hinges(std::move(givenHinges)), nodes(extraNodes.begin(), extraNodes.end()) {
    for (std::size_t i = 0; i < supports.size(); ++i) {
        checkSupport(supports[i], i, layout());
        nodes.push_back(supports[i].x);
    }
    for (std::size_t i = 0; i < hinges.size(); ++i) {
        if (!layout().contains(hinges[i])) {
            layout().refuseOutside(text("hinge ", i + 1), hinges[i]);
        }
        nodes.push_back(hinges[i]);
    }
    // A neck's small moment keeps its digits only as an unknown of its own.
    nodes.insert(nodes.end(), layout().necks().begin(), layout().necks().end());
    for (double& x : nodes) {
        x = snapped(layout(), x);
    }
    std::stable_sort(nodes.begin(), nodes.end());
    const double tolerance = layout().tolerance();
    const auto same = [tolerance](double a, double b) { return b - a < tolerance; };
    nodes.erase(std::unique(nodes.begin(), nodes.end(), same), nodes.end());
    supportNodes.reserve(supports.size());
    for (const Support& support : supports) {
        supportNodes.push_back(nodeAt(support.x));
    }
    CutCells cut = cutCells(gradedCells(layout(), supports.size() + 1), nodes);
    cells = std::move(cut.cells);
    nodeCells = std::move(cut.starts);
}

std::size_t Skeleton::nodeAt(double x) const {
    return std::ranges::upper_bound(nodes, snapped(layout(), x)) - nodes.begin() - 1;
}

std::vector<Joint> Skeleton::joints(Direction direction) const {
    std::vector<Joint> result(nodes.size());
    for (std::size_t i = 0; i < supports.size(); ++i) {
        Joint& joint = result[supportNodes[i]];
        addRestraint(joint.deflection, supports[i], freedomOf(direction));
        if (direction == Direction::Bending) {
            addRestraint(joint.slope, supports[i], Freedom::Slope);
            addSettlement(joint, supports[i]);
        }
    }
    if (direction != Direction::Bending) {
        // A beam that only shears has one slope throughout.
        if (!result.empty()) {
            result.front().slope.holders = 1;
        }
        return result;
    }
    for (const double x : hinges) {
        const std::size_t node = nodeAt(x);
        // At an end, a hinge has something to release only if a support resists turning.
        const bool atEnd = nodes[node] == 0 || nodes[node] == layout().length();
        result[node].hinge = !atEnd || result[node].slope.acts();
    }
    return result;
}

} // namespace batten::beam
