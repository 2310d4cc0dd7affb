#include "core/beam/section_properties.h"

#include "core/geometry/shape_properties.h"

#include <algorithm>

namespace batten::beam {
namespace {

/// A force that is absent gives no stress, even on a section that has shrunk to nothing.
double stressFrom(double force, double perUnit) {
    return force == 0 ? 0 : force * perUnit;
}

} // namespace

Properties propertiesOf(const Shape& shape, const Material& material) {
    const ShapeBending bending = bendingOf(shape);
    return {material.E * bending.inertia, material.E * bending.area,
            propertyOf(shape, material, Property::GJ), propertyOf(shape, material, Property::GAs),
            material.density * bending.area};
}

double propertyOf(const Shape& shape, const Material& material, Property property) {
    switch (property) {
    case Property::EI:
        return material.E * bendingOf(shape).inertia;
    case Property::EA:
        return material.E * bendingOf(shape).area;
    case Property::GJ:
        return material.G() * torsionOf(shape).constant;
    case Property::GAs:
        return material.G() * shearAreaOf(shape);
    default:
        return material.density * bendingOf(shape).area;
    }
}

std::array<Fibre, 2> fibresOf(const Shape& shape, std::optional<double> allowableStress) {
    const ShapeBending bending = bendingOf(shape);
    const double perForce = 1 / bending.area;
    const double inverse = 1 / bending.inertia;
    return {{{perForce, -bending.top * inverse, allowableStress},
             {perForce, bending.bottom * inverse, allowableStress}}};
}

ShearStresses shearStressesOf(const Shape& shape) {
    const ShapeShear shear = shearOf(shape);
    return {torsionOf(shape).stressPerTorque, shear.peak, shear.outer};
}

Stresses stressesOf(std::span<const Fibre> fibres, const ShearStresses& shear,
                    const InternalForces& forces) {
    const double twisting = std::abs(stressFrom(forces.torque, shear.perTorque));
    const double outer = twisting + std::abs(stressFrom(forces.shear, shear.outerPerShear));
    Stresses stresses{.shear = twisting + std::abs(stressFrom(forces.shear, shear.perShear))};
    for (const Fibre& fibre : fibres) {
        const double direct = stressFrom(forces.axialForce, fibre.perForce);
        const double normal = direct + stressFrom(forces.moment, fibre.perMoment);
        const double vonMises =
            std::sqrt(std::max(normal * normal + 3 * outer * outer,
                               direct * direct + 3 * stresses.shear * stresses.shear));
        stresses.normal = std::max(stresses.normal, std::abs(normal));
        stresses.vonMises = std::max(stresses.vonMises, vonMises);
        if (fibre.allowableStress) {
            stresses.utilisation =
                std::max(stresses.utilisation, vonMises / *fibre.allowableStress);
        }
    }
    return stresses;
}

double normalStress(std::span<const Fibre> fibres, double axialForce, double moment) {
    double largest = 0;
    for (const Fibre& fibre : fibres) {
        largest = std::max(largest, std::abs(stressFrom(axialForce, fibre.perForce) +
                                             stressFrom(moment, fibre.perMoment)));
    }
    return largest;
}

double normalStress(const Shape& shape, double axialForce, double moment) {
    return normalStress(fibresOf(shape), axialForce, moment);
}

} // namespace batten::beam
