#pragma once

#include "core/base/extras.h"

#include <map>
#include <optional>
#include <string>

namespace batten {

/// An isotropic, linear elastic material, in SI.
struct Material {
    double E = 2e11;
    double nu = 0.3;
    double density = 7850;
    std::optional<double> allowableStress;
    Extras extras;

    double G() const { return E / (2 * (1 + nu)); }
    bool operator==(const Material&) const = default;
};

using Materials = std::map<std::string, Material>;

/// The named material. Throws Error, naming `user` (such as "segment 2"), if it is missing or
/// one of its values is out of range.
const Material& findMaterial(const Materials& materials, const std::string& name,
                             const std::string& user);

/// Throws Error if a value is out of range.
void validate(const Material& material, const std::string& name);

} // namespace batten
