#pragma once

#include "core/solid/mesh.h"

#include <functional>

namespace batten::solid {

/// How a load is spread over a cross-section. The work of a unit load is also the matching motion
/// of the section: its mean displacement, or its least-squares rotation.
enum class Action {
    Press,    ///< Along y, on the top face over the webs.
    Vertical, ///< Along y, evenly.
    Lateral,  ///< Along z, evenly.
    Axial,    ///< Along x, as a uniform strain would give.
    Turn,     ///< About x, in proportion to the distance from the centroid.
    Torque,   ///< Likewise, but in a hollow section as its shear flow.
    Couple,   ///< About z, as pure bending would give.
    Yaw,      ///< Likewise about −y.
    Weight,   ///< An acceleration along y.
};

/// A load per length that runs linearly from `start` to `end`; if `from` is `to`, one of `start`
/// there.
struct Load {
    Action action = Action::Press;
    double from = 0;
    double to = 0;
    double start = 0;
    double end = 0;

    static Load at(Action action, double x, double value = 1) {
        return {action, x, x, value, value};
    }
};

/// One quadrature point's part of a load.
struct PointForce {
    int slice = 0;
    int tile = 0;
    Vec3 natural; ///< u and v on the tile, and the share of the way along the slice.
    Vec3 point;
    Vec3 force;
};

/// Turns loads into forces at Gauss points. The cells and the exported bricks both take their loads
/// from here, and so carry the same ones.
class LoadSpreader {
public:
    /// Keeps a reference to the mesh.
    explicit LoadSpreader(const Mesh& mesh);

    /// With `order` points in each direction. A load on a cut is shared by both sides.
    void spread(const Load& load, int order,
                const std::function<void(const PointForce&)>& visit) const;

private:
    std::vector<PointForce> unitLoad(Action action, int slice, double x, int order) const;
    std::vector<PointForce> unitPressure(int slice, double x, int order) const;

    const Mesh& mesh_;
    std::vector<std::vector<Bearing>> bearings_; ///< By piece.
};

} // namespace batten::solid
