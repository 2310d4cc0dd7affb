#pragma once

#include "core/base/error.h"
#include "core/base/material.h"
#include "core/beam/section_properties.h"

namespace batten::beam {

/// A solved section study. Points are in metres, in the axes of its drawing.
struct DrawnSection {
    struct Region {
        Polygon polygon;
        Material material;
    };

    Properties properties;
    std::vector<Fibre> fibres;
    ShearStresses shear;
    std::vector<Region> regions;
    Vec2 low; ///< The corners of the bounding box.
    Vec2 high;
    Vec2 centroid;
    std::optional<Vec2> shearCentre;
    double principalAngle = 0; ///< 0 or π/2 if the axes are upright.
    bool open = false;
    Warnings warnings;
};

/// What a beam refers to in the rest of the project.
struct Context {
    Materials materials;
    /// By the name of the study and of the segment's material.
    std::map<std::pair<std::string, std::string>, DrawnSection> sections;
};

} // namespace batten::beam
