#pragma once

namespace batten::design {

/// What to optimise in a beam, and within which limits.
struct Design {
    bool operator==(const Design&) const = default;
};

} // namespace batten::design
