#include "core/base/material.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace batten {

const Material& findMaterial(const Materials& materials, const std::string& name,
                             const std::string& user) {
    const auto found = materials.find(name);
    if (found == materials.end()) {
        std::string known;
        for (const auto& entry : materials) {
            known += text(known.empty() ? "" : ", ", '"', entry.first, '"');
        }
        throw Error(text(user, ": there is no material \"", name, "\"; the project has ",
                         known.empty() ? "none" : known));
    }
    validate(found->second, name);
    return found->second;
}

void validate(const Material& material, const std::string& name) {
    const auto require = [&name](bool holds, const char* rule, double value) {
        if (!holds) {
            throw Error(text("material \"", name, "\": ", rule, ", not ", value));
        }
    };
    require(material.E > 0, "E must be positive", material.E);
    require(material.nu > -1 && material.nu <= 0.5, "nu must be above -1 and at most 0.5",
            material.nu);
    require(material.density >= 0, "density must not be negative", material.density);
    const double allowable = material.allowableStress.value_or(1);
    require(allowable > 0, "allowable_stress must be positive", allowable);
}

} // namespace batten
