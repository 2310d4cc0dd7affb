#pragma once

#include "core/beam/context.h"
#include "core/design/design.h"

// Members that the design tests and benchmarks share.
namespace batten::test {

inline constexpr double steelE = 2e11;
inline constexpr double steelDensity = 7850;

inline const beam::Context& steel() {
    static const beam::Context context{.materials = {{"steel", {}}}};
    return context;
}

inline beam::Segment sectionSegment(double length, const Shape& start, const Shape& end) {
    return {.length = length, .section = beam::Section{start, end}, .material = "steel"};
}

inline Shape rectangle(double height, double width) {
    return {ShapeKind::Rectangle, {height, width}};
}

inline beam::Load uniformLoad(double length, double value,
                              beam::LoadType type = beam::LoadType::Distributed) {
    return {type, 0, value, length, value};
}

/// Two metres of one stiffness, clamped at the left, under 1 kN/m of the load that suits it.
inline beam::Beam lawCantilever(beam::Property property, double stiffness) {
    using beam::LoadType;
    beam::Beam member{.segments = {{.length = 2}}, .supports = {{0, beam::SupportType::Fixed}}};
    member.segments[0][property] = beam::Law::constant(stiffness);
    const LoadType type = property == beam::Property::EI   ? LoadType::Distributed
                          : property == beam::Property::EA ? LoadType::AxialDistributed
                                                           : LoadType::TorqueDistributed;
    member.loadCases = {{"load", {uniformLoad(2, -1000, type)}}};
    return member;
}

/// 600 mm of 60 × 20 mm steel, clamped, with 1.5 kN at the tip.
inline beam::Beam leaf() {
    return {.segments = {sectionSegment(0.6, rectangle(0.02, 0.06), rectangle(0.02, 0.06))},
            .supports = {{0, beam::SupportType::Fixed}},
            .loadCases = {{"load", {{beam::LoadType::Force, 0.6, -1500}}}}};
}

inline constexpr double crossMemberLimit = 0.815 / 400;

/// A platform cross-member: a 4 mm channel with tapered overhangs.
inline beam::Beam crossMember() {
    const Shape tip{ShapeKind::Channel, {0.05, 0.06, 0.004}};
    const Shape root{ShapeKind::Channel, {0.16, 0.06, 0.004}};
    return {.segments = {sectionSegment(0.815, tip, root), sectionSegment(0.87, root, root),
                         sectionSegment(0.815, root, tip)},
            .supports = {{0.815, beam::SupportType::Pinned}, {1.685, beam::SupportType::Roller}},
            .loadCases = {{"cargo", {uniformLoad(2.5, -66000.0 / 7)}}}};
}

inline design::Design lightestWall(int zones) {
    return {.variables = {{design::Parameter::Thickness, zones, 0.002, 0.006}},
            .limits = {.deflection = {{crossMemberLimit}}, .stress = 160e6}};
}

/// Everything at once: redundant in all directions, on a spring and a settled support, tapered,
/// with shear deformation, self-weight, a point mass, two cases and a combination.
inline beam::Beam awkwardBeam() {
    using beam::LoadType;
    using beam::SupportType;
    const Shape small{ShapeKind::Hat, {0.06, 0.05, 0.003, 0, 0.02}};
    const Shape large{ShapeKind::Hat, {0.09, 0.06, 0.003, 0, 0.02}};
    return {
        .segments = {sectionSegment(1.3, large, small), sectionSegment(1.7, small, large)},
        .shearDeformation = true,
        .supports = {{0, SupportType::Fixed},
                     {.x = 1.1, .type = SupportType::Spring, .ky = 4e5, .kr = 2e4},
                     {.x = 2.6, .type = SupportType::Pinned, .settlement = -2e-4}},
        .masses = {{1.9, 4}},
        .loadCases = {{"payload", {uniformLoad(3, -1500), {LoadType::AxialForce, 0.8, 9000}}, true},
                      {"kerb", {{LoadType::Force, 3, 900}, {LoadType::Torque, 1.6, 3}}}},
        .combinations = {{"bump", {{"payload", 1.4}, {"kerb", -0.7}}}}};
}

} // namespace batten::test
