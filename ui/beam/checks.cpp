#include "ui/beam/checks.h"

#include "core/beam/envelope.h"
#include "core/project/beam_tables.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"

#include <QObject>

#include <algorithm>

namespace batten::ui::beams {
namespace {

/// An optimised design sits on its limits to about this.
constexpr double roundingSlack = 1e-6;
/// A limit that is this many times the peak is named but not drawn, so as not to flatten the curve.
constexpr double farLimit = 4;

/// A bound on the magnitude of a field.
struct FieldLimit {
    beam::Field field;
    double max;
    beam::Range range;
    double slack = 0;
};

/// Those of the study's design, and full utilisation of the materials' allowable stress.
std::vector<FieldLimit> limitsOf(const BeamStudy& study) {
    using enum beam::Field;
    std::vector<FieldLimit> all;
    if (study.design) {
        const design::Limits& limits = study.design->limits;
        for (const design::DeflectionLimit& limit : limits.deflection) {
            const beam::Range range{limit.from.value_or(0), limit.to.value_or(beam::Range().to)};
            all.push_back({Deflection, limit.max, range, limits.slack});
        }
        for (const auto& [field, max] : {std::pair(AxialDisplacement, limits.axialDisplacement),
                                         {Twist, limits.twist},
                                         {Stress, limits.stress},
                                         {VonMises, limits.vonMises}}) {
            if (max) {
                all.push_back({field, *max, {}, limits.slack});
            }
        }
    }
    all.push_back({Utilisation, 1});
    std::erase_if(all, [](const FieldLimit& limit) {
        return !(limit.max > 0 && limit.range.from <= limit.range.to);
    });
    return all;
}

/// The allowable stress, if every segment has the same material.
std::optional<double> commonAllowable(const beam::Beam& beam, const Materials& materials) {
    const std::string& name = beam.segments.front().material;
    const auto material = materials.find(name);
    const bool alike = std::ranges::count(beam.segments, name, &beam::Segment::material) ==
                       std::ssize(beam.segments);
    return alike && material != materials.end() ? material->second.allowableStress : std::nullopt;
}

} // namespace

void addLimitLines(PlotContent& plot, const BeamStudy& study, const Materials& materials,
                   beam::Field field, const beam::Extremes& found) {
    const auto add = [&](const QString& words, double max, beam::Range range) {
        const QString label = words.arg(formatted(max, plot.yUnit));
        if (max > farLimit * std::abs(found.largest().value)) {
            plot.note += " · " + label;
            return;
        }
        const Range x{range.from, std::min(range.to, plot.xRange->high)};
        for (const beam::Extreme* extreme : {&found.min, &found.max}) {
            const bool below = extreme == &found.min;
            const bool worst = below == (-found.min.value > found.max.value);
            if (worst || (below ? -extreme->value : extreme->value) > max / 2) {
                plot.limits.push_back({below ? -max : max, label, x});
            }
        }
    };
    bool limited = false;
    for (const FieldLimit& limit : limitsOf(study)) {
        if (limit.field == field) {
            add(QObject::tr("limit %1"), limit.max, limit.range);
            limited = true;
        }
    }
    if (!limited && (field == beam::Field::Stress || field == beam::Field::VonMises)) {
        if (const auto allowable = commonAllowable(study.beam, materials)) {
            add(QObject::tr("allowable %1"), *allowable, {});
        }
    }
}

std::vector<Check> checksOf(const BeamStudy& study, const beam::Result& result, UnitSystem units) {
    std::vector<Check> checks;
    const std::vector<beam::Field> fields = fieldsOf(result.cases);
    const Unit length = unitOf(Quantity::Length, units);
    for (const FieldLimit& limit : limitsOf(study)) {
        if (std::ranges::count(fields, limit.field) == 0) {
            continue;
        }
        const auto found = envelopeExtremes(result.cases, limit.field, limit.range);
        const beam::Extreme& worst = found.largest();
        const double value = std::abs(worst.value);
        if (limit.field == beam::Field::Utilisation && value == 0) {
            continue;
        }
        QString name = title(limit.field);
        if (limit.range.from > 0 || limit.range.to < result.member.length()) {
            name = QObject::tr("%1, %2 to %3")
                       .arg(name, formatted(limit.range.from, length),
                            formatted(std::min(limit.range.to, result.member.length()), length));
        }
        checks.push_back(
            {name, quantityOf(limit.field), value, limit.max, false,
             value <= limit.max * (1 + limit.slack + roundingSlack),
             qs(result.cases[&worst == &found.min ? found.minCase : found.maxCase].name), worst.x});
    }
    if (study.design && study.design->limits.minFrequency && !result.modes.empty()) {
        const design::Limits& limits = study.design->limits;
        const double lowest = result.modes.front().frequency;
        checks.push_back({QObject::tr("First frequency"), Quantity::Frequency, lowest,
                          *limits.minFrequency, true,
                          lowest >= *limits.minFrequency * (1 - limits.slack - roundingSlack)});
    }
    return checks;
}

} // namespace batten::ui::beams
