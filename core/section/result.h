#pragma once

#include "core/base/error.h"
#include "core/section/section.h"

// Results are in the section's unit, unless they say otherwise.
namespace batten::section {

/// The integrals of a weight over the section, about their own centroid.
struct Moments {
    double area = 0;
    Vec2 centroid;
    double Ixx = 0; ///< ∫y² dA
    double Iyy = 0;
    double Ixy = 0;
    double I1 = 0; ///< The larger principal value.
    double I2 = 0;
    /// Counter-clockwise from x to the axis of I1, in (−π/2, π/2]; 0 if every axis is principal.
    double principalAngle = 0;
};

/// The second moment over the distance to the farthest fibre on each side.
struct SectionModuli {
    double top = 0;
    double bottom = 0;
    double left = 0;
    double right = 0;
};

/// What exact integrals give, with no mesh.
struct Properties {
    /// As analysed: near-duplicate vertices merged, a vertex added wherever another meets an edge,
    /// outlines counter-clockwise and holes clockwise.
    std::vector<Region> regions;
    LengthUnit unit = LengthUnit::Millimetre;
    Vec2 low; ///< The corners of the bounding box.
    Vec2 high;
    Moments geometric;
    Moments elastic; ///< Weighted by E in Pa, or by 1 if there are no materials.
    SectionModuli moduli;

    bool hasMaterials() const { return regions.front().material.has_value(); }
};

struct Bounds {
    double lower = 0;
    double upper = 0;
};

/// A connected piece of the section. Pieces that touch only at points are separate.
struct Part {
    std::vector<int> regions;
    double area = 0;
    Vec2 centroid; ///< Weighted by E.
    double J = 0;  ///< Its share of the section's.
    Vec2 shearCentre;
    double warpingConstant = 0;
    int cells = 0; ///< The voids that it encloses.
};

/// An inner corner at which the shear stress has no finite value.
struct SharpCorner {
    Vec2 point;
    double reach = 0; ///< Peak stresses leave out what is nearer to the corner than this.
};

/// The solution for drawing: values at the corners of small triangles.
struct Field {
    struct Node {
        Vec2 point;
        double shearStress = 0; ///< In magnitude, for a unit torque: length⁻³.
        double warping = 0;     ///< For a unit rate of twist about the shear centre: length².
    };
    std::vector<Node> nodes;
    std::vector<std::array<int, 3>> triangles;
    std::vector<std::array<Vec2, 2>> meshEdges;
};

struct Torsion {
    /// GJ over meanShearModulus. The middle of `bounds`, or their lower end on a fixed grid.
    double J = 0;
    Bounds bounds;
    double meanShearModulus = 1; ///< By area, in Pa; 1 if there are no materials.
    bool accuracyMet = false;
    int unknowns = 0;
    int elements = 0;
    std::vector<Part> parts;
    std::optional<Vec2> shearCentre;       ///< Trefftz's. A section in several parts has none.
    std::optional<double> warpingConstant; ///< Likewise.
    double shearArea = 0;                  ///< For vertical shear: GAs over meanShearModulus.
    double peakStress = 0;                 ///< The largest shear stress for a unit torque.
    Vec2 peakStressAt;
    double peakShearForceStress = 0; ///< The same for a unit vertical shear force: length⁻².
    std::vector<SharpCorner> sharpCorners;
    Field field;
};

struct Result {
    Properties properties;
    Torsion torsion;
    Warnings warnings;
};

} // namespace batten::section
