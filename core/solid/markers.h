#pragma once

#include "core/solid/field.h"

// Where a picture of the solid shows its supports and loads.
namespace batten::solid {

struct Marker {
    Vec3 point;
    Vec3 displacement;
};

struct SupportMarker {
    std::vector<Marker> corners; ///< Of its cross-section, for the picture to choose from.
    bool builtIn = false;
};

struct LoadMarker : Marker {
    Vec3 direction;      ///< A unit vector: of a force, or the axis of a moment.
    bool turns = false;  ///< It is a moment or a torque.
    bool spread = false; ///< It is one of a row that stands for a distributed load.
};

struct Markers {
    std::vector<SupportMarker> supports;
    std::vector<LoadMarker> loads;
};

/// A crowd of supports or loads is thinned out.
Markers markersOf(const Model& model, const Field& field, std::size_t loadCase);

} // namespace batten::solid
