#pragma once

#include "core/beam/member.h"

#include <limits>

namespace batten::beam {

enum class Field {
    Deflection,
    Slope,
    Moment,
    Shear,
    AxialDisplacement,
    AxialForce,
    Twist,
    Torque,
    Stress, ///< The largest normal stress, in magnitude. From here on, 0 where there is no section.
    ShearStress,
    VonMises,
    Utilisation,
};

inline constexpr Names<Field, 12> fieldNames{{{Field::Deflection, "deflection"},
                                              {Field::Slope, "slope"},
                                              {Field::Moment, "moment"},
                                              {Field::Shear, "shear"},
                                              {Field::AxialDisplacement, "axial_displacement"},
                                              {Field::AxialForce, "axial_force"},
                                              {Field::Twist, "twist"},
                                              {Field::Torque, "torque"},
                                              {Field::Stress, "stress"},
                                              {Field::ShearStress, "shear_stress"},
                                              {Field::VonMises, "von_mises"},
                                              {Field::Utilisation, "utilisation"}}};

constexpr bool isStress(Field field) {
    return field >= Field::Stress;
}

/// Every field at one place. The moment is positive sagging, the shear is its derivative, and the
/// axial force is positive in tension.
struct Station {
    double x = 0;
    std::array<double, fieldNames.size()> values{};

    double operator[](Field field) const { return values[std::size_t(field)]; }
    double& operator[](Field field) { return values[std::size_t(field)]; }
};

/// What a support exerts on the member.
struct Reaction {
    double x = 0;
    double force = 0;
    double moment = 0;
    double axialForce = 0;
    double torque = 0;
};

struct Extreme {
    double x = 0;
    double value = 0;
    Side side = Side::Right; ///< Of x, if the field jumps there.
};

struct Extremes {
    Extreme min;
    Extreme max;

    /// The one of greater magnitude.
    const Extreme& largest() const { return -min.value > max.value ? min : max; }
};

/// A stretch of the member; by default, all of it.
struct Range {
    double from = 0;
    double to = std::numeric_limits<double>::infinity();
};

class Solution;

/// The member's exact state under one loading. Copies are cheap, and any thread may read one.
class Response {
public:
    explicit Response(std::shared_ptr<const Solution> solution) : solution_(std::move(solution)) {}

    /// In the order of the supports.
    const std::vector<Reaction>& reactions() const;

    /// Twice the member's strain energy, without that of the springs.
    double compliance() const;

    /// Whether the field applies: its direction is loaded, or some segment has a section.
    bool has(Field field) const;

    /// Costs a binary search and a few evaluations of the stiffness; forces cost only the search.
    double value(Field field, double x, Side side = Side::Right) const;
    InternalForces forcesAt(double x, Side side = Side::Right) const;
    Station at(double x, Side side = Side::Right) const;

    /// The true extremes, leftmost among equals, at a cost in proportion to the range.
    Extremes extremes(Field field, Range range = {}) const;

    /// The field against x, thinned for a plot `columns` pixels wide. Keeps peaks; a jump is two
    /// points with the same x.
    std::vector<Vec2> diagram(Field field, Range range = {}, int columns = 1000) const;

private:
    std::shared_ptr<const Solution> solution_;
};

} // namespace batten::beam
