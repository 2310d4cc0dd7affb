#include "core/project/contour_placement.h"

#include "core/contour/editing.h"

#include <numbers>

namespace batten {

Projection Projection::of(const ContourStudy& study) {
    if (study.contour.dimensions == 2 || study.view == ContourView::XY) {
        return {};
    }
    return study.view == ContourView::XZ ? Projection{0, 2, 1} : Projection{1, 2, 0};
}

Similarity calibration(Vec2 from, Vec2 to, double distance) {
    const double scale = distance / norm(to - from);
    if (!(scale > 0 && std::isfinite(scale))) {
        throw Error("calibration needs two different places and a positive distance");
    }
    return {.scale = scale};
}

Similarity levelling(Vec2 from, Vec2 to) {
    const double angle = std::atan2(to.y - from.y, to.x - from.x);
    return {.about = from, .turn = -std::remainder(angle, std::numbers::pi / 2)};
}

void moveBlueprint(ContourStudy& study, const Similarity& change, bool withPoints) {
    if (!study.blueprint) {
        return;
    }
    const auto turned = [cosine = std::cos(change.turn), sine = std::sin(change.turn)](Vec2 v) {
        return Vec2{cosine * v.x - sine * v.y, sine * v.x + cosine * v.y};
    };
    const Vec2 shift = change.about - change.scale * turned(change.about) + change.shift;
    Blueprint& blueprint = *study.blueprint;
    blueprint.position = change.scale * turned(blueprint.position) + shift;
    blueprint.pixelSize *= change.scale;
    blueprint.rotation += change.turn;
    if (withPoints) {
        const Projection view = Projection::of(study);
        contour::transform(
            study.contour, [&](Vec3 v) { return view.lift(turned(view.flat(v)), v); }, change.scale,
            view.lift(shift));
    }
}

void convertUnit(ContourStudy& study, LengthUnit unit) {
    const double scale = metresPer(study.contour.unit) / metresPer(unit);
    moveBlueprint(study, {.scale = scale}, false);
    contour::transform(study.contour, [](Vec3 v) { return v; }, scale, {});
    study.contour.unit = unit;
}

} // namespace batten
