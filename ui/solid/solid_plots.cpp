#include "ui/solid/solid_plots.h"

#include <QObject>

namespace batten::ui {
namespace {

using beam::Field;

constexpr int beamColour = 2;

PlotContent comparisonPlot(const solid::Model& model, const solid::CaseResult& result, Field field,
                           UnitSystem units) {
    PlotContent plot{
        .title = field == Field::Deflection ? QObject::tr("Deflection")
                 : field == Field::Twist    ? QObject::tr("Twist")
                                            : QObject::tr("Axial displacement"),
        .note = field == Field::Deflection ? QObject::tr("+ up")
                : field == Field::Twist    ? QObject::tr("+ about x")
                                           : QObject::tr("+ along x"),
        .yUnit = unitOf(field == Field::Twist ? Quantity::Angle : Quantity::SmallLength, units),
        .xTitle = "x",
        .xUnit = unitOf(Quantity::Length, units)};
    const auto part = solid::partFor(field);
    PlotContent::Series body{.name = QObject::tr("Solid")};
    PlotContent::Series theory{
        .name = QObject::tr("Beam"), .colour = beamColour, .style = PlotContent::Style::Dashed};
    PlotContent::Mark peak;
    for (const solid::Motion& motion : result.curve) {
        body.x.push_back(motion.x);
        body.y.push_back(motion.*part);
        theory.y.push_back(result.beam.value(field, motion.x));
        if (std::abs(motion.*part) > 1.0001 * std::abs(peak.y)) {
            peak = {motion.x, motion.*part};
        }
    }
    theory.x = body.x;
    plot.series = {std::move(body), std::move(theory)};
    if (const solid::Verdict& verdict = result.verdict;
        verdict.field == field && verdict.difference > 0.2) {
        plot.marks = {{verdict.x, verdict.solid}, {verdict.x, verdict.beam, {}, beamColour}};
    } else if (peak.y != 0) {
        plot.marks = {peak};
    }
    for (const solid::Clamp& clamp : model.clamps) {
        plot.guides.push_back(clamp.x);
    }
    return plot;
}

} // namespace

std::vector<PlotContent> comparisonPlots(const solid::Result& result, std::size_t loadCase,
                                         UnitSystem units) {
    const solid::CaseResult& shown = result.cases[loadCase];
    const auto reachOf = [&](Field field) {
        return solid::largestOf(shown.curve, solid::partFor(field)) *
               (field == Field::Twist ? result.model.mesh.largestSize() : 1);
    };
    const Field main = shown.verdict.field;
    std::vector plots{comparisonPlot(result.model, shown, main, units)};
    for (const Field field : {Field::Deflection, Field::Twist, Field::AxialDisplacement}) {
        // Bending alone moves a sloping axis lengthwise, which is of no interest.
        const bool matters = field != Field::AxialDisplacement || shown.beam.has(field);
        if (field != main && matters && reachOf(field) > 0.02 * reachOf(main)) {
            plots.push_back(comparisonPlot(result.model, shown, field, units));
        }
    }
    return plots;
}

} // namespace batten::ui
