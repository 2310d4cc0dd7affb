#include "ui/design/design_page.h"

#include "core/base/text.h"
#include "core/project/design_tables.h"
#include "ui/design/design_editor.h"
#include "ui/design/design_plots.h"
#include "ui/report/report.h"
#include "ui/widgets/labels.h"

namespace batten::ui {
namespace {

/// Past this many rows a variable's plot says it better.
constexpr std::size_t mostValueRows = 60;

Table variableTable(const design::Design& design, UnitSystem units) {
    Table table{QObject::tr("Variables").toStdString(),
                {{"Variable"}, {"Zones"}, {"Profile"}, {"At least"}, {"At most"}, {"Gauges"}}};
    for (const design::Variable& variable : design.variables) {
        const Unit unit = unitOf(quantityOf(variable.parameter), units);
        const auto bound = [&unit](std::optional<double> value) {
            return value ? format(*value, unit) : "any";
        };
        table.rows.push_back(
            {titleOf(variable.parameter), text(variable.zones),
             variable.profile == design::Profile::Steps ? "steps" : "continuous",
             bound(variable.min), bound(variable.max),
             variable.catalogue.empty() ? "any" : text(variable.catalogue.size(), " listed")});
    }
    return table;
}

void addDiagrams(Report& report, const DesignRun& run) {
    const UnitSystem units = report.units();
    const design::Design& design = run.design;
    for (std::size_t v = 0; v < design.variables.size(); ++v) {
        report.plot(
            variablePlot(run.before.beam, design.variables[v], &run.result.after.values[v], units));
    }
    if (!run.before.cases.empty()) {
        report.plot(
            responsePlot(run.result.motion, run.before, &run.after.solved, design.limits, units));
    }
    if (hasStress(run.before)) {
        report.plot(
            responsePlot(run.result.stress, run.before, &run.after.solved, design.limits, units));
    }
    if (!run.result.front.empty()) {
        report.plot(frontPlot(run, run.result.after, units), 220);
    } else if (run.result.history.size() > 2) {
        report.plot(convergencePlot(design, run.result.history, units), 120);
    }
}

void reportDesign(Report& report, const Study& study, const Project& project,
                  const Progress& progress) {
    const BeamStudy& inputs = *study.as<BeamStudy>();
    if (!inputs.design || inputs.design->variables.empty()) {
        return;
    }
    report.heading(QObject::tr("Design: %1").arg(qs(titleOf(inputs.design->goal))));
    const DesignRun run = runDesign({inputs.beam, project}, *inputs.design, progress);
    const design::Candidate& after = run.result.after;
    const DesignTables tables(run.design, run.result, report.units());
    report.paragraph(qs(tables.headline(after)) + '.');
    const QString status = qs(tables.status()) + ". ";
    if (run.result.converged()) {
        report.paragraph(status + qs(tables.governing(after)));
    } else {
        report.warning(after.feasible() ? status
                                        : status + QObject::tr("The nearest design is shown."));
    }
    for (const std::string& warning : run.result.warnings) {
        report.warning(sentence(warning));
    }
    report.note(
        QObject::tr("“Before” is the beam as analysed above. “After” is the proposed design, "
                    "solved in the same way under every load case and combination."));
    const auto addTable = [&report](const Table& table) {
        if (!table.rows.empty()) {
            report.table(table);
        }
    };
    addTable(variableTable(run.design, report.units()));
    addTable(tables.comparison(after));
    addTable(tables.checks(after));
    addDiagrams(report, run);
    addTable(tables.gauges());
    addTable(tables.front());
    for (const Table& table : tables.values(after, inputs.beam)) {
        if (table.rows.size() <= mostValueRows) {
            addTable(table);
        }
    }
}

} // namespace

StudyPage designPage() {
    return {
        QObject::tr("Design"),
        [](Document& document, const Study& study) { return new DesignEditor(document, study); },
        reportDesign, "design.md"};
}

} // namespace batten::ui
