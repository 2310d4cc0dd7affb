#pragma once

#include "core/base/material.h"
#include "core/project/units.h"
#include "ui/beam/items.h"

// The single numbers of an item that a drag or an arrow key changes.
namespace batten::ui::beams {

enum class Part {
    Position, ///< Of a whole item; a distributed load keeps its width.
    From,
    To,       ///< Of a distributed load.
    Boundary, ///< A segment's right end.
    Level,    ///< Both ends of a load or of a segment's profile, or a mass.
    Start,
    End,
    Middle, ///< Bends a law.
};

constexpr bool isAlong(Part part) {
    return part <= Part::Boundary;
}

/// How far along its item a level is read.
constexpr double fractionOf(Part part) {
    return part == Part::Start ? 0 : part == Part::End ? 1 : 0.5;
}

struct Target {
    Item item;
    Part part = Part::Position;
    /// Of a segment's profile. With none, the part is a size of its shape.
    std::optional<beam::Property> property;
    std::optional<Size> size; ///< By default, the shape's height.

    bool operator==(const Target&) const = default;
};

/// The size that sets a shape's height.
Size depthOf(ShapeKind kind);

/// Nothing if the item has no such part, as for the law of a segment that does not give it.
std::optional<double> valueAt(const beam::Beam& beam, const Materials& materials,
                              const Target& target);

/// The end of the next or the previous segment that meets this end of a segment.
std::optional<Target> neighbourOf(const beam::Beam& beam, const Materials& materials,
                                  const Target& target);

Quantity quantityAt(const beam::Beam& beam, const Target& target);

/// Comes as near to the value as leaves the item sound. The target must have a value.
void setValueAt(beam::Beam& beam, const Materials& materials, const Target& target, double value,
                bool mirror);

} // namespace batten::ui::beams
