#include "ui/beam/beam_report.h"

#include "core/base/text.h"
#include "core/project/beam_tables.h"
#include "ui/beam/diagrams.h"
#include "ui/beam/item_columns.h"
#include "ui/beam/section_view.h"
#include "ui/beam/sketch_drawing.h"
#include "ui/beam/titles.h"
#include "ui/report/report.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plot.h"

#include <QCoreApplication>

namespace batten::ui {
namespace {

using namespace beams;

constexpr int sketchHeight = 150;
constexpr int plotHeight = 82;
constexpr int axisHeight = 31;
/// The others are in the envelope and the tables.
constexpr std::size_t mostDrawnCases = 12;
constexpr std::size_t mostDrawnModes = 6;
constexpr std::size_t mostDrawnSections = 6;

class BeamReport {
    Q_DECLARE_TR_FUNCTIONS(batten::ui::BeamEditor)

public:
    BeamReport(Report& report, const Project& project, SharedOutcome outcome)
        : report_(report), project_(project), outcome_(std::move(outcome)),
          beam_(outcome_->inputs().beam) {}

    void write(const Progress& progress) {
        const Presentation first = present(outcome_, {.shown = {Shown::Kind::Envelope},
                                                      .fields = std::vector<beam::Field>(),
                                                      .units = report_.units()});
        writeMember(first);
        if (outcome_->fault) {
            throw Error(*outcome_->fault);
        }
        writeChecks(first.checks);
        for (const std::string& warning : outcome_->result->warnings) {
            report_.warning(inUnits(warning, report_.units()));
        }
        report_.note(
            tr("x runs from the left end. Forces, deflections and reactions are positive "
               "up; applied moments and slopes counter-clockwise. The bending moment is "
               "positive sagging, and the shear is its derivative. Axial loads and torques "
               "are positive along +x, and the axial force in tension."));
        const std::vector<Shown> all = showables(beam_);
        for (std::size_t i = 0; i < all.size(); ++i) {
            advance(progress, static_cast<double>(i) / static_cast<double>(all.size()));
            if (all[i].kind == Shown::Kind::Envelope) {
                writeEnvelope();
            } else if (all[i].kind != Shown::Kind::Mode && i < mostDrawnCases) {
                writeCase(all[i]);
            }
        }
        writeModes();
    }

private:
    Sketch sketch(Shown shown) const { return {outcome_->study, outcome_, shown, report_.units()}; }

    Presentation presented(Shown shown) const {
        using enum beam::Field;
        std::vector<beam::Field> fields = fieldsOf(casesShown(*outcome_, shown));
        const auto has = [&](beam::Field field) { return std::ranges::count(fields, field) > 0; };
        const bool twists = has(Torque);
        const bool loaded = twists || has(Moment) || has(AxialForce);
        std::erase_if(fields, [&](beam::Field field) {
            return isStress(field) && !(loaded && field == (twists ? VonMises : Stress));
        });
        return present(outcome_, {.shown = shown, .fields = fields, .units = report_.units()});
    }

    /// Without the columns that are empty.
    void writeItems(const Item& like, const QString& title) {
        const std::size_t count = countLike(beam_, like);
        Table table{title.toStdString(), {{tr("No.").toStdString()}}};
        for (std::size_t row = 0; row < count; ++row) {
            table.rows.push_back({static_cast<double>(row + 1)});
        }
        for (const ItemColumn& column : columnsOf(like.kind, beam_, project_, report_.units())) {
            std::vector<Table::Cell> cells(std::min(count, Report::maxRows));
            for (std::size_t row = 0; row < cells.size(); ++row) {
                cells[row] = column.get(beam_, {like.kind, row, like.loadCase});
            }
            if (std::ranges::count(cells, Table::Cell()) < std::ssize(cells)) {
                table.columns.push_back({column.heading.title.toStdString(), column.heading.unit});
                for (std::size_t row = 0; row < cells.size(); ++row) {
                    table.rows[row].push_back(cells[row]);
                }
            }
        }
        if (count > 0) {
            report_.table(std::move(table));
        }
    }

    void writeMember(const Presentation& first) {
        // With no load case of that number, the member is drawn bare.
        const Sketch bare{
            outcome_->study,
            std::make_shared<const Outcome>(Outcome{outcome_->study, outcome_->context}),
            {.index = outcome_->fault ? 0 : beam_.loadCases.size()},
            report_.units()};
        writePlots({first.profile}, bare);
        writeSections(bare);
        QStringList facts{
            tr("Length %1").arg(formatted(lengthOf(beam_), report_.unit(Quantity::Length), 6))};
        if (first.mass) {
            facts << tr("mass %1").arg(formatted(*first.mass, report_.unit(Quantity::Mass)));
        }
        const bool shears = outcome_->member && outcome_->member->has(beam::Property::GAs);
        facts << (shears ? tr("with shear deformation") : tr("without shear deformation"));
        report_.paragraph(facts.join(", ") + '.');
        using enum Item::Kind;
        for (const Item::Kind kind : {Segment, Support, Hinge, Mass}) {
            writeItems({kind}, pluralTitle(kind));
        }
        for (std::size_t i = 0; i < beam_.loadCases.size(); ++i) {
            writeItems({Load, 0, i}, tr("Loads of “%1”").arg(qs(beam_.loadCases[i].name)));
            if (beam_.loadCases[i].selfWeight) {
                report_.paragraph(
                    tr("“%1” includes the self-weight.").arg(qs(beam_.loadCases[i].name)));
            }
        }
        for (const beam::Combination& combination : beam_.combinations) {
            QStringList terms;
            for (const auto& [name, factor] : combination.factors) {
                terms << qs(text(factor, " × “", name, "”"));
            }
            report_.paragraph(
                tr("“%1” = %2")
                    .arg(qs(combination.name), terms.isEmpty() ? "0" : terms.join(" + ")));
        }
    }

