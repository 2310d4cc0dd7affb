#include "core/solid/markers.h"

#include <algorithm>
#include <set>

namespace batten::solid {
namespace {

class MarkerMaker {
public:
    MarkerMaker(const Model& model, const Field& field, std::size_t loadCase)
        : mesh_(model.mesh), spreader_(model.mesh), field_(field), case_(loadCase) {}

    void addSupport(double x, bool builtIn) {
        if (!isFirstAt(x, -1)) {
            return;
        }
        const Slice& slice = mesh_.slices[mesh_.slicesAt(x)[0]];
        const Piece& piece = mesh_.pieceOf(slice);
        SupportMarker& support = markers.supports.emplace_back(SupportMarker{{}, builtIn});
        for (const Tile& tile : piece.pattern.tiles) {
            for (const Vec2 corner : piece.quadAt(tile, x)) {
                const Vec3 point = inSpace(x, corner);
                support.corners.push_back(
                    {point, field_.displacement(case_, slice.firstCell + tile.cell, point)});
            }
        }
    }

    void addLoad(const Load& load, double factor) {
        constexpr double arrowsAlong = 24;
        const bool spread = load.to > load.from;
        const double gaps = std::ceil(arrowsAlong * (load.to - load.from) / mesh_.length());
        const Vec3 axis = load.action == Action::Press    ? Vec3{0, 1, 0}
                          : load.action == Action::Couple ? Vec3{0, 0, 1}
                                                          : Vec3{1, 0, 0};
        for (int i = 0; i <= gaps && load.action != Action::Weight; ++i) {
            const double s = spread ? i / gaps : 0;
            const double x = std::lerp(load.from, load.to, s);
            const double value = factor * std::lerp(load.start, load.end, s);
            if (value != 0 && isFirstAt(x, 2 * static_cast<int>(load.action) + (spread ? 1 : 0))) {
                markers.loads.push_back(
                    {centreOf(load.action == Action::Press ? Action::Press : Action::Vertical, x),
                     value > 0 ? axis : -axis,
                     load.action == Action::Couple || load.action == Action::Torque, spread});
            }
        }
    }

    Markers markers;

private:
    bool isFirstAt(double x, int kind) {
        constexpr double places = 200;
        return taken_.emplace(std::lround(places * x / mesh_.length()), kind).second;
    }

    /// Of a vertical unit load.
    Marker centreOf(Action action, double x) const {
        Marker marker;
        spreader_.spread(Load::at(action, x), 2, [&](const PointForce& at) {
            marker.point += at.force.y * at.point;
            marker.displacement +=
                at.force.y * field_.displacement(case_, mesh_.cellAt(at.slice, at.tile), at.point);
        });
        return marker;
    }

    const Mesh& mesh_;
    LoadSpreader spreader_;
    const Field& field_;
    std::size_t case_;
    std::set<std::pair<long, int>> taken_;
};

} // namespace

Markers markersOf(const Model& model, const Field& field, std::size_t loadCase) {
    MarkerMaker maker(model, field, loadCase);
    for (const Clamp& clamp : model.clamps) {
        maker.addSupport(clamp.x, clamp.held[0]);
    }
    for (const Restraint& restraint : model.restraints) {
        if (restraint.flexibility > 0 || restraint.motion.action == Action::Vertical) {
            maker.addSupport(restraint.motion.from, false);
        }
    }
    const std::vector<double>& factors = model.cases[loadCase].factors;
    for (std::size_t i = 0; i < factors.size(); ++i) {
        for (const Load& load : model.loadCases[i]) {
            maker.addLoad(load, factors[i]);
        }
    }
    return std::move(maker.markers);
}

} // namespace batten::solid
