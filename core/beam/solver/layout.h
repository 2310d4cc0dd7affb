#pragma once

#include "core/beam/member.h"

namespace batten::beam {

/// A place in a segment, measured from both of its ends so that it keeps its digits near either.
struct Fraction {
    double s = 0;
    double rest = 1;
};

inline constexpr Fraction segmentStart{0, 1};
inline constexpr Fraction segmentEnd{1, 0};

/// How much a segment changes over a stretch: half the difference between the ends over their mean,
/// in whatever runs linearly there. A pole of the flexibility is about 1 over this away.
struct Variation {
    double stiffness = 0;
    double mass = 0; ///< Zero if the mass is a polynomial of degree 2 or less.
};

/// The checked segments, in the form that the solver reads.
class Layout {
public:
    struct SectionEntry {
        Shape start;
        Shape end;
        const Material* material = nullptr; ///< Of the shapes.
        const DrawnSection* drawn = nullptr;
        bool tapered = false;
        bool givesShearStiffness = false;
    };

    Layout(const Beam& beam, const Context& context);
    Layout(const Layout&) = delete;
    Layout& operator=(const Layout&) = delete;

    const std::vector<double>& boundaries() const { return boundaries_; }
    std::size_t size() const { return varying_.size(); }
    double length() const { return boundaries_.back(); }
    double tolerance() const { return samePlace * length(); }
    double pointMass() const { return pointMass_; }

    bool contains(double x) const { return x >= -tolerance() && x <= length() + tolerance(); }
    [[noreturn]] void refuseOutside(const std::string& what, double x) const;

    bool has(Property property) const { return !laws_[std::size_t(property)].empty(); }
    bool hasSections() const { return hasSections_; }
    bool hasAllowableStress() const { return hasAllowableStress_; }

    /// Null if the segment has none.
    const SectionEntry* section(std::size_t segment) const {
        const bool given = hasSections_ && (sections_[segment].material != nullptr ||
                                            sections_[segment].drawn != nullptr);
        return given ? &sections_[segment] : nullptr;
    }
    static Shape shapeAt(const SectionEntry& section, Fraction at) {
        return at.s <= 0.5 ? between(section.start, section.end, at.s)
                           : between(section.end, section.start, at.rest);
    }

    bool varies(std::size_t segment) const { return varying_[segment] != 0; }
    bool varies(Property property, std::size_t segment) const {
        return (varying_[segment] >> unsigned(property) & 1U) != 0;
    }

    bool variesAnywhere(Property property) const {
        return (varyingAnywhere_ >> unsigned(property) & 1U) != 0;
    }

    /// Of a property that some segment gives, and that does not vary on this one.
    double startValue(Property property, std::size_t segment) const {
        return laws_[std::size_t(property)][segment].start;
    }

    /// Zero where the segment does not give the property.
    double value(Property property, std::size_t segment, Fraction at = segmentStart) const {
        if (!varies(property, segment)) {
            return has(property) ? startValue(property, segment) : 0;
        }
        double result = 0;
        sample(property, segment, {&at, 1}, &result);
        return result;
    }

    /// The values of a property that varies.
    void sample(Property property, std::size_t segment, std::span<const Fraction> places,
                double* values) const;
    double mean(Property property, std::size_t segment) const;

    Variation variation(std::size_t segment, Fraction from, Fraction to) const;

    /// Whether a size or a law is zero at that end.
    bool reachesZero(std::size_t segment, Side end) const;

    /// A bound on the ratio between the values of a property within a segment, zeros aside.
    double contrast(std::size_t segment) const;

    /// The segments that have a size or a law of zero at an end.
    const std::vector<std::size_t>& pointedSegments() const { return pointed_; }

    /// The boundaries at which the member is far softer than close by.
    const std::vector<double>& necks() const { return necks_; }

private:
    void addLaws(const Segment& segment, std::size_t index);
    void addVaryingLaw(const Law& law, Property property, std::size_t index);
    void addSection(const Segment& segment, std::size_t index, bool shearDeformation);
    void setLaw(Property property, std::size_t index, const PowerLaw& law);
    bool comesFromShape(Property property, std::size_t segment) const;
    void findNecks();

    Context context_;
    std::vector<double> boundaries_;
    std::vector<unsigned char> varying_;                           ///< A bit for each property.
    std::array<std::vector<PowerLaw>, propertyNames.size()> laws_; ///< Empty if no segment has it.
    std::vector<SectionEntry> sections_;
    std::vector<std::size_t> pointed_;
    std::vector<double> necks_;
    unsigned varyingAnywhere_ = 0;
    double pointMass_ = 0;
    bool hasSections_ = false;
    bool hasAllowableStress_ = false;
};

} // namespace batten::beam
