#include "ui/design/design_plots.h"

#include "core/beam/envelope.h"
#include "core/design/zoning.h"
#include "core/project/beam_tables.h"
#include "core/project/design_tables.h"
#include "ui/widgets/labels.h"

namespace batten::ui {

using beam::Field;
using Style = PlotContent::Style;

namespace {

PlotContent::Series seriesOf(const QString& name, const std::vector<Vec2>& points, int colour,
                             Style style) {
    PlotContent::Series series{.name = name, .colour = colour, .style = style};
    for (const Vec2& point : points) {
        series.x.push_back(point.x);
        series.y.push_back(point.y);
    }
    return series;
}

PlotContent alongMember(const beam::Beam& beam, const std::string& title, Quantity quantity,
                        UnitSystem units) {
    PlotContent content{.title = qs(title),
                        .yUnit = unitOf(quantity, units),
                        .xTitle = "x",
                        .xUnit = unitOf(Quantity::Length, units),
                        .xRange = Range{0, beam::lengthOf(beam)}};
    for (const beam::Support& support : beam.supports) {
        content.guides.push_back(support.x);
    }
    return content;
}

/// Of several cases, each side of the envelope that the member reaches out to.
void addEnvelope(PlotContent& content, Field field, const SolvedBeam& solved, const QString& name,
                 int colour, Style style) {
    const beam::EnvelopeDiagram envelope = beam::envelopeDiagram(solved.cases, field);
    const beam::Extremes reach = beam::envelopeExtremes(solved.cases, field);
    const bool isMostlyLow = -reach.min.value > reach.max.value;
    content.series.push_back(
        seriesOf(name, isMostlyLow ? envelope.lower : envelope.upper, colour, style));
    if (solved.cases.size() > 1 &&
        std::min(reach.max.value, -reach.min.value) > 0.02 * std::abs(reach.largest().value)) {
        content.series.push_back(
            seriesOf({}, isMostlyLow ? envelope.upper : envelope.lower, colour, style));
    }
}

/// A limit bounds a magnitude, so its line goes on each side that the member comes near.
void addLimit(PlotContent& content, Field field, const SolvedBeam& solved, double limit,
              std::optional<Range> range = {}) {
    const beam::Extremes reach = beam::envelopeExtremes(
        solved.cases, field, range ? beam::Range{range->low, range->high} : beam::Range{});
    const double most = std::abs(reach.largest().value);
    const QString label = QObject::tr("limit %1").arg(formatted(limit, content.yUnit));
    if (reach.max.value >= 0.5 * most) {
        content.limits.push_back({limit, label, range});
    }
    if (reach.min.value < -0.5 * most) {
        content.limits.push_back({-limit, label, range});
    }
}

void addLimits(PlotContent& content, Field field, const SolvedBeam& solved,
               const design::Limits& limits) {
    if (field != Field::Deflection) {
        if (const std::optional<double> limit = limits.*design::limitOn(field)) {
            addLimit(content, field, solved, *limit);
        }
        return;
    }
    const double length = content.xRange->high;
    for (const design::DeflectionLimit& limit : limits.deflection) {
        const Range range{limit.from.value_or(0), std::min(limit.to.value_or(length), length)};
        if (range.low >= 0 && range.low <= range.high) {
            addLimit(content, field, solved, limit.max, range);
        }
    }
}

} // namespace

PlotContent variablePlot(const beam::Beam& before, const design::Variable& variable,
                         const std::vector<double>* after, UnitSystem units) {
    PlotContent content =
        alongMember(before, titleOf(variable.parameter), quantityOf(variable.parameter), units);
    const std::vector<Vec2> given = design::profileOf(before, variable.parameter);
    if (after == nullptr) {
        content.series = {seriesOf({}, given, PlotContent::mutedColour, Style::Filled)};
        return content;
    }
    std::vector<Vec2> points = design::profileOf(
        design::applied(before, {.variables = {variable}}, {*after}), variable.parameter);
    content.series = {
        seriesOf(QObject::tr("after"), points, 0, Style::Filled),
        seriesOf(QObject::tr("before"), given, PlotContent::mutedColour, Style::Dashed)};
    std::erase_if(points, [](const Vec2& point) { return point.y == 0; });
    if (!points.empty()) {
        const Vec2 least = std::ranges::min(points, {}, &Vec2::y);
        const Vec2 most = std::ranges::max(points, {}, &Vec2::y);
        content.marks = {{most.x, most.y}, {least.x, least.y}};
        content.marks.resize(least.y == most.y ? 1 : 2);
    }
    return content;
}

PlotContent responsePlot(Field field, const SolvedBeam& before, const SolvedBeam* after,
                         const design::Limits& limits, UnitSystem units) {
    PlotContent content = alongMember(before.beam, titleOf(field), quantityOf(field), units);
    if (before.cases.empty()) {
        content.message = QObject::tr("The beam has no load case");
        return content;
    }
    QStringList notes;
    if (!beam::isStress(field)) {
        notes << (field == Field::Deflection ? QObject::tr("+ up")
                  : field == Field::Twist    ? QObject::tr("+ about x")
                                             : QObject::tr("+ along x"));
    }
    if (before.cases.size() > 1) {
        notes << QObject::tr("worst of all cases");
    }
    content.note = notes.join(", ");
    const int colour = beam::isStress(field) ? 2 : 1;
    if (after != nullptr) {
        addEnvelope(content, field, *after, QObject::tr("after"), colour, Style::Line);
        addEnvelope(content, field, before, QObject::tr("before"), PlotContent::mutedColour,
                    Style::Dashed);
    } else {
        addEnvelope(content, field, before, {}, PlotContent::mutedColour, Style::Line);
    }
    const SolvedBeam& shown = after != nullptr ? *after : before;
    const beam::Extreme peak = beam::envelopeExtremes(shown.cases, field).largest();
    content.marks.push_back(
        {peak.x, peak.value, {}, after != nullptr ? colour : PlotContent::mutedColour});
    addLimits(content, field, shown, limits);
    return content;
}

bool hasStress(const SolvedBeam& solved) {
    return !solved.cases.empty() && solved.cases.front().response.has(Field::Stress);
}

PlotContent convergencePlot(const design::Design& design, std::span<const design::Iterate> history,
                            UnitSystem units) {
    const bool bySpread = design.goal == design::Goal::EqualStress;
    const bool byCompliance = design.goal == design::Goal::MaxStiffness;
    const bool byMass =
        design.variables.empty() || !design::isStiffness(design.variables.front().parameter);
    PlotContent content{.title = bySpread       ? QObject::tr("Stress spread")
                                 : byCompliance ? QObject::tr("Compliance")
                                 : byMass       ? QObject::tr("Mass")
                                                : QObject::tr("Total stiffness"),
                        .yUnit = unitOf(byCompliance          ? Quantity::Energy
                                        : byMass && !bySpread ? Quantity::Mass
                                                              : Quantity::Percent,
                                        units),
                        .xTitle = QObject::tr("step"),
                        .xRange = Range{0, std::max(static_cast<double>(history.size()) - 1, 5.0)},
                        .includesZero = false,
                        .logarithmicY = bySpread};
    PlotContent::Series all{.style = history.size() > 60 ? Style::Line : Style::LineAndPoints};
    PlotContent::Series over{.name = QObject::tr("past a limit"),
                             .colour = PlotContent::badColour,
                             .style = Style::Points};
    for (const design::Iterate& iterate : history) {
        all.x.push_back(static_cast<double>(all.x.size()));
        all.y.push_back(bySpread       ? std::max(iterate.violation, 1e-10)
                        : byCompliance ? iterate.compliance
                        : byMass       ? iterate.mass
                                       : iterate.material);
        if (!bySpread && iterate.violation > 1e-3) {
            over.x.push_back(all.x.back());
            over.y.push_back(all.y.back());
        }
    }
    if (history.empty()) {
        content.showsY = content.showsXAxis = false;
        content.title = QObject::tr("Convergence");
        content.message = QObject::tr("No run yet");
        return content;
    }
    content.series = {all};
    if (!over.x.empty()) {
        content.series.push_back(over);
    }
    return content;
}

PlotContent frontPlot(const DesignRun& run, const design::Candidate& shown, UnitSystem units) {
    const DesignTables tables(run.design, run.result, units);
    const auto pointOf = [&](const design::Figures& figures) {
        return Vec2{tables.materialOf(figures), figures.largest(run.result.motion)};
    };
    std::vector<Vec2> points;
    points.reserve(run.result.front.size());
    for (const design::Candidate& candidate : run.result.front) {
        points.push_back(pointOf(candidate.figures));
    }
    const Vec2 before = pointOf(run.result.before.figures);
    const Vec2 chosen = pointOf(shown.figures);
    const double low = std::min({points.front().x, before.x, chosen.x});
    const double high = std::max({points.back().x, before.x, chosen.x});
    const double room = 0.05 * std::max(high - low, 1e-3 * high);
    return {.title = qs(tables.motionColumn().title),
            .yUnit = tables.motionColumn().unit,
            .xTitle = qs(tables.materialColumn().title),
            .xUnit = tables.materialColumn().unit,
            .series = {seriesOf(QObject::tr("front"), points, 0, Style::LineAndPoints),
                       seriesOf(QObject::tr("before"), {before}, PlotContent::mutedColour,
                                Style::Points)},
            .marks = {{chosen.x, chosen.y, formatted(chosen.x, tables.materialColumn().unit), 1}},
            .xRange = Range{low - room, high + room},
            .includesZero = false};
}

} // namespace batten::ui
