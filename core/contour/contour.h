#pragma once

#include "core/base/error.h"
#include "core/base/extras.h"
#include "core/base/length_unit.h"
#include "core/base/shared_list.h"
#include "core/geometry/vector.h"

#include <optional>

namespace batten::contour {

inline constexpr std::size_t maxPoints = 5'000'000;
inline constexpr double maxCoordinate = 1e15;
inline constexpr double minStiffness = 1e-30;
inline constexpr double maxStiffness = 1e30;

struct Point {
    Vec3 position;        ///< z is 0 in a plane contour.
    double stiffness = 1; ///< At the point, or of the span that starts here.
    bool corner = false;  ///< The curve breaks here, and each side ends on its own.
    bool pinned = false;  ///< A faired curve passes through it exactly.

    bool operator==(const Point&) const = default;
};

enum class StiffnessAt { Spans, Points };

enum class Parameterization { Chord, Uniform, Centripetal, X, Angle, ArcLength, MinEnergy };

inline constexpr Names<Parameterization, 7> parameterizationNames{
    {{Parameterization::Chord, "chord"},
     {Parameterization::Uniform, "uniform"},
     {Parameterization::Centripetal, "centripetal"},
     {Parameterization::X, "x"},
     {Parameterization::Angle, "angle"},
     {Parameterization::ArcLength, "arc_length"},
     {Parameterization::MinEnergy, "min_energy"}}};

enum class EndType { NotAKnot, ShearContinuous, Derivative, SecondDerivative };

inline constexpr Names<EndType, 4> endTypeNames{{{EndType::NotAKnot, "not_a_knot"},
                                                 {EndType::ShearContinuous, "shear_continuous"},
                                                 {EndType::Derivative, "derivative"},
                                                 {EndType::SecondDerivative, "second_derivative"}}};

struct End {
    EndType type = EndType::NotAKnot;
    Vec3 value; ///< The first or second derivative in the parameter.
    Extras extras;

    bool operator==(const End&) const = default;
};

/// A batten bent through points. Copies are cheap, whatever the number of points.
struct Contour {
    SharedList<Point> points; ///< A closed contour does not repeat its first.
    int dimensions = 2;
    bool closed = false;
    LengthUnit unit = LengthUnit::Millimetre;
    StiffnessAt stiffnessAt = StiffnessAt::Spans;
    Parameterization parameterization = Parameterization::Chord;
    std::optional<Vec2> centre; ///< Of the polar angle; by default the mean of the points.
    End start;
    End end;
    double tolerance = 0; ///< How far the curve may pass from each point.

    std::size_t spanCount() const { return points.size() - (closed || points.empty() ? 0 : 1); }
    bool operator==(const Contour&) const = default;
};

/// Points of stiffness 1, with a corner at each of the given indices.
SharedList<Point> pointsAt(std::span<const Vec3> positions,
                           std::span<const std::size_t> corners = {});

Place placeOf(const Point& point);

/// Throws Error, naming the point, if a value is out of range or there are too few points.
void validate(const Contour& contour);

} // namespace batten::contour
