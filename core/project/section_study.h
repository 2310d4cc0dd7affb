#pragma once

#include "core/base/progress.h"
#include "core/geometry/shape.h"
#include "core/project/project.h"
#include "core/section/result.h"

namespace batten {

/// A chain of vertices, or the curve of a closed contour study.
struct SectionLoop {
    std::vector<Vec2> points;
    std::vector<double> radii; ///< The fillet at each point; empty if all are sharp.
    std::string contour;       ///< The study that stands in place of the points, if any.
    Extras extras;

    bool operator==(const SectionLoop&) const = default;
};

struct SectionRegion {
    SectionLoop outline; ///< Or the centre line, if there is a thickness.
    std::vector<SectionLoop> holes;
    std::optional<double> thickness; ///< Of sheet metal.
    bool closed = false;             ///< Whether the centre line returns to its start.
    std::string material;            ///< Empty for the study's.
    Extras extras;

    bool operator==(const SectionRegion&) const = default;
};

/// A named shape, with its lower left corner at the origin.
struct SectionShape {
    Shape shape;
    double innerRadius = 0; ///< Of every inner corner.
    double outerRadius = 0; ///< Of the outside of every bend, and of a rectangle's corners.
    Extras extras;

    bool operator==(const SectionShape&) const = default;
};

/// A cross-section as the user drew it: a named shape, or else regions.
struct SectionStudy {
    static constexpr std::string_view kind = "section";

    LengthUnit unit = LengthUnit::Millimetre;
    std::optional<SectionShape> shape;
    std::vector<SectionRegion> regions;
    std::string material; ///< Of the shape, and of regions that name none. May be empty.
    section::Options options;

    void visitReferences(const ReferenceVisitor& visit);
    bool operator==(const SectionStudy&) const = default;
};

/// The study as polygons with materials. Equal values solve to equal results, so this can key a
/// cache. Throws Error if a reference is missing, or a fillet or a sheet does not fit.
section::Section resolve(const SectionStudy& study, const Project& project);

/// The cleaned polygons with their materials (`regions`), and the exact properties. Throws Error.
section::Properties exactProperties(const SectionStudy& study, const Project& project);

/// Throws Error. section::memberProperties turns the result into what a beam needs.
section::Result solve(const SectionStudy& study, const Project& project,
                      const Progress& progress = {});

} // namespace batten
