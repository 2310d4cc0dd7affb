#include "core/geometry/box_tree.h"

namespace batten {

Box boxOf(std::span<const Vec2> points) {
    Box box;
    for (const Vec2 point : points) {
        box.add(point);
    }
    return box;
}

Box boxAround(Vec2 a, Vec2 b, double margin) {
    return {{std::min(a.x, b.x) - margin, std::min(a.y, b.y) - margin},
            {std::max(a.x, b.x) + margin, std::max(a.y, b.y) + margin}};
}

BoxTree::BoxTree(std::span<const Box> boxes) {
    std::vector<Node> leaves;
    leaves.reserve(boxes.size());
    for (const Box& box : boxes) {
        leaves.push_back({box, static_cast<int>(leaves.size()), 0});
    }
    nodes_.reserve(2 * leaves.size());
    if (!leaves.empty()) {
        build(leaves);
    }
}

void BoxTree::build(std::span<Node> leaves) {
    const std::size_t end = nodes_.size() + 2 * leaves.size() - 1;
    if (leaves.size() == 1) {
        nodes_.push_back({leaves[0].box, leaves[0].item, end});
        return;
    }
    Box all;
    Box centres;
    for (const Node& leaf : leaves) {
        all.add(leaf.box.low);
        all.add(leaf.box.high);
        centres.add(leaf.box.centre());
    }
    nodes_.push_back({all, -1, end});
    const Vec2 spread = centres.high - centres.low;
    const auto axis = spread.x > spread.y ? &Vec2::x : &Vec2::y;
    const auto half = std::ssize(leaves) / 2;
    std::nth_element(
        leaves.begin(), leaves.begin() + half, leaves.end(), [axis](const Node& a, const Node& b) {
            return a.box.low.*axis + a.box.high.*axis < b.box.low.*axis + b.box.high.*axis;
        });
    build(leaves.first(half));
    build(leaves.subspan(half));
}

void BoxTree::forEachMeeting(const Box& box, const std::function<void(int)>& visit) const {
    for (std::size_t index = 0; index < nodes_.size();) {
        const Node& node = nodes_[index];
        const bool meets = node.box.meets(box);
        if (meets && node.item >= 0) {
            visit(node.item);
        }
        index = meets ? index + 1 : node.end;
    }
}

} // namespace batten
