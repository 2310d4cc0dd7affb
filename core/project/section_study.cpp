#include "core/project/section_study.h"

#include "core/base/text.h"
#include "core/geometry/box_tree.h"
#include "core/geometry/polygon_drawing.h"
#include "core/project/contour_study.h"
#include "core/project/section_drawing.h"
#include "core/section/solve.h"

namespace batten {
namespace {

/// A contour's polygon stays this close to it, as a fraction of its size.
constexpr double contourFlatness = 1e-5;

std::vector<Vec2> contourPoints(const std::string& name, bool closed, LengthUnit unit,
                                const Project& project) {
    const Study* study = findStudy(project, name);
    const ContourStudy* source = study != nullptr ? study->as<ContourStudy>() : nullptr;
    if (source == nullptr) {
        throw Error(text("there is no contour study \"", name, '"'));
    }
    if (source->contour.dimensions != 2 || source->contour.closed != closed) {
        throw Error(text("contour \"", name, "\" must be plane and ", closed ? "closed" : "open"));
    }
    std::vector<Bezier> pieces;
    try {
        pieces = contour::solve(source->contour).pieces;
    } catch (const Error& error) {
        throw Error(text("contour \"", name, "\": ", error.what()));
    }
    Box box;
    for (const Bezier& piece : pieces) {
        for (const Vec3 point : piece.points) {
            box.add({point.x, point.y});
        }
    }
    const double scale = metresPer(source->contour.unit) / metresPer(unit);
    std::vector<Vec2> points;
    for (const Vec3 point : flatten(pieces, contourFlatness * box.size())) {
        points.push_back(scale * Vec2{point.x, point.y});
    }
    if (closed) {
        points.pop_back();
    }
    return points;
}

std::size_t vertexCount(const Polygon& polygon) {
    std::size_t count = polygon.outline.size();
    for (const Ring& hole : polygon.holes) {
        count += hole.size();
    }
    return count;
}

void checkVertexCount(std::size_t count) {
    if (count > section::maxVertices) {
        throw Error(text("a section can have at most ", section::maxVertices,
                         " vertices, counting those of its curves"));
    }
}

section::Section shapeSection(const SectionShape& named) {
    section::Section section{.regions = {{polygonOf(regionOf(named), LengthUnit::Metre, {})}}};
    const Shape& shape = named.shape;
    if (shape.kind == ShapeKind::Round || shape.kind == ShapeKind::Tube) {
        const double radius = shape[Size::Diameter] / 2;
        const double bore = shape.kind == ShapeKind::Tube ? radius - shape[Size::Thickness] : 0;
        section.annulus = {{radius, radius}, radius, bore};
    }
    return section;
}

void assignMaterials(section::Section& section, const SectionStudy& study, const Project& project) {
    bool any = false;
    for (section::Region& region : section.regions) {
        region.materialName = region.materialName.empty() ? study.material : region.materialName;
        any = any || !region.materialName.empty();
    }
    for (std::size_t index = 0; any && index < section.regions.size(); ++index) {
        section::Region& region = section.regions[index];
        const std::string user = study.shape ? "the section" : text("region ", index + 1);
        if (region.materialName.empty()) {
            throw Error(user + " needs a material, since other regions have one");
        }
        region.material = findMaterial(project.materials, region.materialName, user);
    }
}

} // namespace

void SectionStudy::visitReferences(const ReferenceVisitor& visit) {
    const auto showMaterial = [&visit](std::string& name) {
        if (!name.empty()) {
            visit(Reference::Material, name);
        }
    };
    // A loop with no points cannot do without its contour, even once the name has been cleared.
    const auto showContour = [&visit](SectionLoop& loop) {
        if (!loop.contour.empty() || loop.points.empty()) {
            visit(Reference::Study, loop.contour);
        }
    };
    showMaterial(material);
    for (SectionRegion& region : regions) {
        showMaterial(region.material);
        showContour(region.outline);
        std::ranges::for_each(region.holes, showContour);
    }
}

Polygon polygonOf(const SectionRegion& region, LengthUnit unit, const Project& project) {
    const auto pointsOf = [&](const SectionLoop& loop, bool closed) {
        if (!loop.radii.empty() && loop.radii.size() != loop.points.size()) {
            throw Error(text("there are ", loop.radii.size(), " radii for ", loop.points.size(),
                             " points"));
        }
        return loop.contour.empty() ? loop.points
                                    : contourPoints(loop.contour, closed, unit, project);
    };
    const SectionLoop& outline = region.outline;
    Polygon polygon = region.thickness
                          ? thickened(pointsOf(outline, region.closed), outline.radii,
                                      region.closed, *region.thickness)
                          : Polygon{filleted(pointsOf(outline, true), outline.radii, true), {}};
    std::size_t vertices = vertexCount(polygon);
    for (const SectionLoop& hole : region.holes) {
        polygon.holes.push_back(filleted(pointsOf(hole, true), hole.radii, true));
        checkVertexCount(vertices += polygon.holes.back().size());
    }
    return polygon;
}

section::Section resolve(const SectionStudy& study, const Project& project) {
    if (study.shape && !study.regions.empty()) {
        throw Error("a section study has either a named section or regions, not both");
    }
    section::Section section = study.shape ? shapeSection(*study.shape) : section::Section{};
    std::size_t vertices = 0;
    for (const SectionRegion& region : study.regions) {
        try {
            section.regions.push_back({polygonOf(region, study.unit, project), region.material});
        } catch (const Error& error) {
            throw Error(text("region ", section.regions.size() + 1, ": ", error.what()),
                        error.place());
        }
        checkVertexCount(vertices += vertexCount(section.regions.back().polygon));
    }
    section.unit = study.unit;
    section.options = study.options;
    assignMaterials(section, study, project);
    return section;
}

section::Properties exactProperties(const SectionStudy& study, const Project& project) {
    return section::exactProperties(resolve(study, project));
}

section::Result solve(const SectionStudy& study, const Project& project, const Progress& progress) {
    return section::solve(resolve(study, project), progress);
}

} // namespace batten
