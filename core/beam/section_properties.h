#pragma once

#include "core/base/material.h"
#include "core/beam/beam.h"

// The stiffness and the stresses of one cross-section. Nothing here throws.
namespace batten::beam {

/// What is not given is zero.
struct Properties {
    double EI = 0;
    double EA = 0;
    double GJ = 0;
    double GAs = 0;
    double massPerLength = 0;

    double operator[](Property p) const {
        return std::array{EI, EA, GJ, GAs, massPerLength}[std::size_t(p)];
    }
};

Properties propertiesOf(const Shape& shape, const Material& material);

/// One of them, at the cost of that one.
double propertyOf(const Shape& shape, const Material& material, Property property);

/// The highest or lowest fibre of one material. Its tensile stress is perForce·N + perMoment·M.
struct Fibre {
    double perForce = 0;
    double perMoment = 0;
    std::optional<double> allowableStress;
};

/// The top fibre and the bottom one.
std::array<Fibre, 2> fibresOf(const Shape& shape, std::optional<double> allowableStress = {});

/// Shear stresses for a unit torque and a unit shear force.
struct ShearStresses {
    double perTorque = 0;
    double perShear = 0;      ///< The largest, at the neutral axis.
    double outerPerShear = 0; ///< What acts together with the largest normal stress.
};

ShearStresses shearStressesOf(const Shape& shape);

struct InternalForces {
    double axialForce = 0;
    double moment = 0;
    double shear = 0;
    double torque = 0;
};

/// The largest of each over the cross-section, in magnitude.
struct Stresses {
    double normal = 0;
    double shear = 0;
    double vonMises = 0;
    double utilisation = 0; ///< Von Mises stress over the allowable; 0 if there is none.
};

Stresses stressesOf(std::span<const Fibre> fibres, const ShearStresses& shear,
                    const InternalForces& forces);

/// The largest normal stress in magnitude.
double normalStress(std::span<const Fibre> fibres, double axialForce, double moment);
double normalStress(const Shape& shape, double axialForce, double moment);

} // namespace batten::beam
