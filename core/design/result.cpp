#include "core/design/result.h"

#include <algorithm>

namespace batten::design {

using beam::Field;

double Figures::largest(Field field) const {
    switch (field) {
    case Field::AxialDisplacement:
        return maxAxialDisplacement;
    case Field::Twist:
        return maxTwist;
    case Field::Stress:
        return maxStress;
    case Field::VonMises:
        return maxVonMises;
    default:
        return maxDeflection;
    }
}

Field fieldOf(LimitKind kind) {
    constexpr std::array fields{Field::Deflection, Field::AxialDisplacement, Field::Twist,
                                Field::Stress, Field::VonMises};
    return fields.at(static_cast<std::size_t>(kind));
}

std::optional<double> Limits::* limitOn(Field field) {
    switch (field) {
    case Field::Stress:
        return &Limits::stress;
    case Field::VonMises:
        return &Limits::vonMises;
    case Field::Twist:
        return &Limits::twist;
    default:
        return &Limits::axialDisplacement;
    }
}

bool Candidate::feasible() const {
    return std::ranges::all_of(checks, &Check::met);
}

bool Candidate::governs(const Check& check) const {
    constexpr double reached = 0.999;
    const auto isNearer = [&check](const Check& other) { return other.use > check.use; };
    return check.use >= reached || (fromCatalogue && std::ranges::none_of(checks, isNearer));
}

} // namespace batten::design
