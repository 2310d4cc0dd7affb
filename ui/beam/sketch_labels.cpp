#include "ui/beam/sketch_labels.h"

#include "core/base/text.h"
#include "ui/beam/symbols.h"
#include "ui/beam/titles.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/plot_annotations.h"

#include <algorithm>

namespace batten::ui::beams {
namespace {

constexpr std::size_t mostLabelled = 60;

QString loadText(const beam::Load& load, double factor, UnitSystem units) {
    const Unit unit = unitOf(loadQuantity(load.type), units);
    QString words = formatted(load.value, unit);
    if (isDistributed(load.type) && load.endValue != load.value) {
        words = qs(rounded(load.value / unit.scale, 4)) + " … " + formatted(load.endValue, unit);
    }
    return factor == 1 ? words : qs(rounded(factor, 4)) + " × " + words;
}

/// What a support's sign does not show.
QString supportText(const beam::Support& support, UnitSystem units) {
    QStringList words;
    for (const SpringKind& spring : springKinds()) {
        const bool drawn = support.type == beam::SupportType::Spring &&
                           spring.freedom == beam::Freedom::Deflection;
        if (support.*spring.stiffness != 0 && !holds(support.type, spring.freedom) && !drawn) {
            words << spring.key;
        }
    }
    if (support.settlement != 0) {
        words << "δ " + formatted(support.settlement, unitOf(Quantity::SmallLength, units));
    }
    return words.join(", ");
}

QString noteOf(const SketchLayout& layout) {
    QStringList notes;
    if (layout.scale().exaggeration != 1) {
        notes << QObject::tr("heights × %1").arg(qs(rounded(layout.scale().exaggeration)));
    }
    if (std::ranges::any_of(layout.sketch().loadCases(), [&](const auto& shown) {
            return layout.beam().loadCases[shown.first].selfWeight;
        })) {
        notes << QObject::tr("with self-weight");
    }
    return notes.join(" · ");
}

/// Leaves out the last parts of a reaction that would reach that of another support.
QString shortened(QString words, const SketchLayout& layout, const Item& support) {
    const double x = layout.pixel(positionOf(layout.beam(), support));
    const QFontMetricsF metrics(drawingFont());
    for (const Item& other : layout.items()) {
        const double gap = std::abs(layout.pixel(positionOf(layout.beam(), other)) - x);
        while (other.kind == support.kind && other != support && words.contains("  ") &&
               metrics.horizontalAdvance(words) + 8 > gap) {
            words.truncate(words.lastIndexOf("  "));
        }
    }
    return words;
}

void labelReactions(LabelPlacer& labels, const SketchLayout& layout, const Theme& theme) {
    const Sketch& sketch = layout.sketch();
    if (!sketch.outcome || sketch.shown.kind > Shown::Kind::Combination) {
        return;
    }
    for (const beam::CaseResult& one : casesShown(*sketch.outcome, sketch.shown)) {
        const std::vector<beam::Reaction>& reactions = one.response.reactions();
        for (const Item& item : layout.items()) {
            if (item.kind == Item::Kind::Support && item.index < reactions.size() &&
                reactions[item.index].x == layout.beam().supports[item.index].x) {
                const QRectF box = layout.boxOf(item);
                const QString words =
                    shortened(reactionText(reactions, item.index, sketch.units), layout, item);
                if (!words.isEmpty()) {
                    labels.place({box.center().x(), box.bottom() - 3}, {Qt::AlignBottom}, words,
                                 theme.good);
                }
            }
        }
    }
}

} // namespace

QString reactionText(const std::vector<beam::Reaction>& reactions, std::size_t support,
                     UnitSystem units) {
    double noise = 0;
    for (const beam::Reaction& one : reactions) {
        noise = std::max(noise, 1e-10 * (std::abs(one.force) + std::abs(one.moment) +
                                         std::abs(one.axialForce) + std::abs(one.torque)));
    }
    QStringList parts;
    const auto add = [&](double value, Quantity quantity, const char* plus, const char* minus) {
        if (std::abs(value) > noise) {
            parts << QString(QString(value > 0 ? plus : minus) + ' ' +
                             formatted(std::abs(value), unitOf(quantity, units), 5))
                         .replace(' ', QChar::Nbsp);
        }
    };
    const beam::Reaction& reaction = reactions[support];
    add(reaction.force, Quantity::Force, "↑", "↓");
    add(reaction.moment, Quantity::Moment, "↺", "↻");
    add(reaction.axialForce, Quantity::Force, "→", "←");
    add(reaction.torque, Quantity::Moment, "↠", "↞");
    return parts.join("  ");
}

void drawSketchLabels(QPainter& painter, const SketchLayout& layout, const Theme& theme) {
    const QRectF& data = layout.frame().data;
    const Sketch& sketch = layout.sketch();
    painter.setFont(drawingFont());
    const QRectF room = data.adjusted(-56, 0, 32, 2);
    LabelPlacer labels(painter, room, theme);
    if (const QString note = noteOf(layout); !note.isEmpty()) {
        labels.place(room.topLeft() - QPointF(4, 4), {Qt::AlignRight}, note, theme.muted);
    }
    if (layout.items().size() > mostLabelled) {
        return;
    }
    labelReactions(labels, layout, theme);
    const auto shown = sketch.loadCases();
    const std::map<std::size_t, double> factors(shown.begin(), shown.end());
    for (const Item& item : layout.items()) {
        const QRectF box = layout.boxOf(item);
        const double middle =
            (std::max(box.left(), room.left()) + std::min(box.right(), room.right())) / 2;
        if (item.kind == Item::Kind::Load) {
            const beam::Load& load = loadOf(layout.beam(), item);
            const double top = std::min(box.top(), layout.edgesAt(load.x).top);
            labels.place({middle, top},
                         {Qt::AlignTop, Qt::AlignRight, Qt::AlignLeft, Qt::AlignBottom},
                         loadText(load, factors.at(item.loadCase), sketch.units), theme.load);
        } else if (item.kind == Item::Kind::Mass) {
            const double mass = layout.beam().masses[item.index].mass;
            labels.place({middle, std::min(box.top(), layout.scale().top)},
                         {Qt::AlignTop, Qt::AlignLeft, Qt::AlignRight},
                         formatted(mass, unitOf(Quantity::Mass, sketch.units)), theme.ink);
        } else if (item.kind == Item::Kind::Support) {
            const QString words = supportText(layout.beam().supports[item.index], sketch.units);
            const bool onLeft = middle > data.center().x();
            if (!words.isEmpty()) {
                labels.place({onLeft ? box.left() : box.right(), box.bottom() - 11},
                             {onLeft ? Qt::AlignLeft : Qt::AlignRight}, words, theme.muted);
            }
        }
    }
}

} // namespace batten::ui::beams
