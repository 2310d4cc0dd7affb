#include "core/beam/solver/stability.h"

#include "core/base/text.h"

#include <algorithm>

namespace batten::beam {
namespace {

/// A stretch between hinges, which as a rigid body has two freedoms.
struct RigidPart {
    double from = 0;
    int heldPoints = 0;
    double lastHeldPoint = 0;
    bool slopeHeld = false;

    int freedoms() const { return std::max(0, 2 - heldPoints - int(slopeHeld)); }
};

/// The part can move, and with it the parts from `linkedFrom` that only it would steady.
void addMechanism(Mechanisms& found, const RigidPart& part, double linkedFrom, double to,
                  double length, int freedoms) {
    const bool first = found.count == 0;
    found.count += freedoms;
    if (!first) {
        return;
    }
    if (part.from > 0 || to < length) {
        found.x = part.from > 0 ? part.from : to;
        found.description = text("the part from x = ", linkedFrom, " to ", to,
                                 " m can turn at the hinge at x = ", found.x,
                                 " m; add a support to it, or remove a hinge");
    } else if (part.heldPoints == 1) {
        found.x = part.lastHeldPoint;
        found.description = text("it can turn about the support at x = ", found.x,
                                 " m; add another support, or make this one fixed");
    } else {
        found.x = length / 2;
        found.description = part.slopeHeld
                                ? "it can move up and down; add a support that holds it vertically"
                                : "no support holds it up, so it can fall and turn; add a fixed "
                                  "support, or two others";
    }
}

const char* loadWords(Direction direction) {
    return std::array{"bending", "axial load", "torsion"}[std::size_t(direction)];
}

/// At a member's end, a force or moment that no support can give is known to vanish, so the
/// stiffness that resists it may vanish too.
bool mayVanish(const Skeleton& skeleton, std::span<const Joint> joints, Property property,
               double x) {
    if (x != 0 && x != skeleton.layout().length()) {
        return false;
    }
    const auto node = findPlace(skeleton.nodes, x, 0);
    return !node ||
           (property == Property::EI && (joints[*node].hinge || !joints[*node].slope.acts()));
}

void checkZeros(const Skeleton& skeleton, std::span<const Joint> joints, Property property) {
    const Layout& layout = skeleton.layout();
    for (const std::size_t segment : layout.pointedSegments()) {
        for (const Fraction end : {segmentStart, segmentEnd}) {
            const double x = layout.boundaries()[end.s == 0 ? segment : segment + 1];
            if (layout.varies(property, segment) && layout.value(property, segment, end) == 0 &&
                !mayVanish(skeleton, joints, property, x)) {
                throw Error(text("segment ", segment + 1, ": ", nameOf(propertyNames, property),
                                 " is zero at x = ", x,
                                 " m; it must be positive, except at a free tip"),
                            {x});
            }
        }
    }
}

} // namespace

Mechanisms mechanismsOf(const Skeleton& skeleton, std::span<const Joint> joints) {
    const double length = skeleton.layout().length();
    Mechanisms found;
    RigidPart part;
    double linkedFrom = 0;
    for (std::size_t i = 0; i < joints.size(); ++i) {
        const double x = skeleton.nodes[i];
        const bool supported = joints[i].deflection.acts();
        if (supported) {
            ++part.heldPoints;
            part.lastHeldPoint = x;
        }
        if (!joints[i].hinge) {
            part.slopeHeld = part.slopeHeld || joints[i].slope.acts();
        } else if (x > 0 && x < length) {
            // One freedom is left to the next part to take, if it moves this hinge.
            const int unanswered = part.freedoms() - (supported ? 0 : 1);
            if (unanswered > 0) {
                addMechanism(found, part, linkedFrom, x, length, unanswered);
            }
            const bool held = supported || part.freedoms() == 0;
            linkedFrom = held ? x : linkedFrom;
            part = {x, held ? 1 : 0, x};
        }
    }
    if (part.freedoms() > 0) {
        addMechanism(found, part, linkedFrom, length, length, part.freedoms());
    }
    return found;
}

void requireSupport(const Skeleton& skeleton, std::span<const Joint> joints, Direction direction) {
    if (direction == Direction::Bending) {
        const Mechanisms found = mechanismsOf(skeleton, joints);
        if (found.count > 0) {
            throw Error("the member is a mechanism: " + found.description, {found.x});
        }
    } else if (std::ranges::none_of(joints, [](const Joint& j) { return j.deflection.acts(); })) {
        const bool axial = direction == Direction::Axial;
        throw Error(text("the member is a mechanism: it can ",
                         axial ? "slide along its axis under the axial load"
                               : "spin about its axis under the torque",
                         "; make a support pinned, fixed or guided, or give it a spring ",
                         axial ? "kx" : "kt"),
                    {skeleton.layout().length() / 2});
    }
}

void requireStiffness(const Skeleton& skeleton, std::span<const Joint> joints,
                      Direction direction) {
    const Layout& layout = skeleton.layout();
    const Property needed =
        direction == Direction::Bending ? Property::EI : shearPropertyOf(direction);
    for (std::size_t i = 0; i < layout.size(); ++i) {
        if (!layout.varies(needed, i) && layout.value(needed, i) == 0) {
            throw Error(text("segment ", i + 1, " needs ", nameOf(propertyNames, needed),
                             " or a section, since the member is under ", loadWords(direction)),
                        {(layout.boundaries()[i] + layout.boundaries()[i + 1]) / 2});
        }
    }
    checkZeros(skeleton, joints, needed);
    if (direction == Direction::Bending) {
        checkZeros(skeleton, joints, Property::GAs);
    }
}

} // namespace batten::beam
