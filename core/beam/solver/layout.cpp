#include "core/beam/solver/layout.h"

#include "core/base/text.h"
#include "core/numerics/compensated_sum.h"
#include "core/numerics/quadrature.h"

#include <algorithm>

namespace batten::beam {
namespace {

bool isInRange(double positive) {
    return positive >= 1 / maxMagnitude && positive <= maxMagnitude;
}

void checkShapes(const Section& section) {
    if (section.start.kind != section.end.kind) {
        throw Error("a section cannot change its kind of shape along a segment");
    }
    for (const Size size : sizesOf(section.start.kind)) {
        for (const double value : {section.start[size], section.end[size]}) {
            if (value != 0 && !isInRange(value)) {
                throw Error(text("the ", nameOf(sizeNames, size), ", ", value, " m, ",
                                 value < 0 ? "must be positive" : "is out of range"));
            }
        }
    }
    // Just inside each end, since a size may run out to nothing there.
    validate(between(section.start, section.end, 1e-12));
    if (section.start != section.end) {
        validate(between(section.end, section.start, 1e-12));
    }
}

double totalPointMass(const Beam& beam, const Layout& layout) {
    double total = 0;
    for (std::size_t i = 0; i < beam.masses.size(); ++i) {
        const PointMass& point = beam.masses[i];
        if (!layout.contains(point.x)) {
            layout.refuseOutside(text("mass ", i + 1), point.x);
        }
        if (point.mass != 0 && !isInRange(point.mass)) {
            throw Error(text("mass ", i + 1, ", ", point.mass, " kg, ",
                             point.mass < 0 ? "must not be negative" : "is out of range"),
                        {point.x});
        }
        total += point.mass;
    }
    return total;
}

double lawVariation(const PowerLaw& law, Fraction from, Fraction to) {
    // Keeps the logarithm finite where a steep law underflows.
    constexpr double least = 1e-230;
    const PowerCurve curve(law);
    const double logRatio = std::log(std::max(curve.at(from.s, from.rest), least) /
                                     std::max(curve.at(to.s, to.rest), least));
    return std::tanh(std::abs(logRatio) * std::clamp(1 / std::abs(law.exponent), 0.25, 1e12) / 2);
}

} // namespace

Layout::Layout(const Beam& beam, const Context& context) : varying_(beam.segments.size()) {
    if (beam.segments.empty()) {
        throw Error("the member has no segments");
    }
    if (size() > maxSegments) {
        throw Error(text("the member has more than the limit of ", maxSegments, " segments"));
    }
    boundaries_.resize(size() + 1);
    CompensatedSum x;
    for (std::size_t i = 0; i < size(); ++i) {
        const Segment& segment = beam.segments[i];
        if (!isInRange(segment.length)) {
            throw Error(text("segment ", i + 1, ": the length, ", segment.length, " m, ",
                             segment.length <= 0 ? "must be positive" : "is out of range"),
                        {boundaries_[i]});
        }
        x += segment.length;
        boundaries_[i + 1] = x.value();
        try {
            if (segment.section) {
                if (!hasSections_) {
                    context_ = context;
                    sections_.resize(size());
                    hasSections_ = true;
                }
                addSection(segment, i, beam.shearDeformation);
            }
            addLaws(segment, i);
        } catch (const Error& error) {
            throw Error(text("segment ", i + 1, ": ", error.what()),
                        {boundaries_[i] + segment.length / 2});
        }
        varyingAnywhere_ |= varying_[i];
        if (varies(i) && (reachesZero(i, Side::Left) || reachesZero(i, Side::Right))) {
            pointed_.push_back(i);
        }
    }
    pointMass_ = totalPointMass(beam, *this);
    findNecks();
}

void Layout::refuseOutside(const std::string& what, double x) const {
    throw Error(text(what, " at x = ", rounded(x, 10),
                     " m is outside the member, which runs from 0 to ", rounded(length(), 10),
                     " m"),
                {x < 0 ? 0 : length()});
}

inline void Layout::setLaw(Property property, std::size_t index, const PowerLaw& law) {
    std::vector<PowerLaw>& laws = laws_[std::size_t(property)];
    if (laws.empty()) {
        laws.assign(size(), {0, 0});
    }
    laws[index] = law;
    if (law.start != law.end) {
        varying_[index] |= 1U << unsigned(property);
    }
}

inline void Layout::addLaws(const Segment& segment, std::size_t index) {
#pragma GCC unroll 5
    for (const auto& [property, name] : propertyNames) {
        const std::optional<Law>& law = segment[property];
        if (!law) {
            continue;
        }
        if (segment.section && property != Property::GAs) {
            throw Error(text("it has both a section and ", name, "; give one or the other"));
        }
        if (law->start == law->end && law->fit == Fit::Exponent && isInRange(law->start)) {
            setLaw(property, index, {law->start, law->end});
        } else {
            addVaryingLaw(*law, property, index);
        }
    }
}

void Layout::addVaryingLaw(const Law& law, Property property, std::size_t index) {
    try {
        if (law.start == 0 && law.end == 0 && property != Property::MassPerLength) {
            throw Error("must be positive, not 0");
        }
        setLaw(property, index, powerLawOf(law));
    } catch (const Error& error) {
        throw Error(text(nameOf(propertyNames, property), ' ', error.what()));
    }
}

void Layout::addSection(const Segment& segment, std::size_t index, bool shearDeformation) {
    const Section& section = *segment.section;
    SectionEntry& entry = sections_[index];
    Properties properties;
    if (segment.hasShape()) {
        if (segment.material.empty()) {
            throw Error("its section needs a material");
        }
        checkShapes(section);
        entry = {section.start, section.end,
                 &findMaterial(context_.materials, segment.material, "its section")};
        if (!isInRange(entry.material->E) || !(entry.material->density <= maxMagnitude)) {
            throw Error(text("material \"", segment.material,
                             "\" has an E or a density that is out of range"));
        }
        entry.tapered = section.start != section.end;
        hasAllowableStress_ = hasAllowableStress_ || entry.material->allowableStress.has_value();
        properties = entry.tapered ? Properties{} : propertiesOf(entry.start, *entry.material);
    } else {
        const auto found = context_.sections.find({section.study, segment.material});
        if (found == context_.sections.end()) {
            throw Error(text("there is no section study \"", section.study, '"'));
        }
        entry.drawn = &found->second;
        properties = entry.drawn->properties;
        for (const Fibre& fibre : entry.drawn->fibres) {
            hasAllowableStress_ = hasAllowableStress_ || fibre.allowableStress.has_value();
        }
    }
    entry.givesShearStiffness = shearDeformation && !segment[Property::GAs];
    for (const auto& [property, name] : propertyNames) {
        if (property != Property::GAs || entry.givesShearStiffness) {
            setLaw(property, index, {properties[property], properties[property]});
            varying_[index] |= unsigned(entry.tapered) << unsigned(property);
        }
    }
}

bool Layout::comesFromShape(Property property, std::size_t segment) const {
    return hasSections_ && sections_[segment].tapered &&
           (property != Property::GAs || sections_[segment].givesShearStiffness);
}

void Layout::sample(Property property, std::size_t segment, std::span<const Fraction> places,
                    double* values) const {
    if (comesFromShape(property, segment)) {
        const SectionEntry& entry = sections_[segment];
        for (const Fraction& at : places) {
            *values++ = propertyOf(shapeAt(entry, at), *entry.material, property);
        }
        return;
    }
    const PowerCurve curve(laws_[std::size_t(property)][segment]);
    for (const Fraction& at : places) {
        *values++ = curve.at(at.s, at.rest);
    }
}

double Layout::mean(Property property, std::size_t segment) const {
    if (!comesFromShape(property, segment)) {
        return has(property) ? laws_[std::size_t(property)][segment].mean() : 0;
    }
    double sum = 0;
    for (const auto& point : gaussLegendre(property == Property::MassPerLength ? 2 : 8)) {
        sum += point.weight * value(property, segment, {point.s, 1 - point.s});
    }
    return sum;
}

Variation Layout::variation(std::size_t segment, Fraction from, Fraction to) const {
    Variation variation;
    if (comesFromShape(Property::EI, segment)) {
        const Shape first = shapeAt(sections_[segment], from);
        const Shape last = shapeAt(sections_[segment], to);
        for (const Size size : sizesOf(first.kind)) {
            variation.stiffness = std::max(variation.stiffness, std::abs(first[size] - last[size]) /
                                                                    (first[size] + last[size]));
        }
    }
    for (const auto& [property, name] : propertyNames) {
        if (!varies(property, segment) || comesFromShape(property, segment)) {
            continue;
        }
        const PowerLaw& law = laws_[std::size_t(property)][segment];
        if (property != Property::MassPerLength) {
            variation.stiffness = std::max(variation.stiffness, lawVariation(law, from, to));
        } else if (law.exponent != 1 && law.exponent != 2) {
            variation.mass = lawVariation(law, from, to);
        }
    }
    return variation;
}

bool Layout::reachesZero(std::size_t segment, Side end) const {
    if (comesFromShape(Property::EI, segment)) {
        const Shape& shape = end == Side::Left ? sections_[segment].start : sections_[segment].end;
        for (const Size size : sizesOf(shape.kind)) {
            if (shape[size] == 0) {
                return true;
            }
        }
    }
    return std::ranges::any_of(propertyNames, [&](const Named<Property>& entry) {
        if (!varies(entry.value, segment) || comesFromShape(entry.value, segment)) {
            return false;
        }
        const PowerLaw& law = laws_[std::size_t(entry.value)][segment];
        return (end == Side::Left ? law.start : law.end) == 0;
    });
}

double Layout::contrast(std::size_t segment) const {
    double contrast = 1;
    for (const auto& [property, name] : propertyNames) {
        if (varies(property, segment)) {
            const double start = value(property, segment, segmentStart);
            const double end = value(property, segment, segmentEnd);
            if (start > 0 && end > 0) {
                contrast = std::max({contrast, start / end, end / start});
            }
        }
    }
    return contrast;
}

void Layout::findNecks() {
    constexpr double softness = 1e-4;
    if (!has(Property::EI)) {
        return;
    }
    double before = value(Property::EI, 0, segmentStart);
    double left = value(Property::EI, 0, segmentEnd);
    for (std::size_t i = 1; i < size(); ++i) {
        const double right = value(Property::EI, i, segmentStart);
        const double after = varies(i) ? value(Property::EI, i, segmentEnd) : right;
        const double least = std::min(left, right);
        if (least > 0 && least < softness * std::max(before, after)) {
            necks_.push_back(boundaries_[i]);
        }
        before = right;
        left = after;
    }
}

} // namespace batten::beam
