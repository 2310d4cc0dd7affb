#include "ui/contour/diagrams.h"

#include "core/project/contour_tables.h"
#include "ui/widgets/labels.h"

#include <QCoreApplication>

namespace batten::ui {
namespace {

struct Diagrams {
    Q_DECLARE_TR_FUNCTIONS(Diagrams)
};

PlotContent alongCurve(const QString& title, const ContourSolution* solution, LengthUnit unit,
                       int power) {
    PlotContent content{.title = title,
                        .yUnit = unitOf(unit, power),
                        .xTitle = Diagrams::tr("Distance along the curve"),
                        .xUnit = unitOf(unit)};
    if (solution == nullptr) {
        content.message = Diagrams::tr("No curve");
    } else {
        content.xRange = Range{0, solution->profile.pieceStarts.back()};
    }
    return content;
}

} // namespace

PlotContent curvatureDiagram(const ContourSolution* solution, LengthUnit unit) {
    PlotContent content = alongCurve(Diagrams::tr("Curvature"), solution, unit, -1);
    if (solution == nullptr) {
        return content;
    }
    constexpr std::size_t mostGuides = 60;
    const contour::Result& result = solution->result;
    const contour::Profile& profile = solution->profile;
    const bool plane = solution->contour.dimensions == 2;
    content.note = plane ? Diagrams::tr("+ turning left") : Diagrams::tr("magnitude");
    content.series.push_back({.x = profile.distances, .y = profile.curvatures, .colour = 1});
    if (result.inflections.size() <= mostGuides) {
        for (const contour::Location& where : result.inflections) {
            content.guides.push_back(profile.distanceTo(result, where));
        }
    }
    const double straight = 1 / (contour::straightRadius * result.length);
    if (result.maxCurvature < straight) {
        content.yRange = Range{-2 * straight, 2 * straight}; // Not rounding noise, magnified.
        return content;
    }
    const Vec3 sharpest = curvatureAt(result.pieces[result.sharpest.piece], result.sharpest.s);
    content.marks.push_back({profile.distanceTo(result, result.sharpest),
                             plane ? sharpest.z : norm(sharpest),
                             "R " + qs(smallestRadiusText(result, unit)), 1});
    return content;
}

PlotContent deviationDiagram(const ContourSolution* solution, LengthUnit unit) {
    PlotContent content = alongCurve(Diagrams::tr("Deviation"), solution, unit, 1);
    if (solution == nullptr || solution->profile.deviations.empty()) {
        return content;
    }
    constexpr std::size_t mostDots = 250;
    const contour::Profile& profile = solution->profile;
    const bool plane = solution->contour.dimensions == 2;
    const double tolerance = solution->contour.tolerance;
    content.note = plane ? Diagrams::tr("+ point to the left; dashes at the tolerance")
                         : Diagrams::tr("dashes at the tolerance");
    content.series.push_back({.x = profile.pointDistances,
                              .y = profile.deviations,
                              .style = profile.deviations.size() > mostDots
                                           ? PlotContent::Style::Line
                                           : PlotContent::Style::Points});
    content.limits.push_back({tolerance});
    if (plane) {
        content.limits.push_back({-tolerance});
    }
    content.yRange = Range{plane ? -1.3 * tolerance : 0, 1.3 * tolerance};
    return content;
}

} // namespace batten::ui
