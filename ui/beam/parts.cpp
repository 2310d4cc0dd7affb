#include "ui/beam/parts.h"

#include "core/base/error.h"
#include "core/beam/editing.h"
#include "core/beam/section_properties.h"
#include "core/project/beam_tables.h"
#include "ui/beam/titles.h"
#include "ui/widgets/drawing.h"

#include <algorithm>

namespace batten::ui::beams {
namespace {

using beam::Beam;

/// No drag takes a stiffness, a size or a mass below this share of what it was.
constexpr double leastShare = 1e-3;

/// A size kept large enough for the walls, or a wall kept thin enough for the sizes.
double roomyEnough(const Shape& shape, Size size, double wanted) {
    constexpr double spare = 1.25;
    if (size == Size::Thickness) {
        for (const Size outer : sizesOf(shape.kind)) {
            const double walls = wallsAcross(shape.kind, outer);
            wanted = walls > 0 ? std::min(wanted, shape[outer] / (spare * walls)) : wanted;
        }
    }
    const double walls = wallsAcross(shape.kind, size) * shape[Size::Thickness];
    return std::max({wanted, spare * walls, 10 * leastShare * shape[size]});
}

std::optional<double> segmentValue(const beam::Segment& segment, const Materials& materials,
                                   const Target& target) {
    const double s = fractionOf(target.part);
    if (target.property && segment[*target.property]) {
        try {
            return powerLawOf(*segment[*target.property])(s);
        } catch (const Error&) {
            return std::nullopt;
        }
    }
    if (!segment.hasShape() || target.part == Part::Middle) {
        return std::nullopt;
    }
    const Shape shape = between(segment.section->start, segment.section->end, s);
    if (!target.property) {
        return shape[target.size.value_or(depthOf(shape.kind))];
    }
    const auto material = materials.find(segment.material);
    if (material == materials.end()) {
        return std::nullopt;
    }
    return propertyOf(shape, material->second, *target.property);
}

/// The height at which a shape has this much of a property, to three digits. Each grows with it.
double depthFor(Shape shape, const Material& material, beam::Property property, double wanted) {
    const Size depth = depthOf(shape.kind);
    if (!(propertyOf(shape, material, property) > 0)) {
        return shape[depth]; // No height stiffens a pointed tip.
    }
    double low = roomyEnough(shape, depth, shape[depth] / 100);
    double high = shape[depth] * 100;
    for (int step = 0; step < 24; ++step) {
        shape[depth] = std::sqrt(low * high);
        (propertyOf(shape, material, property) < wanted ? low : high) = shape[depth];
    }
    return snapped(high, std::pow(10.0, std::floor(std::log10(high)) - 2));
}

void setSize(beam::Section& section, const Target& target, double wanted) {
    const Size size = target.size.value_or(depthOf(section.start.kind));
    const double shift = wanted - between(section.start, section.end, 0.5)[size];
    for (Shape* shape : {&section.start, &section.end}) {
        double& value = (*shape)[size];
        if (target.part == Part::Level) {
            value = roomyEnough(*shape, size, tidied(value + shift, value));
        } else if ((target.part == Part::Start) == (shape == &section.start)) {
            value = roomyEnough(*shape, size, wanted);
        }
    }
}

void setLaw(beam::Law& law, Part part, double wanted) {
    const double value = std::max(wanted, leastShare * std::max(law.start, law.end));
    if (part == Part::Middle) {
        law = withMiddle(law, value);
    } else if (part != Part::Level) {
        law = part == Part::Start ? withEnds(law, value, law.end) : withEnds(law, law.start, value);
    } else if (law.start == law.end) {
        law = withEnds(law, value, value);
    } else {
        const double factor = value / powerLawOf(law)(0.5);
        law = withEnds(law, factor * law.start, factor * law.end);
    }
}

void setSegmentValue(beam::Segment& segment, const Materials& materials, const Target& target,
                     double value) {
    if (!target.property) {
        setSize(*segment.section, target, value);
    } else if (auto& law = segment[*target.property]) {
        setLaw(*law, target.part, value);
    } else {
        const Shape shape =
            between(segment.section->start, segment.section->end, fractionOf(target.part));
        setSize(*segment.section, target,
                depthFor(shape, materials.at(segment.material), *target.property, value));
    }
}

void setLoadValue(beam::Load& load, Part part, double value, double length) {
    const double sliver = leastShare * length;
    if (part == Part::From) {
        load.x = std::max(std::min(value, load.endX - sliver), 0.0);
    } else if (part == Part::To) {
        load.endX = std::min(std::max(value, load.x + sliver), tidied(length, length));
    } else if (part == Part::End) {
        load.endValue = value;
    } else if (part == Part::Start || !isDistributed(load.type)) {
        load.value = value;
    } else {
        const double rise = (load.endValue - load.value) / 2;
        load.value = value - rise;
        load.endValue = value + rise;
    }
}

void setBoundary(Beam& beam, std::size_t boundary, double x, bool mirror) {
    const std::vector<double> before = boundariesOf(beam);
    const double length = before.back();
    const std::size_t last = beam.segments.size();
    const std::size_t image = mirror ? mirrorBoundary(beam, boundary).value_or(boundary) : boundary;
    if (boundary == last && mirror && last > 1 && mirrorSegment(beam, last - 1) == 0U) {
        const double old = beam.segments.back().length;
        beam.segments.front().length = beam.segments.back().length =
            tidied(std::max(old + (x - length) / 2, leastShare * old), length);
        followBoundaries(beam, before, mirror);
    } else if (boundary == last || image == boundary) {
        moveBoundary(beam, boundary, x);
    } else {
        const double middle = length / 2 + (boundary < image ? -1 : 1) * leastShare * length;
        const double reached = moveBoundary(
            beam, boundary, boundary < image ? std::min(x, middle) : std::max(x, middle));
        moveBoundary(beam, image, tidied(length - reached, length));
    }
    for (const std::size_t moved : {boundary, image}) {
        tidyLengthsBeside(beam, moved);
    }
}

} // namespace

Size depthOf(ShapeKind kind) {
    return sizesOf(kind).front();
}

std::optional<double> valueAt(const Beam& beam, const Materials& materials, const Target& target) {
    const Item& item = target.item;
    const Part part = target.part;
    if (item.kind == Item::Kind::Segment) {
        return isAlong(part)
                   ? (part == Part::Boundary ? std::optional(boundariesOf(beam)[item.index + 1])
                                             : std::nullopt)
                   : segmentValue(beam.segments[item.index], materials, target);
    }
    if (part == Part::Position || part == Part::From) {
        return positionOf(beam, item);
    }
    if (item.kind == Item::Kind::Mass) {
        return beam.masses[item.index].mass;
    }
    if (item.kind != Item::Kind::Load) {
        return std::nullopt;
    }
    const beam::Load& load = beam.loadCases[item.loadCase].loads[item.index];
    const double s = isDistributed(load.type) ? fractionOf(part) : 0;
    return part == Part::To ? load.endX : (1 - s) * load.value + s * load.endValue;
}

std::optional<Target> neighbourOf(const Beam& beam, const Materials& materials,
                                  const Target& target) {
    const bool isEnd = target.part == Part::End;
    if (target.item.kind != Item::Kind::Segment ||
        !(isEnd || (target.part == Part::Start && target.item.index > 0))) {
        return std::nullopt;
    }
    Target other = target;
    other.item.index = isEnd ? target.item.index + 1 : target.item.index - 1;
    other.part = isEnd ? Part::Start : Part::End;
    return exists(beam, other.item) && valueAt(beam, materials, other).value_or(0) > 0
               ? std::optional(other)
               : std::nullopt;
}

Quantity quantityAt(const Beam& beam, const Target& target) {
    if (isAlong(target.part)) {
        return Quantity::Length;
    }
    if (target.item.kind == Item::Kind::Load) {
        return loadQuantity(beam.loadCases[target.item.loadCase].loads[target.item.index].type);
    }
    if (target.item.kind == Item::Kind::Mass) {
        return Quantity::Mass;
    }
    return target.property ? quantityOf(*target.property) : Quantity::SmallLength;
}

void setValueAt(Beam& beam, const Materials& materials, const Target& target, double value,
                bool mirror) {
    const Item& item = target.item;
    if (target.part == Part::Boundary) {
        setBoundary(beam, item.index + 1, value, mirror);
        return;
    }
    changeItem(beam, item, mirror, [&] {
        if (target.part == Part::Position) {
            moveItem(beam, item, value);
        } else if (item.kind == Item::Kind::Segment) {
            setSegmentValue(beam.segments[item.index], materials, target, value);
        } else if (item.kind == Item::Kind::Mass) {
            double& mass = beam.masses[item.index].mass;
            mass = std::max(value, leastShare * mass);
        } else {
            setLoadValue(beam.loadCases[item.loadCase].loads[item.index], target.part, value,
                         lengthOf(beam));
        }
    });
}

} // namespace batten::ui::beams
