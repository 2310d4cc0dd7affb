#pragma once

#include "core/base/extras.h"
#include "core/geometry/shape.h"
#include "core/numerics/power_law.h"

#include <map>

// One straight member, in SI, with x from 0 at its left end. Forces and deflections are positive
// up, moments and slopes counter-clockwise; axial loads and torques are positive along +x.
namespace batten::beam {

inline constexpr double gravity = 9.80665;
/// Positions closer than this fraction of the member's length are the same place.
inline constexpr double samePlace = 1e-9;

inline constexpr std::size_t maxSegments = 1'000'000;
/// Of supports, hinges, masses, stations, and the loads of one case.
inline constexpr std::size_t maxItems = 200'000;
/// Of load cases, and of combinations.
inline constexpr std::size_t maxCases = 1'000;
/// Of the stretches between segment ends, supports and loads, summed over the cases.
inline constexpr std::size_t maxPieces = 20'000'000;
inline constexpr int maxModes = 100;
/// No input may be larger in magnitude, and no length or stiffness but zero smaller than 1 over it.
inline constexpr double maxMagnitude = 1e30;

enum class Property { EI, EA, GJ, GAs, MassPerLength };

inline constexpr Names<Property, 5> propertyNames{{{Property::EI, "EI"},
                                                   {Property::EA, "EA"},
                                                   {Property::GJ, "GJ"},
                                                   {Property::GAs, "GAs"},
                                                   {Property::MassPerLength, "mass_per_length"}}};

/// What settles a law's exponent: the exponent itself, the value at the segment's middle, or the
/// mean value, which keeps the integral.
enum class Fit { Exponent, Middle, Mean };

inline constexpr Names<Fit, 3> fitNames{
    {{Fit::Exponent, "exponent"}, {Fit::Middle, "middle"}, {Fit::Mean, "mean"}}};

/// A property along one segment, as the user gave it.
struct Law {
    double start = 0;
    double end = 0;
    double parameter = 1; ///< What `fit` names.
    Fit fit = Fit::Exponent;
    Extras extras;

    static Law constant(double value) { return {value, value}; }
    bool operator==(const Law&) const = default;
};

/// The law with its exponent fitted. Throws Error if a value is out of range or no exponent fits.
PowerLaw powerLawOf(const Law& law);

/// A shape whose sizes run linearly along the segment, or else a section study.
struct Section {
    Shape start;
    Shape end;         ///< Of the same kind.
    std::string study; ///< If not empty, stands in place of the shapes.
    Extras extras;

    bool operator==(const Section&) const = default;
};

/// Has either laws, or a section and a material. Only a law for GAs may stand beside a section.
struct Segment {
    double length = 1;
    std::optional<Section> section;
    std::array<std::optional<Law>, propertyNames.size()> laws;
    std::string material; ///< May be empty if the section study has materials of its own.
    Extras extras;

    const std::optional<Law>& operator[](Property p) const { return laws[std::size_t(p)]; }
    std::optional<Law>& operator[](Property p) { return laws[std::size_t(p)]; }
    bool hasShape() const { return section && section->study.empty(); }
    bool operator==(const Segment&) const = default;
};

enum class SupportType { Pinned, Roller, Fixed, Guided, Spring };

inline constexpr Names<SupportType, 5> supportTypeNames{{{SupportType::Pinned, "pinned"},
                                                         {SupportType::Roller, "roller"},
                                                         {SupportType::Fixed, "fixed"},
                                                         {SupportType::Guided, "guided"},
                                                         {SupportType::Spring, "spring"}}};

enum class Freedom { Deflection, Slope, Axial, Twist };

constexpr bool holds(SupportType type, Freedom freedom) {
    switch (type) {
    case SupportType::Pinned:
        return freedom != Freedom::Slope;
    case SupportType::Roller:
        return freedom == Freedom::Deflection;
    case SupportType::Guided:
        return freedom != Freedom::Deflection;
    default:
        return type == SupportType::Fixed;
    }
}

struct Support {
    double x = 0;
    SupportType type = SupportType::Pinned;
    double ky = 0; ///< Springs act in the directions that the type leaves free.
    double kr = 0;
    double kx = 0;
    double kt = 0;
    double settlement = 0; ///< Of the support, or of the foot of its vertical spring.
    Extras extras;

    double spring(Freedom freedom) const {
        return std::array{ky, kr, kx, kt}[std::size_t(freedom)];
    }
    bool operator==(const Support&) const = default;
};

struct PointMass {
    double x = 0;
    double mass = 0;
    Extras extras;

    bool operator==(const PointMass&) const = default;
};

enum class LoadType {
    Force,
    Moment,
    AxialForce,
    Torque,
    Distributed,
    AxialDistributed,
    TorqueDistributed
};

inline constexpr Names<LoadType, 7> loadTypeNames{
    {{LoadType::Force, "force"},
     {LoadType::Moment, "moment"},
     {LoadType::AxialForce, "axial_force"},
     {LoadType::Torque, "torque"},
     {LoadType::Distributed, "distributed"},
     {LoadType::AxialDistributed, "axial_distributed"},
     {LoadType::TorqueDistributed, "torque_distributed"}}};

constexpr bool isDistributed(LoadType type) {
    return type >= LoadType::Distributed;
}

/// A point load is `value` at `x`. A distributed load runs from `value` at `x` to `endValue` at
/// `endX`, for each unit of length.
struct Load {
    LoadType type = LoadType::Force;
    double x = 0;
    double value = 0;
    double endX = 0;
    double endValue = 0;
    Extras extras;

    bool operator==(const Load&) const = default;
};

struct LoadCase {
    std::string name;
    std::vector<Load> loads;
    bool selfWeight = false; ///< Of the member and its point masses.
    Extras extras;

    bool operator==(const LoadCase&) const = default;
};

struct Combination {
    std::string name;
    std::map<std::string, double> factors; ///< By the name of the load case.
    Extras extras;

    bool operator==(const Combination&) const = default;
};

/// The line that stays straight in drawings and in the solid.
enum class Align { Centre, Top, Bottom };

inline constexpr Names<Align, 3> alignNames{
    {{Align::Centre, "centre"}, {Align::Top, "top"}, {Align::Bottom, "bottom"}}};

struct Beam {
    std::vector<Segment> segments;
    bool shearDeformation = false;
    Align align = Align::Centre;
    std::vector<Support> supports;
    std::vector<double> hinges;
    std::vector<PointMass> masses;
    std::vector<LoadCase> loadCases;
    std::vector<Combination> combinations;
    std::vector<double> stations; ///< If empty, the segment ends and the supports.
    int modes = 0;

    bool operator==(const Beam&) const = default;
};

/// The x of each segment's start, and then the member's length.
std::vector<double> boundariesOf(const Beam& beam);

double lengthOf(const Beam& beam);

/// Where results are listed: `stations`, or else the segment ends and supports in order.
std::vector<double> stationsOf(const Beam& beam);

/// A load case or a combination, as plain loads.
struct Loading {
    std::string name;
    std::vector<Load> loads;
    double selfWeight = 0; ///< The factor on gravity.
    bool settlement = false;
};

/// The load cases and then the combinations, each with settlement. Throws Error if a name is used
/// twice or a combination names no load case.
std::vector<Loading> loadingsOf(const Beam& beam);

} // namespace batten::beam
