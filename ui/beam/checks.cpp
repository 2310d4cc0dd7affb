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

} // namespace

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
                                         {Stress, limits.stress}}) {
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
