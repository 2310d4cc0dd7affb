#include "ui/beam/items.h"

#include "core/base/error.h"
#include "core/beam/editing.h"
#include "ui/widgets/drawing.h"

#include <QObject>

#include <algorithm>
#include <set>

namespace batten::ui::beams {
namespace {

using beam::Beam;

std::optional<std::size_t> imageOf(const Beam& beam, const Item& item) {
    switch (item.kind) {
    case Item::Kind::Segment:
        return mirrorSegment(beam, item.index);
    case Item::Kind::Support:
        return mirrorSupport(beam, item.index);
    case Item::Kind::Hinge:
        return mirrorHinge(beam, item.index);
    case Item::Kind::Mass:
        return mirrorMass(beam, item.index);
    case Item::Kind::Load:
        return mirrorLoad(beam, item.loadCase, item.index);
    default:
        const double length = lengthOf(beam);
        const auto found = std::ranges::find_if(beam.stations, [&](double x) {
            return std::abs(x + beam.stations[item.index] - length) <= beam::samePlace * length;
        });
        return found == beam.stations.end()
                   ? std::nullopt
                   : std::optional<std::size_t>(found - beam.stations.begin());
    }
}

double reflected(double x, double length) {
    return tidied(length - x, length);
}

beam::Segment reflected(const beam::Segment& segment, double /*length*/) {
    return reversed(segment);
}

beam::Load reflected(const beam::Load& load, double length) {
    beam::Load image = mirrored(load, length);
    image.x = tidied(image.x, length);
    image.endX = tidied(image.endX, length);
    return image;
}

template <class Point>
Point reflected(Point point, double length) {
    point.x = reflected(point.x, length);
    return point;
}

// An item that is its own image stays symmetric: the end that was changed sets the other.

void keepSymmetric(beam::Segment& now, const beam::Segment& before, double /*length*/) {
    const auto level = [](auto& start, auto& end, const auto& startBefore) {
        (start == startBefore ? start : end) = (start == startBefore ? end : start);
    };
    if (now.section && before.section && before.section->start == before.section->end) {
        level(now.section->start, now.section->end, before.section->start);
    }
    for (std::size_t i = 0; i < now.laws.size(); ++i) {
        auto& law = now.laws[i];
        const auto& old = before.laws[i];
        if (law && old && old->start == old->end && law->start != law->end) {
            level(law->start, law->end, old->start);
            law = withFit(beam::Law{law->start, law->end, 1, {}, law->extras}, law->fit);
        }
    }
}

void keepSymmetric(beam::Load& now, const beam::Load& before, double length) {
    if (!isDistributed(now.type) || !isDistributed(before.type)) {
        return;
    }
    const beam::Load image = reflected(now, length);
    if (now.x != before.x && now.endX == before.endX && now.x < image.endX) {
        now.endX = image.endX;
    } else if (now.endX != before.endX && now.x == before.x && image.x < now.endX) {
        now.x = image.x;
    }
    if (now.value != before.value) {
        now.endValue = image.endValue;
    } else if (now.endValue != before.endValue) {
        now.value = image.value;
    }
}

template <class Point>
void keepSymmetric(Point& /*now*/, const Point& /*before*/, double /*length*/) {}

} // namespace

std::size_t countLike(const Beam& beam, const Item& item) {
    if (item.kind == Item::Kind::Load && item.loadCase >= beam.loadCases.size()) {
        return 0;
    }
    return withList(beam, item, [](const auto& list) { return list.size(); });
}

double positionOf(const Beam& beam, const Item& item) {
    return withList(beam, item, [&]<class Value>(const std::vector<Value>& list) {
        if constexpr (std::is_same_v<Value, beam::Segment>) {
            return boundariesOf(beam)[item.index];
        } else if constexpr (std::is_same_v<Value, double>) {
            return list[item.index];
        } else {
            return list[item.index].x;
        }
    });
}

void moveItem(Beam& beam, const Item& item, double x) {
    const double length = lengthOf(beam);
    const auto within = [&](double room) {
        return tidied(std::max(std::min(x, room), 0.0), length);
    };
    withList(beam, item, [&]<class Value>(std::vector<Value>& list) {
        Value& moved = list[item.index];
        if constexpr (std::is_same_v<Value, double>) {
            moved = within(length);
        } else if constexpr (std::is_same_v<Value, beam::Load>) {
            const double width = isDistributed(moved.type) ? moved.endX - moved.x : 0;
            moved.x = within(length - width);
            moved.endX = isDistributed(moved.type) ? tidied(moved.x + width, length) : 0;
        } else if constexpr (!std::is_same_v<Value, beam::Segment>) {
            moved.x = within(length);
        }
    });
}

void changeItem(Beam& beam, const Item& item, bool mirror, const std::function<void()>& change) {
    const auto image = mirror ? imageOf(beam, item) : std::nullopt;
    if (!image) {
        change();
        return;
    }
    const double length = lengthOf(beam);
    withList(beam, item, [&]<class Value>(std::vector<Value>& list) {
        const Value before = list[item.index];
        change();
        if (*image == item.index) {
            keepSymmetric(list[item.index], before, length);
            return;
        }
        Value twin = reflected(list[item.index], length);
        if constexpr (std::is_same_v<Value, beam::Support>) {
            // A pin and a roller are a symmetric pair.
            twin.type = twin.type == before.type ? list[*image].type : twin.type;
        }
        if constexpr (!std::is_same_v<Value, double>) {
            twin.extras = list[*image].extras;
        }
        list[*image] = twin;
    });
}

Item appendItem(Beam& beam, Item like) {
    like.index = countLike(beam, like);
    const double middle = like.kind == Item::Kind::Segment ? 0 : lengthOf(beam) / 2;
    withList(beam, like, [middle]<class Value>(std::vector<Value>& list) {
        if constexpr (std::is_same_v<Value, beam::Segment>) {
            Value next{.laws = {beam::Law::constant(usualStiffness)}};
            if (!list.empty()) {
                next = partOf(list.back(), 1, 1);
                next.length = list.back().length;
            }
            list.push_back(next);
        } else if constexpr (std::is_same_v<Value, beam::Load>) {
            list.push_back({.x = middle, .value = -1000});
        } else if constexpr (std::is_same_v<Value, beam::PointMass>) {
            list.push_back({middle, 10});
        } else {
            list.push_back(Value{middle});
        }
    });
    return like;
}

Item splitSegment(Beam& beam, double x, bool mirror) {
    if (mirror) {
        tidyLengthsBeside(beam, splitAt(beam, lengthOf(beam) - x));
    }
    const std::size_t boundary = splitAt(beam, x);
    tidyLengthsBeside(beam, boundary);
    return {Item::Kind::Segment, std::min(boundary, beam.segments.size() - 1)};
}

Item mergeSegments(Beam& beam, std::size_t first, bool mirror) {
    const std::size_t boundary = first + 1;
    const auto image = mirror ? mirrorBoundary(beam, boundary) : std::nullopt;
    if (!image || *image == boundary || *image == 0 || !canMerge(beam, *image - 1)) {
        merge(beam, first);
    } else {
        merge(beam, std::max(*image, boundary) - 1);
        merge(beam, std::min(*image, boundary) - 1);
        first -= *image < boundary ? 1 : 0;
    }
    tidyLengthsBeside(beam, first);
    return {Item::Kind::Segment, first};
}

void addImage(Beam& beam, const Item& item) {
    if (imageOf(beam, item)) {
        return;
    }
    const double length = lengthOf(beam);
    withList(beam, item, [&](auto& list) { list.push_back(reflected(list[item.index], length)); });
    if (item.kind == Item::Kind::Support &&
        beam.supports.back().type == beam::SupportType::Pinned) {
        beam.supports.back().type = beam::SupportType::Roller;
    }
}

void removeItem(Beam& beam, const Item& item, bool mirror) {
    const std::size_t image = (mirror ? imageOf(beam, item) : std::nullopt).value_or(item.index);
    const std::set<int> both{static_cast<int>(image), static_cast<int>(item.index)};
    removeItems(beam, item, {both.begin(), both.end()});
}

void removeItems(Beam& beam, const Item& like, const std::vector<int>& indices) {
    if (like.kind == Item::Kind::Segment) {
        if (indices.size() == beam.segments.size()) {
            throw Error(QObject::tr("a member needs at least one segment").toStdString());
        }
        closeGaps(beam, indices);
    }
    withList(beam, like, [&]<class Value>(std::vector<Value>& list) {
        std::vector<Value> kept;
        for (int i = 0; i < std::ssize(list); ++i) {
            if (!std::ranges::binary_search(indices, i)) {
                kept.push_back(std::move(list[i]));
            }
        }
        list = std::move(kept);
    });
}

Item duplicateItem(Beam& beam, const Item& item, bool mirror) {
    if (item.kind == Item::Kind::Segment) {
        const auto image = (mirror ? imageOf(beam, item) : std::nullopt).value_or(item.index);
        repeatSegment(beam, std::max(image, item.index));
        if (image != item.index) {
            repeatSegment(beam, std::min(image, item.index));
        }
        return {item.kind, item.index + (image < item.index ? 2 : 1)};
    }
    const Item copy{item.kind, countLike(beam, item), item.loadCase};
    withList(beam, item, [&](auto& list) { list.push_back(list[item.index]); });
    const double x = positionOf(beam, item);
    const double length = lengthOf(beam);
    moveItem(beam, copy, x + (x > length / 2 ? -1 : 1) * roundStep(length / 25));
    if (mirror) {
        addImage(beam, copy);
    }
    return copy;
}

} // namespace batten::ui::beams
