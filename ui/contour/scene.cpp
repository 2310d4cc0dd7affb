#include "ui/contour/scene.h"

#include "ui/widgets/canvas.h"

namespace batten::ui {

Bounds ContourScene::bounds() const {
    const Projection projection = Projection::of(study);
    Bounds box;
    for (const contour::Point& point : study.contour.points) {
        box.add(projection.flat(point.position));
    }
    const auto addCurve = [&](const ContourSolution& curve) {
        for (const Bezier& piece : curve.result.pieces) {
            for (const double s : {0.0, 0.25, 0.5, 0.75, 1.0}) {
                box.add(projection.flat(pointAt(piece, s)));
            }
        }
    };
    if (solution && solution->contour == study.contour) {
        addCurve(*solution);
    }
    for (const ReferenceCurve& reference : references) {
        addCurve(*reference.solution);
    }
    if (picture && study.blueprint) {
        const Bounds image = picture->bounds(*study.blueprint);
        box.add(image.low);
        box.add(image.high);
    }
    if (box.empty() || box.low == box.high) {
        const double metre = 1 / metresPer(study.contour.unit);
        const Vec2 corner = box.empty() ? Vec2{} : box.low;
        box.add(corner);
        box.add(corner + Vec2{metre, 0.4 * metre});
    }
    return box;
}

std::vector<std::pair<std::string, contour::Contour>> referencesOf(const ContourStudy& study,
                                                                   const Project& project) {
    std::vector<std::pair<std::string, contour::Contour>> contours;
    for (const std::string& name : study.references) {
        const Study* found = findStudy(project, name);
        if (const auto* other = found != nullptr ? found->as<ContourStudy>() : nullptr) {
            contours.emplace_back(name, other->contour);
        }
    }
    return contours;
}

std::vector<ReferenceCurve>
solveReferences(const std::vector<std::pair<std::string, contour::Contour>>& contours,
                LengthUnit unit, const Progress& progress) {
    std::vector<ReferenceCurve> curves;
    for (const auto& [name, contour] : contours) {
        ContourStudy converted{contour};
        convertUnit(converted, unit);
        try {
            curves.push_back(
                {QString::fromStdString(name), solveForViews(converted.contour, progress)});
        } catch (const Error&) {
            continue; // Its own study says why.
        }
    }
    return curves;
}

Figure contourFigure(ContourScene scene) {
    return [scene = std::move(scene)](QPainter& painter, const QRectF& area, const Theme& theme) {
        const Lens lens{Viewport::fitting(scene.bounds(), area.marginsRemoved({60, 44, 48, 50})),
                        Projection::of(scene.study), area};
        painter.save();
        painter.setClipRect(area, Qt::IntersectClip);
        drawGrid(painter, area, lens.viewport,
                 QString::fromStdString(unitOf(scene.study.contour.unit).symbol), theme);
        if (scene.picture && scene.study.blueprint) {
            scene.picture->draw(painter, *scene.study.blueprint, lens.viewport);
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(drawingFont());
        drawScene(painter, scene, {}, lens, theme);
        painter.restore();
    };
}

} // namespace batten::ui
