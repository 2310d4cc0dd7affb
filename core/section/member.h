#pragma once

#include "core/section/result.h"

namespace batten::section {

/// The highest or the lowest fibre of one material. Its normal stress, positive in tension, is
/// perForce·N + perMoment·M, for a sagging moment M in the vertical plane.
struct Fibre {
    double perForce = 0;
    double perMoment = 0;
    std::optional<double> allowableStress;
};

/// What a beam needs of its section, all in SI. Points are in the drawing's axes.
struct MemberProperties {
    double area = 0;
    double EA = 0;
    double EI = 0; ///< About the horizontal axis through `centroid`.
    double GJ = 0;
    double GAs = 0;
    double massPerLength = 0;
    std::vector<Fibre> fibres;  ///< The largest normal stress is at one of them.
    double stressPerTorque = 0; ///< The largest shear stress, away from sharp inner corners.
    double stressPerShear = 0;  ///< The same, for a vertical shear force.
    Vec2 low;                   ///< The corners of the bounding box.
    Vec2 high;
    Vec2 centroid;                   ///< Weighted by E.
    std::optional<Vec2> shearCentre; ///< Absent if the section is in several parts.
    double principalAngle = 0;       ///< Weighted by E; 0 or π/2 if the axes are upright.
    bool open = false;               ///< It encloses no void.
};

/// A section that has no materials of its own is made of `fallback`.
MemberProperties memberProperties(const Result& result, const Material& fallback = {});

} // namespace batten::section
