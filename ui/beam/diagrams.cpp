#include "ui/beam/diagrams.h"

#include "core/beam/envelope.h"
#include "core/project/beam_tables.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"

#include <QObject>

#include <algorithm>
#include <numeric>

namespace batten::ui::beams {
namespace {

using beam::Field;
using Cases = std::vector<beam::CaseResult>;
using Style = PlotContent::Style;

/// Values below this share of a field's peak are rounding noise.
constexpr double noiseShare = 1e-9;
constexpr std::size_t maxGuides = 60;
/// The profile's axis reaches this far past its highest level, which can then be dragged up.
constexpr double dragRoom = 1.25;

bool among(const std::vector<Field>& fields, Field field) {
    return std::ranges::find(fields, field) != fields.end();
}

/// At most four, so that they fit a small screen.
std::vector<Field> usualFields(const std::vector<Field>& loaded) {
    using enum Field;
    const bool bends = among(loaded, Deflection);
    const bool stretches = among(loaded, AxialForce);
    const bool twists = among(loaded, Torque);
    std::vector<Field> fields;
    if (bends && !stretches && !twists) {
        return {Deflection, Slope, Moment, Shear};
    }
    const Field stress = !twists ? Stress : bends || stretches ? VonMises : ShearStress;
    for (const Field field :
         {Deflection, AxialDisplacement, Twist, stress, Moment, Torque, AxialForce}) {
        if (among(loaded, field) && fields.size() < 4 && (bends || stretches || twists)) {
            fields.push_back(field);
        }
    }
    std::ranges::sort(fields);
    return fields;
}

PlotContent::Series seriesOf(const std::vector<Vec2>& points, int colour, Style style) {
    PlotContent::Series series{.colour = colour, .style = style};
    series.x.reserve(points.size());
    series.y.reserve(points.size());
    for (const Vec2 point : points) {
        series.x.push_back(point.x);
        series.y.push_back(point.y);
    }
    return series;
}

std::vector<PlotContent::Series> curvesOf(const Cases& cases, Field field, beam::Range range,
                                          int columns, int colour, Style style) {
    if (cases.size() == 1) {
        return {seriesOf(cases.front().response.diagram(field, range, columns), colour, style)};
    }
    const beam::EnvelopeDiagram bounds = envelopeDiagram(cases, field, range, columns);
    return {seriesOf(bounds.upper, colour, style), seriesOf(bounds.lower, colour, style)};
}

void addGhost(PlotContent& plot, std::vector<PlotContent::Series> curves) {
    curves.front().name = QObject::tr("pinned result");
    plot.series.insert(plot.series.begin(), curves.begin(), curves.end());
}

int colourOf(Field field) {
    return std::array{0, 1, 2, 3, 0, 1, 5, 3, 4, 4, 4, 4}[static_cast<std::size_t>(field)];
}

/// The pinned cases that correspond to those on show: by name, or else by place.
Cases pinnedCases(const Outcome& outcome, const DiagramOptions& options) {
    if (!options.ghost || !options.ghost->result) {
        return {};
    }
    if (options.shown.kind <= Shown::Kind::Combination) {
        const std::string name = title(outcome.inputs().beam, options.shown).toStdString();
        for (const beam::CaseResult& one : options.ghost->result->cases) {
            if (one.name == name) {
                return {one};
            }
        }
    }
    return casesShown(*options.ghost, options.shown);
}

class Presenter {
public:
    explicit Presenter(const Presentation& made)
        : outcome_(*made.outcome), options_(made.options),
          cases_(casesShown(outcome_, options_.shown)), pinned_(pinnedCases(outcome_, options_)),
          isMode_(options_.shown.kind == Shown::Kind::Mode) {
        const beam::Beam& beam = outcome_.inputs().beam;
        blank_ = emptyPlot(beam, outcome_.member ? outcome_.member->length() : lengthOf(beam),
                           options_.units);
        if (options_.zoom && options_.zoom->low < blank_.xRange->high) {
            range_ = {options_.zoom->low, options_.zoom->high};
        }
    }

    const Cases& cases() const { return cases_; }

    const beam::Extremes& extremes(Field field) {
        auto& known = extremes_[static_cast<std::size_t>(field)];
        if (!known) {
            known = envelopeExtremes(cases_, field);
        }
        return *known;
    }

