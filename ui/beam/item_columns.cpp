#include "ui/beam/item_columns.h"

#include "core/base/text.h"
#include "ui/beam/column_making.h"
#include "ui/beam/conversions.h"
#include "ui/beam/sketch.h"
#include "ui/beam/titles.h"

namespace batten::ui::beams {
namespace {

using beam::Beam;

Columns supportColumns(const TableSource::Column& place, UnitSystem units) {
    const QStringList types = titles(beam::supportTypeNames);
    Columns columns{numberColumn(&Beam::supports, &beam::Support::x, place),
                    column(
                        &Beam::supports, {QObject::tr("Type"), {}, Entry::Choice, {}, types},
                        [](const beam::Support& own) { return title(own.type).toStdString(); },
                        [types](beam::Support& own, const Cell& cell) {
                            setSupportType(
                                own, beam::supportTypeNames[types.indexOf(textIn(cell))].value);
                        })};
    for (const SpringKind& spring : springKinds()) {
        columns.push_back(numberColumn(
            &Beam::supports, spring.stiffness,
            {spring.key, unitOf(spring.quantity, units), Entry::OptionalNumber, {.min = 0}}));
    }
    columns.push_back(numberColumn(
        &Beam::supports, &beam::Support::settlement,
        {QObject::tr("Settlement"), unitOf(Quantity::SmallLength, units), Entry::OptionalNumber}));
    return columns;
}

/// Each row has the unit of its type, so the cell is read here and not by the table.
ItemColumn magnitudeColumn(bool atEnd, UnitSystem units) {
    const auto unitFor = [units](const beam::Load& load) {
        return unitOf(loadQuantity(load.type), units);
    };
    return {{atEnd ? QObject::tr("Value at the end") : QObject::tr("Value"), {}, Entry::Text},
            [=](const Beam& beam, const Item& item) {
                const beam::Load& load = loadOf(beam, item);
                return numberIf(!atEnd || (isDistributed(load.type) && load.endValue != load.value),
                                (atEnd ? load.endValue : load.value) / unitFor(load).scale);
            },
            [=](Beam& beam, const Item& item, const Cell& cell) {
                beam::Load& load = loadOf(beam, item);
                const bool same = atEnd && textIn(cell).trimmed().isEmpty();
                const double value =
                    same ? load.value : readQuantity(textIn(cell), unitFor(load), {});
                if (!atEnd) {
                    setLoadStart(load, value);
                } else if (applies(isDistributed(load.type), numberIf(!same, value),
                                   QObject::tr("a point load has no end"))) {
                    load.endValue = value;
                }
            }};
}

Columns loadColumns(const TableSource::Column& place, UnitSystem units) {
    const QStringList types = titles(beam::loadTypeNames);
    return {
        {{QObject::tr("Type"), {}, Entry::Choice, {}, types},
         [](const Beam& beam, const Item& item) {
             return title(loadOf(beam, item).type).toStdString();
         },
         [types](Beam& beam, const Item& item, const Cell& cell) {
             setLoadType(loadOf(beam, item), beam::loadTypeNames[types.indexOf(textIn(cell))].value,
                         lengthOf(beam));
         }},
        {place, [](const Beam& beam, const Item& item) { return loadOf(beam, item).x; },
         [](Beam& beam, const Item& item, const Cell& cell) {
             loadOf(beam, item).x = *numberIn(cell);
         }},
        {{QObject::tr("to x"), place.unit, Entry::OptionalNumber, place.rules},
         [](const Beam& beam, const Item& item) {
             return numberIf(isDistributed(loadOf(beam, item).type), loadOf(beam, item).endX);
         },
         [](Beam& beam, const Item& item, const Cell& cell) {
             beam::Load& load = loadOf(beam, item);
             if (applies(isDistributed(load.type), cell, QObject::tr("a point load has no end"))) {
                 load.endX = numberIn(cell).value_or(load.endX);
             }
         }},
        magnitudeColumn(false, units),
        magnitudeColumn(true, units),
        {{QObject::tr("Unit"), {}, Entry::None}, [units](const Beam& beam, const Item& item) {
             return unitOf(loadQuantity(loadOf(beam, item).type), units).symbol;
         }}};
}

ItemColumn placeColumn(std::vector<double> Beam::* list, const TableSource::Column& place) {
    return column(
        list, place, [](double x) { return x; },
        [](double& x, const Cell& cell) { x = *numberIn(cell); });
}

} // namespace

Columns columnsOf(Item::Kind kind, const Beam& beam, const Project& project, UnitSystem units) {
    const TableSource::Column place{"x", unitOf(Quantity::Length, units), Entry::Number,
                                    placeRules(beam)};
    switch (kind) {
    case Item::Kind::Segment:
        return segmentColumns(beam, project, units);
    case Item::Kind::Support:
        return supportColumns(place, units);
    case Item::Kind::Load:
        return loadColumns(place, units);
    case Item::Kind::Mass:
        return {numberColumn(&Beam::masses, &beam::PointMass::x, place),
                numberColumn(&Beam::masses, &beam::PointMass::mass,
                             {QObject::tr("Mass"),
                              unitOf(Quantity::Mass, units),
                              Entry::Number,
                              {.positive = true}})};
    default:
        return {placeColumn(kind == Item::Kind::Hinge ? &Beam::hinges : &Beam::stations, place)};
    }
}

void applyEdits(Beam& beam, const Item& like, const Columns& columns,
                const std::vector<TableSource::Edit>& edits, bool mirror) {
    if (edits.empty()) {
        return;
    }
    const std::size_t rows = edits.back().row + 1;
    const std::size_t most = like.kind == Item::Kind::Segment ? beam::maxSegments : beam::maxItems;
    if (rows > most) {
        throw Error(text("the table can have at most ", most, " rows"));
    }
    const std::vector<double> before = boundariesOf(beam);
    mirror = mirror && edits.front().row == edits.back().row && rows <= countLike(beam, like);
    if (like.kind == Item::Kind::Load) {
        ensureLoadCase(beam);
    }
    if (countLike(beam, like) < rows) {
        appendItem(beam, like);
        withList(beam, like, [rows](auto& list) { list.resize(rows, list.back()); });
    }
    for (const TableSource::Edit& edit : edits) {
        const Item item{like.kind, static_cast<std::size_t>(edit.row), like.loadCase};
        try {
            changeItem(beam, item, mirror,
                       [&] { columns[edit.column].set(beam, item, edit.value); });
        } catch (const Error& error) {
            throw cellError(edit.row, edit.column, error);
        }
    }
    followBoundaries(beam, before, mirror);
}

} // namespace batten::ui::beams
