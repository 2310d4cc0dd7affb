#include "core/design/result.h"

#include <algorithm>

namespace batten::design {

bool Candidate::feasible() const {
    return std::ranges::all_of(checks, &Check::met);
}

bool Candidate::governs(const Check& check) const {
    constexpr double reached = 0.999;
    const auto isNearer = [&check](const Check& other) { return other.use > check.use; };
    return check.use >= reached || (fromCatalogue && std::ranges::none_of(checks, isNearer));
}

} // namespace batten::design