    Peak peak(Field field) {
        return {field, extremes(field).largest(),
                pinned_.empty() ? std::nullopt
                                : std::optional(envelopeExtremes(pinned_, field).largest().value)};
    }

    PlotContent profile(beam::Property property) const {
        PlotContent plot = blank_;
        plot.title = longTitle(property);
        plot.yUnit = unitOf(quantityOf(property), options_.units);
        const auto curve = [&](const beam::Member& member, int colour, Style style) {
            const double to = std::min(range_.to, member.length());
            return seriesOf(
                member.profile(property, std::min(range_.from, to), to, options_.columns), colour,
                style);
        };
        const auto& member = outcome_.member;
        if (!member || !member->has(property)) {
            plot.message = member ? QObject::tr("No segment gives it.") : QString();
            return plot;
        }
        plot.series = {curve(*member, PlotContent::mutedColour, Style::Filled)};
        if (options_.ghost && options_.ghost->member->has(property)) {
            addGhost(plot,
                     {curve(*options_.ghost->member, PlotContent::mutedColour, Style::Dashed)});
        }
        double highest = 0;
        for (const PlotContent::Series& series : plot.series) {
            highest = std::accumulate(series.y.begin(), series.y.end(), highest,
                                      [](double a, double b) { return std::max(a, b); });
        }
        plot.yRange = Range{-0.08 * highest, dragRoom * highest};
        plot.readout = [member = *member, property, unit = plot.yUnit](double x) {
            return formatted(member.propertiesAt(std::min(x, member.length()))[property], unit);
        };
        return plot;
    }

    PlotContent diagram(Field field) {
        PlotContent plot = blank_;
        plot.title = title(field);
        plot.note = signConvention(field);
        plot.yUnit = unitOf(quantityOf(field), options_.units);
        if (isMode_) {
            const std::size_t mode = options_.shown.index;
            plot.title = QObject::tr("Mode %1 at %2")
                             .arg(mode + 1)
                             .arg(formatted(outcome_.result->modes[mode].frequency,
                                            unitOf(Quantity::Frequency)));
            plot.note = QObject::tr("scaled to a largest deflection of 1");
            plot.yUnit = {};
        }
        const bool isDisplacement =
            field <= Field::Slope || field == Field::AxialDisplacement || field == Field::Twist;
        plot.series = curvesOf(cases_, field, range_, options_.columns, colourOf(field),
                               isDisplacement && cases_.size() == 1 ? Style::Line : Style::Filled);
        if (!pinned_.empty()) {
            addGhost(plot, curvesOf(pinned_, field, range_, options_.columns,
                                    PlotContent::mutedColour, Style::Dashed));
        }
        const double noise = noiseShare * std::abs(extremes(field).largest().value);
        addMarks(plot, field, noise);
        if (!isMode_) {
            addLimitLines(plot, outcome_.inputs(), outcome_.context.materials, field,
                          extremes(field));
        }
        plot.readout = readout(field, plot.yUnit, noise);
        return plot;
    }

private:
    void addMarks(PlotContent& plot, Field field, double noise) {
        const beam::Extremes found =
            options_.zoom ? envelopeExtremes(cases_, field, range_) : extremes(field);
        const beam::Extreme& first = found.largest();
        const beam::Extreme& second = &first == &found.min ? found.max : found.min;
        const bool hasBoth = !isStress(field) && std::abs(second.value - first.value) > noise;
        for (const beam::Extreme* extreme : {&first, &second}) {
            if (std::abs(extreme->value) > noise && (extreme == &first || hasBoth)) {
                plot.marks.push_back({extreme->x, extreme->value, {}, colourOf(field)});
            }
        }
    }

    /// Exact values, not those of the thinned curve.
    std::function<QString(double)> readout(Field field, const Unit& unit, double noise) const {
        const double length = blank_.xRange->high;
        const double pinnedLength = pinned_.empty() ? 0 : options_.ghost->member->length();
        return [=, cases = cases_, pinned = pinned_, study = outcome_.study,
                member = *outcome_.member](double x) {
            const auto read = [&](const Cases& from) {
                const auto write = [&](double value) {
                    return formatted(std::abs(value) > noise ? value : 0, unit);
                };
                const beam::Extremes here = envelopeAt(from, field, x);
                return here.max.value - here.min.value <= noise
                           ? write(here.max.value)
                           : write(here.min.value) + " … " + write(here.max.value);
            };
            if (x > length) {
                return QString();
            }
            if (isStress(field) &&
                !study.as<BeamStudy>()->beam.segments[member.segmentAt(x)].section) {
                return QObject::tr("no section");
            }
            return pinned.empty() || x > pinnedLength
                       ? read(cases)
                       : QObject::tr("%1 (pinned %2)").arg(read(cases), read(pinned));
        };
    }

