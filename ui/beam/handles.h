#pragma once

#include "ui/beam/parts.h"

#include <QPointF>

#include <vector>

namespace batten::ui::beams {

/// A place in a view by which a part of an item is dragged.
struct Handle {
    Target target;
    QPointF at;
    QPointF gain; ///< The value grows by this times the movement in pixels. Zero only selects.
};

/// A view whose items the select tool works on.
class Draggable {
public:
    virtual ~Draggable() = default;

    /// The dots that an item shows when it is selected or under the pointer.
    virtual std::vector<Handle> handlesOf(const Item& item) const = 0;

    /// The item under the pointer, and what a drag of its body changes.
    virtual std::optional<Handle> bodyAt(QPointF pixel) const = 0;

    /// What the Up and Down keys change in a segment: its profile, or else its height.
    virtual std::optional<beam::Property> property() const { return std::nullopt; }
};

} // namespace batten::ui::beams
