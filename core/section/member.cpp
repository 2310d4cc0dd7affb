#include "core/section/member.h"

#include "core/geometry/polygon_integrals.h"

#include <algorithm>

namespace batten::section {

MemberProperties memberProperties(const Result& result, const Material& fallback) {
    const Properties& exact = result.properties;
    const Torsion& torsion = result.torsion;
    const double metre = metresPer(exact.unit);
    const double metre2 = metre * metre;
    const double modulus = exact.hasMaterials() ? 1 : fallback.E;
    const double shearModulus = exact.hasMaterials() ? torsion.meanShearModulus : fallback.G();

    MemberProperties member;
    member.area = exact.geometric.area * metre2;
    member.EA = modulus * exact.elastic.area * metre2;
    member.EI = modulus * exact.elastic.Ixx * metre2 * metre2;
    member.GJ = shearModulus * torsion.J * metre2 * metre2;
    member.GAs = shearModulus * torsion.shearArea * metre2;
    member.stressPerTorque = torsion.peakStress / (metre2 * metre);
    member.stressPerShear = torsion.peakShearForceStress / metre2;
    member.low = metre * exact.low;
    member.high = metre * exact.high;
    member.centroid = metre * exact.elastic.centroid;
    if (torsion.shearCentre) {
        member.shearCentre = metre * *torsion.shearCentre;
    }
    member.principalAngle = exact.elastic.principalAngle;
    member.open = std::ranges::all_of(torsion.parts, [](const Part& p) { return p.cells == 0; });

    struct Extent {
        const Material* material;
        double bottom;
        double top;
    };
    std::map<std::string, Extent> extents;
    for (const Region& region : exact.regions) {
        const Material& material = region.material ? *region.material : fallback;
        member.massPerLength +=
            material.density * monomialIntegrals(region.polygon, 0)(0, 0) * metre2;
        const auto [bottom, top] = std::ranges::minmax(region.polygon.outline, {}, &Vec2::y);
        Extent& extent =
            extents.try_emplace(region.materialName, &material, bottom.y, top.y).first->second;
        extent.bottom = std::min(extent.bottom, bottom.y);
        extent.top = std::max(extent.top, top.y);
    }
    for (const auto& [name, extent] : extents) {
        // A round section's polygon stands slightly outside its bounding box.
        for (const double y :
             {std::max(extent.bottom, exact.low.y), std::min(extent.top, exact.high.y)}) {
            const double E = extent.material->E;
            member.fibres.push_back({E / member.EA,
                                     -E * (y - exact.elastic.centroid.y) * metre / member.EI,
                                     extent.material->allowableStress});
        }
    }
    return member;
}

} // namespace batten::section