    void writeSections(const Sketch& bare) {
        std::vector<CrossSection> sections;
        QStringList captions;
        const std::vector<double> boundaries = boundariesOf(beam_);
        for (std::size_t i = 0; i < std::min(beam_.segments.size(), Report::maxRows); ++i) {
            for (const CrossSection& section : crossSections(bare, i)) {
                if (sections.size() < mostDrawnSections &&
                    std::ranges::count(sections, section.polygons, &CrossSection::polygons) == 0) {
                    sections.push_back(section);
                    const double x =
                        boundaries[i] + fractionOf(section.part) * beam_.segments[i].length;
                    captions << "x = " + formatted(x, report_.unit(Quantity::Length));
                }
            }
        }
        if (sections.empty()) {
            return;
        }
        report_.figure(
            [sections, captions](QPainter& painter, const QRectF& area, const Theme& theme) {
                const std::vector<Viewport> views = arrange(sections, area);
                for (int i = 0; i < captions.size(); ++i) {
                    drawCrossSection(painter, sections[i], views[i], captions[i], theme);
                }
            },
            120, tr("Cross-sections, at one scale."));
    }

    void writeChecks(const std::vector<Check>& checks) {
        Table table{tr("Checks against limits").toStdString()};
        for (const QString& name : {tr("Check"), tr("Worst value"), tr("Limit"), tr("In case"),
                                    tr("At x"), tr("Verdict")}) {
            table.columns.push_back({name.toStdString()});
        }
        for (const Check& check : checks) {
            const Unit unit = report_.unit(check.quantity);
            table.rows.push_back({check.title.toStdString(), format(check.value, unit),
                                  (check.isFloor ? "≥ " : "≤ ") + format(check.limit, unit),
                                  check.worstCase.toStdString(),
                                  check.x ? format(*check.x, report_.unit(Quantity::Length)) : "",
                                  (check.met ? tr("met") : tr("NOT MET")).toStdString()});
        }
        if (!checks.empty()) {
            report_.table(std::move(table));
        }
    }

    /// As one figure, so that no page break parts them from their axis.
    void writePlots(std::vector<PlotContent> plots, const std::optional<Sketch>& member = {}) {
        std::vector<std::pair<Figure, double>> parts;
        int height = 0;
        if (member) {
            parts.emplace_back(sketchFigure(*member, sketchPlot(*member)), sketchHeight);
            height = sketchHeight;
        }
        for (PlotContent& plot : plots) {
            plot.showsXAxis = &plot == &plots.back();
            const int own = plotHeight + (plot.showsXAxis ? axisHeight : 0);
            parts.emplace_back(plotFigure(plot), own);
            height += own;
        }
        report_.figure(stacked(parts), height);
    }

    void writeDiagrams(Shown shown) {
        std::vector<PlotContent> plots;
        for (const Diagram& diagram : presented(shown).diagrams) {
            plots.push_back(diagram.content);
        }
        if (!plots.empty()) {
            writePlots(std::move(plots), shown.kind == Shown::Kind::Envelope
                                             ? std::nullopt
                                             : std::optional(sketch(shown)));
        }
    }

    void writeCase(Shown shown) {
        const bool combined = shown.kind == Shown::Kind::Combination;
        report_.heading(
            (combined ? tr("Combination: %1") : tr("Load case: %1")).arg(title(beam_, shown)));
        writeDiagrams(shown);
        const std::vector<beam::CaseResult> cases = casesShown(*outcome_, shown);
        report_.table(reactionTable(cases, report_.units()));
        report_.table(extremeTable(cases, report_.units()));
        if (!beam_.stations.empty()) {
            report_.table(stationTable(cases, beam_.stations, report_.units()));
        }
    }

    void writeEnvelope() {
        const std::vector<beam::CaseResult>& cases = outcome_->result->cases;
        report_.heading(tr("Envelope of all cases"));
        if (cases.size() > mostDrawnCases) {
            report_.note(tr("Only the first %1 of the %2 cases have pages of their own.")
                             .arg(mostDrawnCases)
                             .arg(cases.size()));
            report_.table(reactionTable(cases, report_.units()));
        }
        writeDiagrams({Shown::Kind::Envelope});
        report_.table(envelopeTable(cases, report_.units()));
    }

    void writeModes() {
        const std::vector<beam::Mode>& modes = outcome_->result->modes;
        if (modes.empty()) {
            return;
        }
        report_.heading(tr("Natural bending modes"));
        std::vector<PlotContent> plots;
        for (std::size_t i = 0; i < std::min(modes.size(), mostDrawnModes); ++i) {
            plots.push_back(presented({Shown::Kind::Mode, i}).diagrams.front().content);
        }
        writePlots(std::move(plots));
        report_.table(frequencyTable(modes));
    }

    Report& report_;
    const Project& project_;
    SharedOutcome outcome_;
    const beam::Beam& beam_;
};

} // namespace

void reportBeam(Report& report, const Study& study, const Project& project,
                const Progress& progress) {
    BeamReport(report, project, outcomeOf(study, project, stage(progress, 0, 0.5)))
        .write(stage(progress, 0.5, 1));
}

} // namespace batten::ui