    const Outcome& outcome_;
    const DiagramOptions& options_;
    Cases cases_;
    Cases pinned_;
    bool isMode_;
    PlotContent blank_;
    beam::Range range_;
    std::array<std::optional<beam::Extremes>, beam::fieldNames.size()> extremes_;
};

beam::Property usualProperty(const Outcome& outcome, const std::vector<Field>& loaded) {
    using enum beam::Property;
    const std::array uses{std::pair(EI, Field::Moment), std::pair(GJ, Field::Torque),
                          std::pair(EA, Field::AxialForce)};
    for (const bool mustBeLoaded : {true, false}) {
        for (const auto& [property, field] : uses) {
            if (outcome.member && outcome.member->has(property) &&
                (!mustBeLoaded || among(loaded, field))) {
                return property;
            }
        }
    }
    return EI;
}

Table tableOf(const Outcome& outcome, const DiagramOptions& options, const Cases& shown) {
    // A mode's shape has no size, and so no figures.
    const Cases& cases = options.shown.kind == Shown::Kind::Mode ? outcome.result->cases : shown;
    switch (*options.table) {
    case ResultTable::Reactions:
        return reactionTable(cases, options.units);
    case ResultTable::Extremes:
        return (cases.size() > 1 ? envelopeTable : extremeTable)(cases, options.units);
    case ResultTable::Values:
        return stationTable(cases, stationsOf(outcome.inputs().beam), options.units);
    default:
        return frequencyTable(outcome.result->modes);
    }
}

std::optional<double> massOf(const Outcome* outcome) {
    const double mass = outcome != nullptr && outcome->member ? outcome->member->mass() : 0;
    return mass > 0 ? std::optional(mass) : std::nullopt;
}

} // namespace

PlotContent emptyPlot(const beam::Beam& beam, double length, UnitSystem units) {
    PlotContent plot{.xTitle = "x", .xUnit = unitOf(Quantity::Length, units), .showsXAxis = false};
    plot.xRange = Range{0, length > 0 && std::isfinite(length) ? length : 1};
    if (beam.supports.size() <= maxGuides) {
        for (const beam::Support& support : beam.supports) {
            plot.guides.push_back(support.x);
        }
    }
    return plot;
}

Presentation present(SharedOutcome outcome, DiagramOptions options, const Progress& progress) {
    Presentation made{std::move(outcome), std::move(options)};
    Presenter presenter(made);
    const bool isMode = made.options.shown.kind == Shown::Kind::Mode;
    made.loadedFields = fieldsOf(presenter.cases());
    made.property = made.options.property.value_or(usualProperty(*made.outcome, made.loadedFields));
    made.profile = presenter.profile(made.property);
    const std::vector<Field> usual = usualFields(made.loadedFields);
    for (const Field field :
         isMode ? std::vector{Field::Deflection} : made.options.fields.value_or(usual)) {
        advance(progress, 1.0);
        if (!presenter.cases().empty()) {
            made.diagrams.push_back({field, presenter.diagram(field)});
        }
    }
    const bool twists = among(made.loadedFields, Field::Torque);
    for (const Field field : {Field::Deflection, Field::AxialDisplacement, Field::Twist,
                              Field::Moment, twists ? Field::VonMises : Field::Stress}) {
        if (!isMode && !usual.empty() && among(made.loadedFields, field)) {
            made.peaks.push_back(presenter.peak(field));
        }
    }
    if (made.outcome->result) {
        made.checks = checksOf(made.outcome->inputs(), *made.outcome->result, made.options.units);
        if (made.options.table) {
            made.table = tableOf(*made.outcome, made.options, presenter.cases());
        }
    }
    made.mass = massOf(made.outcome.get());
    made.pinnedMass = massOf(made.options.ghost.get());
    return made;
}

} // namespace batten::ui::beams
