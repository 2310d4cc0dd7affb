#pragma once

#include "ui/beam/positions.h"

#include <functional>

// The things on a member that can be selected, and the edits that they have in common. With
// `mirror`, an edit is repeated on the item's image about the middle, if it has one.
namespace batten::ui::beams {

struct Item {
    enum class Kind { Segment, Support, Hinge, Mass, Load, Station };

    Kind kind = Kind::Segment;
    std::size_t index = 0;
    std::size_t loadCase = 0; ///< Of a load.

    bool operator==(const Item&) const = default;
};

inline constexpr std::array itemKinds{Item::Kind::Segment, Item::Kind::Support,
                                      Item::Kind::Load,    Item::Kind::Hinge,
                                      Item::Kind::Mass,    Item::Kind::Station};

inline constexpr double usualStiffness = 1e5;

/// Calls `use` with the list that holds items of this kind.
template <class Beam, class Use>
decltype(auto) withList(Beam& beam, const Item& item, const Use& use) {
    switch (item.kind) {
    case Item::Kind::Segment:
        return use(beam.segments);
    case Item::Kind::Support:
        return use(beam.supports);
    case Item::Kind::Hinge:
        return use(beam.hinges);
    case Item::Kind::Mass:
        return use(beam.masses);
    case Item::Kind::Load:
        return use(beam.loadCases[item.loadCase].loads);
    default:
        return use(beam.stations);
    }
}

/// How many there are of this item's kind.
std::size_t countLike(const beam::Beam& beam, const Item& item);

inline bool exists(const beam::Beam& beam, const Item& item) {
    return item.index < countLike(beam, item);
}

/// Where an item stands or starts.
double positionOf(const beam::Beam& beam, const Item& item);

/// Moves anything but a segment, keeping it on the member.
void moveItem(beam::Beam& beam, const Item& item, double x);

/// Runs `change`, which alters the item alone. After a change of length, see followBoundaries.
void changeItem(beam::Beam& beam, const Item& item, bool mirror,
                const std::function<void()>& change);

/// Adds an item of ordinary values after the last of its kind, in the middle of the member; a
/// segment continues the last one.
Item appendItem(beam::Beam& beam, Item like);

/// Splits the segment at x, and returns the part to the right.
Item splitSegment(beam::Beam& beam, double x, bool mirror);

/// Joins a segment and the next, and returns the joined one.
Item mergeSegments(beam::Beam& beam, std::size_t first, bool mirror);

/// Adds the image of an item that has none. A pinned support's image is a roller.
void addImage(beam::Beam& beam, const Item& item);

/// Throws Error for the only segment.
void removeItem(beam::Beam& beam, const Item& item, bool mirror);

/// Those of one kind at the rising indices, in one pass. Throws Error for all the segments.
void removeItems(beam::Beam& beam, const Item& like, const std::vector<int>& indices);

/// Returns the copy, which stands a little to one side.
Item duplicateItem(beam::Beam& beam, const Item& item, bool mirror);

} // namespace batten::ui::beams
