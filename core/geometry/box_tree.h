#pragma once

#include "core/geometry/vector.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <span>
#include <vector>

namespace batten {

/// An upright rectangle. The default one is empty.
struct Box {
    Vec2 low{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    Vec2 high{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::lowest()};

    void add(Vec2 point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y)};
    }
    bool meets(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
               other.low.y <= high.y;
    }
    bool empty() const { return low.x > high.x; }
    Vec2 centre() const { return (low + high) / 2; }
    double size() const { return std::max(high.x - low.x, high.y - low.y); }
};

Box boxOf(std::span<const Vec2> points);

/// The box of two points, with a margin all round.
Box boxAround(Vec2 a, Vec2 b, double margin = 0);

/// Finds which of many boxes meet a given one, in logarithmic time.
class BoxTree {
public:
    explicit BoxTree(std::span<const Box> boxes);

    /// Calls `visit` with the index of each.
    void forEachMeeting(const Box& box, const std::function<void(int)>& visit) const;

private:
    /// Nodes are in preorder, and `end` is the first that is not below this one.
    struct Node {
        Box box;
        int item;
        std::size_t end;
    };

    void build(std::span<Node> leaves);

    std::vector<Node> nodes_;
};

} // namespace batten
